package org.hedgeway.core.structure;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;

/**
 * Finds valid inequalities: on the first stage, or on it and one scenario's recourse. Contributed
 * to the extension point {@code org.hedgeway.core.separators}.
 */
public interface CutSeparator extends Extension {
  /**
   * Prepares for one solve, with cuts on the first stage that the separator chooses. Empty if it is
   * switched off, or not valid for this program.
   */
  Optional<Session> open(StochasticProgram program, SolveContext context);

  /**
   * Prepares for a solver that chooses the space and the families. Empty if none of them is on and
   * valid for this program.
   */
  default Optional<Separation> open(
      StochasticProgram program, SolveContext context, Separation.Scope scope) {
    return Optional.empty();
  }

  /** The separator's state during one solve, used by one thread. */
  interface Session {
    /** Valid cuts that the first-stage point violates. */
    List<Cut> separate(double[] point);

    /** Offers a valid cut from elsewhere, such as a feasibility cut, to derive more from. */
    default void learn(Cut cut) {}

    /** A quick test of an integer design. True only if it is certainly infeasible. */
    default boolean refutes(double[] design) {
      return false;
    }
  }
}
