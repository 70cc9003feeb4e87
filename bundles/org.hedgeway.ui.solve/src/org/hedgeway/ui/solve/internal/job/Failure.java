package org.hedgeway.ui.solve.internal.job;

import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.hedgeway.core.InputException;
import org.hedgeway.core.run.CheckException;
import org.hedgeway.ui.solve.internal.Figures;

/** Why a solve left no run, in a planner's words. */
public record Failure(String headline, String explanation) {
  /** A fault in the user's model, found while it was formulated. */
  static Failure ofModel(InputException fault) {
    return new Failure("The model needs a correction", Figures.sentence(fault.getMessage()));
  }

  /** Any other fault. One of the software is logged. */
  static Failure of(Throwable fault, Supplier<String> plugin) {
    if (fault instanceof InputException) {
      return new Failure("Cannot solve with these settings", Figures.sentence(fault.getMessage()));
    }
    ILog.of(Failure.class).error("A solve failed", fault);
    return switch (fault) {
      case CheckException _ ->
          new Failure(
              "The answer did not pass the check, and was thrown away",
              "Every design is priced again before it is shown. "
                  + fault.getMessage()
                  + " Your study is not at fault: try another solver or engine.");
      case OutOfMemoryError _ ->
          new Failure(
              "There is not enough memory",
              "Use fewer scenarios, or a solver that takes them one at a time.");
      default -> {
        Throwable cause = fault.getCause() instanceof Throwable inner ? inner : fault;
        yield new Failure(
            "The plugin " + plugin.get() + " failed",
            "Your study is unchanged, and another solver may succeed. The fault was: " + cause);
      }
    };
  }
}
