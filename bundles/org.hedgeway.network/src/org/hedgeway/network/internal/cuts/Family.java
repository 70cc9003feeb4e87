package org.hedgeway.network.internal.cuts;

import java.util.Locale;

/** The families of inequalities on a network. */
public enum Family {
  STRONG(true, "strong inequalities (SI), on demand");

  private final boolean holdsFlows;
  private final String words;

  Family(boolean holdsFlows, String words) {
    this.holdsFlows = holdsFlows;
    this.words = words;
  }

  /** The name in a solver's preset and in the option's key. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether its cuts hold a scenario's flows, or the design alone. */
  boolean holdsFlows() {
    return holdsFlows;
  }

  String words() {
    return words;
  }
}
