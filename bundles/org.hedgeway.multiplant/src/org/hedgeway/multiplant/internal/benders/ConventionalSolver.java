package org.hedgeway.multiplant.internal.benders;

/** The thesis's conventional Benders decomposition (CBDM), as a baseline. */
public final class ConventionalSolver extends PlantSolver {
  public ConventionalSolver() {
    super(
        "conventional",
        new Tactics(Tactics.Duals.CLIENT_LPS, Tactics.Schedule.ITERATIVE, false, 1, true, 0.1));
  }

  @Override
  public String id() {
    return "multiplant-conventional";
  }

  @Override
  public String description() {
    return "Benders decomposition of the relaxed multi-plant model, with an LP for each client.";
  }
}
