package org.hedgeway.engine;

/** How the solve of a linear program ended. */
public enum LpStatus {
  OPTIMAL,
  INFEASIBLE,
  /** Feasible, and with no least cost. */
  UNBOUNDED,
  ITERATION_LIMIT,
  STOPPED,
  /** Numerical trouble: nothing is known. */
  FAILED
}
