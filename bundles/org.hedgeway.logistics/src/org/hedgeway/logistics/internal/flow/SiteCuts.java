package org.hedgeway.logistics.internal.flow;

import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.logistics.internal.program.LogisticsData;
import org.hedgeway.logistics.internal.program.LogisticsData.Line;

/**
 * Benders cuts from the prices of the nodes. With the balances relaxed, a unit of flow j has a
 * profit p_j, and each site is on its own. For any gamma_o &gt;= 0 and t_a &gt;= gamma_o u_a:
 *
 * <pre>
 * Q &gt;= sum_i price_i d_i - sum_o gamma_o u_o U_o - sum_a g_a V_a
 * g_a = q_a (t_a - gamma_o u_a) + sum_{j of a} m_j max(0, p_j - t_a)
 * </pre>
 *
 * That holds for any prices and any demands. The best t_a is the last profit in the line's
 * continuous knapsack. A ray gives the same with no costs, and 0 in place of Q.
 */
final class SiteCuts {
  private static final int BISECTIONS = 12;

  private final LogisticsData data;
  private final FlowLp lp;
  private final Prices prices;
  private final int[] target;
  private final double[] most;
  private final double[] gamma;
  private final double[] threshold;

  // The flows with a profit above their line's threshold. Those of line a start at starts[a].
  private final int[] starts;
  private final int[] node;
  private final double[] profit;

  SiteCuts(LogisticsData data, FlowLp lp) {
    this.data = data;
    this.lp = lp;
    prices = lp.prices;
    target = data.flows().target();
    most = data.nodes().stream().mapToDouble(LogisticsData.Node::most).toArray();
    gamma = new double[data.sites().size()];
    threshold = new double[data.lines().size()];
    starts = new int[threshold.length + 1];
    node = new int[target.length];
    profit = new double[target.length];
  }

  /** Chooses gamma and t for the LP's last prices, so that the cut is best for these demands. */
  void prepare(double[] demand) {
    System.arraycopy(demand, 0, most, 0, demand.length);
    System.arraycopy(prices.sites, 0, gamma, 0, gamma.length);
    for (int a = 0; a < threshold.length; a++) {
      Line line = data.lines().get(a);
      double inputs = line.inputCost(prices.nodes);
      threshold[a] = gamma[line.site()] * line.usage();
      int end = starts[a];
      for (int j = line.first(); j < line.end() && line.capacity() > 0; j++) {
        profit[end] = prices.revenue(j) - inputs;
        node[end] = target[j];
        end += profit[end] > threshold[a] ? 1 : 0;
      }
      starts[a + 1] = fill(a, end, line.capacity());
    }
    int to = 0;
    for (int from = 0; from < threshold.length; from = to) {
      int site = data.lines().get(from).site();
      while (to < threshold.length && data.lines().get(to).site() == site) {
        to++;
      }
      if (lp.opening(site) <= 0) {
        priceClosed(site, from, to);
      }
    }
    lp.work += 6L * target.length;
  }

  /**
   * Moves the flows that fit into the knapsack to the front, by weighted quickselect, and raises
   * the threshold to the first that does not. Returns where they end.
   */
  private int fill(int a, int end, double capacity) {
    int low = starts[a];
    int high = end;
    double room = capacity;
    while (low < high) {
      swap((low + high) >>> 1, high - 1);
      double pivot = profit[high - 1];
      int split = low;
      double weight = 0;
      for (int p = low; p < high; p++) {
        if (profit[p] > pivot || p == high - 1 || profit[p] == pivot && (p & 1) == 0) {
          weight += most[node[p]];
          swap(p, split++);
        }
      }
      if (weight <= room) {
        room -= weight;
        low = split;
      } else {
        threshold[a] = pivot;
        high = split - 1;
      }
    }
    return low;
  }

  private void swap(int p, int q) {
    int place = node[p];
    node[p] = node[q];
    node[q] = place;
    double value = profit[p];
    profit[p] = profit[q];
    profit[q] = value;
  }

  /**
   * The LP says nothing of a closed site's gamma. This takes the one that promises least for
   * opening the site with those of its lines that pay, by bisection on that convex function's
   * slope.
   */
  private void priceClosed(int site, int from, int to) {
    double low = 0;
    double high = 0;
    for (int a = from; a < to; a++) {
      double best = threshold[a];
      for (int p = starts[a]; p < starts[a + 1]; p++) {
        best = Math.max(best, profit[p]);
      }
      high = Math.max(high, best / data.lines().get(a).usage());
    }
    double capacity = data.sites().get(site).capacity();
    if (load(from, to, 0) > capacity) {
      for (int step = 0; step < BISECTIONS; step++) {
        double middle = (low + high) / 2;
        if (load(from, to, middle) > capacity) {
          low = middle;
        } else {
          high = middle;
        }
      }
      gamma[site] = high;
    }
  }

  /** The capacity that some lines take at this price of it. */
  private double load(int from, int to, double price) {
    double load = 0;
    for (int a = from; a < to; a++) {
      Line line = data.lines().get(a);
      double floor = price * line.usage();
      double amount = 0;
      for (int p = starts[a]; p < starts[a + 1]; p++) {
        amount += profit[p] > floor ? most[node[p]] : 0;
      }
      if (gain(a, floor) > prices.costFactor * line.fixedCost()) {
        load += line.usage() * (threshold[a] > floor ? line.capacity() : amount);
      }
    }
    return load;
  }

  /** g_a, where the floor is gamma_o u_a. */
  private double gain(int a, double floor) {
    double last = Math.max(floor, threshold[a]);
    double gain = data.lines().get(a).capacity() * (last - floor);
    for (int p = starts[a]; p < starts[a + 1]; p++) {
      gain += profit[p] > last ? most[node[p]] * (profit[p] - last) : 0;
    }
    return gain;
  }

  /** The prepared cut for any demands. */
  Minorant minorant(double[] demand) {
    System.arraycopy(demand, 0, most, 0, demand.length);
    double[] slopes = new double[data.columns()];
    for (int o = 0; o < gamma.length; o++) {
      slopes[o] = -gamma[o] * data.sites().get(o).capacity();
    }
    for (int a = 0; a < threshold.length; a++) {
      Line line = data.lines().get(a);
      slopes[gamma.length + a] = -gain(a, gamma[line.site()] * line.usage());
    }
    lp.work += demand.length + 2L * starts[threshold.length] + 4L * slopes.length;
    return new Minorant(prices.worth(demand), slopes);
  }

  /** The prepared cut of a ray, with 1 on its right side. Empty if it asks for nothing. */
  Optional<Cut> feasibility(double[] demand) {
    Minorant ray = minorant(demand);
    // The side is lowered by the rounding error of its terms, which may have both signs.
    double side = ray.constant();
    for (int i = 0; i < demand.length; i++) {
      side -= 1e-13 * Math.abs(prices.nodes[i]) * demand[i];
    }
    if (!(side > 0)) {
      return Optional.empty();
    }
    double need = side;
    return Optional.of(
        Cut.dense(Arrays.stream(ray.slopes()).map(g -> Math.min(1, -g / need)).toArray(), 1));
  }
}
