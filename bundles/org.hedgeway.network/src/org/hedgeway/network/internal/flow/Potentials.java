package org.hedgeway.network.internal.flow;

import org.hedgeway.core.structure.RecourseOracle.Minorant;

/**
 * Node potentials pi for each commodity, and the cuts that follow. For any pi that is 0 at the
 * origin and at most the shortfall cost at the destination D, and for any demands d:
 *
 * <pre>
 * Q(y) &gt;= sum_k d_k pi_Dk - sum_a g_a y_a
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

  /** By commodity: the potential of its destination. */
  private final double[] length;

  /** By direction and commodity. */
  private final double[][] cost;

  private final double[] free;

  /** By arc: its second direction, or -1. */
  private final int[] reverse;

  private final double[] profit;
  private final double[] itemProfit;
  private final double[] itemSize;

  Potentials(PlainNetwork network) {
    this.network = network;
    int commodities = network.commodities();
    FlowGraph graph = network.graph;
    potential = new double[graph.nodes()][commodities];
    length = new double[commodities];
    cost = new double[graph.directions()][commodities];
    free = new double[commodities];
    reverse = new int[graph.arcs()];
    for (int e = 0; e < graph.directions(); e++) {
      reverse[graph.arc()[e]] = e < graph.arcs() ? -1 : e;
      for (int k = 0; k < commodities; k++) {
        cost[e][k] = network.cost[k][e];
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
    length[commodity] = values[network.destination[commodity]] - values[network.origin[commodity]];
  }

  /** The scenario for which the constant of the cut is greatest. */
  int dearestScenario() {
    return network.dearestScenario(length);
  }

  /** The cut for these demands, with the unit costs or without. */
  Minorant minorant(double[] demand, boolean withCosts) {
    double constant = 0;
    for (int k = 0; k < demand.length; k++) {
      constant += demand[k] * length[k];
    }
    FlowGraph graph = network.graph;
    double[] slopes = new double[graph.arcs()];
    for (int a = 0; a < slopes.length; a++) {
      double[] tail = potential[graph.tail()[a]];
      double[] head = potential[graph.head()[a]];
      double[] unitCost = withCosts ? cost[a] : free;
      // At most one direction of a two-way arc can show a profit, and both have the same cost.
      if (reverse[a] < 0) {
        for (int k = 0; k < profit.length; k++) {
          profit[k] = head[k] - tail[k] - unitCost[k];
        }
      } else {
        for (int k = 0; k < profit.length; k++) {
          profit[k] = Math.abs(head[k] - tail[k]) - unitCost[k];
        }
      }
      slopes[a] = -knapsack(demand, network.capacity[a]);
    }
    return new Minorant(constant, slopes);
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
