package org.hedgeway.engine.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.Arrays;
import org.hedgeway.core.internal.Certificates;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;

/** Holds an LP solver's answers to the certificates that the kernel's check demands. */
final class Evidence {
  private Evidence() {}

  /** Solves, and asserts that the status is proven for this model. */
  static LpStatus solveAndProve(Engine engine, LpSolver lp, LinearModel model, String label) {
    LpStatus status = lp.solve(Stop.NEVER);
    assertEquals(model.columns(), lp.columns(), label);
    assertEquals(model.rows(), lp.rows(), label);
    switch (status) {
      case OPTIMAL -> {
        assertTrue(Certificates.optimal(model, lp.primal(), lp.duals()), label);
        assertEquals(
            model.cost(lp.primal()), lp.objective(), 1e-9 * (1 + Math.abs(lp.objective())), label);
      }
      case INFEASIBLE -> assertTrue(Certificates.infeasible(model, lp.farkas(), 1e-9), label);
      case UNBOUNDED ->
          assertTrue(optimumWithin(engine, model, 1e7) < optimumWithin(engine, model, 1e6), label);
      default -> fail(label + ": " + status);
    }
    return status;
  }

  /** An optimum that keeps falling as a huge box grows is that of an unbounded LP. */
  private static double optimumWithin(Engine engine, LinearModel model, double radius) {
    LinearModel boxed =
        model.withBounds(
            Arrays.stream(model.lower()).map(bound -> Math.max(bound, -radius)).toArray(),
            Arrays.stream(model.upper()).map(bound -> Math.min(bound, radius)).toArray());
    try (LpSolver lp = engine.lp(boxed)) {
      assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.NEVER));
      assertTrue(Certificates.feasible(model, lp.primal()));
      return model.cost(lp.primal());
    }
  }
}
