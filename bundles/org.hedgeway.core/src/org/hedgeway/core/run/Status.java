package org.hedgeway.core.run;

import java.util.Locale;

/** What is known about a problem when a solve ends. */
public enum Status {
  /** A checked design, proven to be within the gap. */
  OPTIMAL,
  /** A checked design, not proven to be within the gap. */
  FEASIBLE,
  INFEASIBLE,
  UNBOUNDED,
  /** Stopped with no design. */
  UNKNOWN;

  /** The word used in output. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
