package org.hedgeway.core.structure;

import java.io.Serializable;
import java.util.Arrays;

/** The inequality {@code sum values[i] * x[columns[i]] >= lower}, as plain data. */
public record Cut(int[] columns, double[] values, double lower) implements Serializable {
  /** The cut with these coefficients, one for each column. */
  public static Cut dense(double[] coefficients, double lower) {
    int[] columns = new int[coefficients.length];
    double[] values = new double[coefficients.length];
    int size = 0;
    for (int j = 0; j < coefficients.length; j++) {
      if (coefficients[j] != 0) {
        columns[size] = j;
        values[size++] = coefficients[j];
      }
    }
    return new Cut(Arrays.copyOf(columns, size), Arrays.copyOf(values, size), lower);
  }

  /** By how much the point falls short: positive if it is cut off. */
  public double violation(double[] point) {
    double shortage = lower;
    for (int i = 0; i < columns.length; i++) {
      shortage -= values[i] * point[columns[i]];
    }
    return shortage;
  }

  /** The Euclidean length of the coefficients. */
  public double norm() {
    double sum = 0;
    for (double value : values) {
      sum += value * value;
    }
    return Math.sqrt(sum);
  }
}
