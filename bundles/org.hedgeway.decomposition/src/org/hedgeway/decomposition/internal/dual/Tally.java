package org.hedgeway.decomposition.internal.dual;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/** Counters that a worker keeps, and sends home with its reply. */
final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final TreeMap<String, Long> counts = new TreeMap<>();

  void add(String counter, long amount) {
    counts.put(counter, counts.getOrDefault(counter, 0L) + amount);
  }

  /** The counts since the last call. */
  Tally take() {
    Tally taken = new Tally();
    taken.counts.putAll(counts);
    counts.clear();
    return taken;
  }

  Map<String, Long> counts() {
    return counts;
  }
}
