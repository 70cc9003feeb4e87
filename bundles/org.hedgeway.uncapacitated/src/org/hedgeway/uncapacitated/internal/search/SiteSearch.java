package org.hedgeway.uncapacitated.internal.search;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.Stop;

/**
 * Finds the sites to open in one period, by depth-first branching on the bounds of an {@link
 * Ascent}. A node takes microseconds and has no LP, which is why this is not the general tree. It
 * starts from the prices and the sites of its last call.
 */
final class SiteSearch {
  /**
   * What a search found.
   *
   * @param bound at most the optimum; infinite if there is no solution
   * @param cost of the best sites, and infinite only if there is no solution
   * @param openLater by child, the sites that are open there
   */
  record Choice(double bound, double cost, boolean[] open, List<boolean[]> openLater) {}

  /** Follows the tree, depth first. */
  interface Trail {
    /** The current node is split on a site, and the search goes on where it is open or closed. */
    void split(int site, boolean open);

    /** The current node is bounded by these prices, and the search goes on at the last split. */
    void close(double[] prices);
  }

  private static final int COLD_STEPS = 100;
  private static final int ROOT_STEPS = 30;
  private static final int NODE_STEPS = 15;

  private final Offers offers;
  private final @Nullable ThirdStage later;
  private final Ascent ascent;
  private final double[] rootPrices;
  private final boolean[] bestSites;
  private boolean warm;
  private long nodes;

  /** For a period, and the stage that follows it if one does. */
  SiteSearch(Offers offers, @Nullable ThirdStage later) {
    this.offers = offers;
    this.later = later;
    bestSites = new boolean[offers.period.lateCost().length];
    ascent = new Ascent(bestSites.length, offers, later == null ? List.of() : later.periods);
    rootPrices = ascent.firstPrices();
  }

  /**
   * The least cost of opening sites and serving the clients.
   *
   * @param costs by site: 0 if it is open anyway, infinite if it cannot be, and never negative
   * @param slack by how much the bound may fall short, given the cost
   */
  Choice solve(double[] costs, DoubleUnaryOperator slack, @Nullable Trail trail, Stop stop) {
    return new Run(costs, slack, trail, stop).solve();
  }

  /** The same to optimality, where some sites are open and the others have their late costs. */
  Choice complete(boolean[] open, @Nullable Trail trail, Stop stop) {
    return solve(lateCosts(open), _ -> 0, trail, stop);
  }

  double[] lateCosts(boolean[] open) {
    double[] costs = offers.period.lateCost().clone();
    for (int i = 0; i < costs.length; i++) {
      costs[i] = open[i] ? 0 : costs[i];
    }
    return costs;
  }

  /** The nodes since the last call of this method. */
  long drainNodes() {
    long count = nodes;
    nodes = 0;
    return count;
  }

  /** One search. */
  private final class Run implements Ascent.Goal {
    private final double[] costs;
    private final DoubleUnaryOperator slack;
    private final @Nullable Trail trail;
    private final Stop stop;
    private double best = Double.POSITIVE_INFINITY;
    private double cutoff = Double.POSITIVE_INFINITY;
    private List<boolean[]> bestLater = List.of();

    /** The least bound of the nodes that were closed or left. */
    private double bound = Double.POSITIVE_INFINITY;

    Run(double[] costs, DoubleUnaryOperator slack, @Nullable Trail trail, Stop stop) {
      this.costs = costs;
      this.slack = slack;
      this.trail = trail;
      this.stop = stop;
    }

    Choice solve() {
      boolean[] open = new boolean[costs.length];
      boolean[] free = new boolean[costs.length];
      boolean[] last = new boolean[costs.length];
      boolean[] all = new boolean[costs.length];
      for (int i = 0; i < costs.length; i++) {
        all[i] = Double.isFinite(costs[i]);
        open[i] = costs[i] == 0;
        free[i] = all[i] && !open[i];
        last[i] = open[i] || free[i] && bestSites[i];
      }
      price(last);
      if (!warm || best == Double.POSITIVE_INFINITY) {
        price(all);
      }
      if (best < Double.POSITIVE_INFINITY) {
        explore(rootPrices, open, free, warm ? ROOT_STEPS : COLD_STEPS);
        warm = true;
      }
      return new Choice(Math.min(bound, best), best, bestSites.clone(), bestLater);
    }

    /** Searches a node, and may write into its arrays. */
    private void explore(double[] prices, boolean[] open, boolean[] free, int steps) {
      nodes++;
      if (mostDoubtful(free) < 0) {
        leaf(open);
        return;
      }
      double value = ascent.raise(prices, costs, open, free, steps, this, stop);
      if (value < cutoff) {
        boolean[] rounded = open.clone();
        for (int i = 0; i < open.length; i++) {
          rounded[i] |= free[i] && ascent.average[i] > 0.5;
        }
        price(rounded);
      }
      if (value >= cutoff || stop.requested()) {
        close(value, prices);
        return;
      }
      for (int i = 0; i < open.length; i++) {
        double against = value + Math.abs(ascent.reduced[i]);
        if (free[i] && against >= cutoff) {
          free[i] = false;
          open[i] = ascent.reduced[i] < 0;
          split(i, !open[i]);
          close(against, prices);
        }
      }
      int site = mostDoubtful(free);
      if (site < 0) {
        leaf(open);
        return;
      }
      free[site] = false;
      boolean[] opened = open.clone();
      opened[site] = true;
      split(site, true);
      explore(prices.clone(), opened, free.clone(), NODE_STEPS);
      explore(prices.clone(), open, free, NODE_STEPS);
    }

    /** The free site that the ascent opened most nearly half the time, or -1. */
    private int mostDoubtful(boolean[] free) {
      int site = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < free.length; i++) {
        double distance = Math.abs(ascent.average[i] - 0.5);
        if (free[i] && distance < least) {
          least = distance;
          site = i;
        }
      }
      return site;
    }

    /** With every site decided, the best price is a client's cheapest offer. */
    private void leaf(boolean[] open) {
      double value = price(open);
      double[] prices = new double[trail == null ? 0 : offers.clients()];
      for (int k = 0; k < prices.length; k++) {
        int p = offers.cheapest(k, open);
        prices[k] = p < 0 ? best : offers.cost[p];
      }
      close(value, prices);
    }

    private void split(int site, boolean open) {
      if (trail instanceof Trail follower) {
        follower.split(site, open);
      }
    }

    private void close(double value, double[] prices) {
      bound = Math.min(bound, value);
      if (trail instanceof Trail follower) {
        follower.close(prices);
      }
    }

    /** Keeps these sites if they are the best so far, and returns a bound on their cost. */
    private double price(boolean[] open) {
      double cost = offers.service(open);
      for (int i = 0; i < open.length; i++) {
        cost += open[i] ? costs[i] : 0;
      }
      double least = cost;
      List<boolean[]> openLater = List.of();
      if (cost < best && later instanceof ThirdStage third) {
        ThirdStage.Cost rest = third.cost(open, stop);
        least += rest.bound();
        cost += rest.cost();
        openLater = rest.open();
      }
      if (cost < best) {
        best = cost;
        bestLater = openLater;
        cutoff = cost - Math.max(1e-10 * cost, slack.applyAsDouble(cost));
        System.arraycopy(open, 0, bestSites, 0, open.length);
      }
      return least;
    }

    @Override
    public double best() {
      return best;
    }

    @Override
    public double cutoff() {
      return cutoff;
    }

    @Override
    public void suggest(boolean[] sites) {
      // With a third stage, pricing takes a search for each child.
      if (later == null) {
        price(sites);
      }
    }
  }
}
