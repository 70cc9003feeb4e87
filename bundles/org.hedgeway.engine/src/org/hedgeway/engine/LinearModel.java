package org.hedgeway.engine;

import java.util.BitSet;
import java.util.stream.DoubleStream;

/**
 * Minimise {@code costs . x} subject to {@code rowLower <= matrix x <= rowUpper} and {@code lower
 * <= x <= upper}. A missing bound is an infinite double. The arrays are shared and must not be
 * changed.
 */
public record LinearModel(
    double[] costs,
    double[] lower,
    double[] upper,
    boolean[] integer,
    SparseMatrix matrix,
    double[] rowLower,
    double[] rowUpper) {

  public int columns() {
    return costs.length;
  }

  public int rows() {
    return rowLower.length;
  }

  public boolean hasIntegers() {
    for (boolean whole : integer) {
      if (whole) {
        return true;
      }
    }
    return false;
  }

  /** The objective value of a point, whose entries beyond this model's columns are ignored. */
  public double cost(double[] point) {
    double sum = 0;
    for (int j = 0; j < costs.length; j++) {
      sum += costs[j] * point[j];
    }
    return sum;
  }

  /**
   * A power of two near the geometric mean of the costs that are not zero, or 1. Engines have
   * absolute tolerances and work best on costs divided by it, which loses no digit.
   */
  public double costUnit() {
    long exponents = 0;
    int count = 0;
    for (double cost : costs) {
      if (cost != 0) {
        exponents += Math.getExponent(cost);
        count++;
      }
    }
    return count == 0 ? 1 : Math.scalb(1.0, (int) (exponents / count));
  }

  /** The least cost over the column bounds, with no regard to the rows. */
  public double leastCost() {
    double least = 0;
    for (int j = 0; j < costs.length; j++) {
      least += costs[j] == 0 ? 0 : costs[j] * (costs[j] > 0 ? lower[j] : upper[j]);
    }
    return least;
  }

  public LinearModel withCosts(double[] newCosts) {
    return new LinearModel(newCosts, lower, upper, integer, matrix, rowLower, rowUpper);
  }

  public LinearModel withBounds(double[] newLower, double[] newUpper) {
    return new LinearModel(costs, newLower, newUpper, integer, matrix, rowLower, rowUpper);
  }

  public LinearModel withRowBounds(double[] newLower, double[] newUpper) {
    return new LinearModel(costs, lower, upper, integer, matrix, newLower, newUpper);
  }

  /** Collects a model column by column and row by row. */
  public static final class Builder {
    private final DoubleStream.Builder costs = DoubleStream.builder();
    private final DoubleStream.Builder lower = DoubleStream.builder();
    private final DoubleStream.Builder upper = DoubleStream.builder();
    private final DoubleStream.Builder rowLower = DoubleStream.builder();
    private final DoubleStream.Builder rowUpper = DoubleStream.builder();
    private final BitSet integer = new BitSet();
    private final SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    private int columns;

    /** Adds a column and returns its index. */
    public int column(double cost, double low, double high, boolean whole) {
      costs.add(cost);
      lower.add(low);
      upper.add(high);
      integer.set(columns, whole);
      return columns++;
    }

    /** Adds an entry to the current row. */
    public Builder add(int column, double value) {
      matrix.add(column, value);
      return this;
    }

    /** Ends the current row, with these bounds, and returns its index. */
    public int endRow(double low, double high) {
      rowLower.add(low);
      rowUpper.add(high);
      return matrix.endRow();
    }

    /** Returns the model. The builder cannot be used afterwards. */
    public LinearModel build() {
      boolean[] whole = new boolean[columns];
      integer.stream().forEach(j -> whole[j] = true);
      return new LinearModel(
          costs.build().toArray(),
          lower.build().toArray(),
          upper.build().toArray(),
          whole,
          matrix.build(),
          rowLower.build().toArray(),
          rowUpper.build().toArray());
    }
  }
}
