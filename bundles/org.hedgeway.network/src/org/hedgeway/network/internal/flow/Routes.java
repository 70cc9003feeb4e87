package org.hedgeway.network.internal.flow;

import java.util.Arrays;

/**
 * The cheapest way of each commodity over an open graph, for one unit and with no regard to the
 * others. It does not depend on the demands, so all scenarios share it.
 */
final class Routes {
  private final PlainNetwork network;
  private final UnitFlow unit;
  private final double[] noPrices;

  // By commodity.
  private final double[] cost;
  private final double[][] central;

  // The arcs that each commodity uses and its flows on them, one commodity after the other.
  private final int[] start;
  private int[] arcs = new int[0];
  private double[] flows = new double[0];

  private final double[] load;
  private final double[] scratch;

  Routes(PlainNetwork network) {
    this.network = network;
    unit = new UnitFlow(network.graph);
    noPrices = new double[network.graph.arcs()];
    cost = new double[network.commodities()];
    central = new double[network.commodities()][network.graph.nodes()];
    start = new int[network.commodities() + 1];
    load = new double[network.graph.arcs()];
    scratch = new double[network.graph.nodes()];
  }

  /** Routes every commodity. Returns one that does not get through, or -1. */
  int find(OpenGraph open, boolean withPotentials) {
    for (int k = 0; k < cost.length; k++) {
      if (!send(open, k, noPrices, true)) {
        return k;
      }
      cost[k] = unit.value();
      int size = start[k];
      if (size + open.edges > arcs.length) {
        arcs = Arrays.copyOf(arcs, 2 * (size + open.edges));
        flows = Arrays.copyOf(flows, arcs.length);
      }
      for (int q = 0; q < open.edges; q++) {
        if (unit.flow[q] > 0) {
          arcs[size] = open.arc[q];
          flows[size++] = unit.flow[q];
        }
      }
      start[k + 1] = size;
      if (withPotentials) {
        unit.centralPotentials(central[k]);
      }
    }
    return -1;
  }

  /** The flow solver, which holds the last commodity that was sent. */
  UnitFlow last() {
    return unit;
  }

  /** Whether these demands fit on the routes together, which are then optimal. */
  boolean fit(OpenGraph open, double[] demand) {
    Arrays.fill(load, 0);
    for (int k = 0; k < cost.length; k++) {
      for (int p = start[k]; p < start[k + 1]; p++) {
        load[arcs[p]] += demand[k] * flows[p];
      }
    }
    for (int q = 0; q < open.edges; q++) {
      if (load[open.arc[q]] > open.opening[q] * network.capacity[open.arc[q]]) {
        return false;
      }
    }
    return true;
  }

  double cost(double[] demand) {
    double sum = 0;
    for (int k = 0; k < cost.length; k++) {
      sum += demand[k] * cost[k];
    }
    return sum;
  }

  /**
   * Finds the best potentials for given prices of capacity. With costs, a commodity whose route
   * pays no price keeps the potentials that {@link #find} gave it.
   *
   * @return the Lagrangian bound: what the demands pay, less what the open capacity earns
   */
  double reprice(
      OpenGraph open, double[] prices, boolean withCosts, double[] demand, Potentials potentials) {
    double bound = 0;
    for (int k = 0; k < cost.length; k++) {
      boolean pays = false;
      for (int p = start[k]; p < start[k + 1]; p++) {
        pays |= prices[arcs[p]] > 0;
      }
      if (!pays && withCosts) {
        potentials.set(k, central[k]);
        bound += demand[k] * cost[k];
        continue;
      }
      Arrays.fill(scratch, 0);
      if (pays && send(open, k, prices, withCosts)) {
        unit.centralPotentials(scratch);
        bound += demand[k] * unit.value();
      }
      potentials.set(k, scratch);
    }
    for (int a = 0; a < prices.length; a++) {
      bound -=
          prices[a] > 0 && open.arcOpening[a] > 0
              ? prices[a] * open.arcOpening[a] * network.capacity[a]
              : 0;
    }
    return bound;
  }

  /**
   * Sends one commodity at the prices, plus its costs if wanted. False if it does not get through.
   */
  boolean send(OpenGraph open, int commodity, double[] prices, boolean withCosts) {
    double[] unitCost = network.cost[commodity];
    for (int q = 0; q < open.edges; q++) {
      unit.cost[q] = prices[open.arc[q]] + (withCosts ? unitCost[open.direction[q]] : 0);
    }
    double penalty = withCosts || !network.mayFallShort(commodity) ? network.penalty[commodity] : 0;
    return unit.send(open, network.origin[commodity], network.destination[commodity], penalty);
  }
}
