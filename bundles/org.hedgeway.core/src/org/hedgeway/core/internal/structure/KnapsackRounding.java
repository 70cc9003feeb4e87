package org.hedgeway.core.internal.structure;

import java.util.Optional;
import org.hedgeway.core.structure.Cut;

/**
 * Mixed-integer rounding of a row {@code sum_a w_a y_a >= 1} over binary columns, with {@code w >=
 * 0} (Marchand and Wolsey). The columns in a set C are complemented and the row is divided by
 * delta. With r = (1 - w(C)) / delta, f = frac(r) and F(v) = floor(v) + min(1, frac(v) / f):
 *
 * <pre>sum_{a not in C} F(w_a / delta) y_a + sum_{a in C} F(-w_a / delta) (1 - y_a) &gt;= ceil(r)
 * </pre>
 */
public final class KnapsackRounding {
  /** C is tried as the columns above each of these values. */
  private static final double[] THRESHOLDS = {0.999, 0.7, 0.5, 0.25};

  /** With f nearer to 0 or 1 than this, rounding error could make the cut invalid. */
  private static final double LEAST_FRACTION = 0.01;

  private static final double NO_THRESHOLD = Double.POSITIVE_INFINITY;
  private static final double LEAST_WEIGHT = 1e-3;

  // The row's entries where the point is not 0.
  private final double[] weight;
  private final double[] value;
  private int size;

  public KnapsackRounding(int columns) {
    weight = new double[columns];
    value = new double[columns];
  }

  private void load(Cut row, double[] point) {
    size = 0;
    for (int p = 0; p < row.columns().length; p++) {
      if (point[row.columns()[p]] > 1e-9) {
        weight[size] = row.values()[p];
        value[size++] = point[row.columns()[p]];
      }
    }
  }

  /**
   * The most violated rounding with C empty and delta any weight. The greatest weight gives {@code
   * sum y >= ceil(d / u)} or better, and the sizes of facilities give the loading cutsets.
   */
  public Optional<Cut> uncomplemented(Cut row, double[] point) {
    load(row, point);
    double most = 0;
    double bestDelta = 0;
    for (double delta : row.values()) {
      double violation = delta > LEAST_WEIGHT ? violation(NO_THRESHOLD, delta, 1 / delta) : 0;
      if (violation > most) {
        most = violation;
        bestDelta = delta;
      }
    }
    return bestDelta == 0
        ? Optional.empty()
        : Optional.of(rounded(row, point, NO_THRESHOLD, bestDelta));
  }

  /** The rounding that the point violates most, with delta the weight of a fractional column. */
  public Optional<Cut> best(Cut row, double[] point, double leastViolation) {
    load(row, point);
    double most = leastViolation;
    double bestThreshold = 0;
    double bestDelta = 0;
    double lastRest = Double.NaN;
    for (double threshold : THRESHOLDS) {
      double rest = 1;
      for (int p = 0; p < size; p++) {
        rest -= value[p] > threshold ? weight[p] : 0;
      }
      for (int p = 0; p < size && rest != lastRest; p++) {
        double violation =
            value[p] < 0.999 && weight[p] > LEAST_WEIGHT
                ? violation(threshold, weight[p], rest / weight[p])
                : 0;
        if (violation > most) {
          most = violation;
          bestThreshold = threshold;
          bestDelta = weight[p];
        }
      }
      lastRest = rest;
    }
    return bestDelta == 0
        ? Optional.empty()
        : Optional.of(rounded(row, point, bestThreshold, bestDelta));
  }

  private double violation(double threshold, double delta, double side) {
    double fraction = side - Math.floor(side);
    if (fraction < LEAST_FRACTION || fraction > 1 - LEAST_FRACTION) {
      return 0;
    }
    double violation = Math.ceil(side);
    double scale = 1 / delta;
    double slope = 1 / fraction;
    for (int p = 0; p < size; p++) {
      violation -=
          value[p] > threshold
              ? round(-weight[p] * scale, slope) * (1 - value[p])
              : round(weight[p] * scale, slope) * value[p];
    }
    return violation;
  }

  private static Cut rounded(Cut row, double[] point, double threshold, double delta) {
    double rest = 1;
    for (int p = 0; p < row.columns().length; p++) {
      rest -= point[row.columns()[p]] > threshold ? row.values()[p] : 0;
    }
    double side = rest / delta;
    double slope = 1 / (side - Math.floor(side));
    double lower = Math.ceil(side);
    double[] values = new double[row.columns().length];
    for (int p = 0; p < values.length; p++) {
      boolean complemented = point[row.columns()[p]] > threshold;
      values[p] =
          complemented
              ? -round(-row.values()[p] / delta, slope)
              : round(row.values()[p] / delta, slope);
      lower += complemented ? values[p] : 0;
    }
    // No coefficient is negative, so none needs to be more than the right side.
    for (int p = 0; p < values.length && lower > 0; p++) {
      values[p] = Math.min(values[p], lower);
    }
    return new Cut(row.columns(), values, lower);
  }

  /** F, where the slope is 1 / f. */
  private static double round(double v, double slope) {
    double whole = Math.floor(v);
    double part = (v - whole) * slope;
    return whole + (part < 1 ? part : 1);
  }
}
