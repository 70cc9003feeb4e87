package org.hedgeway.location.internal.transport;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hedgeway.location.internal.program.LocationData;

/**
 * The start of a {@link Transport}: each customer buys where cost plus price is least, within the
 * strong bounds and with no regard to the others. If that overloads sites by many customers, their
 * prices are first adjusted by trial, which is far cheaper than moving the customers one by one.
 */
final class Market {
  private static final int MOST_TRIALS = 40;

  /** Trials go on while more customers than this would have to move, beside some for each site. */
  private static final int FEW_MOVES = 40;

  private static final double MOVES_PER_SITE = 2;

  // A price's step grows while it keeps its direction, and shrinks when it turns (Rprop).
  private static final double GROWTH = 1.4;
  private static final double SHRINKAGE = 0.45;

  /** The first step, as a share of what a link costs more than its customer's cheapest. */
  private static final double FIRST_STEP = 0.01;

  /** By arc. */
  final double[] flow;

  final double[] limit;

  /** By node: its price, its load above its amount, and its capacity or demand. */
  final double[] price;

  final double[] excess;
  final double[] amount;

  /** By supplier, an arc after which none of its customers' arcs has flow. */
  final int[] lastUsed;

  private final OpenLinks graph;
  private final double firstStep;
  private final int[] basket;
  private final double[] offers;
  private double meanDemand;
  private long work;

  Market(LocationData data, OpenLinks graph) {
    this.graph = graph;
    flow = new double[graph.cost.length];
    limit = new double[flow.length];
    price = new double[graph.sink + 1];
    excess = new double[price.length];
    amount = new double[price.length];
    lastUsed = new int[graph.outside + 1];
    basket = new int[graph.outside + 1];
    offers = new double[basket.length];
    double[] cheapest = data.cheapest();
    LocationData.Routes links = data.links();
    firstStep =
        FIRST_STEP
            * IntStream.range(0, links.size())
                .mapToDouble(l -> links.cost()[l] - cheapest[links.customer()[l]])
                .average()
                .orElse(0);
  }

  void open(LocationData.Case scenario, double[] sitePrices) {
    double[] demand = scenario.demand();
    System.arraycopy(demand, 0, amount, graph.node(0), demand.length);
    for (int i = 0; i < graph.outside; i++) {
      price[i] = sitePrices[i];
      amount[i] = scenario.capacity()[i] * Math.max(0, graph.level[i]);
    }
    double total = Arrays.stream(demand).sum();
    meanDemand = total / demand.length;
    // More than is ever used, so that this supplier keeps the price of the sink.
    amount[graph.outside] = 2 * total;
    price[graph.outside] = 0;
    price[graph.sink] = 0;
    for (int a = 0; a < graph.arcs; a++) {
      int i = graph.supplier[a];
      limit[a] =
          graph.link[a] < 0
              ? Double.POSITIVE_INFINITY
              : Math.min(amount[graph.receiver[a]] * graph.level[i], amount[i]);
    }
    work += 2L * graph.arcs;
  }

  /**
   * Adjusts the prices and lets the customers buy.
   *
   * @return the node of a customer that lacks more than this share of its demand, or -1
   */
  int settle(double tolerance) {
    double[] steps = new double[graph.outside];
    double[] best = new double[graph.outside];
    double fewest = Double.POSITIVE_INFINITY;
    double enough =
        FEW_MOVES + MOVES_PER_SITE * Arrays.stream(graph.level).filter(level -> level > 0).count();
    for (int trial = 0; ; trial++) {
      int starving = buyAll(tolerance);
      double moves = moves();
      if (starving >= 0 || !(moves > enough) || firstStep == 0) {
        return starving;
      }
      if (moves < fewest) {
        fewest = moves;
        System.arraycopy(price, 0, best, 0, best.length);
      }
      if (trial == MOST_TRIALS) {
        System.arraycopy(best, 0, price, 0, best.length);
        return buyAll(tolerance);
      }
      adjust(steps);
    }
  }

  void fill(int arc, double value) {
    flow[arc] = value;
    if (arc > lastUsed[graph.supplier[arc]] && graph.receiver[arc] != graph.sink) {
      lastUsed[graph.supplier[arc]] = arc;
    }
  }

  long spent() {
    long spent = work;
    work = 0;
    return spent;
  }

  /** About how many customers would have to move to balance the sites. */
  private double moves() {
    double moves = 0;
    for (int i = 0; i < graph.outside; i++) {
      moves += isUnbalanced(i) ? Math.abs(excess[i]) / (graph.level[i] * meanDemand) : 0;
    }
    return moves;
  }

  private boolean isUnbalanced(int site) {
    return excess[site] > 0 || excess[site] < 0 && price[site] > 0;
  }

  private void adjust(double[] steps) {
    for (int i = 0; i < steps.length; i++) {
      if (isUnbalanced(i)) {
        double factor = steps[i] * excess[i] > 0 ? GROWTH : SHRINKAGE;
        steps[i] = Math.copySign(steps[i] == 0 ? firstStep : factor * steps[i], excess[i]);
        price[i] = Math.max(0, price[i] + steps[i]);
      }
    }
  }

  private int buyAll(double tolerance) {
    Arrays.fill(flow, 0, graph.arcs, 0);
    Arrays.fill(lastUsed, -1);
    Arrays.setAll(excess, node -> node <= graph.outside ? -amount[node] : 0);
    for (int node = graph.node(0); node < graph.sink; node++) {
      if (buy(node) > tolerance * amount[node]) {
        return node;
      }
    }
    return -1;
  }

  /** Fills a customer's demand from the cheapest offers, and returns what is left of it. */
  private double buy(int customer) {
    double wanted = amount[customer];
    int size = 0;
    double covered = 0;
    double dropped = Double.POSITIVE_INFINITY;
    for (int p = graph.start[customer]; p < graph.start[customer + 1]; p++) {
      int a = graph.entering[p];
      // Prices are never negative, so once the basket is full no later arc can get into it.
      if (covered > wanted && graph.cost[a] >= offers[size - 1]) {
        break;
      }
      double offer = graph.cost[a] + price[graph.supplier[a]];
      // Rounding in the sum must not let in an offer that is worse than one that was dropped.
      if (offer >= dropped) {
        continue;
      }
      int at = size++;
      for (; at > 0 && offers[at - 1] > offer; at--) {
        offers[at] = offers[at - 1];
        basket[at] = basket[at - 1];
      }
      offers[at] = offer;
      basket[at] = a;
      covered += Math.min(limit[a], 2 * wanted);
      while (size > 1 && covered - Math.min(limit[basket[size - 1]], 2 * wanted) > wanted) {
        covered -= Math.min(limit[basket[--size]], 2 * wanted);
        dropped = offers[size];
      }
      work += 8;
    }
    // Its price is the first offer that it does not use up, if there is one.
    price[customer] = 0;
    for (int k = 0; k < size; k++) {
      int a = basket[k];
      price[customer] = offers[k];
      fill(a, wanted > Transport.ROUNDING * amount[customer] ? Math.min(wanted, limit[a]) : 0);
      wanted -= flow[a];
      excess[graph.supplier[a]] += flow[a];
      if (flow[a] < limit[a]) {
        break;
      }
    }
    return wanted;
  }
}
