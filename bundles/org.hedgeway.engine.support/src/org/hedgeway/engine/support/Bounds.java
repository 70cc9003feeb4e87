package org.hedgeway.engine.support;

import java.util.Arrays;
import org.hedgeway.engine.LinearModel;

/** Lower and upper bounds, of columns or of rows. */
record Bounds(double[] lower, double[] upper) {
  /** Bounds that cross by less than this share of their size do so by rounding alone. */
  private static final double ROUNDING = 1e-12;

  static Bounds ofColumns(LinearModel model) {
    return new Bounds(model.lower(), model.upper());
  }

  static Bounds ofRows(LinearModel model) {
    return new Bounds(model.rowLower(), model.rowUpper());
  }

  /** Whether some column or row of the model has no value between its bounds. */
  static boolean cross(LinearModel model) {
    return ofColumns(model).cross() || ofRows(model).cross();
  }

  /** The indices at which the values differ from the former ones. */
  static int[] changed(double[] before, double[] after) {
    return new Bounds(after, after).changedSince(new Bounds(before, before));
  }

  static double[] pick(double[] values, int[] indices) {
    double[] picked = new double[indices.length];
    for (int k = 0; k < indices.length; k++) {
      picked[k] = values[indices[k]];
    }
    return picked;
  }

  int[] changedSince(Bounds before) {
    if (lower.length != before.lower.length || upper.length != lower.length) {
      throw new IllegalArgumentException(
          lower.length + " and " + upper.length + " values in place of " + before.lower.length);
    }
    int[] indices = new int[lower.length];
    int count = 0;
    for (int k = 0; k < lower.length; k++) {
      if (lower[k] != before.lower[k] || upper[k] != before.upper[k]) {
        indices[count++] = k;
      }
    }
    return Arrays.copyOf(indices, count);
  }

  Bounds pick(int[] indices) {
    return new Bounds(pick(lower, indices), pick(upper, indices));
  }

  /** These bounds as a library accepts them: a pair that admits no value is made a single one. */
  Bounds uncrossed() {
    double[] low = lower.clone();
    double[] high = upper.clone();
    for (int k = 0; k < low.length; k++) {
      if (!(high[k] - low[k] >= 0)) {
        low[k] = Double.isFinite(low[k]) ? low[k] : 0;
        high[k] = low[k];
      }
    }
    return new Bounds(low, high);
  }

  private boolean cross() {
    for (int k = 0; k < lower.length; k++) {
      double width = upper[k] - lower[k];
      if (!(width >= 0) && !(Double.isFinite(width) && -width <= ROUNDING * Math.abs(lower[k]))) {
        return true;
      }
    }
    return false;
  }
}
