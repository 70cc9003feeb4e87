package org.hedgeway.decomposition.internal.integer;

import org.hedgeway.core.structure.RecourseOracle.Minorant;

/** Arithmetic on affine functions of the first stage. */
public final class Minorants {
  private Minorants() {}

  /** {@code sum + weight * term}. */
  public static Minorant plus(Minorant sum, double weight, Minorant term) {
    double[] slopes = sum.slopes().clone();
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] += weight * term.slopes()[j];
    }
    return new Minorant(sum.constant() + weight * term.constant(), slopes);
  }
}
