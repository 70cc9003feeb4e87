package org.hedgeway.search.internal.sparse;

import java.util.Arrays;

/**
 * The LU factors of a basis, with the updates of Forrest and Tomlin. A basic column is known by the
 * row that it pivots on, and an entering column takes over the row of the one that leaves.
 *
 * <p>An update only appends: a column to U and a row transformation. The replaced column and row
 * stay in U, where the order of the solves makes them harmless. So updates can be undone.
 */
final class Factor {
  /** Smaller entries are rounding error. */
  static final double ZERO = 1e-13;

  final Vectors lower = new Vectors();
  final Vectors upper = new Vectors();
  private final Vectors transformations = new Vectors();
  private final Elimination elimination = new Elimination();

  /** By column of U: 1 over its diagonal entry, or 0 once it is replaced. */
  private double[] inverse = new double[64];

  /** By update: the column of U that it replaced, and that column's {@link #inverse}. */
  private final Vectors replaced = new Vectors();

  // By row.
  private int[] position = new int[0];
  private double[] spike = new double[0];
  private double[] partial = new double[0];

  private int rows;

  /**
   * Factorises the candidate columns. Those that depend on others are left out, and the rows that
   * remain get their slacks.
   *
   * @param head is filled with the basic column of each row
   * @param firstSlack the column of row 0's slack, whose entry is -1
   */
  void factorise(Vectors matrix, int[] candidates, int count, int firstSlack, int[] head) {
    rows = matrix.count - firstSlack;
    if (position.length < rows) {
      position = new int[2 * rows];
      spike = new double[2 * rows];
      partial = new double[2 * rows];
    }
    lower.truncate(0);
    upper.truncate(0);
    transformations.truncate(0);
    replaced.truncate(0);
    elimination.run(matrix, candidates, count, rows, head, this);
    for (int row = 0; row < rows; row++) {
      if (head[row] < 0) {
        head[row] = firstSlack + row;
        endUpper(row, -1);
      }
    }
  }

  void endUpper(int row, double diagonal) {
    if (upper.count == inverse.length) {
      inverse = Arrays.copyOf(inverse, 2 * inverse.length);
    }
    position[row] = upper.count;
    inverse[upper.count] = 1 / diagonal;
    upper.end(row);
  }

  int updates() {
    return replaced.count;
  }

  /** The entries that a solve goes through. */
  int size() {
    return rows + lower.entries + upper.entries + transformations.entries;
  }

  /**
   * Solves B x = b, and leaves b spoilt.
   *
   * @param entering whether b is the column for the next {@link #update}
   */
  void solve(double[] b, double[] x, boolean entering) {
    forward(b);
    if (entering) {
      System.arraycopy(b, 0, spike, 0, rows);
    }
    Arrays.fill(x, 0, rows, 0);
    int[] pivots = upper.pivot;
    for (int k = upper.count - 1; k >= 0; k--) {
      double value = b[pivots[k]] * inverse[k];
      if (Math.abs(value) > ZERO) {
        x[pivots[k]] = value;
        upper.addTo(b, k, -value);
      }
    }
  }

  private void forward(double[] b) {
    for (int k = 0; k < lower.count; k++) {
      double value = b[lower.pivot[k]];
      if (Math.abs(value) > ZERO) {
        lower.addTo(b, k, value);
      }
    }
    for (int k = 0; k < transformations.count; k++) {
      b[transformations.pivot[k]] += transformations.dot(k, b);
    }
  }

  /** Solves y B = c. */
  void solveTransposed(double[] c, double[] y) {
    Arrays.fill(y, 0, rows, 0);
    for (int k = 0; k < upper.count; k++) {
      if (inverse[k] != 0) {
        y[upper.pivot[k]] = (c[upper.pivot[k]] - upper.dot(k, y)) * inverse[k];
      }
    }
    backward(y);
  }

  /** Gives a row of the inverse, which is the row for the next {@link #update}. */
  void inverseRow(int row, double[] y) {
    Arrays.fill(y, 0, rows, 0);
    y[row] = inverse[position[row]];
    for (int k = position[row] + 1; k < upper.count; k++) {
      double value = upper.dot(k, y) * inverse[k];
      if (Math.abs(value) > ZERO) {
        y[upper.pivot[k]] = -value;
      }
    }
    System.arraycopy(y, 0, partial, 0, rows);
    backward(y);
  }

  private void backward(double[] y) {
    for (int k = transformations.count - 1; k >= 0; k--) {
      double value = y[transformations.pivot[k]];
      if (value != 0) {
        transformations.addTo(y, k, value);
      }
    }
    for (int k = lower.count - 1; k >= 0; k--) {
      y[lower.pivot[k]] += lower.dot(k, y);
    }
  }

  /** Replaces the basic column of a row. Returns false if that has lost too many digits. */
  boolean update(int row, double pivot) {
    int old = position[row];
    double oldDiagonal = 1 / inverse[old];
    double diagonal = spike[row];
    for (int i = 0; i < rows; i++) {
      if (partial[i] != 0 && i != row) {
        transformations.add(i, partial[i] * oldDiagonal);
        diagonal += partial[i] * oldDiagonal * spike[i];
      }
      if (Math.abs(spike[i]) > ZERO && i != row) {
        upper.add(i, spike[i]);
      }
    }
    transformations.end(row);
    replaced.add(old, inverse[old]);
    replaced.end(row);
    inverse[old] = 0;
    endUpper(row, diagonal);
    return Math.abs(diagonal - pivot * oldDiagonal) <= 1e-7 * Math.abs(diagonal);
  }

  /** Undoes all but the first updates. */
  void rollBack(int updates) {
    for (int k = replaced.count - 1; k >= updates; k--) {
      position[replaced.pivot[k]] = replaced.index[k];
      inverse[replaced.index[k]] = replaced.value[k];
    }
    upper.truncate(rows + updates);
    transformations.truncate(updates);
    replaced.truncate(updates);
  }
}
