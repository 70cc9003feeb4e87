package org.hedgeway.dual.internal.scenario;

import org.hedgeway.engine.LinearModel;

/** Arithmetic on first-stage points. */
public final class Vectors {
  private Vectors() {}

  /** The product over the entries of the first. */
  public static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }

  public static boolean inside(double[] point, double[] lower, double[] upper) {
    for (int j = 0; j < point.length; j++) {
      if (point[j] < lower[j] || point[j] > upper[j]) {
        return false;
      }
    }
    return true;
  }

  /** The nearest point of the box that is whole in the integer columns. A half is rounded down. */
  public static double[] rounded(
      LinearModel first, double[] point, double[] lower, double[] upper) {
    double[] design = new double[lower.length];
    for (int j = 0; j < design.length; j++) {
      double value = first.integer()[j] ? Math.ceil(point[j] - 0.5 - 1e-9) : point[j];
      design[j] = Math.min(Math.max(value, lower[j]), upper[j]) + 0.0;
    }
    return design;
  }
}
