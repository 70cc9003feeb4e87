package org.hedgeway.search.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hedgeway.core.structure.Cut;

/**
 * The globally valid cuts, up to a fixed number; the one unused for longest makes room. They are
 * stored by column, so that one pass over a point's nonzeros gives every violation.
 */
final class CutPool {
  private static final int MOST_CUTS = 2000;
  private static final int MOST_ENTRIES = 8_000_000;

  private final int capacity;
  private final List<Cut> cuts = new ArrayList<>();
  private final Map<Cut, Integer> slots = new IdentityHashMap<>();
  private final List<double[]> byColumn = new ArrayList<>();
  private final double[] lower;
  private final long[] lastUse;
  private long clock;

  /** The length of each column. It grows with the cuts, so that a short search pays for few. */
  private int room;

  CutPool(int columns) {
    capacity = Math.clamp(MOST_ENTRIES / (columns + 1), 8, MOST_CUTS);
    lower = new double[capacity];
    lastUse = new long[capacity];
    for (int j = 0; j < columns; j++) {
      addColumn();
    }
  }

  void addColumn() {
    byColumn.add(new double[room]);
  }

  int size() {
    return cuts.size();
  }

  void add(Cut cut) {
    int slot = cuts.size();
    if (slot < capacity) {
      if (slot == room) {
        room = Math.min(capacity, 2 * room + 32);
        byColumn.replaceAll(column -> Arrays.copyOf(column, room));
      }
      cuts.add(cut);
    } else {
      slot = 0;
      for (int i = 1; i < capacity; i++) {
        slot = lastUse[i] < lastUse[slot] ? i : slot;
      }
      Cut old = cuts.set(slot, cut);
      slots.remove(old);
      for (int column : old.columns()) {
        byColumn.get(column)[slot] = 0;
      }
    }
    slots.put(cut, slot);
    for (int p = 0; p < cut.columns().length; p++) {
      byColumn.get(cut.columns()[p])[slot] = cut.values()[p];
    }
    lower[slot] = cut.lower();
    lastUse[slot] = ++clock;
  }

  /** Keeps only the chosen cuts, and returns how many have gone. */
  int retain(Predicate<Cut> chosen) {
    List<Cut> kept = cuts.stream().filter(chosen).toList();
    int gone = cuts.size() - kept.size();
    cuts.clear();
    slots.clear();
    byColumn.forEach(column -> Arrays.fill(column, 0));
    kept.forEach(this::add);
    return gone;
  }

  /** Marks a cut as useful, if it is in the pool. */
  void touch(Cut cut) {
    int slot = slots.getOrDefault(cut, -1);
    if (slot >= 0) {
      lastUse[slot] = ++clock;
    }
  }

  /** The cuts that the point violates most, by more than the tolerance. */
  List<Cut> violated(double[] point, double tolerance, int most) {
    double[] violation = violations(point);
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < violation.length; i++) {
      if (violation[i] > tolerance) {
        found.add(i);
      }
    }
    found.sort((a, b) -> Double.compare(violation[b], violation[a]));
    List<Cut> chosen = new ArrayList<>();
    for (int slot : found.subList(0, Math.min(most, found.size()))) {
      chosen.add(cuts.get(slot));
    }
    return chosen;
  }

  private double[] violations(double[] point) {
    double[] violation = Arrays.copyOf(lower, cuts.size());
    for (int j = 0; j < point.length; j++) {
      double x = point[j];
      if (x != 0) {
        double[] column = byColumn.get(j);
        for (int i = 0; i < violation.length; i++) {
          violation[i] -= x * column[i];
        }
      }
    }
    return violation;
  }
}
