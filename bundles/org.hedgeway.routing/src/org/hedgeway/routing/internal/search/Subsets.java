package org.hedgeway.routing.internal.search;

import java.util.Optional;
import org.hedgeway.engine.Stop;
import org.hedgeway.routing.internal.program.Load;
import org.hedgeway.routing.internal.program.Recourse;
import org.hedgeway.routing.internal.program.RoutingData;

/**
 * Held and Karp's dynamic program. The recourse at a customer depends only on the set served before
 * it, so the cheapest way through a set to its last customer follows from those of smaller sets.
 */
final class Subsets {
  /** Its table then takes 176 MB. */
  private static final int MOST_CUSTOMERS = 21;

  private static final long MOST_SCENARIO_SETS = 1L << 29;

  /** With more failures they fall all along the tour, and the tree's bounds are weak. */
  private static final double SEVERAL_RELOADS = 1.25;

  private final Recourse recourse;
  private final double[][] distances;
  private final int customers;

  /** By set, in which bit j is customer j + 1. */
  private final double[] failures;

  /** By last customer, and by the set before it with that customer's bit taken out. */
  private final double[][] costs;

  private Subsets(Recourse recourse) {
    this.recourse = recourse;
    distances = recourse.data().distances();
    customers = distances.length - 1;
    failures = new double[1 << customers];
    costs = new double[customers][1 << (customers - 1)];
  }

  /** Whether the problem is small enough, and of the kind that the tree is slow on. */
  static boolean suits(Recourse recourse) {
    RoutingData data = recourse.data();
    return data.size() - 1 <= MOST_CUSTOMERS
        && (long) data.samples().length << (data.size() - 1) <= MOST_SCENARIO_SETS
        && recourse.load().failures() > SEVERAL_RELOADS;
  }

  /** An optimal tour, unless the stop comes first. */
  static Optional<int[]> solve(Recourse recourse, Stop stop) {
    Subsets table = new Subsets(recourse);
    return table.fill(stop) ? Optional.of(table.tour()) : Optional.empty();
  }

  private boolean fill(Stop stop) {
    Load load = recourse.load();
    for (int j = 1; j <= customers; j++) {
      load.remove(j);
    }
    for (int set = 1; set < failures.length; set++) {
      if (set % 1024 == 1 && stop.requested()) {
        return false;
      }
      int lowest = Integer.numberOfTrailingZeros(set);
      for (int j = 0; j < lowest; j++) {
        load.remove(j + 1);
      }
      load.add(lowest + 1);
      failures[set] = load.failures();
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int j = Integer.numberOfTrailingZeros(rest);
        int before = set ^ (1 << j);
        double way = distances[0][j + 1];
        if (before != 0) {
          int i = bestLast(before, j + 1);
          way = cost(before, i) + distances[j + 1][i + 1];
        }
        costs[j][slot(set, j)] =
            way + recourse.trip(j + 1) * Math.max(0, failures[set] - failures[before]);
      }
    }
    return true;
  }

  private int[] tour() {
    int[] tour = new int[customers];
    int set = failures.length - 1;
    for (int k = customers - 1, next = 0; k >= 0; k--) {
      int last = bestLast(set, next);
      set ^= 1 << last;
      next = last + 1;
      tour[k] = next;
    }
    return tour;
  }

  /** The bit of the customer with which a set should end, if this place comes next. */
  private int bestLast(int set, int next) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    double[] onward = distances[next];
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double cost = cost(set, i) + onward[i + 1];
      if (cost < least) {
        least = cost;
        best = i;
      }
    }
    return best;
  }

  private double cost(int set, int last) {
    return costs[last][slot(set, last)];
  }

  private static int slot(int set, int last) {
    return (set & ((1 << last) - 1)) | ((set >>> (last + 1)) << last);
  }
}
