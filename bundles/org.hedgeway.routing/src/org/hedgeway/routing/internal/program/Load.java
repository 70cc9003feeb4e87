package org.hedgeway.routing.internal.program;

/**
 * The demand of a changing set of customers, for one thread. Sums are exact, so the answer depends
 * on the set alone, and not on the way to it.
 */
public sealed interface Load permits NormalLoad, SampledLoad {
  void add(int customer);

  void remove(int customer);

  /**
   * The expected number of failures in serving the set, which its order does not change. If it is
   * 0, so is that of each subset.
   */
  double failures();

  /** No subset has more failures. */
  double mostFailures();

  Load copy();

  /** That of all customers. */
  static Load of(RoutingData data) {
    return data.samples().length == 0 ? new NormalLoad(data) : new SampledLoad(data);
  }

  /** The returns to the depot for a demand. One that just empties the vehicle needs none. */
  static double trips(double demand, double capacity) {
    return demand <= capacity ? 0 : Math.ceil(demand / capacity - RoutingData.FIT) - 1;
  }

  /** Amounts rounded up to a grid on which all their sums are exact. It moves the 15th digit. */
  static double[] onGrid(double[] amounts) {
    double total = 0;
    for (double amount : amounts) {
      total += amount;
    }
    double step = 2 * Math.ulp(total);
    double[] rounded = new double[amounts.length];
    for (int j = 0; j < rounded.length; j++) {
      rounded[j] = step * Math.ceil(amounts[j] / step);
    }
    return rounded;
  }
}
