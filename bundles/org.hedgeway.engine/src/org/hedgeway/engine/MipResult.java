package org.hedgeway.engine;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The end of a MIP solve.
 *
 * @param solution the best one found, or null
 * @param objective its value, or positive infinity
 * @param bound a valid lower bound, which may be negative infinity
 */
public record MipResult(
    End end, double @Nullable [] solution, double objective, double bound, long nodes) {

  /** Why the solve ended. */
  public enum End {
    /** The gap was reached. */
    OPTIMAL,
    INFEASIBLE,
    /** Feasible, and with no least cost. */
    UNBOUNDED,
    STOPPED
  }
}
