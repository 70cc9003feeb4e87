package org.hedgeway.model.io;

import java.util.Locale;

/** The sizes beyond which every reader refuses its input. */
public enum Limit {
  BYTES(2L << 30),
  NODES(1_000_000),
  ARCS(10_000_000),
  COMMODITIES(10_000_000),
  SCENARIOS(1_000_000);

  private final long most;

  Limit(long most) {
    this.most = most;
  }

  /** The largest size allowed. */
  public long most() {
    return most;
  }

  /** What is counted, in the plural. */
  public String unit() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The limit in words, such as "the limit of 1,000,000 nodes". */
  public String describe() {
    return "the limit of "
        + (this == BYTES ? "2 GiB" : String.format(Locale.ROOT, "%,d %s", most, unit()));
  }
}
