package org.hedgeway.core.solver;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;

/**
 * An algorithm, contributed to the extension point {@code org.hedgeway.core.solvers}. It reports
 * designs and bounds to its {@link Monitor}; the kernel checks them and decides the status.
 */
public interface Solver extends Extension {
  /** Whether it proves optimality, given time. */
  boolean exact();

  /** The same with these settings, for a solver that an option turns into a bound or a guess. */
  default boolean exact(Settings settings) {
    return exact();
  }

  /** The programs that it can solve as they are, with nothing relaxed. */
  Capabilities capabilities();

  /** Why it cannot solve this program, as a clause such as "it has 3 stages". Empty if it can. */
  default Optional<String> refusal(StochasticProgram program) {
    return capabilities().refusal(program);
  }

  /**
   * Rejects options that contradict each other, before the run. The kernel adds the name of a
   * solver that fits to the remedy.
   *
   * @throws InputException that names the options, and says which to change
   */
  default void validate(Settings settings) {}

  /**
   * Whether it works with this cut separator, heuristic or executor. If not, its context lacks that
   * separator or heuristic, forms hide the part's options, and a user who sets one is warned.
   */
  default boolean uses(Extension part) {
    return true;
  }

  /** Its bid to be chosen by {@code auto} for a program that it does not refuse. */
  default Optional<Recommendation> recommendation(StochasticProgram program) {
    return Optional.empty();
  }

  /** The ids of the engines that suit it, best first, for when the user names none. */
  default List<String> preferredEngines() {
    return List.of();
  }

  /** The same with these settings, for a solver with an option that only some engines have. */
  default List<String> preferredEngines(Settings settings) {
    return preferredEngines();
  }

  /** Solves until the gap is met or the stop is requested. */
  Outcome solve(StochasticProgram program, SolveContext context);
}
