package org.hedgeway.dual.internal;

/** Dual decomposition after Carøe and Schultz: one row for each column, and every node bounded. */
public final class CaroeSchultzSolver extends TreeSolver {
  public CaroeSchultzSolver() {
    super("dual-decomposition", Form.CONSTANT, Plan.Skipping.OFF);
  }

  @Override
  public String id() {
    return "dual-decomposition";
  }

  @Override
  public String description() {
    return "The branch and bound of Carøe and Schultz, for integers in any stage.";
  }
}
