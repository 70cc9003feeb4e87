package org.hedgeway.search.internal.simplex;

import org.hedgeway.engine.Basis;
import org.hedgeway.engine.LpStatus;

/**
 * The bounded dual simplex method on a {@link Tableau}, with steepest-edge pricing and Harris's
 * ratio test. The arrays are indexed by variable and belong to the caller.
 */
final class DualSimplex {
  private static final double PRIMAL_TOLERANCE = 1e-8;
  private static final double DUAL_TOLERANCE = 1e-9;
  private static final double PIVOT_TOLERANCE = 1e-8;

  /** A reduced cost with the wrong sign, up to this size, is drift and is set to zero. */
  private static final double DRIFT = 1e-6;

  private final Tableau tableau;
  private final double[] lower;
  private final double[] upper;
  private final byte[] status;
  private final double[] value;

  /** By position: the way in which the nonbasic variable may move, or 0 if it is fixed. */
  private final double[] way;

  private int blockedRow;

  DualSimplex(Tableau tableau, double[] lower, double[] upper, byte[] status, double[] value) {
    this.tableau = tableau;
    this.lower = lower;
    this.upper = upper;
    this.status = status;
    this.value = value;
    way = new double[tableau.width];
  }

  /**
   * Puts each nonbasic variable at the bound that its reduced cost asks for, if it has that one.
   */
  boolean start() {
    double[] reduced = tableau.reducedCosts;
    int[] positions = new int[tableau.width];
    int count = 0;
    for (int j = 0; j < tableau.width; j++) {
      int v = tableau.nonbasic[j];
      boolean high =
          Math.abs(reduced[j]) > DUAL_TOLERANCE ? reduced[j] < 0 : status[v] == Basis.AT_UPPER;
      if (Double.isInfinite(high ? upper[v] : lower[v])) {
        high = !high;
        if (Math.abs(reduced[j]) > DRIFT || Double.isInfinite(high ? upper[v] : lower[v])) {
          return false;
        }
        reduced[j] = 0;
      }
      rest(j, high);
      if (value[v] != 0) {
        positions[count++] = j;
      }
    }
    for (int i = 0; i < tableau.height; i++) {
      double[] row = tableau.rows[i];
      double sum = 0;
      for (int p = 0; p < count; p++) {
        sum += row[positions[p]] * value[tableau.nonbasic[positions[p]]];
      }
      value[tableau.basic[i]] = sum;
      status[tableau.basic[i]] = Basis.BASIC;
    }
    return true;
  }

  /** Makes one pivot. Returns {@link LpStatus#ITERATION_LIMIT} if there may be more to make. */
  LpStatus step() {
    int row = leavingRow();
    if (row < 0) {
      return LpStatus.OPTIMAL;
    }
    int leaving = tableau.basic[row];
    boolean high = value[leaving] > upper[leaving];
    int position = enteringPosition(tableau.rows[row], high ? -1 : 1);
    if (position < 0) {
      blockedRow = row;
      return LpStatus.INFEASIBLE;
    }
    if (tableau.reducedCosts[position] * way[position] < 0) {
      tableau.reducedCosts[position] = 0;
    }
    double move =
        ((high ? upper[leaving] : lower[leaving]) - value[leaving]) / tableau.rows[row][position];
    for (int i = 0; i < tableau.height; i++) {
      value[tableau.basic[i]] += move * tableau.rows[i][position];
    }
    value[tableau.nonbasic[position]] += move;
    status[tableau.nonbasic[position]] = Basis.BASIC;
    tableau.pivot(row, position);
    rest(position, high);
    return LpStatus.ITERATION_LIMIT;
  }

  /** The row multipliers that prove infeasibility, read from the row that could not be repaired. */
  double[] farkas() {
    double[] ray = new double[tableau.height];
    int blocked = tableau.basic[blockedRow];
    double sign = value[blocked] > upper[blocked] ? -1 : 1;
    if (blocked >= tableau.width) {
      ray[blocked - tableau.width] = sign;
    }
    for (int j = 0; j < tableau.width; j++) {
      if (tableau.nonbasic[j] >= tableau.width) {
        ray[tableau.nonbasic[j] - tableau.width] = -sign * tableau.rows[blockedRow][j];
      }
    }
    return ray;
  }

  private void rest(int position, boolean high) {
    int v = tableau.nonbasic[position];
    status[v] = high ? Basis.AT_UPPER : Basis.AT_LOWER;
    value[v] = high ? upper[v] : lower[v];
    way[position] = lower[v] == upper[v] ? 0 : high ? -1 : 1;
  }

  /** The row with the largest infeasibility over the length of its multipliers on the rows. */
  private int leavingRow() {
    int best = -1;
    double highest = 0;
    for (int i = 0; i < tableau.height; i++) {
      int v = tableau.basic[i];
      double excess = Math.max(lower[v] - value[v], value[v] - upper[v]);
      if (excess > PRIMAL_TOLERANCE && excess * excess > highest) {
        double length = 1;
        for (double entry : tableau.rows[i]) {
          length += entry * entry;
        }
        if (excess * excess > highest * length) {
          highest = excess * excess / length;
          best = i;
        }
      }
    }
    return best;
  }

  /** Among the ratios that are least within the tolerance, the one with the largest pivot. */
  private int enteringPosition(double[] row, double sign) {
    double[] reduced = tableau.reducedCosts;
    double limit = Double.POSITIVE_INFINITY;
    for (int j = 0; j < row.length; j++) {
      double pivot = sign * way[j] * row[j];
      if (pivot > PIVOT_TOLERANCE) {
        double room = Math.max(reduced[j] * way[j], 0) + DUAL_TOLERANCE;
        if (room < limit * pivot) {
          limit = room / pivot;
        }
      }
    }
    int best = -1;
    double largest = PIVOT_TOLERANCE;
    for (int j = 0; j < row.length; j++) {
      double pivot = sign * way[j] * row[j];
      if (pivot > largest && reduced[j] * way[j] <= limit * pivot) {
        largest = pivot;
        best = j;
      }
    }
    return best;
  }
}
