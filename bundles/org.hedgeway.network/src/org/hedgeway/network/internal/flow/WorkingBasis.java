package org.hedgeway.network.internal.flow;

import java.util.Arrays;

/**
 * The part of a basis that is not a tree: as many <em>extra</em> variables as there are
 * <em>tight</em> arcs. Each extra variable closes a cycle in its commodity's tree. With M[t][c] the
 * flow that cycle c puts on tight arc t, this class keeps the dense inverse of M, indexed [c][t].
 */
final class WorkingBasis {
  int size;
  double[][] inverse = new double[0][];

  /** By extra variable. */
  int[] commodity = new int[0];

  int[] slot = new int[0];

  /** The tight arcs. */
  int[] tight = new int[0];

  /** By arc: its place among the tight ones, or -1. */
  final int[] placeOf;

  /** Updates since the inverse was computed afresh. */
  int age;

  WorkingBasis(int arcs) {
    placeOf = new int[arcs];
    clear();
  }

  void clear() {
    size = 0;
    age = 0;
    Arrays.fill(placeOf, -1);
  }

  void copyFrom(WorkingBasis other) {
    size = 0;
    reserve(other.size);
    size = other.size;
    age = other.age;
    System.arraycopy(other.commodity, 0, commodity, 0, size);
    System.arraycopy(other.slot, 0, slot, 0, size);
    System.arraycopy(other.tight, 0, tight, 0, size);
    System.arraycopy(other.placeOf, 0, placeOf, 0, placeOf.length);
    for (int c = 0; c < size; c++) {
      System.arraycopy(other.inverse[c], 0, inverse[c], 0, size);
    }
  }

  /**
   * Makes an arc tight, with its own overload as the last extra variable. With g the cycles' flows
   * on the arc, M grows to [[M, 0], [g, -1]] and its inverse to [[inverse, 0], [g inverse, -1]].
   */
  void border(int arc, double[] flows) {
    reserve(size + 1);
    double[] row = inverse[size];
    Arrays.fill(row, 0, size, 0);
    for (int c = 0; c < size; c++) {
      inverse[c][size] = 0;
      addMultiple(row, flows[c], inverse[c]);
    }
    row[size] = -1;
    tight[size] = arc;
    placeOf[arc] = size++;
  }

  /** The squared length of a row of the inverse. Four sums let the additions overlap. */
  double squaredLength(int c) {
    double[] row = inverse[c];
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int t = 0;
    for (; t + 3 < size; t += 4) {
      first += row[t] * row[t];
      second += row[t + 1] * row[t + 1];
      third += row[t + 2] * row[t + 2];
      fourth += row[t + 3] * row[t + 3];
    }
    for (; t < size; t++) {
      first += row[t] * row[t];
    }
    return first + second + third + fourth;
  }

  /** Undoes {@link #border}. */
  void unborder() {
    placeOf[tight[--size]] = -1;
  }

  /** Takes as extra variable c the combination of the extra variables with these weights. */
  void combine(int c, double[] weights) {
    double[] row = inverse[c];
    for (int t = 0; t < size; t++) {
      row[t] *= weights[c];
    }
    for (int other = 0; other < size; other++) {
      if (other != c) {
        addMultiple(row, weights[other], inverse[other]);
      }
    }
  }

  /** Replaces cycle c by one whose flows on the tight arcs are M times this column. */
  void replace(int c, double[] column) {
    double[] row = inverse[c];
    double factor = 1 / column[c];
    for (int t = 0; t < size; t++) {
      row[t] *= factor;
    }
    for (int other = 0; other < size; other++) {
      if (other != c) {
        addMultiple(inverse[other], -column[other], row);
      }
    }
    age++;
  }

  /** Removes extra variable c and the tight arc at a place. The last of each fills the gap. */
  void release(int c, int place) {
    double[] row = inverse[c];
    for (int other = 0; other < size; other++) {
      if (other != c) {
        addMultiple(inverse[other], -inverse[other][place] / row[place], row);
      }
    }
    size--;
    inverse[c] = inverse[size];
    inverse[size] = row;
    commodity[c] = commodity[size];
    slot[c] = slot[size];
    for (int other = 0; other < size; other++) {
      inverse[other][place] = inverse[other][size];
    }
    int released = tight[place];
    tight[place] = tight[size];
    placeOf[tight[place]] = place;
    placeOf[released] = -1;
    age++;
  }

  /**
   * Inverts M, given [t][c] and overwritten, by Gauss-Jordan elimination. False if it is singular.
   */
  boolean invert(double[][] matrix) {
    for (int t = 0; t < size; t++) {
      Arrays.fill(inverse[t], 0, size, 0);
      inverse[t][t] = 1;
    }
    double[] column = new double[size];
    for (int c = 0; c < size; c++) {
      int best = c;
      for (int t = c; t < size; t++) {
        best = Math.abs(matrix[t][c]) > Math.abs(matrix[best][c]) ? t : best;
      }
      if (Math.abs(matrix[best][c]) < 1e-9) {
        return false;
      }
      swap(matrix, c, best);
      swap(inverse, c, best);
      for (int t = 0; t < size; t++) {
        column[t] = matrix[t][c];
      }
      replace(c, column);
      for (int t = 0; t < size; t++) {
        if (t != c) {
          addMultiple(matrix[t], -column[t] / column[c], matrix[c]);
        }
      }
      for (int j = 0; j < size; j++) {
        matrix[c][j] /= column[c];
      }
    }
    age = 0;
    return true;
  }

  private static void swap(double[][] rows, int a, int b) {
    double[] row = rows[a];
    rows[a] = rows[b];
    rows[b] = row;
  }

  private void addMultiple(double[] target, double factor, double[] source) {
    if (Math.abs(factor) > 1e-12) {
      for (int t = 0; t < size; t++) {
        target[t] += factor * source[t];
      }
    }
  }

  private void reserve(int wanted) {
    if (wanted > tight.length) {
      int capacity = wanted + wanted / 4 + 4;
      double[][] larger = new double[capacity][capacity];
      for (int c = 0; c < size; c++) {
        System.arraycopy(inverse[c], 0, larger[c], 0, size);
      }
      inverse = larger;
      commodity = Arrays.copyOf(commodity, capacity);
      slot = Arrays.copyOf(slot, capacity);
      tight = Arrays.copyOf(tight, capacity);
    }
  }
}
