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

    /** The other plane if it is lower at a point by more than rounding, and else this one. */
    Plane lower(Plane other, double x, double u) {
      return other.at(x, u) < at(x, u) * (1 - 1e-12) ? other : this;
    }

    Plane mirrored() {
      return new Plane(constant, later, early);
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

  /** The tangent at a capacity, whose slope is the LP's dual of that capacity. */
  Plane tangent(double q, double t, double capacity) {
    double slope = slope(capacity);
    return new Plane(at(capacity) - slope * capacity, slope * q, slope * t);
  }

  /**
   * The lowest at a point of its tangent, of the plane in which each plant saves as if alone, and
   * of the secants in either kind of plant.
   *
   * @param most how many plants the site holds
   */
  Plane lowest(double q, double t, double x, double u, double most) {
    Plane best = new Plane(0, at(q), at(t));
    if (x + u == 0) {
      return best;
    }
    double capacity = q * x + t * u;
    best = q > 0 ? best.lower(secant(q, t, capacity, most), x, u) : best;
    best = t > 0 ? best.lower(secant(t, q, capacity, most).mirrored(), x, u) : best;
    return best.lower(tangent(q, t, capacity), x, u);
  }

  /**
   * The line through the whole numbers of plants of one size on both sides of a capacity. Between
   * them g is above the line by a concave bump, whose periodic extension is subadditive. So a plant
   * of the other size adds no more than the bump at the remainder of its size.
   */
  private Plane secant(double size, double other, double capacity, double most) {
    double plants = Math.max(0, Math.min(Math.floor(capacity / size + 1e-9), most - 1));
    double here = at(size * plants);
    double slope = at(size * (plants + 1)) - here;
    double remainder = other % size;
    double lifted =
        slope * Math.rint((other - remainder) / size) + at(size * plants + remainder) - here;
    return new Plane(here - slope * plants, slope, lifted);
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
