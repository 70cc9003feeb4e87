package org.hedgeway.packing.internal.program;

import java.util.List;

/**
 * A set of items with a reward: a pattern or an offer.
 *
 * @param id unique within one packing problem, and not negative
 * @param items ascending and distinct
 * @param mask has bit k mod 64 for each item k, so columns whose masks are disjoint are disjoint
 */
public record Column(int id, double reward, int[] items, long mask) {
  public static Column of(int id, double reward, int[] items) {
    long mask = 0;
    for (int item : items) {
      mask |= 1L << (item % Long.SIZE);
    }
    return new Column(id, reward, items, mask);
  }

  /** The greatest reward of the columns, or 0 if that is more. */
  public static double greatestReward(List<Column> columns) {
    double greatest = 0;
    for (Column column : columns) {
      greatest = Math.max(greatest, column.reward);
    }
    return greatest;
  }

  public Column withReward(double other) {
    return new Column(id, other, items, mask);
  }

  /** The reward less the prices of the items. */
  public double reducedReward(double[] prices) {
    double rest = reward;
    for (int item : items) {
      rest -= prices[item];
    }
    return rest;
  }

  /** Whether any of its items is among these. */
  public boolean meets(boolean[] marked) {
    for (int item : items) {
      if (marked[item]) {
        return true;
      }
    }
    return false;
  }

  /** Marks its items, or clears their marks. */
  public void mark(boolean[] marked, boolean value) {
    for (int item : items) {
      marked[item] = value;
    }
  }
}
