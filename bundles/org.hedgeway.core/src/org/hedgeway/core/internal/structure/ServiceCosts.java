package org.hedgeway.core.internal.structure;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.Aggregation.Group;

/**
 * The arithmetic of an {@link Aggregation} for clients that are served over links.
 *
 * @param client by link
 * @param demands by scenario and client
 * @param unitCosts by scenario and link
 */
public record ServiceCosts(
    int[] client, IntFunction<double[]> demands, IntFunction<double[]> unitCosts) {
  /** By link, the cost of its client's whole demand. */
  public double[] whole(int scenario) {
    double[] demand = demands.apply(scenario);
    double[] costs = unitCosts.apply(scenario).clone();
    Arrays.setAll(costs, l -> costs[l] * demand[client[l]]);
    return costs;
  }

  /** The unit costs of a group's mean. It is their product with the demand that is averaged. */
  public double[] meanUnitCosts(Group group) {
    double[] demand = group.mean(demands);
    double[] costs = group.mean(this::whole);
    Arrays.setAll(costs, l -> demand[client[l]] > 0 ? costs[l] / demand[client[l]] : 0);
    return costs;
  }

  /**
   * The sum over the clients of eps2 + eps1 W, where eps1 is the range of the client's demand in
   * the group, and eps2 the widest range of its whole costs.
   *
   * @param duals by client, the bound W on the duals of the capacity that serves it
   */
  public double error(Group group, IntToDoubleFunction duals) {
    double[] costRanges = group.range(this::whole);
    double[] demandRanges = group.range(demands);
    double[] widest = new double[demandRanges.length];
    for (int l = 0; l < client.length; l++) {
      widest[client[l]] = Math.max(widest[client[l]], costRanges[l]);
    }
    return IntStream.range(0, widest.length)
        .mapToDouble(j -> widest[j] + demandRanges[j] * duals.applyAsDouble(j))
        .sum();
  }
}
