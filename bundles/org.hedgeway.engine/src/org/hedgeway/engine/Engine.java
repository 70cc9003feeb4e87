package org.hedgeway.engine;

import java.util.Optional;

/**
 * An LP and MIP library, contributed to the extension point {@code org.hedgeway.engine.engines}.
 * Creating one loads nothing. It may be used from several threads at once.
 */
public interface Engine {
  /** The name that users give to {@code --engine}. */
  String id();

  /** Loads the library if need be. Returns one line on why it cannot be used, if so. */
  Optional<String> whyUnavailable();

  /** Whether it solves a MIP without cuts of its own when {@link MipSettings#cuts} is false. */
  default boolean canOmitCuts() {
    return false;
  }

  /** Loads the model, without its integrality, into a new LP solver. */
  LpSolver lp(LinearModel model);

  /**
   * Solves a MIP on the calling thread, and returns soon after the stop is requested. Every
   * solution holds with its integer columns at exact whole numbers, and costs may have any scale.
   *
   * @param listener told of better solutions and bounds as they are found
   */
  MipResult mip(LinearModel model, MipSettings settings, Stop stop, MipListener listener);
}
