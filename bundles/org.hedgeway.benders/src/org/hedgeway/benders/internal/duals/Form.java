package org.hedgeway.benders.internal.duals;

import java.io.Serializable;
import java.util.Optional;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.decomposition.internal.recourse.Randomness;
import org.hedgeway.engine.Stop;

/**
 * The LP of a scenario, and what solves it.
 *
 * @param strong whether it has the strong inequalities
 * @param engine whether the engine solves it, even if a simplex of our own could
 * @param pinned whether the engine's LP leaves out redundant rows, which pins their duals at 0
 */
public record Form(boolean strong, boolean engine, boolean pinned) implements Serializable {
  /** Whether the engine solves it. Our simplex for any program knows the strong form only. */
  public boolean needsEngine(StochasticProgram program) {
    return engine
        || !strong
            && familyOracle(program).isEmpty()
            && program.tree().block(0).strengthening().size() > 0;
  }

  /** Whether the mean of some scenarios bounds their cost, and can be solved. */
  public boolean solvesMeans(StochasticProgram program, Stop stop) {
    return !needsEngine(program)
        && (familyOracle(program).isPresent()
            || new Randomness(program.tree(), stop).hasFixedRecourse());
  }

  /** The program's own oracle for this form. */
  Optional<RecourseOracle.Factory> familyOracle(StochasticProgram program) {
    return strong
        ? program.structure(RecourseOracle.Factory.class)
        : program.structure(FixedCharge.class).flatMap(FixedCharge::weakOracle);
  }

  public Form inEngine() {
    return new Form(strong, true, pinned);
  }
}
