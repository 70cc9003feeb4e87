package org.hedgeway.search.internal.simplex;

import java.util.Arrays;
import org.hedgeway.engine.Basis;

/**
 * A condensed simplex tableau. Variables are the n columns and then the activity of each row, so
 * the system {@code r = A x} has no constants, and each basic variable is a linear form in the n
 * nonbasic ones.
 */
final class Tableau {
  private static final double NEGLIGIBLE = 1e-13;

  /** The number of columns, which is also the number of nonbasic variables. */
  final int width;

  /** The objective as a form in the nonbasic variables. */
  final double[] reducedCosts;

  final int[] nonbasic;
  double[][] rows = new double[0][];
  int[] basic = new int[0];
  int height;

  /** Pivots since the tableau was built from the original rows. */
  int age;

  /** By variable: its row if it is basic, else the complement of its position. */
  private int[] place;

  Tableau(int width) {
    this.width = width;
    reducedCosts = new double[width];
    nonbasic = new int[width];
    place = new int[width];
  }

  /** Drops all rows, and makes every column nonbasic. */
  void clear(double[] costs) {
    height = 0;
    age = 0;
    System.arraycopy(costs, 0, reducedCosts, 0, width);
    for (int j = 0; j < width; j++) {
      nonbasic[j] = j;
      place[j] = ~j;
    }
  }

  boolean isBasic(int variable) {
    return place[variable] >= 0;
  }

  /** Appends a row, whose activity is basic and becomes the last variable. */
  void addRow(int[] columns, double[] values) {
    if (height == rows.length) {
      int capacity = height + height / 2 + 16;
      rows = Arrays.copyOf(rows, capacity);
      for (int i = height; i < capacity; i++) {
        rows[i] = new double[width];
      }
      basic = Arrays.copyOf(basic, capacity);
      place = Arrays.copyOf(place, width + capacity);
    }
    double[] row = rows[height];
    Arrays.fill(row, 0);
    for (int p = 0; p < columns.length; p++) {
      int at = place[columns[p]];
      if (at < 0) {
        row[~at] += values[p];
      } else {
        addMultiple(row, values[p], rows[at]);
      }
    }
    basic[height] = width + height;
    place[width + height] = height;
    height++;
  }

  /** Renumbers the variables. Those that are mapped to -1 must be basic, and leave. */
  void renumber(int[] newIndex) {
    int kept = 0;
    for (int i = 0; i < height; i++) {
      int variable = newIndex[basic[i]];
      if (variable >= 0) {
        double[] row = rows[i];
        rows[i] = rows[kept];
        rows[kept] = row;
        basic[kept] = variable;
        place[variable] = kept++;
      }
    }
    height = kept;
    for (int j = 0; j < width; j++) {
      nonbasic[j] = newIndex[nonbasic[j]];
      place[nonbasic[j]] = ~j;
    }
  }

  /** Exchanges the basic variable of a row with the nonbasic one at a position. */
  void pivot(int row, int position) {
    double[] solved = rows[row];
    double factor = -1 / solved[position];
    for (int j = 0; j < width; j++) {
      solved[j] *= factor;
    }
    solved[position] = -factor;
    for (int i = 0; i < height; i++) {
      if (i != row) {
        substitute(rows[i], position, solved);
      }
    }
    substitute(reducedCosts, position, solved);
    int entering = nonbasic[position];
    nonbasic[position] = basic[row];
    place[basic[row]] = ~position;
    basic[row] = entering;
    place[entering] = row;
    age++;
  }

  /** Pivots towards the wanted basis, as far as that is stable. */
  void moveTo(byte[] status) {
    for (int j = 0; j < width; j++) {
      if (status[nonbasic[j]] == Basis.BASIC) {
        int best = -1;
        double largest = 1e-7;
        for (int i = 0; i < height; i++) {
          if (status[basic[i]] != Basis.BASIC && Math.abs(rows[i][j]) > largest) {
            largest = Math.abs(rows[i][j]);
            best = i;
          }
        }
        if (best >= 0) {
          pivot(best, j);
        }
      }
    }
  }

  private void substitute(double[] form, int position, double[] solved) {
    double factor = form[position];
    form[position] = 0;
    if (Math.abs(factor) > NEGLIGIBLE) {
      addMultiple(form, factor, solved);
    }
  }

  private static void addMultiple(double[] target, double factor, double[] source) {
    for (int j = 0; j < target.length; j++) {
      target[j] += factor * source[j];
    }
  }
}
