package org.hedgeway.core.solver;

/** How a solver ended. Its designs and bounds went to the {@link Monitor}. */
public enum Outcome {
  /** It met the gap, was stopped, or has nothing more to try. */
  FINISHED,
  /** It proved that no design is feasible. */
  INFEASIBLE,
  /** It proved that there are feasible designs and no least cost. */
  UNBOUNDED
}
