package org.hedgeway.engine.support;

import java.util.Arrays;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * Units for the continuous columns and the rows of a MIP, whose numbers a library compares with
 * absolute tolerances. All are powers of two, so no digit is lost.
 */
final class Scaling {
  /** A library's search is believed on numbers from LEAST to MOST, within RANGE in each row. */
  private static final double LEAST = 0x1p-20;

  private static final double MOST = 0x1p24;
  private static final double RANGE = 0x1p20;

  /** A side, a bound or a whole term this small is taken for the rounding error of a zero. */
  private static final double NOISE = 1e-12;

  /** Columns are brought to a size from 1 to this. */
  private static final double ORDINARY = 0x1p12;

  private static final int PROPAGATIONS = 4;

  private final double[] columnUnits;
  private final double[] rowUnits;

  /** Gives each continuous column an ordinary size, and its entries a size near 1. */
  Scaling(LinearModel model) {
    double[] sizes = sizes(model);
    columnUnits = new double[model.columns()];
    Arrays.setAll(columnUnits, j -> model.integer()[j] ? 1 : unitFor(sizes[j]));
    rowUnits = new double[model.rows()];
    Arrays.setAll(rowUnits, i -> rowUnit(model, i, columnUnits));
  }

  /**
   * Whether the model suits a library's tolerances. Large bounds often stand for none, and pass.
   */
  static boolean isSafe(LinearModel model) {
    for (int j = 0; j < model.columns(); j++) {
      if (!model.integer()[j] && isTiny(reach(model.lower()[j], model.upper()[j]))) {
        return false;
      }
    }
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        int j = matrix.indices()[p];
        double entry = Math.abs(matrix.values()[p]);
        if (entry * reach(model.lower()[j], model.upper()[j]) > NOISE) {
          least = Math.min(least, entry);
          most = Math.max(most, entry);
        }
      }
      double side = side(model, i);
      if (most > 0
          && (least < LEAST
              || most > RANGE * least
              || most > MOST
              || side > MOST
              || isTiny(side))) {
        return false;
      }
    }
    return true;
  }

  /** The same problem in these units, where each point has the cost that it had. */
  LinearModel apply(LinearModel model) {
    SparseMatrix matrix = model.matrix();
    double[] values = new double[matrix.values().length];
    for (int i = 0; i < model.rows(); i++) {
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        values[p] = matrix.values()[p] * columnUnits[matrix.indices()[p]] / rowUnits[i];
      }
    }
    return new LinearModel(
        times(model.costs(), columnUnits),
        over(model.lower(), columnUnits),
        over(model.upper(), columnUnits),
        model.integer(),
        new SparseMatrix(matrix.starts(), matrix.indices(), values),
        over(model.rowLower(), rowUnits),
        over(model.rowUpper(), rowUnits));
  }

  double[] scaled(double[] point) {
    return over(point, columnUnits);
  }

  double[] unscaled(double[] point) {
    return times(point, columnUnits);
  }

  /** Estimates how large each column gets: by its implied bounds, or else by its rows' terms. */
  private static double[] sizes(LinearModel model) {
    double[] lower = model.lower().clone();
    double[] upper = model.upper().clone();
    SparseMatrix matrix = model.matrix();
    for (int pass = 0; pass < PROPAGATIONS; pass++) {
      for (int i = 0; i < model.rows(); i++) {
        propagate(model, i, 1, lower, upper);
        propagate(model, i, -1, lower, upper);
      }
    }
    double[] known = new double[model.columns()];
    Arrays.setAll(known, j -> reach(finite(lower[j]), finite(upper[j])));
    double[] sizes = known.clone();
    for (int i = 0; i < model.rows(); i++) {
      double largest = side(model, i);
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        largest = Math.max(largest, Math.abs(matrix.values()[p]) * known[matrix.indices()[p]]);
      }
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        int j = matrix.indices()[p];
        if (matrix.values()[p] != 0 && Double.isInfinite(reach(lower[j], upper[j]))) {
          sizes[j] = Math.max(sizes[j], largest / Math.abs(matrix.values()[p]));
        }
      }
    }
    return sizes;
  }

  /**
   * In {@code a x <= b}, the row times the sign, no term exceeds its least by more than the slack.
   */
  private static void propagate(
      LinearModel model, int row, int sign, double[] lower, double[] upper) {
    SparseMatrix matrix = model.matrix();
    double slack = sign > 0 ? model.rowUpper()[row] : -model.rowLower()[row];
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      double a = sign * matrix.values()[p];
      slack -= a == 0 ? 0 : a * (a > 0 ? lower : upper)[matrix.indices()[p]];
    }
    if (!(slack > 0 && Double.isFinite(slack))) {
      return;
    }
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      int j = matrix.indices()[p];
      double a = sign * matrix.values()[p];
      if (a > 0 && !model.integer()[j]) {
        upper[j] = Math.min(upper[j], lower[j] + slack / a);
      } else if (a < 0 && !model.integer()[j]) {
        lower[j] = Math.max(lower[j], upper[j] + slack / a);
      }
    }
  }

  /** Brings the largest continuous entry to 1, unless the least would then be lost. */
  private static double rowUnit(LinearModel model, int row, double[] columnUnits) {
    SparseMatrix matrix = model.matrix();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    double mostInteger = 0;
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      int j = matrix.indices()[p];
      double entry = Math.abs(matrix.values()[p]) * columnUnits[j];
      if (model.integer()[j]) {
        mostInteger = Math.max(mostInteger, entry);
      } else if (entry > 0) {
        least = Math.min(least, entry);
        most = Math.max(most, entry);
      }
    }
    return most == 0
        ? unitFor(mostInteger)
        : powerOfTwo(Math.min(most, Math.max(least * RANGE, Math.sqrt(least * most))));
  }

  private static double unitFor(double size) {
    return size > 0 && Double.isFinite(size) ? powerOfTwo(size / Math.clamp(size, 1, ORDINARY)) : 1;
  }

  private static double powerOfTwo(double value) {
    return Math.scalb(1.0, Math.getExponent(value));
  }

  private static boolean isTiny(double size) {
    return size > NOISE && size < LEAST;
  }

  private static double side(LinearModel model, int row) {
    return reach(finite(model.rowLower()[row]), finite(model.rowUpper()[row]));
  }

  private static double reach(double lower, double upper) {
    return Math.max(Math.abs(lower), Math.abs(upper));
  }

  private static double finite(double bound) {
    return Double.isFinite(bound) ? bound : 0;
  }

  private static double[] times(double[] values, double[] units) {
    double[] result = new double[values.length];
    Arrays.setAll(result, k -> values[k] * units[k]);
    return result;
  }

  private static double[] over(double[] values, double[] units) {
    double[] result = new double[values.length];
    Arrays.setAll(result, k -> values[k] / units[k]);
    return result;
  }
}
