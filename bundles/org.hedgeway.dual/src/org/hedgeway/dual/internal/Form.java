package org.hedgeway.dual.internal;

import java.util.Arrays;

/** The rows that tie the scenarios' copies together, and that are priced out. */
enum Form {
  /** The first copy equals the mean of all: one multiplier for each column. */
  CONSTANT,
  /** Each copy equals the next, in a cycle: one multiplier for each column and scenario. */
  MATRIX;

  /** The mean of some of the points, by probability. */
  static double[] mean(double[][] points, double[] probabilities, int from) {
    double[] mean = new double[points[0].length];
    double total = 0;
    for (int s = from; s < points.length; s++) {
      total += probabilities[s];
      for (int j = 0; j < mean.length; j++) {
        mean[j] += probabilities[s] * points[s][j];
      }
    }
    for (int j = 0; j < mean.length; j++) {
      mean[j] /= total;
    }
    return mean;
  }

  /**
   * By how much the copies break the rows: their projection on the prices that this form can set,
   * in the product that weights by probability. Its mean is 0.
   */
  double[][] residual(double[][] copies, double[] probabilities) {
    double[] mean = mean(copies, probabilities, 0);
    boolean pooled = this == CONSTANT && copies.length > 1;
    double[] others = pooled ? mean(copies, probabilities, 1) : mean;
    double[][] residual = new double[copies.length][mean.length];
    for (int s = 0; s < copies.length; s++) {
      double[] own = pooled && s > 0 ? others : copies[s];
      for (int j = 0; j < mean.length; j++) {
        residual[s][j] = own[j] - mean[j];
      }
    }
    return residual;
  }

  /**
   * How the prices move along the subgradient {@code g = H x}, for each unit of gain that is aimed
   * at: {@code H' g / (p |g|^2)}. All 0 if g is.
   */
  double[][] subgradient(double[][] copies, double[] probabilities) {
    int count = copies.length;
    double total = Arrays.stream(probabilities).sum();
    double[] mean = mean(copies, probabilities, 0);
    double[][] move = new double[count][mean.length];
    double square = 0;
    for (int j = 0; j < mean.length; j++) {
      double first = Math.abs(mean[j] - copies[0][j]) < 1e-9 ? 0 : mean[j] - copies[0][j];
      square += this == CONSTANT ? first * first : 0;
      for (int s = 0; s < count; s++) {
        if (this == CONSTANT) {
          move[s][j] = (probabilities[s] / total - (s == 0 ? 1 : 0)) * first;
        } else {
          double slack = copies[s][j] - copies[(s + 1) % count][j];
          square += slack * slack;
          move[s][j] += slack;
          move[(s + 1) % count][j] -= slack;
        }
      }
    }
    for (int s = 0; s < count; s++) {
      for (int j = 0; j < mean.length; j++) {
        move[s][j] = square < 1e-12 ? 0 : move[s][j] / (probabilities[s] * square);
      }
    }
    return move;
  }
}
