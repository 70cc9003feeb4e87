package org.hedgeway.search.internal.formula;

import java.util.Arrays;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.search.internal.sparse.Variable;

/** A row of a {@link SparseRelaxation}, scaled so that its largest entry is 1. */
final class Row extends Variable {
  private static final long serialVersionUID = 1L;

  /** How long a row stays in the LP. */
  enum Life {
    /** For ever. */
    KEPT,
    /** While it is of use. Whoever found it will find it again. */
    CUT,
    /** In the regions that name it. */
    LOCAL
  }

  final Cut source;
  final Life life;

  /** Finite: a missing side is put beyond all that the row can reach. */
  final double low;

  final double high;
  int[] indices;
  double[] values;

  /** The solves since it was last tight. */
  int idle;

  /** How many columns had been removed for good when it last shed them. */
  private int removed;

  /** The row {@code source.lower <= source <= upper}. */
  Row(Cut source, double upper, Life life, Columns columns) {
    this.source = source;
    this.life = life;
    indices = source.columns();
    values = source.values();
    shed(columns);
    double largest = 0;
    double least = 0;
    double most = 0;
    for (int p = 0; p < indices.length; p++) {
      int j = indices[p];
      largest = Math.max(largest, Math.abs(values[p]) * columns.scale[j]);
      least += values[p] * (values[p] > 0 ? columns.least[j] : columns.most[j]);
      most += values[p] * (values[p] > 0 ? columns.most[j] : columns.least[j]);
    }
    double factor = largest > 0 ? 1 / largest : 1;
    values = values.clone();
    for (int p = 0; p < values.length; p++) {
      values[p] *= factor;
    }
    double lower = source.lower();
    low = Double.isFinite(lower) ? factor * lower : factor * Math.min(least, upper) - 1;
    high = Double.isFinite(upper) ? factor * upper : factor * Math.max(most, lower) + 1;
    setBasic(true);
  }

  /** The same row for another LP. */
  Row(Row other, Life life) {
    this.life = life;
    source = other.source;
    low = other.low;
    high = other.high;
    indices = other.indices;
    values = other.values;
    removed = other.removed;
    restore(other.state());
  }

  /** Drops the entries of the columns that are 0 for good. */
  void shed(Columns columns) {
    if (removed == columns.removed) {
      return;
    }
    removed = columns.removed;
    int[] keptIndices = new int[indices.length];
    double[] keptValues = new double[indices.length];
    int size = 0;
    for (int p = 0; p < indices.length; p++) {
      if (!columns.isRemoved(indices[p])) {
        keptIndices[size] = indices[p];
        keptValues[size++] = values[p];
      }
    }
    indices = Arrays.copyOf(keptIndices, size);
    values = Arrays.copyOf(keptValues, size);
  }

  double activity(double[] point) {
    double sum = 0;
    for (int p = 0; p < indices.length; p++) {
      sum += values[p] * point[indices[p]];
    }
    return sum;
  }
}
