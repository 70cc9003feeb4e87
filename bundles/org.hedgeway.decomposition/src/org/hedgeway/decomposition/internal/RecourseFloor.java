package org.hedgeway.decomposition.internal;

import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;

/** Lower bounds on each scenario's recourse cost, from which the master's cost columns start. */
final class RecourseFloor {
  private RecourseFloor() {}

  /**
   * A bound that holds at every design. It is infinite if no design serves the scenario, negative
   * infinity if the recourse is unbounded wherever it is feasible, and NaN if stopped.
   */
  static double of(StochasticProgram program, int scenario, SolveContext context) {
    if (program.tree().probability(scenario) == 0) {
      return 0;
    }
    Optional<RecourseOracle.Factory> oracle = program.structure(RecourseOracle.Factory.class);
    if (oracle.isPresent()) {
      return oracle.get().leastCost();
    }
    if (context.stop().requested()) {
      return Double.NaN;
    }
    Block block = program.tree().block(scenario);
    double least = block.model().leastCost();
    return Double.isFinite(least) ? least : overRows(program.firstStage(), block, context);
  }

  /** The scenario's LP with the first stage free in its box, which is finite. */
  private static double overRows(LinearModel first, Block block, SolveContext context) {
    LinearModel model = block.model();
    double unit = model.costUnit();
    try (LpSolver lp =
        context
            .engine()
            .lp(model.withCosts(Arrays.stream(model.costs()).map(c -> c / unit).toArray()))) {
      lp.addColumns(
          new double[first.columns()],
          first.lower(),
          first.upper(),
          block.linking().transposed(first.columns()));
      return switch (lp.solve(context.stop())) {
        // The margin covers the engine's tolerances: the bound need not be tight.
        case OPTIMAL -> unit * (lp.objective() - 1e-3 * (1 + Math.abs(lp.objective())));
        case INFEASIBLE -> Double.POSITIVE_INFINITY;
        case UNBOUNDED -> Double.NEGATIVE_INFINITY;
        case STOPPED -> Double.NaN;
        case ITERATION_LIMIT, FAILED ->
            throw new EngineException(
                "The engine " + context.engine().id() + " could not bound the cost of a scenario.");
      };
    }
  }
}
