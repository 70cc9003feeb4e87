package org.hedgeway.decomposition.internal.simplex;

import java.util.Arrays;
import org.hedgeway.engine.SparseMatrix;

/**
 * A basis of {@code W x - r = 0} and its explicit inverse. The variables are the columns x and then
 * the rows' activities r. The inverse is stored dense, but a pivot touches only the nonzeros of its
 * row and column, so it is cheap for the sparse inverses of recourse problems and needs no periodic
 * factorisation.
 */
final class BasisInverse {
  /** Smaller entries are rounding error, and are dropped when met, to keep the inverse sparse. */
  private static final double DROP = 1e-13;

  final int height;
  final int width;

  /** By position in the basis: its variable. */
  final int[] basic;

  /** By variable: its position in the basis, or -1. */
  final int[] position;

  /** By position: the squared length of the inverse's row, which is the dual steepest edge. */
  final double[] weights;

  /** The entering variable's column, times the inverse. */
  final Sparse column;

  /** The leaving position's row of the inverse, times every variable's column. */
  final Sparse row;

  /** The arithmetic done so far, in rough operations. */
  long work;

  /** The pivots since the last reset. */
  int age;

  private final double[][] inverseColumns;
  private final boolean[] inRow;
  private SparseMatrix byRow = SparseMatrix.empty(0);
  private SparseMatrix byColumn = byRow;

  /** Dense values, and the places of those that may be nonzero. */
  static final class Sparse {
    final double[] values;
    final int[] places;
    int size;

    Sparse(int length) {
      values = new double[length];
      places = new int[length];
    }
  }

  BasisInverse(int height, int width) {
    this.height = height;
    this.width = width;
    basic = new int[height];
    position = new int[width + height];
    weights = new double[height];
    column = new Sparse(height);
    row = new Sparse(width + height);
    inRow = new boolean[width];
    inverseColumns = new double[height][height];
  }

  SparseMatrix matrix() {
    return byRow;
  }

  /** Returns to the basis of all rows, for this matrix. */
  void reset(SparseMatrix matrix) {
    if (matrix != byRow) {
      byRow = matrix;
      byColumn = matrix.transposed(width);
    }
    Arrays.fill(position, -1);
    Arrays.fill(weights, 1);
    for (int i = 0; i < height; i++) {
      Arrays.fill(inverseColumns[i], 0);
      inverseColumns[i][i] = -1;
      basic[i] = width + i;
      position[width + i] = i;
    }
    age = 0;
    work += (long) height * height / 8;
  }

  /** Pivots in the wanted variables, but for those that would make the basis singular. */
  void moveTo(boolean[] wanted) {
    for (int v = 0; v < wanted.length; v++) {
      if (wanted[v] && position[v] < 0) {
        computeColumn(v);
        int best = -1;
        double largest = 1e-7;
        for (int p = 0; p < column.size; p++) {
          int k = column.places[p];
          if (!wanted[basic[k]] && Math.abs(column.values[k]) > largest) {
            largest = Math.abs(column.values[k]);
            best = k;
          }
        }
        if (best >= 0) {
          computeRow(best, false);
          exchange(best, v);
        }
      }
    }
  }

  void computeColumn(int variable) {
    double[] values = column.values;
    Arrays.fill(values, 0);
    if (variable >= width) {
      addColumn(values, variable - width, -1);
    } else {
      for (int p = byColumn.starts()[variable]; p < byColumn.starts()[variable + 1]; p++) {
        addColumn(values, byColumn.indices()[p], byColumn.values()[p]);
      }
    }
    int size = 0;
    for (int k = 0; k < values.length; k++) {
      if (Math.abs(values[k]) > DROP) {
        column.places[size++] = k;
      } else {
        values[k] = 0;
      }
    }
    column.size = size;
  }

  /** Computes the row for the rows' activities, which come first in it, and perhaps the columns. */
  void computeRow(int k, boolean withColumns) {
    double[] values = row.values;
    int[] places = row.places;
    for (int p = 0; p < row.size; p++) {
      values[places[p]] = 0;
    }
    int size = 0;
    for (int i = 0; i < height; i++) {
      double entry = inverseColumns[i][k];
      if (Math.abs(entry) > DROP) {
        values[width + i] = -entry;
        places[size++] = width + i;
      } else if (entry != 0) {
        inverseColumns[i][k] = 0;
      }
    }
    int rows = size;
    int[] starts = byRow.starts();
    int[] indices = byRow.indices();
    double[] entries = byRow.values();
    for (int q = 0; withColumns && q < rows; q++) {
      int i = places[q] - width;
      double factor = -values[width + i];
      for (int p = starts[i]; p < starts[i + 1]; p++) {
        int j = indices[p];
        values[j] += factor * entries[p];
        if (!inRow[j]) {
          inRow[j] = true;
          places[size++] = j;
        }
      }
    }
    for (int p = rows; p < size; p++) {
      inRow[places[p]] = false;
    }
    row.size = size;
    work += 2L * height + 6L * size;
  }

  /** Puts the variable of the last column at the position of the last row. */
  void exchange(int k, int entering) {
    double[] alpha = column.values;
    int[] places = column.places;
    int size = column.size;
    double pivot = alpha[k];
    boolean dense = 6 * size > height;
    double weight = 0;
    for (int q = 0; q < row.size && row.places[q] >= width; q++) {
      double[] target = inverseColumns[row.places[q] - width];
      double factor = target[k] / pivot;
      if (dense) {
        subtract(target, factor, alpha, weights);
      }
      for (int p = 0; !dense && p < size; p++) {
        int place = places[p];
        double old = target[place];
        double entry = old - factor * alpha[place];
        target[place] = entry;
        weights[place] += entry * entry - old * old;
      }
      target[k] = factor;
      weight += factor * factor;
      work += dense ? height / 2 : 3L * size;
    }
    weights[k] = weight;
    position[basic[k]] = -1;
    basic[k] = entering;
    position[entering] = k;
    age++;
  }

  /** A loop with no index and no branch, which the compiler turns into vector instructions. */
  private static void subtract(double[] target, double factor, double[] alpha, double[] squares) {
    for (int k = 0; k < target.length; k++) {
      double old = target[k];
      double entry = old - factor * alpha[k];
      target[k] = entry;
      squares[k] += entry * entry - old * old;
    }
  }

  /** Adds a multiple of one column of the inverse to a vector over the positions. */
  void addColumn(double[] vector, int i, double factor) {
    double[] source = inverseColumns[i];
    for (int k = 0; k < vector.length; k++) {
      vector[k] += factor * source[k];
    }
    work += height / 2;
  }

  /** Sets the reduced costs of all variables from their costs. Those of the rows are the duals. */
  void price(double[] costs, double[] reduced) {
    System.arraycopy(costs, 0, reduced, 0, width);
    Arrays.fill(reduced, width, width + height, 0);
    double[] basicCosts = new double[height];
    for (int k = 0; k < height; k++) {
      basicCosts[k] = basic[k] < width ? costs[basic[k]] : 0;
    }
    for (int i = 0; i < height; i++) {
      if (position[width + i] < 0) {
        double[] source = inverseColumns[i];
        double dual = 0;
        for (int k = 0; k < height; k++) {
          dual += basicCosts[k] * source[k];
        }
        reduced[width + i] = dual;
        byRow.addRowTo(reduced, i, -dual);
        work += height;
      }
    }
    for (int variable : basic) {
      reduced[variable] = 0;
    }
  }

  /**
   * Corrects the basic values so that the rows hold again, after nonbasic ones have moved or errors
   * have gathered. Returns whether anything had to change.
   */
  boolean balance(double[] values) {
    int[] starts = byRow.starts();
    int[] indices = byRow.indices();
    double[] entries = byRow.values();
    double[] change = column.values;
    Arrays.fill(change, 0);
    boolean changed = false;
    for (int i = 0; i < height; i++) {
      double residual = -values[width + i];
      double size = 0;
      for (int p = starts[i]; p < starts[i + 1]; p++) {
        double term = entries[p] * values[indices[p]];
        residual += term;
        size += Math.abs(term);
      }
      if (!(Math.abs(residual) <= 1e-13 * size + 1e-12)) {
        addColumn(change, i, -residual);
        changed = true;
      }
    }
    for (int k = 0; k < height; k++) {
      values[basic[k]] += change[k];
    }
    work += 2L * entries.length + height;
    return changed;
  }
}
