package org.hedgeway.dual.internal;

import java.util.Optional;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Recommendation;

/** Wang's dynamic dual decomposition, and our fastest decomposition by scenario. */
public final class D3Solver extends TreeSolver {
  /** With fewer scenarios, or more columns than scenarios, the extensive form is the better bet. */
  private static final int MANY_SCENARIOS = 50;

  public D3Solver() {
    super("d3", Form.MATRIX, Plan.Skipping.AUTO);
  }

  @Override
  public String id() {
    return "d3";
  }

  @Override
  public String description() {
    return "Dual decomposition with multipliers for every scenario, for integers in any stage.";
  }

  /** The general bid is below that of the integer L-shaped method, which needs binary columns. */
  @Override
  public Optional<Recommendation> recommendation(StochasticProgram program) {
    Optional<ScenarioSolver.Factory> family = program.structure(ScenarioSolver.Factory.class);
    if (family.isPresent()) {
      return family
          .filter(ScenarioSolver.Factory::recommended)
          .map(_ ->
              new Recommendation(
                  90, "this kind of problem has a fast solver for a scenario with its own design"));
    }
    int scenarios = program.tree().size();
    return program.hasIntegerRecourse()
            && program.tree().stages() == 2
            && scenarios >= Math.max(MANY_SCENARIOS, program.firstStage().columns())
        ? Optional.of(
            new Recommendation(
                40, "the " + scenarios + " integer scenarios can be solved one by one"))
        : Optional.empty();
  }
}
