package org.hedgeway.network.internal.flow;

import java.util.Arrays;
import java.util.BitSet;
import org.hedgeway.model.internal.family.NodeHeap;

/**
 * Sends one unit from an origin to a destination at least cost, where an edge takes as much as it
 * is open. Successive shortest paths, by Dijkstra's method on reduced costs: those are kept from
 * going negative, so rounding cannot make a negative cycle.
 */
public final class UnitFlow {
  /** So much of the unit may stay behind; it is less than the widening of the openings. */
  private static final double TOLERANCE = 1e-7;

  private static final double EMPTY = 1e-12;

  /** By edge: the cost of the next solve, which is never negative. */
  final double[] cost;

  /** By edge: the flow of the last solve. */
  final double[] flow;

  /** By node: optimal potentials of the last solve, rising from 0 at the origin. */
  final double[] potential;

  private final double[] distance;

  /** By node: the edge that it was reached by, or its complement if that was against the edge. */
  private final int[] via;

  private final NodeHeap heap;
  private OpenGraph open;
  private int origin;
  private int destination;
  private double shortfall;
  private long work;

  /** A solver for the points of one graph, with all costs 0. */
  public UnitFlow(FlowGraph graph) {
    cost = new double[graph.directions()];
    flow = new double[graph.directions()];
    potential = new double[graph.nodes()];
    distance = new double[graph.nodes()];
    via = new int[graph.nodes()];
    heap = new NodeHeap(2 * graph.directions() + 2);
    open = new OpenGraph(graph, new double[graph.arcs()]);
  }

  /**
   * Sends the unit, or as much of it as costs less than the penalty.
   *
   * @return false if the penalty is infinite and the unit does not get through
   */
  public boolean send(OpenGraph over, int from, int to, double penalty) {
    open = over;
    origin = from;
    destination = to;
    Arrays.fill(flow, 0, open.edges, 0);
    Arrays.fill(potential, 0);
    shortfall = 0;
    for (double left = 1; left > TOLERANCE; ) {
      double room = penalty - potential[to];
      search(open.out, open.in, 1, from, from, to, room);
      double step = Math.min(distance[to], room);
      if (step == Double.POSITIVE_INFINITY) {
        return false;
      }
      for (int i = 0; i < potential.length; i++) {
        potential[i] += Math.min(distance[i], step);
      }
      if (distance[to] >= room) {
        shortfall = left;
        break;
      }
      left -= augment(left);
    }
    return true;
  }

  /** After a failed send: the origin's side of a cut that is open by less than 1. */
  public BitSet reached() {
    BitSet inside = new BitSet();
    for (int i = 0; i < distance.length; i++) {
      inside.set(i, distance[i] < Double.POSITIVE_INFINITY);
    }
    return inside;
  }

  /** The cost of the last flow, its penalty included. */
  double value() {
    double sum = shortfall * potential[destination];
    for (int q = 0; q < open.edges; q++) {
      sum += cost[q] * flow[q];
    }
    return sum;
  }

  /** The share of the unit that was not sent. */
  double shortfall() {
    return shortfall;
  }

  /**
   * Writes the mean of the highest and the lowest optimal potentials in [0, L], with L that of the
   * destination. The highest put the whole saving on the closed arcs near the origin, and the
   * lowest on those near the destination; their mean gives a much stronger cut than either.
   */
  void centralPotentials(double[] target) {
    double length = potential[destination];
    search(open.out, open.in, 1, origin, destination, -1, length);
    for (int i = 0; i < target.length; i++) {
      target[i] = Math.min(potential[i] + distance[i], length) / 2;
    }
    search(open.in, open.out, -1, origin, destination, -1, length);
    for (int i = 0; i < target.length; i++) {
      target[i] += Math.max(potential[i] - distance[i], 0) / 2;
    }
  }

  /** The operations since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  /**
   * Distances in the residual graph from two seeds (sign 1) or to them (sign -1), in reduced costs.
   * It ends at the goal or the limit; what is not settled by then is at least that far.
   */
  private void search(
      OpenGraph.Adjacency along,
      OpenGraph.Adjacency against,
      double sign,
      int seed,
      int secondSeed,
      int goal,
      double limit) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    heap.clear();
    reach(seed, 0, 0);
    reach(secondSeed, 0, 0);
    work += 4L * open.edges + 10L * distance.length;
    while (!heap.isEmpty() && heap.leastKey() < limit) {
      double here = heap.leastKey();
      int i = heap.removeLeast();
      if (i == goal) {
        return;
      }
      if (here > distance[i]) {
        continue;
      }
      for (int p = along.start()[i]; p < along.start()[i + 1]; p++) {
        int q = along.edge()[p];
        if (open.opening[q] - flow[q] > EMPTY) {
          int j = along.other()[p];
          double reduced = cost[q] + sign * (potential[i] - potential[j]);
          reach(j, reduced > 0 ? here + reduced : here, q);
        }
      }
      for (int p = against.start()[i]; p < against.start()[i + 1]; p++) {
        int q = against.edge()[p];
        if (flow[q] > EMPTY) {
          int j = against.other()[p];
          double reduced = sign * (potential[i] - potential[j]) - cost[q];
          reach(j, reduced > 0 ? here + reduced : here, ~q);
        }
      }
    }
  }

  private void reach(int node, double length, int edge) {
    if (length < distance[node]) {
      distance[node] = length;
      via[node] = edge;
      heap.add(node, length);
    }
  }

  private double augment(double most) {
    double amount = most;
    for (int i = destination; i != origin; i = previous(i)) {
      int q = via[i];
      amount = Math.min(amount, q >= 0 ? open.opening[q] - flow[q] : flow[~q]);
    }
    for (int i = destination; i != origin; i = previous(i)) {
      int q = via[i];
      flow[q >= 0 ? q : ~q] += q >= 0 ? amount : -amount;
    }
    return amount;
  }

  private int previous(int node) {
    return via[node] >= 0 ? open.tail[via[node]] : open.head[~via[node]];
  }
}
