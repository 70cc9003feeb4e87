package org.hedgeway.multiplant.internal.benders;

import java.util.Optional;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Recommendation;

/** The thesis's Benders decomposition with Pareto-optimal cuts in closed form (PBDM). */
public final class ParetoSolver extends PlantSolver {
  public ParetoSolver() {
    super("pareto", Tactics.tuned(Tactics.Duals.PARETO, 16));
  }

  @Override
  public String id() {
    return "multiplant-pareto";
  }

  @Override
  public String description() {
    return "Benders decomposition of the relaxed multi-plant model, with Pareto-optimal cuts in closed form.";
  }

  @Override
  public Optional<Recommendation> recommendation(StochasticProgram program) {
    return Optional.of(
        new Recommendation(95, "the cuts of the relaxed multi-plant model have a closed form"));
  }
}
