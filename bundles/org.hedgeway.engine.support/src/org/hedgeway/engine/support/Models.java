package org.hedgeway.engine.support;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/** Derives one linear model from another. */
final class Models {
  /** Libraries take costs from about 1e20 on for infinite, and lose accuracy well before. */
  private static final double COST_RANGE = 0x1p30;

  private Models() {}

  /** A power of two by which to divide the costs, so that typical ones are near 1 and none huge. */
  static double costUnit(LinearModel model) {
    double least = Proofs.largest(model.costs()) / COST_RANGE;
    return Math.max(model.costUnit(), Math.scalb(1.0, Math.getExponent(least)));
  }

  static double[] times(double[] values, double factor) {
    double[] scaled = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      scaled[k] = values[k] * factor;
    }
    return scaled;
  }

  static LinearModel uncrossed(LinearModel model) {
    Bounds columns = Bounds.ofColumns(model).uncrossed();
    Bounds rows = Bounds.ofRows(model).uncrossed();
    return model
        .withBounds(columns.lower(), columns.upper())
        .withRowBounds(rows.lower(), rows.upper());
  }

  /**
   * Moves the entries of fixed integer columns into the row bounds, where no tolerance scales them.
   */
  static LinearModel substituted(LinearModel model) {
    IntPredicate fixed = j -> model.integer()[j] && model.lower()[j] == model.upper()[j];
    if (IntStream.range(0, model.columns()).noneMatch(fixed)) {
      return model;
    }
    SparseMatrix matrix = model.matrix();
    SparseMatrix.Builder rest = new SparseMatrix.Builder();
    double[] lower = new double[model.rows()];
    double[] upper = new double[model.rows()];
    for (int i = 0; i < model.rows(); i++) {
      double shift = 0;
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        int j = matrix.indices()[p];
        if (fixed.test(j)) {
          shift += matrix.values()[p] * model.lower()[j];
        } else {
          rest.add(j, matrix.values()[p]);
        }
      }
      lower[i] = less(model.rowLower()[i], shift);
      upper[i] = less(model.rowUpper()[i], shift);
      rest.endRow();
    }
    return withRows(model, rest.build(), lower, upper);
  }

  static LinearModel plusRows(
      LinearModel model, SparseMatrix rows, double[] lower, double[] upper) {
    return withRows(
        model,
        stack(model.matrix(), rows),
        join(model.rowLower(), lower),
        join(model.rowUpper(), upper));
  }

  static LinearModel minusRows(LinearModel model, int[] rows) {
    SparseMatrix matrix = model.matrix();
    int[] kept =
        IntStream.range(0, model.rows()).filter(i -> Arrays.binarySearch(rows, i) < 0).toArray();
    if (kept.length + rows.length != model.rows()) {
      throw new IllegalArgumentException("not ascending row indices: " + Arrays.toString(rows));
    }
    int[] starts = new int[kept.length + 1];
    for (int k = 0; k < kept.length; k++) {
      starts[k + 1] = starts[k] + matrix.starts()[kept[k] + 1] - matrix.starts()[kept[k]];
    }
    int[] indices = new int[starts[kept.length]];
    double[] values = new double[indices.length];
    for (int k = 0; k < kept.length; k++) {
      int from = matrix.starts()[kept[k]];
      System.arraycopy(matrix.indices(), from, indices, starts[k], starts[k + 1] - starts[k]);
      System.arraycopy(matrix.values(), from, values, starts[k], starts[k + 1] - starts[k]);
    }
    Bounds sides = Bounds.ofRows(model).pick(kept);
    return withRows(model, new SparseMatrix(starts, indices, values), sides.lower(), sides.upper());
  }

  static LinearModel plusColumns(
      LinearModel model, double[] costs, Bounds bounds, SparseMatrix entries) {
    return new LinearModel(
        join(model.costs(), costs),
        join(model.lower(), bounds.lower()),
        join(model.upper(), bounds.upper()),
        Arrays.copyOf(model.integer(), model.columns() + costs.length),
        stack(model.matrix().transposed(model.columns()), entries).transposed(model.rows()),
        model.rowLower(),
        model.rowUpper());
  }

  /**
   * Minimises the total violation of the rows. This always has an optimum; if that is positive, its
   * duals are a Farkas ray of the model.
   */
  static LinearModel elastic(LinearModel model) {
    SparseMatrix.Builder slacks = new SparseMatrix.Builder();
    for (int i = 0; i < model.rows(); i++) {
      if (Double.isFinite(model.rowLower()[i])) {
        slacks.add(i, 1).endRow();
      }
      if (Double.isFinite(model.rowUpper()[i])) {
        slacks.add(i, -1).endRow();
      }
    }
    SparseMatrix entries = slacks.build();
    int count = entries.rows();
    Bounds bounds = new Bounds(new double[count], filled(count, Double.POSITIVE_INFINITY));
    return plusColumns(
        model.withCosts(new double[model.columns()]), filled(count, 1), bounds, entries);
  }

  /**
   * Finds the cheapest direction, within the unit box, that no bound or row stops. This always has
   * an optimum; a feasible model is unbounded exactly if that is negative.
   */
  static LinearModel recession(LinearModel model) {
    return model
        .withBounds(cone(model.lower(), -1), cone(model.upper(), 1))
        .withRowBounds(
            cone(model.rowLower(), Double.NEGATIVE_INFINITY),
            cone(model.rowUpper(), Double.POSITIVE_INFINITY));
  }

  /** The difference, or 0 where only rounding error is left of it. */
  private static double less(double bound, double shift) {
    return Math.abs(bound - shift) <= 1e-13 * Math.abs(shift) ? 0 : bound - shift;
  }

  private static double[] cone(double[] bounds, double open) {
    return Arrays.stream(bounds).map(bound -> Double.isFinite(bound) ? 0 : open).toArray();
  }

  private static LinearModel withRows(
      LinearModel model, SparseMatrix matrix, double[] lower, double[] upper) {
    return new LinearModel(
        model.costs(), model.lower(), model.upper(), model.integer(), matrix, lower, upper);
  }

  private static SparseMatrix stack(SparseMatrix top, SparseMatrix bottom) {
    int size = top.indices().length;
    int[] starts = Arrays.copyOf(top.starts(), top.rows() + bottom.rows() + 1);
    for (int i = 1; i <= bottom.rows(); i++) {
      starts[top.rows() + i] = size + bottom.starts()[i];
    }
    int[] indices = Arrays.copyOf(top.indices(), size + bottom.indices().length);
    System.arraycopy(bottom.indices(), 0, indices, size, bottom.indices().length);
    return new SparseMatrix(starts, indices, join(top.values(), bottom.values()));
  }

  private static double[] join(double[] head, double[] tail) {
    double[] both = Arrays.copyOf(head, head.length + tail.length);
    System.arraycopy(tail, 0, both, head.length, tail.length);
    return both;
  }

  private static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }
}
