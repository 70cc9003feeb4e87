package org.hedgeway.search.internal.sparse;

/**
 * The dual ratio test with bound flips. Breakpoints are passed in groups, each as wide as Harris's
 * tolerance allows, while the dual objective still rises. The largest pivot of the last group
 * enters.
 */
final class RatioTest {
  private static final double TOLERANCE = 1e-9;

  private int[] columns = new int[0];
  private double[] pivots = new double[0];
  private double[] slacks = new double[0];
  private double[] ranges = new double[0];
  private int count;
  private int passed;

  void clear(int most) {
    if (columns.length < most) {
      columns = new int[2 * most];
      pivots = new double[2 * most];
      slacks = new double[2 * most];
      ranges = new double[2 * most];
    }
    count = 0;
  }

  /** Offers a column whose reduced cost is a slack away from 0, and moves there at this rate. */
  void add(int column, double pivot, double slack, double range) {
    columns[count] = column;
    pivots[count] = pivot;
    slacks[count] = slack;
    ranges[count++] = range;
  }

  /** The entering column, or -1 if flipping all of them leaves the row infeasible. */
  int choose(double infeasibility, double tolerance) {
    double slope = infeasibility;
    passed = 0;
    while (passed < count) {
      double limit = Double.POSITIVE_INFINITY;
      for (int p = passed; p < count; p++) {
        if (slacks[p] + TOLERANCE < limit * pivots[p]) {
          limit = (slacks[p] + TOLERANCE) / pivots[p];
        }
      }
      int end = passed;
      int largest = passed;
      for (int p = passed; p < count; p++) {
        if (slacks[p] <= limit * pivots[p]) {
          swap(p, end);
          slope -= pivots[end] * ranges[end];
          largest = pivots[end] > pivots[largest] ? end : largest;
          end++;
        }
      }
      if (slope <= tolerance || end == passed) {
        return columns[largest];
      }
      passed = end;
    }
    return -1;
  }

  /** How many columns the last choice has passed. They go to their other bounds. */
  int flips() {
    return passed;
  }

  int flipped(int index) {
    return columns[index];
  }

  private void swap(int p, int q) {
    int column = columns[p];
    columns[p] = columns[q];
    columns[q] = column;
    swap(pivots, p, q);
    swap(slacks, p, q);
    swap(ranges, p, q);
  }

  private static void swap(double[] values, int p, int q) {
    double value = values[p];
    values[p] = values[q];
    values[q] = value;
  }
}
