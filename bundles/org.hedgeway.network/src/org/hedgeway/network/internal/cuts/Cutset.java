package org.hedgeway.network.internal.cuts;

import java.util.BitSet;

/**
 * The boundary of a set of nodes in one scenario. A two-way arc has a direction on both lists, and
 * a forbidden arc is on neither.
 *
 * @param forward the directions that leave the set
 * @param backward the directions that enter it
 * @param leaving by commodity: the most by which its forward flow exceeds its backward flow. That
 *     is negative for one that has to enter.
 */
record Cutset(BitSet inside, int[] forward, int[] backward, double[] leaving) {
  /** The demand that crosses forward; if net, less the demand that has to cross backward. */
  double demand(boolean net) {
    double sum = 0;
    for (double amount : leaving) {
      sum += net || amount > 0 ? amount : 0;
    }
    return sum;
  }
}
