package org.hedgeway.location.internal.program;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.model.internal.family.NodeHeap;
import org.hedgeway.model.internal.family.Parts;

/**
 * A valid location problem as plain data. Its arrays are shared and must not be changed.
 *
 * @param cases what each of the leaves holds
 */
public record LocationData(
    String name,
    List<Facility> sites,
    List<Client> customers,
    Routes links,
    List<ScenarioTree.Node> leaves,
    List<Case> cases) {

  /** A site, whose decision lies between two bounds. The cost of an existing one is sunk: 0. */
  public record Facility(String name, double fixedCost, double lower, double upper) {}

  /** A customer. With an infinite shortfall cost its demand must be met. */
  public record Client(String name, double shortfallCost) {
    public boolean mayFallShort() {
      return Double.isFinite(shortfallCost);
    }
  }

  /**
   * The links, of which no two have the same ends.
   *
   * @param ofSite for each site, the numbers of its links from the cheapest to the dearest
   * @param ofCustomer the same for each customer
   */
  public record Routes(
      List<String> names,
      int[] site,
      int[] customer,
      double[] cost,
      int[][] ofSite,
      int[][] ofCustomer) {
    public int size() {
      return site.length;
    }

    /** The links at each of their ends, from the cheapest to the dearest. */
    public static int[][] byCost(int[] end, int ends, double[] cost) {
      int[] degree = new int[ends];
      Arrays.stream(end).forEach(e -> degree[e]++);
      int[][] lists = new int[degree.length][];
      Arrays.setAll(lists, e -> new int[degree[e]]);
      for (int l = 0; l < end.length; l++) {
        lists[end[l]][--degree[end[l]]] = l;
      }
      for (int[] list : lists) {
        NodeHeap heap = new NodeHeap(list.length);
        Arrays.stream(list).forEach(l -> heap.add(l, cost[l]));
        Arrays.setAll(list, _ -> heap.removeLeast());
      }
      return lists;
    }
  }

  /**
   * One scenario, or the mean of several.
   *
   * @param capacity by site; finite, since no site can use more than the total demand
   */
  public record Case(double[] demand, double[] capacity) {}

  /** The mean of some scenarios. */
  public Case mean(int[] scenarios) {
    if (scenarios.length == 1) {
      return cases.get(scenarios[0]);
    }
    Case mean = new Case(new double[customers.size()], new double[sites.size()]);
    double[] weights = Parts.weights(leaves, scenarios);
    for (int p = 0; p < scenarios.length; p++) {
      Case one = cases.get(scenarios[p]);
      add(mean.demand, weights[p], one.demand);
      add(mean.capacity, weights[p], one.capacity);
    }
    return mean;
  }

  private static void add(double[] sum, double weight, double[] values) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += weight * values[k];
    }
  }

  /** For each customer the least that a unit can cost, or 0 if it can have none. */
  public double[] cheapest() {
    double[] cheapest = customers.stream().mapToDouble(Client::shortfallCost).toArray();
    for (int l = 0; l < links.size(); l++) {
      cheapest[links.customer[l]] = Math.min(cheapest[links.customer[l]], links.cost[l]);
    }
    return Arrays.stream(cheapest).map(cost -> Double.isFinite(cost) ? cost : 0).toArray();
  }

  /** The total demand that must be met. */
  public double required(Case scenario) {
    double sum = 0;
    for (int j = 0; j < customers.size(); j++) {
      sum += customers.get(j).mayFallShort() ? 0 : scenario.demand[j];
    }
    return sum;
  }
}
