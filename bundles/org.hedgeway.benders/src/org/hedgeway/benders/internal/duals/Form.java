package org.hedgeway.benders.internal.duals;

import java.io.Serializable;
import java.util.Optional;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;

/**
 * The LP of a scenario, and what solves it.
 *
 * @param strong whether it has the strong inequalities
 * @param engine whether the engine solves it, even if the program has an oracle for this form
 * @param pinned whether the engine's LP leaves out redundant rows, which pins their duals at 0
 */
public record Form(boolean strong, boolean engine, boolean pinned) implements Serializable {
  /** The program's own oracle, if it is the one to use. */
  public Optional<RecourseOracle.Factory> ownOracle(StochasticProgram program) {
    if (engine) {
      return Optional.empty();
    }
    return strong
        ? program.structure(RecourseOracle.Factory.class)
        : program.structure(FixedCharge.class).flatMap(FixedCharge::weakOracle);
  }

  public Form inEngine() {
    return new Form(strong, true, pinned);
  }
}
