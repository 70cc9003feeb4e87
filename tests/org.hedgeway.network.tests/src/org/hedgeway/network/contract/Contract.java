package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Named;

/**
 * What every installed solver owes its users. A solver that is not exact may miss the optimum, but
 * nothing that it says may be false.
 */
final class Contract {
  static final double NONE = Double.POSITIVE_INFINITY;

  /** For {@code @MethodSource}. */
  static final String SOLVERS = "org.hedgeway.network.contract.Contract#solvers";

  /** Not a speed target: it turns a run that would never end into a failure. */
  static final double PATIENCE_SECONDS = 60;

  private static final int FEWEST_PROBLEMS = 15;

  private Contract() {}

  /** Every installed solver, or those that -Dhedgeway.solvers=ID,... names. */
  static Stream<Named<Solver>> solvers() {
    String ids = System.getProperty("hedgeway.solvers", "");
    List<Solver> all = Solving.PLUGINS.solvers();
    return (ids.isBlank() ? all.stream() : Stream.of(ids.split(",")).map(Contract::solver))
        .map(solver -> Named.of(solver.id(), solver));
  }

  /** To the optimum, on one thread. */
  static Request request(Solver solver) {
    return Request.defaults().withSolver(solver.id()).withGap(0).withThreads(1);
  }

  /** A solver must not pass by refusing what it is given. */
  static void requireEnoughProblems(Solver solver) {
    long count =
        Problems.accepted(solver, 0).stream().filter(p -> Double.isFinite(p.optimum())).count();
    assertTrue(
        count >= FEWEST_PROBLEMS,
        solver.id() + " accepts only " + count + " problems with an optimum. Add its kind.");
  }

  /**
   * Solves to the end, which for an exact solver is the proof.
   *
   * @throws InputException if the solver rejects the request
   */
  static Result check(Problem problem, Request request) {
    Stop patience = Stop.after(PATIENCE_SECONDS);
    Result result = checkClaims(problem, request, patience);
    assertFalse(patience.requested(), where(problem, request) + ": did not end");
    return result;
  }

  /**
   * Solves until the stop, and checks that whatever is said is true, and that an exact solver which
   * was not stopped has its proof.
   *
   * @throws InputException if the solver rejects the request
   */
  static Result checkClaims(Problem problem, Request request, Stop stop) {
    String where = where(problem, request);
    Result result;
    try {
      result = Solving.solve(problem.program(), request, stop);
    } catch (InputException rejected) {
      throw rejected;
    } catch (RuntimeException fault) {
      throw new AssertionError(where + ": " + fault, fault);
    }
    double optimum = problem.optimum();
    double slack = tolerance(optimum);
    double bound = problem.program().reported(result.bound());
    double objective = problem.program().reported(result.objective());
    assertFalse(bound > optimum + slack, where + ": bound " + bound + " above " + optimum);
    assertFalse(objective < optimum - slack, where + ": design below " + optimum);
    switch (result.status()) {
      case OPTIMAL -> assertEquals(optimum, objective, slack, where);
      case INFEASIBLE -> assertEquals(NONE, optimum, where);
      case UNBOUNDED -> assertEquals(-NONE, optimum, where);
      case FEASIBLE -> assertNotNull(result.evaluation(), where);
      case UNKNOWN -> assertNull(result.evaluation(), where);
    }
    problem.truth().check(result, where);
    if (solver(result.solver()).exact(request.settings()) && !stop.requested()) {
      assertEquals(
          optimum == NONE
              ? Status.INFEASIBLE
              : optimum == -NONE ? Status.UNBOUNDED : Status.OPTIMAL,
          result.status(),
          where + ": no proof, although Solver.exact(Settings) promises one");
    }
    return result;
  }

  static double tolerance(double value) {
    return Double.isFinite(value) ? 2e-6 * Math.abs(value) + 1e-8 : 0;
  }

  private static String where(Problem problem, Request request) {
    return problem + ", " + request;
  }

  private static Solver solver(String id) {
    return Plugins.find(Solving.PLUGINS.solvers(), "solver", id.strip());
  }
}
