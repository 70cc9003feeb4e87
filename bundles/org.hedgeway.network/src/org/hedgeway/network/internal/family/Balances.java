package org.hedgeway.network.internal.family;

/** The rule that a commodity's supplies and demands cancel. */
public final class Balances {
  /** The share of the largest balance that is put down to rounding. */
  private static final double ROUNDING = 1e-9;

  private Balances() {}

  /**
   * Moves any rounding error into the largest balance, where it cannot make the flow infeasible.
   *
   * @return the sum, if it is more than rounding and the balances are left as they were; else zero
   */
  public static double settle(double[] balances) {
    double sum = 0;
    int largest = 0;
    for (int i = 0; i < balances.length; i++) {
      sum += balances[i];
      largest = Math.abs(balances[i]) > Math.abs(balances[largest]) ? i : largest;
    }
    if (Math.abs(sum) > ROUNDING * Math.abs(balances[largest])) {
      return sum;
    }
    balances[largest] -= sum;
    return 0;
  }
}
