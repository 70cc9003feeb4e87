package org.hedgeway.logistics.internal.flow;

import java.util.Arrays;
import org.hedgeway.logistics.internal.program.LogisticsData;
import org.hedgeway.logistics.internal.program.LogisticsData.Line;

/**
 * The duals of a solve, or its Farkas ray. The LP leaves out closed lines and the nodes that only
 * those draw on, so the prices of these nodes are chosen here.
 */
final class Prices {
  /** By node: what a unit is worth there. */
  final double[] nodes;

  /** By line: what it asks for a unit, before the cost of the flow. */
  final double[] offers;

  /** By site: what a unit of its capacity is worth. */
  final double[] sites;

  /** The factor on all costs: 1 for duals, and 0 for a ray. */
  double costFactor = 1;

  private final LogisticsData data;
  private final int[] target;
  private final double[] cost;
  private final double[] spare;

  Prices(LogisticsData data) {
    this.data = data;
    target = data.flows().target();
    cost = data.flows().cost();
    nodes = new double[data.nodes().size()];
    spare = new double[nodes.length];
    offers = new double[data.lines().size()];
    sites = new double[data.sites().size()];
  }

  /**
   * Fills in the nodes whose price is infinite. No open line gains by that.
   *
   * @param level how far each line is open
   */
  void complete(double[] level) {
    boolean[] free = new boolean[nodes.length];
    for (int i = 0; i < free.length; i++) {
      free[i] = nodes[i] == Double.POSITIVE_INFINITY;
    }
    forward(level, free);
    for (int echelon = LogisticsData.ECHELONS - 1; echelon > 0; echelon--) {
      backward(echelon, free);
    }
  }

  /** A free node pays the best offer of an open line, or else of any. */
  private void forward(double[] level, boolean[] free) {
    Arrays.fill(spare, Double.POSITIVE_INFINITY);
    for (int a = 0; a < offers.length; a++) {
      Line line = data.lines().get(a);
      for (int input : line.inputs()) {
        settle(input);
      }
      double base = line.inputCost(nodes) + line.usage() * sites[line.site()];
      offers[a] = level[a] > 0 ? Math.max(offers[a], base) : base;
      for (int j = line.first(); j < line.end(); j++) {
        int i = target[j];
        double delivered = offers[a] + costFactor * cost[j];
        // A line that is wholly open has no bounds on single flows to take up a higher price.
        if (level[a] >= 1 || level[a] > 0 && free[i]) {
          nodes[i] = Math.min(nodes[i], delivered);
        } else if (free[i]) {
          spare[i] = Math.min(spare[i], delivered);
        }
      }
    }
    for (int i = 0; i < data.demands(); i++) {
      settle(i);
      LogisticsData.Node node = data.nodes().get(i);
      if (node.mayFallShort()) {
        nodes[i] = Math.min(nodes[i], costFactor * node.shortfallCost());
      }
    }
  }

  private void settle(int node) {
    if (nodes[node] == Double.POSITIVE_INFINITY) {
      nodes[node] = Double.isFinite(spare[node]) ? spare[node] : 0;
    }
  }

  /**
   * Lowers the free inputs of an echelon while none of its lines would gain, so that the closed
   * lines before it are promised less.
   */
  private void backward(int echelon, boolean[] free) {
    Arrays.fill(spare, Double.POSITIVE_INFINITY);
    for (Line line : data.lines()) {
      int count = 0;
      for (int input : line.inputs()) {
        count += free[input] ? 1 : 0;
      }
      if (count == 0 || data.sites().get(line.site()).echelon() != echelon) {
        continue;
      }
      double best = Double.NEGATIVE_INFINITY;
      for (int j = line.first(); j < line.end(); j++) {
        best = Math.max(best, nodes[target[j]] - costFactor * cost[j]);
      }
      double loss = Math.max(0, line.inputCost(nodes) + line.usage() * sites[line.site()] - best);
      for (int p = 0; p < line.inputs().length; p++) {
        int input = line.inputs()[p];
        spare[input] = Math.min(spare[input], loss / count / line.amounts()[p]);
      }
    }
    for (int i = data.demands(); i < nodes.length; i++) {
      nodes[i] -= free[i] && Double.isFinite(spare[i]) ? spare[i] : 0;
    }
  }

  /** What a unit of a flow earns, before the inputs and the capacities of its line. */
  double revenue(int flow) {
    return nodes[target[flow]] - costFactor * cost[flow];
  }

  /** What some demands are worth. */
  double worth(double[] demand) {
    double sum = 0;
    for (int i = 0; i < demand.length; i++) {
      sum += nodes[i] * demand[i];
    }
    return sum;
  }
}
