package org.hedgeway.location.internal.transport;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.Stop;
import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.model.internal.family.NodeHeap;

/**
 * Solves the strong transportation problem by successive shortest paths, from any prices on the
 * sites' capacities.
 *
 * <p>Each customer first buys in the {@link Market}. That leaves some sites over their capacity (an
 * excess) and some that have a price below it (a deficit). Shortest paths of "a customer moves from
 * this site to that" then carry each excess to a deficit. Throughout, with a_i the price of a
 * supplier and v_j that of a receiver, an arc with flow has {@code c_ij + a_i <= v_j} and one with
 * room {@code c_ij + a_i >= v_j}. So the prices give a valid cut whenever the solve ends.
 */
final class Transport {
  /** An excess below this share of the node's own amount is rounding error. */
  static final double ROUNDING = 1e-13;

  /** The share of its demand that a set of customers may lack at a design, and between designs. */
  private static final double DESIGN_TOLERANCE = 1e-11;

  private static final double POINT_TOLERANCE = 1e-6;

  private static final double DUALITY_GAP = 1e-9;

  final OpenLinks graph;
  final double[] flow;
  long work;

  private final Market market;
  private final double[] limit;
  private final double[] price;
  private final double[] excess;
  private final double[] amount;
  private final double[] distance;
  private final int[] via;
  private final int[] settled;
  private final NodeHeap heap;
  private int settledCount;
  private double tolerance;

  /** The nearest deficit so far, and its distance. */
  private int nearest;

  private double reach;

  Transport(LocationData data) {
    graph = new OpenLinks(data);
    market = new Market(data, graph);
    flow = market.flow;
    limit = market.limit;
    price = market.price;
    excess = market.excess;
    amount = market.amount;
    int nodes = graph.sink + 1;
    distance = new double[nodes];
    via = new int[nodes];
    settled = new int[nodes];
    heap = new NodeHeap(2 * flow.length + 1);
  }

  void moveTo(double[] point) {
    graph.moveTo(point);
    boolean whole = Arrays.stream(point).allMatch(level -> level == 0 || level == 1);
    tolerance = whole ? DESIGN_TOLERANCE : POINT_TOLERANCE;
    work += 2L * graph.arcs;
  }

  /**
   * Solves one case at the point.
   *
   * @param sitePrices to start from; those of the open sites are replaced by the last ones
   * @param paths the most that may be augmented
   */
  State solve(LocationData.Case scenario, double[] sitePrices, long paths, Stop stop) {
    if (!start(scenario, sitePrices)) {
      return State.INFEASIBLE;
    }
    State state = balance(paths, stop);
    if (state == State.OPTIMAL && !isProven()) {
      return State.FAILED;
    }
    if (state != State.INFEASIBLE) {
      normalise(state == State.OPTIMAL);
      for (int i = 0; i < graph.outside; i++) {
        sitePrices[i] = graph.level[i] > 0 ? price[i] : sitePrices[i];
      }
    }
    return state;
  }

  /**
   * Whether the prices prove the flow optimal: no arc is used or left idle at a loss that counts.
   */
  private boolean isProven() {
    double gap = 0;
    double size = 0;
    for (int a = 0; a < graph.arcs; a++) {
      double offer = graph.cost[a] + price[graph.supplier[a]];
      double paid = price[graph.receiver[a]];
      gap +=
          offer > paid
              ? (offer - paid) * flow[a]
              : (paid - offer) * (Math.min(limit[a], amount[graph.supplier[a]]) - flow[a]);
      size += (Math.abs(graph.cost[a]) + price[graph.supplier[a]]) * flow[a];
    }
    work += graph.arcs;
    return gap <= DUALITY_GAP * size;
  }

  /** The cost of the flow. */
  double cost() {
    double sum = 0;
    for (int a = 0; a < graph.arcs; a++) {
      sum += graph.cost[a] * flow[a];
    }
    return sum;
  }

  /** Each customer's least optimal price: that of its dearest supply, or else the one given. */
  double[] customerPrices(double[] idle) {
    double[] prices = new double[idle.length];
    Arrays.fill(prices, Double.NEGATIVE_INFINITY);
    for (int a = 0; a < graph.arcs; a++) {
      if (flow[a] > 0 && graph.receiver[a] != graph.sink) {
        int j = graph.receiver[a] - graph.node(0);
        prices[j] = Math.max(prices[j], graph.cost[a] + price[graph.supplier[a]]);
      }
    }
    Arrays.setAll(prices, j -> Math.max(prices[j], idle[j]));
    return prices;
  }

  /** After an infeasible solve: customers who together want more than can reach them. */
  boolean[] starved() {
    boolean[] starved = new boolean[graph.sink - graph.node(0)];
    for (int k = 0; k < settledCount; k++) {
      if (settled[k] > graph.outside) {
        starved[settled[k] - graph.node(0)] = true;
      }
    }
    return starved;
  }

  /** Lets every customer buy at good prices. False if one cannot get enough even alone. */
  private boolean start(LocationData.Case scenario, double[] sitePrices) {
    market.open(scenario, sitePrices);
    int starving = market.settle(tolerance);
    work += market.spent();
    if (starving >= 0) {
      settled[0] = starving;
      settledCount = 1;
      return false;
    }
    for (int i = 0; i <= graph.outside; i++) {
      if (price[i] == 0 && excess[i] < 0) {
        flow[graph.first[i + 1] - 1] = -excess[i];
        excess[i] = 0;
      }
      excess[graph.sink] -= excess[i];
    }
    return true;
  }

  /** The arc on which a receiver would get its next unit, or -1. */
  private int cheapestRoom(int node) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    // No supplier's price is below that of the sink.
    for (int p = graph.start[node];
        p < graph.start[node + 1] && graph.cost[graph.entering[p]] + price[graph.sink] < least;
        p++) {
      int a = graph.entering[p];
      work += 2;
      double offer = graph.cost[a] + price[graph.supplier[a]];
      if (offer < least && flow[a] < limit[a]) {
        least = offer;
        best = a;
      }
    }
    return best;
  }

  private State balance(long paths, Stop stop) {
    long endless = 1000 + 100L * graph.arcs;
    long done = 0;
    // The sink goes last: by then most of its excess has been cancelled.
    for (int source = 0;
        source <= graph.sink;
        source = source == graph.outside ? graph.sink : source + 1) {
      while (excess[source] > ROUNDING * amount[source]) {
        if (done >= paths || done % 64 == 0 && stop.requested()) {
          return State.UNFINISHED;
        }
        if (done++ > endless) {
          return State.FAILED;
        }
        int target = search(source);
        if (target >= 0) {
          augment(source, target);
        } else if (isShort(source)) {
          return State.INFEASIBLE;
        } else {
          excess[source] = 0;
        }
      }
    }
    return State.OPTIMAL;
  }

  /** Whether an excess that reaches no deficit is more than rounding error. */
  private boolean isShort(int source) {
    double demand = 0;
    for (int k = 0; k < settledCount; k++) {
      demand += settled[k] > graph.outside ? amount[settled[k]] : 0;
    }
    // From the sink every supplier can be reached, so then no deficit is left anywhere.
    return distance[graph.sink] == Double.POSITIVE_INFINITY && excess[source] > tolerance * demand;
  }

  /** Dijkstra's search on reduced costs for the nearest deficit, or -1. */
  private int search(int source) {
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    work += distance.length / 4;
    heap.clear();
    settledCount = 0;
    distance[source] = 0;
    heap.add(source, 0);
    nearest = -1;
    reach = Double.POSITIVE_INFINITY;
    while (!heap.isEmpty() && heap.leastKey() < reach) {
      double here = heap.leastKey();
      int node = heap.removeLeast();
      if (here == distance[node]) {
        settled[settledCount++] = node;
        if (node <= graph.outside) {
          relieve(node, here);
        } else {
          reroute(node, here);
        }
      }
    }
    return nearest;
  }

  /** Goes from a supplier to those who take from it. */
  private void relieve(int supplier, double here) {
    int spare = graph.first[supplier + 1] - 1;
    if (flow[spare] > 0) {
      visit(graph.sink, spare, here, price[graph.sink] - price[supplier]);
    }
    int end = here < reach ? Math.min(spare, market.lastUsed[supplier] + 1) : 0;
    for (int a = graph.first[supplier]; a < end; a++) {
      if (flow[a] > 0) {
        int next = graph.receiver[a];
        visit(next, a, here, price[next] - price[supplier] - graph.cost[a]);
      }
    }
    work += 3L * Math.max(0, end - graph.first[supplier]);
  }

  /** Goes from a receiver to those who could give it more. */
  private void reroute(int receiver, double here) {
    double dearest = price[receiver] - price[graph.sink] - here;
    for (int p = graph.start[receiver];
        p < graph.start[receiver + 1] && graph.cost[graph.entering[p]] - reach < dearest;
        p++) {
      int a = graph.entering[p];
      work += 3;
      if (flow[a] < limit[a]) {
        int next = graph.supplier[a];
        visit(next, a, here, graph.cost[a] + price[next] - price[receiver]);
      }
    }
  }

  private void visit(int node, int arc, double from, double reducedCost) {
    double there = reducedCost > 0 ? from + reducedCost : from;
    if (there < distance[node] && there < reach) {
      distance[node] = there;
      via[node] = arc;
      if (excess[node] < 0) {
        nearest = node;
        reach = there;
      } else {
        heap.add(node, there);
      }
    }
  }

  private void augment(int source, int target) {
    double step = Math.min(excess[source], -excess[target]);
    for (int node = target; node != source; node = before(node)) {
      int a = via[node];
      step = Math.min(step, node > graph.outside ? flow[a] : limit[a] - flow[a]);
    }
    for (int node = target; node != source; node = before(node)) {
      int a = via[node];
      if (node > graph.outside) {
        flow[a] -= step;
      } else {
        market.fill(a, step == limit[a] - flow[a] ? limit[a] : flow[a] + step);
      }
    }
    excess[source] -= step;
    excess[target] += step;
    for (int k = 0; k < settledCount; k++) {
      price[settled[k]] += distance[target] - distance[settled[k]];
    }
    // At its highest price a customer stays out of the searches until it is about to move.
    for (int k = 0; k < settledCount; k++) {
      int node = settled[k];
      int a = node > graph.outside && node != graph.sink ? cheapestRoom(node) : -1;
      if (a >= 0) {
        price[node] = graph.cost[a] + price[graph.supplier[a]];
      }
    }
  }

  private int before(int node) {
    return node > graph.outside ? graph.supplier[via[node]] : graph.receiver[via[node]];
  }

  /**
   * Measures the suppliers' prices from that of the sink. If every site is full and nobody goes
   * short, they are all lowered until one is free, which keeps them optimal and makes cuts flatter.
   */
  private void normalise(boolean optimal) {
    double base = price[graph.sink];
    boolean served = optimal;
    for (int a = graph.first[graph.outside]; a < graph.arcs - 1; a++) {
      served &= flow[a] == 0;
    }
    if (served) {
      IntStream open = IntStream.range(0, graph.outside).filter(i -> graph.level[i] > 0);
      base = Math.max(base, open.mapToDouble(i -> price[i]).min().orElse(base));
    }
    for (int i = 0; i < graph.outside; i++) {
      price[i] = Math.max(0, price[i] - base);
    }
    price[graph.outside] = 0;
  }
}
