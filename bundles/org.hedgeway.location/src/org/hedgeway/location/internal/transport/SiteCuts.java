package org.hedgeway.location.internal.transport;

import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.model.internal.family.NodeHeap;

/** States the cuts that follow from prices on the customers. They hold for any prices. */
final class SiteCuts {
  private final LocationData data;
  private final LocationData.Routes links;
  private final NodeHeap heap;

  SiteCuts(LocationData data) {
    this.data = data;
    links = data.links();
    heap = new NodeHeap(data.customers().size());
  }

  /**
   * The knapsack cut of Wentges, as Fischetti, Ljubic and Sinnl state it. For prices v no higher
   * than the shortfall costs, {@code Q(y) >= sum_j d_j v_j - sum_i g_i y_i}, where
   *
   * <pre>g_i = max { sum_j (v_j - c_ij) x_j : 0 &lt;= x_j &lt;= d_j, sum_j x_j &lt;= u_i }</pre>
   *
   * is the most that site i could earn. It is concave in d and u, so the cut of a mean holds for
   * the average of its scenarios.
   */
  Minorant optimality(LocationData.Case scenario, double[] prices) {
    double constant = 0;
    for (int j = 0; j < prices.length; j++) {
      constant += scenario.demand()[j] * prices[j];
    }
    double[] slopes = new double[data.sites().size()];
    Arrays.setAll(slopes, i -> -earnings(i, scenario, prices));
    return new Minorant(constant, slopes);
  }

  private double earnings(int site, LocationData.Case scenario, double[] prices) {
    heap.clear();
    for (int l : links.ofSite()[site]) {
      double loss = links.cost()[l] - prices[links.customer()[l]];
      if (loss < 0) {
        heap.add(links.customer()[l], loss);
      }
    }
    double earnings = 0;
    for (double room = scenario.capacity()[site]; room > 0 && !heap.isEmpty(); ) {
      double margin = -heap.leastKey();
      double sold = Math.min(room, scenario.demand()[heap.removeLeast()]);
      earnings += margin * sold;
      room -= sold;
    }
    return earnings;
  }

  /**
   * Customers J that must be served need {@code sum_i min(u_i, d(J linked to i)) y_i >= d(J)}.
   * There is no such cut if they want nothing.
   */
  Optional<Cut> feasibility(LocationData.Case scenario, boolean[] customers) {
    double demand = demand(scenario, customers);
    double[] shares = new double[data.sites().size()];
    for (int i = 0; i < shares.length; i++) {
      double linked = 0;
      for (int l : links.ofSite()[i]) {
        linked += customers[links.customer()[l]] ? scenario.demand()[links.customer()[l]] : 0;
      }
      shares[i] = Math.min(scenario.capacity()[i], linked) / demand;
    }
    return demand > 0 ? Optional.of(Cut.dense(shares, 1)) : Optional.empty();
  }

  /**
   * The scenario in which the customers' demand is furthest above the open capacity around them.
   */
  int culprit(int[] scenarios, boolean[] customers, double[] point) {
    double[] around = new double[point.length];
    for (int l = 0; l < links.size(); l++) {
      if (customers[links.customer()[l]]) {
        around[links.site()[l]] = point[links.site()[l]];
      }
    }
    int culprit = scenarios[0];
    double worst = Double.NEGATIVE_INFINITY;
    for (int s : scenarios) {
      LocationData.Case scenario = data.cases().get(s);
      double demand = demand(scenario, customers);
      double lack = demand;
      for (int i = 0; i < around.length; i++) {
        lack -= around[i] * Math.min(demand, scenario.capacity()[i]);
      }
      if (demand > 0 && lack > worst) {
        worst = lack;
        culprit = s;
      }
    }
    return culprit;
  }

  private static double demand(LocationData.Case scenario, boolean[] customers) {
    double sum = 0;
    for (int j = 0; j < customers.length; j++) {
      sum += customers[j] ? scenario.demand()[j] : 0;
    }
    return sum;
  }
}
