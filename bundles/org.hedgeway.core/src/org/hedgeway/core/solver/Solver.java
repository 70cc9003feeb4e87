package org.hedgeway.core.solver;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.program.StochasticProgram;

/**
 * An algorithm, contributed to the extension point {@code org.hedgeway.core.solvers}. It reports
 * designs and bounds to its {@link Monitor}; the kernel checks them and decides the status.
 */
public interface Solver extends Extension {
  /** Whether it proves optimality, given time. */
  boolean exact();

  /** The programs that it can solve as they are, with nothing relaxed. */
  Capabilities capabilities();

  /** Why it cannot solve this program, as a clause such as "it has 3 stages". Empty if it can. */
  default Optional<String> refusal(StochasticProgram program) {
    return capabilities().refusal(program);
  }

  /** Its bid to be chosen by {@code auto} for a program that it does not refuse. */
  default Optional<Recommendation> recommendation(StochasticProgram program) {
    return Optional.empty();
  }

  /** The ids of the engines that suit it, best first, for when the user names none. */
  default List<String> preferredEngines() {
    return List.of();
  }

  /** Solves until the gap is met or the stop is requested. */
  Outcome solve(StochasticProgram program, SolveContext context);
}
