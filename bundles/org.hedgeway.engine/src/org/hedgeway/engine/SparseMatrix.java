package org.hedgeway.engine;

import java.util.Arrays;

/**
 * A matrix stored by rows: the entries of row i are at {@code starts[i]} up to {@code starts[i +
 * 1]}, and no column comes twice in a row. The arrays are shared and must not be changed.
 */
public record SparseMatrix(int[] starts, int[] indices, double[] values) {
  /** A matrix of the given number of rows with no entries. */
  public static SparseMatrix empty(int rows) {
    return new SparseMatrix(new int[rows + 1], new int[0], new double[0]);
  }

  public int rows() {
    return starts.length - 1;
  }

  /** The product of one row with a vector. */
  public double dot(int row, double[] vector) {
    double sum = 0;
    for (int p = starts[row]; p < starts[row + 1]; p++) {
      sum += values[p] * vector[indices[p]];
    }
    return sum;
  }

  /** Adds a multiple of one row to a vector. */
  public void addRowTo(double[] vector, int row, double factor) {
    for (int p = starts[row]; p < starts[row + 1]; p++) {
      vector[indices[p]] += factor * values[p];
    }
  }

  /** The transpose of this matrix, which has the given number of columns. */
  public SparseMatrix transposed(int columns) {
    int[] newStarts = new int[columns + 1];
    for (int column : indices) {
      newStarts[column + 1]++;
    }
    for (int j = 0; j < columns; j++) {
      newStarts[j + 1] += newStarts[j];
    }
    int[] next = newStarts.clone();
    int[] newIndices = new int[indices.length];
    double[] newValues = new double[indices.length];
    for (int i = 0; i < rows(); i++) {
      for (int p = starts[i]; p < starts[i + 1]; p++) {
        int place = next[indices[p]]++;
        newIndices[place] = i;
        newValues[place] = values[p];
      }
    }
    return new SparseMatrix(newStarts, newIndices, newValues);
  }

  /** Collects a matrix row by row. */
  public static final class Builder {
    private int[] starts = new int[16];
    private int[] indices = new int[16];
    private double[] values = new double[16];
    private int rows;
    private int size;

    /** Adds an entry to the current row. A zero is left out. */
    public Builder add(int column, double value) {
      if (value != 0) {
        if (size == indices.length) {
          indices = Arrays.copyOf(indices, 2 * size);
          values = Arrays.copyOf(values, 2 * size);
        }
        indices[size] = column;
        values[size++] = value;
      }
      return this;
    }

    /** Ends the current row and returns its index. */
    public int endRow() {
      if (rows + 1 == starts.length) {
        starts = Arrays.copyOf(starts, 2 * starts.length);
      }
      starts[++rows] = size;
      return rows - 1;
    }

    public SparseMatrix build() {
      return new SparseMatrix(
          Arrays.copyOf(starts, rows + 1),
          Arrays.copyOf(indices, size),
          Arrays.copyOf(values, size));
    }
  }
}
