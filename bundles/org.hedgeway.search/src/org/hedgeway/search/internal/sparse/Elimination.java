package org.hedgeway.search.internal.sparse;

import java.util.Arrays;

/**
 * Sparse Gaussian elimination. Singletons go first; in the rest a shortest column pivots on the
 * shortest row whose entry is large enough (Markowitz's rule with a threshold).
 */
final class Elimination {
  private static final double THRESHOLD = 0.1;
  private static final double LEAST_PIVOT = 1e-9;

  // By candidate column. Its first entries are in finished rows and belong to U.
  private int[][] rowsOf = new int[0][];
  private double[][] valuesOf = new double[0][];
  private int[] finished = new int[0];
  private int[] length = new int[0];
  private boolean[] done = new boolean[0];
  private int[] active = new int[0];
  private int activeCount;

  // By row. Its list of columns also holds finished ones, which its count does not.
  private int[][] columnsOf = new int[0][];
  private int[] listed = new int[0];
  private int[] rowCount = new int[0];
  private int[] place = new int[0];

  /** Columns, and rows as their complements, that had one entry left when they were put here. */
  private int[] singletons = new int[64];

  private int singletonCount;

  /**
   * Factorises as many of the candidate columns as are independent.
   *
   * @param head is filled, by row, with the column that pivots there, or -1
   */
  void run(Vectors matrix, int[] candidates, int count, int rows, int[] head, Factor factor) {
    load(matrix, candidates, count, rows);
    Arrays.fill(head, 0, rows, -1);
    for (int left = count; left > 0; left--) {
      int column = nextColumn();
      int at = pivotEntry(column);
      done[column] = true;
      for (int p = finished[column]; p < length[column]; p++) {
        int row = rowsOf[column][p];
        if (--rowCount[row] == 1 && p != at) {
          push(~row);
        }
      }
      if (at >= 0) {
        head[rowsOf[column][at]] = candidates[column];
        pivot(column, at, factor);
      }
    }
  }

  private void load(Vectors matrix, int[] candidates, int count, int rows) {
    reserve(Math.max(count, rows));
    Arrays.fill(listed, 0, rows, 0);
    Arrays.fill(rowCount, 0, rows, 0);
    singletonCount = 0;
    activeCount = 0;
    for (int c = 0; c < count; c++) {
      finished[c] = 0;
      length[c] = 0;
      done[c] = false;
      for (int p = matrix.start[candidates[c]]; p < matrix.start[candidates[c] + 1]; p++) {
        insert(c, matrix.index[p], matrix.value[p]);
      }
    }
    for (int row = 0; row < rows; row++) {
      if (rowCount[row] == 1) {
        push(~row);
      }
    }
    for (int c = 0; c < count; c++) {
      if (length[c] <= 1) {
        push(c);
      } else {
        active[activeCount++] = c;
      }
    }
  }

  private int nextColumn() {
    while (singletonCount > 0) {
      int entry = singletons[--singletonCount];
      if (entry >= 0 && !done[entry]) {
        return entry;
      }
      for (int p = 0; entry < 0 && rowCount[~entry] == 1 && p < listed[~entry]; p++) {
        if (!done[columnsOf[~entry][p]]) {
          return columnsOf[~entry][p];
        }
      }
    }
    int best = -1;
    int shortest = Integer.MAX_VALUE;
    for (int p = activeCount - 1; p >= 0 && shortest > 2; p--) {
      int c = active[p];
      if (done[c]) {
        active[p] = active[--activeCount];
      } else if (length[c] - finished[c] < shortest) {
        shortest = length[c] - finished[c];
        best = c;
      }
    }
    return best;
  }

  /** The place of the column's pivot, or -1 if it depends on the columns before it. */
  private int pivotEntry(int column) {
    int[] rows = rowsOf[column];
    double[] values = valuesOf[column];
    double least = LEAST_PIVOT;
    for (int p = finished[column]; p < length[column]; p++) {
      least = Math.max(least, THRESHOLD * Math.abs(values[p]));
    }
    int best = -1;
    for (int p = finished[column]; p < length[column]; p++) {
      // A row singleton changes no other column, so it may be small.
      boolean stable = Math.abs(values[p]) >= (rowCount[rows[p]] == 1 ? 1e-3 * least : least);
      if (stable && (best < 0 || rowCount[rows[p]] < rowCount[rows[best]])) {
        best = p;
      }
    }
    return best;
  }

  private void pivot(int column, int at, Factor factor) {
    int[] rows = rowsOf[column];
    double[] values = valuesOf[column];
    int row = rows[at];
    for (int p = 0; p < finished[column]; p++) {
      factor.upper.add(rows[p], values[p]);
    }
    factor.endUpper(row, values[at]);
    Vectors lower = factor.lower;
    int first = lower.entries;
    for (int p = finished[column]; p < length[column]; p++) {
      if (p != at && Math.abs(values[p]) > Factor.ZERO) {
        lower.add(rows[p], -values[p] / values[at]);
      }
    }
    boolean eliminates = lower.entries > first;
    if (eliminates) {
      lower.end(row);
    }
    for (int p = 0; p < listed[row]; p++) {
      int other = columnsOf[row][p];
      if (!done[other]) {
        double entry = finish(other, row);
        if (eliminates) {
          update(other, entry, lower, first);
        }
        if (length[other] - finished[other] <= 1) {
          push(other);
        }
      }
    }
    rowCount[row] = 0;
  }

  /** Moves a column's entry in the pivot row to its finished ones, and returns it. */
  private double finish(int column, int row) {
    int[] rows = rowsOf[column];
    double[] values = valuesOf[column];
    int first = finished[column]++;
    int at = first;
    while (rows[at] != row) {
      at++;
    }
    double entry = values[at];
    rows[at] = rows[first];
    values[at] = values[first];
    rows[first] = row;
    values[first] = entry;
    return entry;
  }

  /** Adds a multiple of the newest column of L. */
  private void update(int column, double multiple, Vectors lower, int first) {
    int end = length[column];
    for (int p = finished[column]; p < end; p++) {
      place[rowsOf[column][p]] = p;
    }
    for (int p = first; p < lower.entries; p++) {
      int row = lower.index[p];
      if (place[row] < end && rowsOf[column][place[row]] == row) {
        valuesOf[column][place[row]] += multiple * lower.value[p];
      } else {
        insert(column, row, multiple * lower.value[p]);
      }
    }
  }

  private void insert(int column, int row, double value) {
    int at = length[column]++;
    if (at == rowsOf[column].length) {
      rowsOf[column] = Arrays.copyOf(rowsOf[column], 2 * at);
      valuesOf[column] = Arrays.copyOf(valuesOf[column], 2 * at);
    }
    rowsOf[column][at] = row;
    valuesOf[column][at] = value;
    if (listed[row] == columnsOf[row].length) {
      columnsOf[row] = Arrays.copyOf(columnsOf[row], 2 * listed[row]);
    }
    columnsOf[row][listed[row]++] = column;
    rowCount[row]++;
  }

  private void push(int entry) {
    if (singletonCount == singletons.length) {
      singletons = Arrays.copyOf(singletons, 2 * singletonCount);
    }
    singletons[singletonCount++] = entry;
  }

  private void reserve(int size) {
    if (size > length.length) {
      int room = 2 * size;
      rowsOf = new int[room][8];
      valuesOf = new double[room][8];
      columnsOf = new int[room][8];
      finished = new int[room];
      length = new int[room];
      done = new boolean[room];
      active = new int[room];
      listed = new int[room];
      rowCount = new int[room];
      place = new int[room];
    }
  }
}
