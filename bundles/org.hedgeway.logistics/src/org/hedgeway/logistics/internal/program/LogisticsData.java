package org.hedgeway.logistics.internal.program;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.model.internal.family.Parts;

/**
 * A valid logistics network as plain data. Its arrays are shared and must not be changed.
 *
 * <p>An item flows from a <em>line</em>, which is its assignment to a site, to a <em>node</em>,
 * which is that item at a customer, warehouse or plant. A line draws its inputs from nodes. Sites
 * and lines are in the order of the echelons, and are the first-stage columns in that order. The
 * first nodes are the demands.
 *
 * @param items the materials, then the products
 * @param cases for each leaf, the amount of each demand
 */
public record LogisticsData(
    String name,
    List<Item> items,
    List<Site> sites,
    List<Line> lines,
    List<Node> nodes,
    Flows flows,
    List<ScenarioTree.Node> leaves,
    double[][] cases) {

  /** The suppliers are echelon 0, the plants 1 and the warehouses 2. */
  public static final int ECHELONS = 3;

  /**
   * A material, or a product with its bill of materials.
   *
   * @param most the largest amount that any scenario asks for
   */
  public record Item(String name, int[] materials, double[] quantities, double most) {}

  /**
   * A facility, whose decision lies between two bounds. The cost of an existing one is sunk: 0.
   *
   * @param capacity finite, since it is no more than its lines can use
   */
  public record Site(
      String name, int echelon, double fixedCost, double lower, double upper, double capacity) {}

  /**
   * An assignment. Its flows are numbered from {@code first} up to {@code end}.
   *
   * @param capacity finite, since it is no more than can be of use; 0 if the line can never run
   * @param amounts how much one unit takes from each of the input nodes
   */
  public record Line(
      String name,
      int site,
      int item,
      double fixedCost,
      double capacity,
      double usage,
      int[] inputs,
      double[] amounts,
      int first,
      int end) {
    /** What the inputs of one unit cost at these prices of the nodes. */
    public double inputCost(double[] prices) {
      double cost = 0;
      for (int p = 0; p < inputs.length; p++) {
        cost += amounts[p] * prices[inputs[p]];
      }
      return cost;
    }
  }

  /**
   * An item at a place that receives it.
   *
   * @param shortfallCost infinite unless it is a demand that may fall short
   * @param most the most that it can take in any scenario
   */
  public record Node(String place, int item, double shortfallCost, double most) {
    public boolean mayFallShort() {
      return Double.isFinite(shortfallCost);
    }
  }

  /** A lane, whose mode is empty if it names none. */
  public record Route(String name, String mode) {}

  /**
   * The flows. Modes have no limits or fixed costs, so only the cheapest lane from a line to a node
   * has one.
   *
   * @param cost of one unit, at the line and on the lane together
   */
  public record Flows(int[] line, int[] target, double[] cost, Route[] route) {
    public int size() {
      return line.length;
    }
  }

  /** How many nodes are demands. */
  public int demands() {
    return cases[0].length;
  }

  /** The first-stage column of a line. */
  public int column(int line) {
    return sites.size() + line;
  }

  /** The number of first-stage columns. */
  public int columns() {
    return sites.size() + lines.size();
  }

  /** The mean demands of some scenarios. */
  public double[] mean(int[] scenarios) {
    if (scenarios.length == 1) {
      return cases[scenarios[0]];
    }
    double[] mean = new double[demands()];
    double[] weights = Parts.weights(leaves, scenarios);
    for (int p = 0; p < scenarios.length; p++) {
      double[] demand = cases[scenarios[p]];
      for (int i = 0; i < mean.length; i++) {
        mean[i] += weights[p] * demand[i];
      }
    }
    return mean;
  }

  /** For each node the least cost of bringing a unit there, or infinity if there is no way. */
  public double[] cheapest() {
    double[] prices = new double[nodes.size()];
    Arrays.fill(prices, Double.POSITIVE_INFINITY);
    for (Line line : lines) {
      double inputs = line.inputCost(prices);
      for (int j = line.first; j < line.end && line.capacity > 0; j++) {
        prices[flows.target[j]] = Math.min(prices[flows.target[j]], inputs + flows.cost[j]);
      }
    }
    return prices;
  }

  /** Adds to the amounts of the materials what the amounts of the products take. */
  public static void explode(List<Item> items, double[] amounts) {
    for (int k = 0; k < amounts.length; k++) {
      Item item = items.get(k);
      for (int p = 0; p < item.materials.length; p++) {
        amounts[item.materials[p]] += item.quantities[p] * amounts[k];
      }
    }
  }
}
