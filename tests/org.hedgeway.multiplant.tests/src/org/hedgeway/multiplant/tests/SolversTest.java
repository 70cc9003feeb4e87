package org.hedgeway.multiplant.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.multiplant.internal.multiplant.CapacityModel;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Solvers on multi-plant problems, against the {@link Reference}. */
class SolversTest {
  private record Known(String name, MultiPlantLocation problem, double optimum) {}

  /** Each seed gives both models, with and without scenarios and later plants. */
  private static final List<Known> PROBLEMS =
      IntStream.range(0, 4 * Desk.SEEDS)
          .mapToObj(seed -> {
            MultiPlantLocation problem =
                Samples.random(seed + seed / 8, seed % 2 == 0, seed / 2 % 2 * 3, seed / 4 % 2 == 0);
            return new Known("seed " + seed, problem, Reference.optimum(problem));
          })
          .toList();

  static Stream<String> solvers() {
    return Desk.PLUGINS.solvers().stream().map(Solver::id);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void everySolverThatAcceptsAProblemIsRight(String id) {
    boolean ours = id.startsWith("multiplant") || id.equals("auto") || id.equals("d3");
    check(id, "", PROBLEMS.subList(0, PROBLEMS.size() / (ours ? 1 : 6)));
  }

  @Test
  void theSamplesAreFeasibleAndInfeasible() {
    long infeasible = PROBLEMS.stream().filter(known -> known.optimum == Desk.NONE).count();
    assertTrue(infeasible > 0 && infeasible < PROBLEMS.size() / 2, infeasible + " are infeasible");
  }

  @ParameterizedTest
  @CsvSource({
    "pareto, schedule=iterative strengthening=false groups=1",
    "pareto, schedule=integer-points capacity-rounding=false",
    "conventional, schedule=all-points strengthening=true groups=4",
    "stagewise, schedule=iterative strengthening=false",
    "stagewise, groups=1 heuristic-share=0"
  })
  void noPartChangesTheOptimum(String prefix, String options) {
    check("multiplant-" + prefix, (" " + options).replace(" ", " " + prefix + "."), PROBLEMS);
  }

  @ParameterizedTest
  @CsvSource({"multiplant.true-bounds=false, true", "multiplant.repair=lp, false"})
  void dualDecompositionOnTheRelaxedModelSaysNothingFalse(String option, boolean exact) {
    for (Known known : PROBLEMS) {
      if (known.problem.getModel() == CapacityModel.TRUE) {
        Result result = Desk.solve(known.problem, "d3", option);
        check(known, result, exact);
        if (result.evaluation() != null) {
          double cost = Reference.cost(known.problem, result.evaluation().design());
          assertEquals(cost, result.objective(), Desk.slack(cost), known.name);
        }
      }
    }
  }

  @Test
  void thePublishedRepairMissesTheOptimumAndClaimsNoProof() {
    Result published = Desk.solve(Samples.misleading(), "d3", "multiplant.repair=lp");
    assertEquals(Status.FEASIBLE, published.status());
    assertEquals(36, published.bound(), 1e-6);
    assertTrue(published.objective() > 41);
    assertTrue(published.counters().get("repairLps") > 0);
    Result exact = Desk.solve(Samples.misleading(), "d3", "multiplant.true-bounds=false");
    assertEquals(Status.OPTIMAL, exact.status());
    assertEquals(40, exact.objective(), 1e-9);
  }

  private static void check(String id, String options, List<Known> problems) {
    Solver solver = Plugins.find(Desk.PLUGINS.solvers(), "solver", id);
    for (Known known : problems) {
      if (solver.refusal(Desk.FAMILY.compile(known.problem, Settings.DEFAULTS)).isEmpty()) {
        check(known, Desk.solve(known.problem, id, options), solver.exact(Settings.DEFAULTS));
      }
    }
  }

  private static void check(Known known, Result result, boolean exact) {
    double slack = Desk.slack(known.optimum);
    assertFalse(result.bound() > known.optimum + slack, known.name);
    assertFalse(result.objective() < known.optimum - slack, known.name);
    if (exact || result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE) {
      assertEquals(
          known.optimum == Desk.NONE ? Status.INFEASIBLE : Status.OPTIMAL,
          result.status(),
          known.name);
    }
    if (result.status() == Status.OPTIMAL) {
      assertEquals(known.optimum, result.objective(), slack, known.name);
    }
  }

  /** The masters keep their cuts while costs change sign and boxes move. */
  @Test
  void theScenarioSolverIsRightForAnyCostsAndBoxes() {
    long recalled = 0;
    for (int seed = 0; seed < Desk.SEEDS; seed++) {
      MultiPlantLocation problem = Samples.random(seed, seed % 4 < 2, 2, true);
      StochasticProgram program = Desk.FAMILY.compile(problem, Settings.DEFAULTS);
      ScenarioSolver.Factory factory =
          program.structure(ScenarioSolver.Factory.class).orElseThrow();
      Random random = Parts.random(seed);
      try (ScenarioSolver solver = factory.open(Desk.HIGHS)) {
        for (int turn = 0; turn < 6; turn++) {
          double[] upper = Reference.most(problem);
          double[] lower = Samples.draw(upper.length, () -> random.nextInt(4) / 3);
          Arrays.setAll(lower, i -> Math.min(lower[i], upper[i]));
          Arrays.setAll(upper, i -> Math.max(lower[i], upper[i] - random.nextInt(2)));
          double[] costs =
              Arrays.stream(program.firstStage().costs())
                  .map(f -> f * (3 * random.nextDouble() - 1))
                  .toArray();
          int s = turn % 2;
          double optimum = Reference.scenario(problem, s, costs, lower, upper);
          ScenarioSolver.Solution found = solver.solve(s, costs, lower, upper, 0, Stop.NEVER);
          assertEquals(optimum, found.bound(), Desk.slack(optimum), "seed " + seed);
          assertEquals(optimum, found.value(), Desk.slack(optimum), "seed " + seed);
          double recourse = Reference.scenario(problem, s, new double[costs.length], upper, upper);
          assertEquals(
              recourse, solver.price(s, upper, 0, Stop.NEVER).cost(), Desk.slack(recourse));
          if (factory.excludes(lower, upper)) {
            assertEquals(
                Desk.NONE,
                Math.max(optimum, Reference.scenario(problem, 1 - s, costs, lower, upper)));
          }
        }
        recalled += solver.drainCounters().getOrDefault("recalledCuts", 0L);
      }
    }
    assertTrue(recalled > 0);
  }

  @Test
  void theRelaxedOptimumIsNeverPassedOffAsTheTrueOne() {
    MultiPlantLocation problem = Samples.misleading();
    Result truth = Desk.solve(problem, "auto", "");
    assertEquals(40, truth.objective(), 1e-9);
    assertArrayEquals(new double[] {2, 0}, truth.evaluation().design());
    assertEquals("multiplant-stagewise", truth.solver());
    assertFalse(truth.notes().toString().contains("relaxed"));
    Result relaxed = Desk.solve(problem, "auto", "multiplant.model=relaxed");
    assertEquals(36, relaxed.objective(), 1e-9);
    assertEquals("multiplant-pareto", relaxed.solver());
    assertTrue(relaxed.notes().toString().contains("This is the relaxed model"));
    StochasticProgram program = Desk.FAMILY.compile(problem, Settings.DEFAULTS);
    assertTrue(program.name().endsWith("(true model)"));
    assertEquals(
        56,
        Desk.RUNNER
            .evaluate(program, relaxed.evaluation().design(), Request.defaults(), RunListener.NONE)
            .objective(),
        1e-9);
    InputException refusal =
        assertThrows(InputException.class, () -> Desk.solve(problem, "multiplant-pareto", ""));
    assertTrue(refusal.fault().contains("it is the true model"), refusal.fault());
    assertEquals("Use the solver multiplant-stagewise.", refusal.remedy());
  }

  @ParameterizedTest
  @CsvSource({
    "pareto, relaxed, paretoChoices",
    "pareto, relaxed, separatorCuts",
    "pareto, relaxed, heuristicDesigns",
    "conventional, relaxed, clientLps",
    "stagewise, true, heuristicDesigns"
  })
  void eachPartRuns(String solver, String model, String counter) {
    MultiPlantLocation problem =
        Desk.generate(Desk.settings("sites=8 clients=20 scenarios=0 plants-min=2 plants-max=4"));
    Result result = Desk.solve(problem, "multiplant-" + solver, "multiplant.model=" + model);
    assertTrue(result.counters().getOrDefault(counter, 0L) > 0, result.counters().toString());
  }

  @Test
  void autoDecomposesByScenarioWherePlantsCostMoreThanService() {
    MultiPlantLocation problem = Desk.generate(Settings.DEFAULTS);
    assertEquals(
        Optional.of("d3"), Desk.RUNNER.choice(Desk.FAMILY.compile(problem, Settings.DEFAULTS)));
    problem.getSites().forEach(site -> site.setFixedCost(1));
    assertEquals(
        Optional.of("extensive"),
        Desk.RUNNER.choice(Desk.FAMILY.compile(problem, Settings.DEFAULTS)));
  }

  @Test
  void problemsWithNothingToDecideAreSolved() {
    for (String model : List.of("multiplant.model=true", "multiplant.model=relaxed")) {
      MultiPlantLocation problem = Samples.misleading();
      problem.getLinks().clear();
      assertEquals(Status.INFEASIBLE, Desk.solve(problem, "auto", model).status());
      problem.getSites().clear();
      assertEquals(Status.INFEASIBLE, Desk.solve(problem, "auto", model).status());
      problem.getClients().clear();
      assertEquals(0, Desk.solve(problem, "auto", model).objective());
    }
  }
}
