package org.hedgeway.engine.support;

import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * Tests a library's answers by arithmetic, so that a bad one is tried again or reported as a
 * failure. The kernel's check of designs deliberately shares nothing with this.
 */
final class Proofs {
  /** The share of a row's largest term by which an LP solution may miss the row. */
  static final double LP_FEASIBILITY = 1e-7;

  private Proofs() {}

  static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      double size = Math.abs(value);
      largest = size <= largest ? largest : size;
    }
    return largest;
  }

  /** The sum of the magnitudes of the objective's terms, which its rounding error follows. */
  static double costSize(LinearModel model, double[] x) {
    double size = 0;
    for (int j = 0; j < model.columns(); j++) {
      size += Math.abs(model.costs()[j] * x[j]);
    }
    return size;
  }

  /** Whether x meets the bounds and rows, to within this share of the size of their terms. */
  static boolean feasible(LinearModel model, double[] x, double tolerance) {
    double least = 0.5 + 1e-5 * largest(x);
    for (int j = 0; j < model.columns(); j++) {
      double miss = Math.max(model.lower()[j] - x[j], x[j] - model.upper()[j]);
      if (!(miss <= 0 || miss <= tolerance * Math.max(least, Math.abs(x[j])))) {
        return false;
      }
    }
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      double activity = matrix.dot(i, x);
      double miss = Math.max(model.rowLower()[i] - activity, activity - model.rowUpper()[i]);
      if (!(miss <= tolerance * least || miss <= tolerance * largestTerm(matrix, i, x))) {
        return false;
      }
    }
    return true;
  }

  /** Zeroes the multipliers that press against a missing row bound, which are rounding noise. */
  static double[] cleaned(LinearModel model, double[] multipliers) {
    for (int i = 0; i < multipliers.length; i++) {
      if (Double.isInfinite(rowSide(model, i, multipliers[i]))) {
        multipliers[i] = 0;
      }
    }
    return multipliers;
  }

  /**
   * Whether x is feasible and complementary to the cleaned duals.
   *
   * @param unit the size of a typical cost
   */
  static boolean optimal(LinearModel model, double[] x, double[] duals, double unit) {
    if (!feasible(model, x, LP_FEASIBILITY)) {
      return false;
    }
    Combination rows = Combination.of(model, duals);
    double gap = model.cost(x) - rows.side;
    double size = rows.sideSize + costSize(model, x) + unit;
    for (int j = 0; j < model.columns(); j++) {
      double reduced = model.costs()[j] - rows.entries[j];
      double bound = reduced > 0 ? model.lower()[j] : model.upper()[j];
      double terms = rows.sizes[j] + Math.abs(model.costs()[j]);
      // Times a distant bound, even the rounding error of a zero would swamp the gap.
      double noise = Double.isFinite(bound) ? 1e-12 * (terms + unit) : 1e-8 * (terms + unit);
      gap -= reduced * (Math.abs(reduced) <= noise ? x[j] : bound);
    }
    return Math.abs(gap) <= 5e-8 * Math.abs(model.cost(x)) + 1e-9 * size;
  }

  /** Whether the cleaned multipliers are a Farkas ray. */
  static boolean infeasible(LinearModel model, double[] ray) {
    Combination rows = Combination.of(model, ray);
    double least = 1e-3 * largest(ray);
    double excess = rows.side;
    double size = rows.sideSize;
    for (int j = 0; j < model.columns(); j++) {
      double most = rows.entries[j] * (rows.entries[j] > 0 ? model.upper()[j] : model.lower()[j]);
      if (Double.isFinite(most)) {
        excess -= most;
        size += Math.abs(most);
      } else if (!(Math.abs(rows.entries[j]) <= 1e-9 * (rows.sizes[j] + least))) {
        return false;
      }
    }
    return excess > 2e-12 * size;
  }

  private static double rowSide(LinearModel model, int row, double multiplier) {
    return multiplier > 0 ? model.rowLower()[row] : model.rowUpper()[row];
  }

  private static double largestTerm(SparseMatrix matrix, int row, double[] x) {
    double largest = 0;
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      largest = Math.max(largest, Math.abs(matrix.values()[p] * x[matrix.indices()[p]]));
    }
    return largest;
  }

  /** The row {@code entries . x >= side} that multipliers make, and the sizes of what was added. */
  private record Combination(double[] entries, double[] sizes, double side, double sideSize) {
    static Combination of(LinearModel model, double[] multipliers) {
      double[] entries = new double[model.columns()];
      double[] sizes = new double[model.columns()];
      int[] starts = model.matrix().starts();
      int[] indices = model.matrix().indices();
      double[] values = model.matrix().values();
      double side = 0;
      double sideSize = 0;
      for (int i = 0; i < multipliers.length; i++) {
        double u = multipliers[i];
        if (u != 0) {
          side += u * rowSide(model, i, u);
          sideSize += Math.abs(u * rowSide(model, i, u));
          for (int p = starts[i]; p < starts[i + 1]; p++) {
            entries[indices[p]] += u * values[p];
            sizes[indices[p]] += Math.abs(u * values[p]);
          }
        }
      }
      return new Combination(entries, sizes, side, sideSize);
    }
  }
}
