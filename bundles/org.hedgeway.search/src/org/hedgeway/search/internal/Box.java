package org.hedgeway.search.internal;

import java.io.Serializable;
import java.util.Arrays;

/** Bounds on some columns, as plain data. Where a column comes twice, both entries hold. */
public record Box(int[] columns, double[] lower, double[] upper) implements Serializable {
  /** No restriction. */
  public static final Box ALL = new Box(new int[0], new double[0], new double[0]);

  public static Box of(int column, double lower, double upper) {
    return new Box(new int[] {column}, new double[] {lower}, new double[] {upper});
  }

  /** The points in both boxes. */
  public Box and(Box other) {
    int size = columns.length;
    int more = other.columns.length;
    Box both =
        new Box(
            Arrays.copyOf(columns, size + more),
            Arrays.copyOf(lower, size + more),
            Arrays.copyOf(upper, size + more));
    System.arraycopy(other.columns, 0, both.columns, size, more);
    System.arraycopy(other.lower, 0, both.lower, size, more);
    System.arraycopy(other.upper, 0, both.upper, size, more);
    return both;
  }

  /** Tightens these bounds of all columns to the box. */
  public void tighten(double[] allLower, double[] allUpper) {
    for (int i = 0; i < columns.length; i++) {
      allLower[columns[i]] = Math.max(allLower[columns[i]], lower[i]);
      allUpper[columns[i]] = Math.min(allUpper[columns[i]], upper[i]);
    }
  }
}
