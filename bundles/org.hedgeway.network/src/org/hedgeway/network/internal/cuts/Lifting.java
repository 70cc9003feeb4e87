package org.hedgeway.network.internal.cuts;

import java.util.Arrays;

/**
 * Exact sequential lifting of {@code sum g_a y_a >= side} over the knapsack {@code sum w_a y_a >=
 * demand}. An item starts in the base, or held at 1, or held at 0; the inequality is valid for the
 * whole knapsack only once every held item is released.
 *
 * <p>Z(r), the least left side with which the released items weigh r, comes from a table indexed by
 * the left side. That is a small integer, so weights may be any real numbers.
 */
final class Lifting {
  private final double[] weights;
  private final int[] coefficients;

  /** By z: the most weight with a left side of at most z. It ends at {@code last}. */
  private double[] reach;

  private int last;
  private int limit = Integer.MAX_VALUE;
  private int side;

  /** The demand, less the items that are still held at 1. */
  private double need;

  /** Starts from {@code sum_base y >= side}, which must be tight for this need. */
  Lifting(double[] weights, int[] base, int side, double need) {
    this.weights = weights;
    this.side = side;
    this.need = need;
    coefficients = new int[weights.length];
    reach = new double[2 * base.length + 8];
    for (int item : base) {
      release(item, 1);
    }
  }

  /** Whether the released items can make up for this one, which is held at 1. */
  boolean canSpare(int item) {
    return reach[last] >= need + weights[item];
  }

  /**
   * Releases an item that is held at 1. If it cannot be spared, Z counts as the sum of all
   * coefficients and 1, which keeps the item at 1 for as long as the others are held.
   */
  void down(int item) {
    need += weights[item];
    int coefficient = Math.max(0, least(need) - side);
    side += coefficient;
    release(item, coefficient);
  }

  /** Promises that only {@link #up} follows, which needs the table only as far as the side. */
  void endDown() {
    limit = side;
    last = Math.min(last, limit);
  }

  /** Releases an item that is held at 0. */
  void up(int item) {
    release(item, Math.max(0, side - least(need - weights[item])));
  }

  /** Z. */
  private int least(double weight) {
    int z = 0;
    while (z <= last && reach[z] < weight) {
      z++;
    }
    return z;
  }

  private void release(int item, int coefficient) {
    coefficients[item] = coefficient;
    int end = Math.min(limit, last + coefficient);
    if (end >= reach.length) {
      reach = Arrays.copyOf(reach, 2 * end);
    }
    Arrays.fill(reach, last + 1, end + 1, reach[last]);
    last = end;
    for (int z = last; z >= coefficient; z--) {
      reach[z] = Math.max(reach[z], reach[z - coefficient] + weights[item]);
    }
  }

  /** By item, with 0 for those that are still held. */
  int[] coefficients() {
    return coefficients;
  }

  int side() {
    return side;
  }
}
