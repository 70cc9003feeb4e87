package org.hedgeway.network.contract;

import static org.hedgeway.network.contract.Contract.NONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hedgeway.core.InputException;
import org.hedgeway.core.run.CheckException;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The {@link Contract} of each solver with its defaults, on every problem that it accepts. */
class SolverContractTest {
  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void solvesWhatItAccepts(Solver solver) {
    Contract.requireEnoughProblems(solver);
    Budget budget = new Budget(1.5);
    int withOptimum = 0;
    int answered = 0;
    for (int round = 0; budget.allows(round); round++) {
      for (Problem problem : Problems.accepted(solver, round)) {
        Result result =
            budget.charge(Contract.check(problem, Contract.request(solver).withThreads(2)));
        if (Double.isFinite(problem.optimum())) {
          withOptimum++;
          answered += result.evaluation() != null || Double.isFinite(result.bound()) ? 1 : 0;
        }
      }
    }
    assertTrue(
        answered >= 0.9 * withOptimum,
        "A design or a bound for only " + answered + " of " + withOptimum);
  }

  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void refusesTheRestAndNamesASolverThatFits(Solver solver) {
    for (Problems kind : Problems.values()) {
      for (Problem problem : kind.round(0)) {
        if (!problem.suits(solver)) {
          InputException refusal =
              assertThrows(
                  InputException.class,
                  () -> Solving.solve(problem.program(), Contract.request(solver)));
          assertTrue(
              Solving.PLUGINS.solvers().stream()
                  .filter(problem::suits)
                  .anyMatch(other -> refusal.remedy().contains("solver " + other.id() + ".")),
              refusal.getMessage());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void solvesNetworksWithNoArcsOrNoCommodities(Solver solver) {
    for (Problem problem : suited(OddNetworks.empty(), solver)) {
      Contract.check(problem, Contract.request(solver));
    }
  }

  /** An engine's tolerances may mislead a solver here. The check must then withhold the result. */
  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void saysNothingFalseAtExtremeScales(Solver solver) {
    for (Problem problem : suited(OddNetworks.extremeScales(), solver)) {
      try {
        Contract.check(problem, Contract.request(solver).withGap(1e-6));
      } catch (AssertionError failure) {
        if (Set.of("auto", "extensive").contains(solver.id())
            || !(failure.getCause() instanceof CheckException)) {
          throw failure;
        }
      }
    }
  }

  @Test
  void hasFeasibleInfeasibleAndUnboundedProblems() {
    assertEquals(Set.of(0.0, NONE), kinds(Problems.NETWORKS));
    assertEquals(Set.of(0.0, NONE), kinds(Problems.ONE_SCENARIO_NETWORKS));
    assertEquals(Set.of(-NONE, 0.0, NONE), kinds(Problems.GENERAL_PROGRAMS));
    assertEquals(Set.of(-NONE, 0.0, NONE), kinds(Problems.FEATURED_PROGRAMS));
    assertTrue(kinds(Problems.INTEGER_RECOURSE_PROGRAMS).contains(0.0));
    assertTrue(kinds(Problems.MULTISTAGE_PROGRAMS).contains(0.0));
  }

  /** In the first round, which every solver gets. */
  private static Set<Double> kinds(Problems problems) {
    return problems.round(0).stream()
        .map(problem -> Double.isFinite(problem.optimum()) ? 0 : problem.optimum())
        .collect(Collectors.toSet());
  }

  private static List<Problem> suited(List<Problem> problems, Solver solver) {
    return problems.stream().filter(problem -> problem.suits(solver)).toList();
  }
}
