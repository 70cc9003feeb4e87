package org.hedgeway.network.internal.paths;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.model.internal.family.NodeHeap;
import org.hedgeway.network.internal.flow.FlowGraph;

/**
 * Finds the paths that prices make cheap, and the Lagrangian bound of those prices. For any {@code
 * pi >= 0} on the rows {@code g y - h x >= b}, no solution in a box costs less than
 *
 * <pre>pi b + min over the box of (f - pi g) y + sum_k (k's shortest path at the costs c + pi h)
 * </pre>
 *
 * It is computed from the network alone, so it holds whatever the simplex has done.
 */
final class Pricing {
  /** A path must be cheaper than its commodity's dual by this much to be worth a column. */
  private static final double LEAST_GAIN = 3e-8;

  /** A label is corrected only by more than this, so that rounding makes no cycle negative. */
  private static final double LEAST_CORRECTION = 3e-8;

  private final PathNetwork network;
  private final FlowGraph graph;
  private final NodeHeap heap;

  /** By commodity and node: the least cost of getting to the destination, which guides A*. */
  private final double[][] toGo;

  /** The directions that are open in the box, by tail: node i's begin at {@code firstOut[i]}. */
  private final int[] out;

  private final int[] firstOut;

  /** By flow. */
  private final double[] toll;

  /** By commodity: whether some toll may be negative. */
  private final boolean[] subsidised;

  /** By arc. */
  private final double[] tollPerUnit;

  /** By design column. */
  private double[] reduced = {};

  // By node.
  private final double[] distance;
  private final int[] via;
  private final boolean[] settled;

  /** The largest correction that was too small to make: a path may gain it at each node. */
  private double uncorrected;

  private long work;

  Pricing(PathNetwork network) {
    this.network = network;
    graph = network.graph;
    heap = new NodeHeap(graph.directions() + 1);
    out = new int[graph.directions()];
    firstOut = new int[graph.nodes() + 2];
    toll = new double[network.commodities() * graph.directions()];
    tollPerUnit = new double[graph.arcs()];
    distance = new double[graph.nodes()];
    via = new int[graph.nodes()];
    subsidised = new boolean[network.commodities()];
    settled = new boolean[graph.nodes()];
    toGo = new double[network.commodities()][];
    index(network.upper, graph.head());
    double[] blind = new double[graph.nodes()];
    for (int k = 0; k < toGo.length; k++) {
      search(k, network.destination[k], -1, graph.tail(), 1, blind, Double.POSITIVE_INFINITY);
      toGo[k] = distance.clone();
    }
  }

  /**
   * The Lagrangian bound in a box. Paths that undercut their commodities' duals go into the list.
   *
   * @param multipliers of the commodities, then of the rows
   * @param weight of the costs: 1 with duals, next to nothing with a ray
   */
  double price(
      List<Row> rows,
      double[] multipliers,
      double weight,
      double[] lower,
      double[] upper,
      List<Path> found) {
    double bound = charge(rows, multipliers, weight);
    for (int a = 0; a < reduced.length; a++) {
      bound += reduced[a] * (reduced[a] > 0 ? lower[a] : upper[a]);
    }
    index(upper, graph.tail());
    for (int k = 0; k < network.commodities(); k++) {
      bound += price(k, multipliers[k], weight, found);
    }
    for (Row row : rows) {
      for (int flow : row.flows) {
        toll[flow] = 0;
      }
    }
    return bound;
  }

  /** {@code f - pi g} of the last pricing. */
  double[] reducedCosts() {
    return reduced;
  }

  long work() {
    return work;
  }

  /** Turns the rows' multipliers into tolls and reduced costs, and returns {@code pi b}. */
  private double charge(List<Row> rows, double[] multipliers, double weight) {
    Arrays.fill(tollPerUnit, 0);
    Arrays.fill(subsidised, false);
    reduced = new double[network.fixedCost.length];
    for (int a = 0; a < reduced.length; a++) {
      reduced[a] = weight * network.fixedCost[a];
    }
    double sides = 0;
    for (Row row : rows) {
      double price = multipliers[row.index()];
      if (price > 0) {
        sides += price * row.design.lower();
        for (int p = 0; p < row.design.columns().length; p++) {
          reduced[row.design.columns()[p]] -= price * row.design.values()[p];
        }
        for (int p = 0; p < row.flows.length; p++) {
          toll[row.flows[p]] += price * row.weights[p];
          if (row.weights[p] < 0) {
            subsidised[row.flows[p] / out.length] = true;
          }
        }
        if (row.kind == Row.Kind.CAPACITY) {
          tollPerUnit[row.arc()] = price / network.capacity[row.arc()];
        }
      }
    }
    return sides;
  }

  /** The cost of a commodity's cheapest column, or its dual if that is less. */
  private double price(int k, double dual, double weight, List<Path> found) {
    double shortfall = weight * network.penalty[k];
    int end = network.destination[k];
    double limit = Math.min(dual, shortfall);
    uncorrected = 0;
    if (subsidised[k]) {
      int onCycle = correctLabels(k, weight);
      if (onCycle >= 0) {
        found.add(trace(k, onCycle, onCycle));
        return Double.NEGATIVE_INFINITY;
      }
    } else {
      search(k, network.origin[k], end, graph.head(), weight, toGo[k], limit);
    }
    double least = Math.min(limit, distance[end]);
    if (least < dual - LEAST_GAIN) {
      found.add(
          distance[end] < shortfall
              ? trace(k, network.origin[k], end)
              : new Path(k, new int[0], network.penalty[k], false));
    }
    return least - graph.nodes() * uncorrected;
  }

  /** A*, among the paths that cost less than the limit. */
  private void search(
      int k, int start, int end, int[] next, double weight, double[] estimate, double limit) {
    double[] costs = network.cost[k];
    double demand = network.demand[k];
    int[] arc = graph.arc();
    int firstFlow = network.flow(k, 0);
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, false);
    distance[start] = 0;
    heap.clear();
    heap.add(start, weight * estimate[start]);
    double best = limit;
    while (!heap.isEmpty() && heap.leastKey() < best) {
      int i = heap.removeLeast();
      if (!settled[i]) {
        settled[i] = true;
        for (int p = firstOut[i]; p < firstOut[i + 1]; p++) {
          int e = out[p];
          int j = next[e];
          double reached =
              distance[i] + weight * costs[e] + demand * tollPerUnit[arc[e]] + toll[firstFlow + e];
          if (reached < distance[j] && !settled[j] && reached + weight * estimate[j] < best) {
            distance[j] = reached;
            via[j] = e;
            best = j == end ? reached : best;
            heap.add(j, reached + weight * estimate[j]);
          }
        }
        work += 4 * (firstOut[i + 1] - firstOut[i]) + 20;
      }
    }
  }

  /** Bellman and Ford's method. Returns a node on a negative cycle, or -1 if there is none. */
  private int correctLabels(int k, double weight) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    Arrays.fill(settled, true);
    distance[network.origin[k]] = 0;
    settled[network.origin[k]] = false;
    while (true) {
      int corrected = -1;
      for (int i = 0; i < settled.length; i++) {
        if (!settled[i] && i != network.destination[k]) {
          settled[i] = true;
          corrected = Math.max(corrected, scan(k, i, weight));
        }
      }
      if (corrected < 0) {
        return -1;
      }
      // A node whose predecessors never lead back to the origin hangs on a cycle.
      for (int steps = settled.length; steps > 0 && corrected != network.origin[k]; steps--) {
        corrected = graph.tail()[via[corrected]];
      }
      if (corrected != network.origin[k]) {
        return corrected;
      }
    }
  }

  /** Corrects the labels of a node's successors, and returns one that changed, or -1. */
  private int scan(int k, int i, double weight) {
    double[] costs = network.cost[k];
    double demand = network.demand[k];
    int firstFlow = network.flow(k, 0);
    int corrected = -1;
    for (int p = firstOut[i]; p < firstOut[i + 1]; p++) {
      int e = out[p];
      int j = graph.head()[e];
      double tolls = demand * tollPerUnit[graph.arc()[e]] + toll[firstFlow + e];
      double reached = distance[i] + weight * costs[e] + tolls;
      if (reached < distance[j] && j != network.origin[k] && j != i) {
        if (reached < distance[j] - LEAST_CORRECTION) {
          distance[j] = reached;
          via[j] = e;
          settled[j] = false;
          corrected = j;
        } else {
          uncorrected = Math.max(uncorrected, distance[j] - reached);
        }
      }
    }
    work += 3 * (firstOut[i + 1] - firstOut[i]) + 5;
    return corrected;
  }

  /** The path of predecessors between two nodes; a cycle if they are the same. */
  private Path trace(int k, int start, int end) {
    int length = 1;
    for (int i = graph.tail()[via[end]]; i != start; i = graph.tail()[via[i]]) {
      length++;
    }
    int[] directions = new int[length];
    double cost = 0;
    for (int p = 0, i = end; p < length; p++, i = graph.tail()[via[i]]) {
      directions[p] = via[i];
      cost += network.cost[k][via[i]];
    }
    // In this order equal columns have equal arrays.
    Arrays.sort(directions);
    return new Path(k, directions, cost, start == end);
  }

  /** Sorts the directions that can carry flow by one of their ends. */
  private void index(double[] upper, int[] by) {
    Arrays.fill(firstOut, 0);
    for (int e = 0; e < out.length; e++) {
      firstOut[by[e] + 2] += isOpen(e, upper) ? 1 : 0;
    }
    for (int i = 2; i < firstOut.length; i++) {
      firstOut[i] += firstOut[i - 1];
    }
    for (int e = 0; e < out.length; e++) {
      if (isOpen(e, upper)) {
        out[firstOut[by[e] + 1]++] = e;
      }
    }
  }

  private boolean isOpen(int direction, double[] upper) {
    int a = graph.arc()[direction];
    return upper[a] > 0 && network.capacity[a] > 0;
  }
}
