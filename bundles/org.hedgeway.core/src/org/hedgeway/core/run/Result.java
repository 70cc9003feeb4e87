package org.hedgeway.core.run;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The checked end of a solve, in the user's sense of the objective.
 *
 * @param evaluation the best design, or null if there is none
 * @param bound on the optimum; infinite if there is none
 * @param seconds of wall time from the program in memory to the end of the check
 * @param solver the one that ran, which is never {@code auto}
 * @param unservedScenario for an infeasible problem, a scenario that no design serves, or null
 * @param notes sentences for the user, such as why the solver was chosen
 * @param counters such as "nodes"
 * @param timers in seconds, such as "check"
 */
public record Result(
    Status status,
    @Nullable Evaluation evaluation,
    double bound,
    double seconds,
    String solver,
    String engine,
    @Nullable String unservedScenario,
    List<String> notes,
    Map<String, Long> counters,
    Map<String, Double> timers) {

  /** The best design's objective, or NaN if there is none. */
  public double objective() {
    Evaluation best = evaluation;
    return best == null ? Double.NaN : best.objective();
  }

  /** See {@link Progress#gap}. */
  public double gap() {
    return new Progress(seconds, objective(), bound, 0).gap();
  }
}
