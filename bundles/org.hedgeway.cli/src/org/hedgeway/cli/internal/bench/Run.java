package org.hedgeway.cli.internal.bench;

/** What an entrant did on an instance, now or in an earlier session. */
record Run(Instance instance, Entrant entrant, Measurement measurement) {
  /** An engine may give up a moment before its limit. */
  private static final double NEARLY = 0.98;

  /** Whether the clock ended it. */
  boolean timedOut() {
    return !measurement.solved()
        && !measurement.crashed()
        && (entrant.exact() || measurement.seconds() >= NEARLY * entrant.request().timeLimit());
  }

  /** A peer is charged only for its time inside the engine. */
  double seconds() {
    return entrant.isPeer() && measurement.engineSeconds() >= 0
        ? measurement.engineSeconds()
        : measurement.seconds();
  }

  /** The seconds that comparisons use: a peer that did not finish counts at the limit. */
  double scoredSeconds() {
    double limit = entrant.request().timeLimit();
    return entrant.isPeer() && timedOut() && Double.isFinite(limit) ? limit : seconds();
  }
}
