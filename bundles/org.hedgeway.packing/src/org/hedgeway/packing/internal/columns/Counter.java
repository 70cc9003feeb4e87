package org.hedgeway.packing.internal.columns;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** What column generation counts. */
enum Counter {
  PRICING_ROUNDS("pricingRounds"),
  COLUMNS_GENERATED("generatedColumns"),
  COLUMNS_DELETED("deletedColumns"),
  COLUMNS_IN_CONFLICT("conflictingColumns"),
  COLUMNS_OF_THE_FINISH("finishColumns"),
  MASK_SEARCHES("maskSearches"),
  ENGINE_SEARCHES("engineSearches");

  private final String key;

  Counter(String key) {
    this.key = key;
  }

  /** The counts of one thread. */
  static final class Tally {
    private final long[] counts = new long[values().length];

    void add(Counter counter, long amount) {
      counts[counter.ordinal()] += amount;
    }

    /** The counts since the last call, by name. */
    Map<String, Long> drain() {
      Map<String, Long> named = new TreeMap<>();
      for (Counter counter : values()) {
        if (counts[counter.ordinal()] > 0) {
          named.put(counter.key, counts[counter.ordinal()]);
        }
      }
      Arrays.fill(counts, 0);
      return named;
    }
  }
}
