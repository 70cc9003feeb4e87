package org.hedgeway.network.internal.cuts;

import java.util.Locale;

/** The families of inequalities on a network. */
public enum Family {
  STRONG(true, "strong inequalities (SI), on demand"),
  CUTSET(false, "cutset inequalities, with no capacity above the demand"),
  ROUNDED_CUTSET(false, "rounded cutset inequalities, which include the loading cutsets"),
  COVER(false, "minimal cover inequalities (CI)"),
  LIFTED_COVER(false, "lifted cover inequalities (LCI)"),
  CARDINALITY(false, "minimum cardinality inequalities (MCI)"),
  LIFTED_CARDINALITY(false, "lifted minimum cardinality inequalities (LMCI)"),
  KNAPSACK_COVER(false, "the textbook's lifted knapsack covers"),
  SINGLE_ARC(true, "the basic single-arc cutset inequalities"),
  NCI(true, "network cutset inequalities (NCI)"),
  GNCI(true, "generalised network cutset inequalities (GNCI)"),
  SNCI(true, "single-arc network cutset inequalities by commodity (SNCI)"),
  MNCI(true, "multi-arc network cutset inequalities by commodity (MNCI)"),
  FLOW_COVER(true, "flow cover inequalities"),
  GENERALISED_FLOW_COVER(true, "generalised flow cover inequalities"),
  FLOW_PACK(true, "flow pack inequalities"),
  NETWORK(true, "network inequalities, for commodities with balances");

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
