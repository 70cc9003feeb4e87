package org.hedgeway.location.internal.program;

import java.util.Arrays;

/**
 * The row {@code sum_i weights_i y_i >= demand}: the open sites can hold all that must be
 * delivered. If every site is linked to every customer and no capacity varies, it makes every
 * scenario feasible.
 */
public record TotalCapacity(double[] weights, double demand) {
  /** The row of the scenario that needs the largest share of the capacity. */
  public static TotalCapacity of(LocationData data) {
    TotalCapacity tightest = new TotalCapacity(new double[data.sites().size()], 0);
    double largest = 0;
    for (LocationData.Case scenario : data.cases()) {
      double demand = data.required(scenario);
      double[] weights = Arrays.stream(scenario.capacity()).map(u -> Math.min(u, demand)).toArray();
      double share = demand / Arrays.stream(weights).sum();
      if (share > largest || share == largest && demand > tightest.demand) {
        largest = share;
        tightest = new TotalCapacity(weights, demand);
      }
    }
    return tightest;
  }

  /** Whether a design meets the row, but for rounding. */
  public boolean holds(double[] design) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * design[i];
    }
    return sum >= demand * (1 - 1e-12);
  }
}
