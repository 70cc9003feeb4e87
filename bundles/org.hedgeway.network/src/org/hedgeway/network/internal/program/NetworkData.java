package org.hedgeway.network.internal.program;

import java.util.List;

/**
 * A valid network design problem as plain arrays, which are shared and must not be changed. Nodes,
 * arcs, commodities and scenarios count from 0.
 *
 * <p>Valid means: capacities, demands, shortfall costs and probabilities are not negative; nothing
 * is NaN; only capacities and shortfall costs are infinite; an arc with a negative unit cost has a
 * finite capacity; names are unique; there is at least one scenario.
 */
public record NetworkData(
    String name,
    List<String> nodes,
    List<Link> arcs,
    List<Good> commodities,
    List<Case> scenarios) {

  /** Whether an arc is still to be decided. */
  public enum State {
    CANDIDATE,
    /** Open, with its fixed cost sunk. */
    EXISTING,
    FORBIDDEN
  }

  /**
   * An arc. Its capacity and general unit cost are in each {@link Case}.
   *
   * @param commodityCosts by commodity, NaN where the general unit cost applies; empty if it always
   *     does. A commodity's own cost holds in every scenario.
   * @param commodityCapacities by commodity, infinite where only the arc's capacity applies; empty
   *     if no commodity has a limit of its own
   */
  public record Link(
      String name,
      int tail,
      int head,
      double fixedCost,
      State state,
      boolean twoWay,
      double[] commodityCosts,
      double[] commodityCapacities) {

    /** The commodity's unit cost on this arc, given the arc's general one. */
    public double unitCost(int commodity, double general) {
      return commodityCosts.length == 0 || Double.isNaN(commodityCosts[commodity])
          ? general
          : commodityCosts[commodity];
    }

    /** The most of this commodity that the arc takes, whatever its general capacity. */
    public double capacity(int commodity) {
      return commodityCapacities.length == 0
          ? Double.POSITIVE_INFINITY
          : commodityCapacities[commodity];
    }
  }

  /**
   * A commodity. It has an origin and a destination (which may be one node) and a demand in each
   * {@link Case}; or both are {@link #BALANCED} and it has balances there.
   *
   * @param shortfallCost for each unit that is not delivered; infinite if all must be
   */
  public record Good(String name, int origin, int destination, double shortfallCost) {
    /** The origin and destination of a commodity that is given by balances. */
    public static final int BALANCED = -1;

    public boolean hasBalances() {
      return origin == BALANCED;
    }
  }

  /**
   * A scenario. Where capacities or unit costs do not vary, all cases hold the same array.
   *
   * @param demands by commodity; ignored for one with balances
   * @param balances by commodity and node, positive where supplied and summing to zero; an empty
   *     row for a commodity with an origin and a destination
   * @param capacities by arc; infinite where unlimited
   * @param unitCosts by arc
   */
  public record Case(
      String name,
      double probability,
      double[] demands,
      double[][] balances,
      double[] capacities,
      double[] unitCosts) {}

  /** The net supply of a commodity at a node. */
  public double balance(Case scenario, int commodity, int node) {
    Good good = commodities.get(commodity);
    if (good.hasBalances()) {
      return scenario.balances()[commodity][node];
    }
    double demand = scenario.demands()[commodity];
    return (node == good.origin() ? demand : 0) - (node == good.destination() ? demand : 0);
  }

  /** The total amount of a commodity that has to move. */
  public double supply(Case scenario, int commodity) {
    Good good = commodities.get(commodity);
    if (!good.hasBalances()) {
      return good.origin() == good.destination() ? 0 : scenario.demands()[commodity];
    }
    double total = 0;
    for (double balance : scenario.balances()[commodity]) {
      total += Math.max(balance, 0);
    }
    return total;
  }
}
