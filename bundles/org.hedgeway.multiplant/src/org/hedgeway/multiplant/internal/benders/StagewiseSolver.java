package org.hedgeway.multiplant.internal.benders;

import java.util.Optional;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Recommendation;

/** The thesis's stage-wise Benders decomposition of the true model. */
public final class StagewiseSolver extends PlantSolver {
  public StagewiseSolver() {
    super("stagewise", Tactics.tuned(Tactics.Duals.TRANSPORT, 16));
  }

  @Override
  public String id() {
    return "multiplant-stagewise";
  }

  @Override
  public String description() {
    return "Benders decomposition of the true multi-plant model, with a transportation problem for each scenario.";
  }

  @Override
  public Optional<Recommendation> recommendation(StochasticProgram program) {
    return Optional.of(
        new Recommendation(
            95, "each scenario of this multi-plant problem is a transportation problem"));
  }
}
