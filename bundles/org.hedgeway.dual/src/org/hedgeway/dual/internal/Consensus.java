package org.hedgeway.dual.internal;

import java.util.Arrays;

/**
 * Where the scenarios' copies lie.
 *
 * @param spread by column, how far they disagree
 * @param copies one for each scenario, or none
 */
record Consensus(double[] mean, double[] spread, double[][] copies) {
  /** With the greatest less the least value as the spread. */
  static Consensus of(double[][] copies, double[] probabilities) {
    double[] mean = Form.mean(copies, probabilities, 0);
    double[] spread = new double[mean.length];
    for (int j = 0; j < mean.length; j++) {
      double least = copies[0][j];
      double most = least;
      for (double[] copy : copies) {
        least = Math.min(least, copy[j]);
        most = Math.max(most, copy[j]);
      }
      spread[j] = most - least;
      mean[j] = Math.clamp(mean[j], least, most);
    }
    return new Consensus(mean, spread, copies);
  }

  /** The middle of a box, for when nothing is known of the copies. */
  static Consensus blind(Domain box) {
    double[] mean = new double[box.columns()];
    double[] spread = new double[mean.length];
    Arrays.setAll(mean, j -> box.lower()[j] + box.width(j) / 2);
    Arrays.setAll(spread, box::width);
    return new Consensus(mean, spread, new double[0][]);
  }

  boolean isAgreed() {
    return Arrays.stream(spread).allMatch(each -> each == 0);
  }
}
