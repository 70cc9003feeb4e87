package org.hedgeway.search.internal;

import java.util.List;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * A bound recomputed from the original rows, so that nothing is pruned on a solver's word. For any
 * multipliers u: {@code c x >= min u r} over the row bounds {@code + min (c - u A) x} over the box.
 * With c = 0, a positive value proves infeasibility.
 *
 * @param reducedCosts c - u A
 */
record DualBound(double value, double[] reducedCosts) {
  /** A reduced cost this small beside its terms, on a column with no bound, is rounding error. */
  private static final double NOISE = 1e-9;

  /**
   * A dual that should be 0 is as inexact as the others, so no column's terms count as less than
   * this share of the largest dual.
   */
  private static final double LEAST_TERMS = 1e-3;

  /** The rows are the model's, then the cuts. */
  static DualBound of(
      LinearModel model,
      List<Cut> cuts,
      double[] costs,
      double[] lower,
      double[] upper,
      double[] duals) {
    return of(model, cuts, costs, lower, upper, duals, LEAST_TERMS);
  }

  private static DualBound of(
      LinearModel model,
      List<Cut> cuts,
      double[] costs,
      double[] lower,
      double[] upper,
      double[] duals,
      double leastTerms) {
    double[] priced = new double[costs.length];
    double[] size = new double[costs.length];
    double rows = 0;
    for (int i = 0; i < model.rows(); i++) {
      double side = duals[i] > 0 ? model.rowLower()[i] : model.rowUpper()[i];
      if (duals[i] != 0 && Double.isFinite(side)) {
        rows += duals[i] * side;
        SparseMatrix matrix = model.matrix();
        for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
          priced[matrix.indices()[p]] += duals[i] * matrix.values()[p];
          size[matrix.indices()[p]] += Math.abs(duals[i] * matrix.values()[p]);
        }
      }
    }
    for (int i = 0; i < cuts.size(); i++) {
      double dual = duals[model.rows() + i];
      if (dual > 0) {
        Cut cut = cuts.get(i);
        rows += dual * cut.lower();
        for (int p = 0; p < cut.columns().length; p++) {
          priced[cut.columns()[p]] += dual * cut.values()[p];
          size[cut.columns()[p]] += dual * Math.abs(cut.values()[p]);
        }
      }
    }
    double largest = 0;
    for (double dual : duals) {
      largest = Math.max(largest, Math.abs(dual));
    }
    for (int j = 0; j < costs.length; j++) {
      size[j] += leastTerms * largest;
    }
    // Where u A overshoots the cost of a column with no upper bound, a multiple of u does not.
    double shrink = 1;
    for (int j = 0; j < costs.length; j++) {
      if (upper[j] == Double.POSITIVE_INFINITY && costs[j] > 0 && priced[j] > costs[j]) {
        shrink = Math.min(shrink, costs[j] / priced[j]);
      }
    }
    DualBound shrunk = overBox(costs, lower, upper, priced, size, shrink * rows, shrink);
    // A multiple of u misprices the other unbounded columns, which may be the greater harm.
    return shrink < 1 && shrunk.value == Double.NEGATIVE_INFINITY
        ? overBox(costs, lower, upper, priced, size, rows, 1)
        : shrunk;
  }

  private static DualBound overBox(
      double[] costs,
      double[] lower,
      double[] upper,
      double[] priced,
      double[] size,
      double rows,
      double factor) {
    double[] reduced = new double[costs.length];
    double value = rows;
    for (int j = 0; j < costs.length; j++) {
      reduced[j] = costs[j] - factor * priced[j];
      double side = reduced[j] > 0 ? lower[j] : upper[j];
      if (Double.isFinite(side) || Math.abs(reduced[j]) > NOISE * (size[j] + Math.abs(costs[j]))) {
        value += reduced[j] * side;
      }
    }
    return new DualBound(Double.isNaN(value) ? Double.NEGATIVE_INFINITY : value, reduced);
  }

  /** Whether the ray proves that no point of the box satisfies the rows. */
  static boolean refutes(
      LinearModel model, List<Cut> cuts, double[] lower, double[] upper, double[] ray) {
    double largest = 0;
    for (double entry : ray) {
      largest = Math.max(largest, Math.abs(entry));
    }
    double[] unit = new double[ray.length];
    for (int i = 0; i < ray.length; i++) {
      unit[i] = Math.abs(ray[i]) > 1e-9 * largest ? ray[i] / largest : 0;
    }
    // With the ray's noise gone, a tiny entry is real: far enough out, its column meets the row.
    return of(model, cuts, new double[lower.length], lower, upper, unit, 0).value() > 1e-9;
  }
}
