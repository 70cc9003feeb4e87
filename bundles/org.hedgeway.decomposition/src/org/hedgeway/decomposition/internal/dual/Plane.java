package org.hedgeway.decomposition.internal.dual;

/** {@code constant + slope . lambda}, which is nowhere below a concave dual function. */
record Plane(double constant, double[] slope) {
  double at(double[] multipliers) {
    return constant + dot(slope, multipliers);
  }

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int j = 0; j < a.length; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
