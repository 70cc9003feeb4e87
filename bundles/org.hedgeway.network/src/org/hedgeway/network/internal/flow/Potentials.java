package org.hedgeway.network.internal.flow;

import java.util.stream.IntStream;
import org.hedgeway.core.structure.RecourseOracle.Minorant;

/**
 * Node potentials pi for each commodity, and the cuts that follow. For any pi and any demands d,
 * with h the shortfall cost:
 *
 * <pre>
 * Q(y) &gt;= sum_k d_k min(pi_Dk - pi_Ok, h_k) - sum_a g_a y_a
 * g_a   = max { sum_k (pi_head,k - pi_tail,k - c_ak) x_k : 0 &lt;= x_k &lt;= d_k, sum_k x_k &lt;= u_a }
 * </pre>
 *
 * So the potentials of one solve serve any scenario, and need not be optimal. With c = 0 the left
 * side is 0 at every feasible design, which gives a feasibility cut.
 */
final class Potentials {
  private final PlainNetwork network;

  /** By node and commodity. */
  private final double[][] potential;

  /** By arc and commodity. */
  private final double[][] cost;

  private final double[] free;
  private final boolean[] twoWay;

  // The last knapsack: the profit at which it became full, and how much of those items it took.
  private double critical;
  private double criticalShare;

  private final double[] profit;
  private final double[] itemProfit;
  private final double[] itemSize;

  Potentials(PlainNetwork network) {
    this.network = network;
    int commodities = network.commodities();
    FlowGraph graph = network.graph;
    potential = new double[graph.nodes()][commodities];
    cost = new double[graph.arcs()][commodities];
    free = new double[commodities];
    twoWay = new boolean[graph.arcs()];
    for (int a = 0; a < graph.arcs(); a++) {
      twoWay[a] = network.data.arcs().get(a).twoWay();
      for (int k = 0; k < commodities; k++) {
        cost[a][k] = network.cost[k][a];
      }
    }
    profit = new double[commodities];
    itemProfit = new double[commodities + 1];
    itemSize = new double[commodities + 1];
  }

  /** Sets one commodity's potentials, by node. */
  void set(int commodity, double[] values) {
    for (int i = 0; i < values.length; i++) {
      potential[i][commodity] = values[i];
    }
  }

  /** The potentials by node and commodity, which may be changed. */
  double[][] byNode() {
    return potential;
  }

  /** What a unit of a commodity pays: the rise of its potential, or its shortfall cost if less. */
  double length(int commodity) {
    double rise =
        potential[network.destination[commodity]][commodity]
            - potential[network.origin[commodity]][commodity];
    return Math.min(rise, network.penalty[commodity]);
  }

  /** The scenario for which the constant of the cut is greatest. */
  int dearestScenario() {
    return network.dearestScenario(
        IntStream.range(0, profit.length).mapToDouble(this::length).toArray());
  }

  /** The cut for these demands, with the unit costs or without. */
  Minorant minorant(double[] demand, boolean withCosts) {
    double constant = 0;
    for (int k = 0; k < demand.length; k++) {
      constant += demand[k] * length(k);
    }
    double[] slopes = new double[network.graph.arcs()];
    for (int a = 0; a < slopes.length; a++) {
      slopes[a] = -gain(a, demand, withCosts);
    }
    return new Minorant(constant, slopes);
  }

  /** g_a. */
  double gain(int arc, double[] demand, boolean withCosts) {
    double[] tail = potential[network.graph.tail()[arc]];
    double[] head = potential[network.graph.head()[arc]];
    double[] unitCost = withCosts ? cost[arc] : free;
    // At most one direction of a two-way arc can show a profit, and both have the same cost.
    if (twoWay[arc]) {
      for (int k = 0; k < profit.length; k++) {
        profit[k] = Math.abs(head[k] - tail[k]) - unitCost[k];
      }
    } else {
      for (int k = 0; k < profit.length; k++) {
        profit[k] = head[k] - tail[k] - unitCost[k];
      }
    }
    return knapsack(demand, network.capacity[arc]);
  }

  /** Sends the flows of the last {@link #gain}, lowering the excess demand where they arrive. */
  void ship(int arc, double[] demand, double[][] excess) {
    int tail = network.graph.tail()[arc];
    int head = network.graph.head()[arc];
    for (int k = 0; k < profit.length; k++) {
      if (profit[k] >= critical && profit[k] > 0) {
        double amount =
            Math.copySign(
                demand[k] * (profit[k] > critical ? 1 : criticalShare),
                potential[head][k] - potential[tail][k]);
        excess[head][k] -= amount;
        excess[tail][k] += amount;
      }
    }
  }

  /** The continuous knapsack, by selection: the items better than a pivot fit, or they do not. */
  private double knapsack(double[] demand, double capacity) {
    int count = 0;
    for (int k = 0; k < profit.length; k++) {
      itemProfit[count] = profit[k];
      itemSize[count] = demand[k];
      count += profit[k] > 0 ? 1 : 0;
    }
    double value = 0;
    double room = capacity;
    critical = 0;
    for (double pivot = 0; count > 0; pivot = itemProfit[count / 2]) {
      double betterSize = 0;
      double betterValue = 0;
      double equalSize = 0;
      for (int i = 0; i < count; i++) {
        double size = itemProfit[i] > pivot ? itemSize[i] : 0;
        betterSize += size;
        betterValue += size * itemProfit[i];
        equalSize += itemProfit[i] == pivot ? itemSize[i] : 0;
      }
      double side = 1;
      if (betterSize <= room) {
        value += betterValue + Math.min(equalSize, room - betterSize) * pivot;
        critical = pivot;
        criticalShare = equalSize > 0 ? Math.min(1, (room - betterSize) / equalSize) : 0;
        room -= betterSize + equalSize;
        if (room <= 0 || pivot == 0) {
          break;
        }
        side = -1;
      }
      int kept = 0;
      for (int i = 0; i < count; i++) {
        double candidate = itemProfit[i];
        itemProfit[kept] = candidate;
        itemSize[kept] = itemSize[i];
        kept += side * (candidate - pivot) > 0 ? 1 : 0;
      }
      count = kept;
    }
    return value;
  }
}
