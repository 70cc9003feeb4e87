package org.hedgeway.multiplant.internal.cuts;

import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.model.internal.family.NodeHeap;

/**
 * What one site saves against the clients' prices v with a capacity K: the continuous knapsack
 * {@code g(K) = max sum_j (v_j - c_j) z_j} with {@code z_j <= d_j} and {@code sum_j z_j <= K}. It
 * is concave and 0 at 0, so each of the planes here is at least {@code g(q x + t u)} at all whole x
 * and u.
 */
final class Savings {
  /** {@code constant + early x + later u}. */
  record Plane(double constant, double early, double later) {
    double at(double x, double u) {
      return constant + early * x + later * u;
    }
  }

  private final NodeHeap heap;
  private final double[] margin;
  private final double[] amount;
  private double[] demand = new double[0];

  /** How many of the clients have left the heap, the one with the largest margin first. */
  private int ranked;

  Savings(int clients) {
    heap = new NodeHeap(clients);
    margin = new double[clients];
    amount = new double[clients];
  }

  void load(LocationData.Routes routes, int site, double[] prices, double[] demands) {
    demand = demands;
    heap.clear();
    ranked = 0;
    for (int l : routes.ofSite()[site]) {
      int j = routes.customer()[l];
      if (routes.cost()[l] < prices[j] && demands[j] > 0) {
        heap.add(j, routes.cost()[l] - prices[j]);
      }
    }
  }

  /** The tangent at 0, whose slope is the LP's dual of the site's capacity. */
  Plane steepest(double q, double t) {
    double slope = has(0) ? margin[0] : 0;
    return new Plane(0, slope * q, slope * t);
  }

  /** The line through a whole number of early plants and the next, with no later ones. */
  Plane secant(double q, double plants) {
    double here = at(q * plants);
    double slope = at(q * (plants + 1)) - here;
    return new Plane(here - slope * plants, slope, 0);
  }

  /** The lower at a point of its tangent and of the plane in which each plant saves as if alone. */
  Plane lowest(double q, double t, double x, double u) {
    Plane alone = new Plane(0, at(q), at(t));
    double capacity = q * x + t * u;
    double slope = slope(capacity);
    Plane tangent = new Plane(at(capacity) - slope * capacity, slope * q, slope * t);
    return tangent.at(x, u) < alone.at(x, u) ? tangent : alone;
  }

  private double at(double capacity) {
    double sum = 0;
    double left = capacity;
    for (int k = 0; left > 0 && has(k); k++) {
      sum += margin[k] * Math.min(left, amount[k]);
      left -= amount[k];
    }
    return sum;
  }

  /** The margin of the client who would get the next unit. */
  private double slope(double capacity) {
    double left = capacity;
    for (int k = 0; has(k); k++) {
      left -= amount[k];
      if (left < 0) {
        return margin[k];
      }
    }
    return 0;
  }

  /** Whether a client with a margin has this rank. Ranks are asked for in order. */
  private boolean has(int rank) {
    if (rank == ranked && !heap.isEmpty()) {
      margin[ranked] = -heap.leastKey();
      amount[ranked++] = demand[heap.removeLeast()];
    }
    return rank < ranked;
  }
}
