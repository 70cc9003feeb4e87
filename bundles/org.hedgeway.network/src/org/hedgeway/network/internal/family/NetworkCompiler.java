package org.hedgeway.network.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.hedgeway.core.InputException;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Balance;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.CommodityTerms;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.network.internal.program.NetworkData;

/** Validates a network of the model and copies it into plain arrays. */
public final class NetworkCompiler {
  private static final double[] NONE = {};

  private final Network network;
  private final Roster nodes;
  private final Roster arcs;
  private final Roster commodities;
  private final Roster scenarios;
  private final int count;

  private NetworkCompiler(Network network) {
    this.network = network;
    nodes = new Roster("node", "", network.getNodes());
    arcs = new Roster("arc", "a", network.getArcs());
    commodities = new Roster("commodity", "k", network.getCommodities());
    scenarios = new Roster("scenario", "s", network.getScenarios());
    count = Math.max(1, network.getScenarios().size());
  }

  /**
   * The network's data, which shares nothing with the model.
   *
   * @throws InputException for the first thing that is not valid
   */
  public static NetworkData compile(Network network) {
    return new NetworkCompiler(network).data();
  }

  private NetworkData data() {
    List<NetworkData.Link> links = new ArrayList<>();
    ScenarioTable capacities =
        new ScenarioTable(Quantity.CAPACITY, network.getArcs().size(), scenarios);
    ScenarioTable costs =
        new ScenarioTable(Quantity.UNIT_COST, network.getArcs().size(), scenarios);
    for (Arc arc : network.getArcs()) {
      int a = links.size();
      String owner = arcs.describe(a);
      capacities.put(a, arc.getCapacity(), arc.getCapacitySeries(), owner);
      costs.put(a, arc.getUnitCost(), arc.getUnitCostSeries(), owner);
      links.add(link(arc, arcs.names().get(a), owner));
    }
    List<NetworkData.Good> goods = new ArrayList<>();
    ScenarioTable demands =
        new ScenarioTable(Quantity.DEMAND, network.getCommodities().size(), scenarios);
    for (Commodity commodity : network.getCommodities()) {
      int k = goods.size();
      String owner = commodities.describe(k);
      demands.put(k, commodity.getDemand(), commodity.getDemandSeries(), owner);
      goods.add(good(commodity, commodities.names().get(k), owner));
    }
    List<NetworkData.Case> cases = cases(demands.rows(), capacities.rows(), costs.rows());
    requireBoundedProfit(links, cases);
    return new NetworkData(
        Objects.requireNonNullElse(network.getName(), "network"),
        List.copyOf(nodes.names()),
        List.copyOf(links),
        List.copyOf(goods),
        List.copyOf(cases));
  }

  private NetworkData.Link link(Arc arc, String name, String owner) {
    double[] costs = NONE;
    double[] limits = NONE;
    BitSet seen = new BitSet();
    for (CommodityTerms terms : arc.getTerms()) {
      int k =
          commodities.position(terms.getCommodity(), "commodity", "a cost or limit on " + owner);
      String pair = commodities.describe(k) + " on " + owner;
      if (seen.get(k)) {
        throw new InputException("the terms of " + pair + " are given twice", "Keep one of them.");
      }
      seen.set(k);
      if (terms.isSetUnitCost()) {
        costs = byCommodity(costs, Double.NaN);
        costs[k] = Quantity.UNIT_COST.check(terms.getUnitCost(), pair);
      }
      if (terms.getCapacity() != Double.POSITIVE_INFINITY) {
        limits = byCommodity(limits, Double.POSITIVE_INFINITY);
        limits[k] = Quantity.CAPACITY.check(terms.getCapacity(), pair);
      }
    }
    return new NetworkData.Link(
        name,
        nodes.position(arc.getFrom(), "start", owner),
        nodes.position(arc.getTo(), "end", owner),
        Quantity.FIXED_COST.check(arc.getFixedCost(), owner),
        switch (arc.getStatus()) {
          case CANDIDATE -> NetworkData.State.CANDIDATE;
          case EXISTING -> NetworkData.State.EXISTING;
          case FORBIDDEN -> NetworkData.State.FORBIDDEN;
        },
        arc.isTwoWay(),
        costs,
        limits);
  }

  /** The array, or in place of an empty one a full one with this value throughout. */
  private double[] byCommodity(double[] values, double absent) {
    if (values.length > 0) {
      return values;
    }
    double[] full = new double[commodities.names().size()];
    Arrays.fill(full, absent);
    return full;
  }

  private NetworkData.Good good(Commodity commodity, String name, String owner) {
    double shortfallCost = Quantity.SHORTFALL_COST.check(commodity.getShortfallCost(), owner);
    if (commodity.getBalances().isEmpty()) {
      return new NetworkData.Good(
          name,
          nodes.position(commodity.getOrigin(), "origin", owner),
          nodes.position(commodity.getDestination(), "destination", owner),
          shortfallCost);
    }
    if (commodity.getOrigin() != null
        || commodity.getDestination() != null
        || commodity.getDemand() != 0
        || commodity.getDemandSeries() != null) {
      throw new InputException(
          owner + " has balances as well as an origin, a destination or a demand",
          "Keep either the balances or the other three.");
    }
    return new NetworkData.Good(
        name, NetworkData.Good.BALANCED, NetworkData.Good.BALANCED, shortfallCost);
  }

  private List<NetworkData.Case> cases(
      double[][] demands, double[][] capacities, double[][] costs) {
    double[] probabilities = probabilities();
    double[][][] balances = balances();
    List<NetworkData.Case> cases = new ArrayList<>();
    for (int s = 0; s < count; s++) {
      String name = scenarios.names().isEmpty() ? "s1" : scenarios.names().get(s);
      cases.add(
          new NetworkData.Case(
              name, probabilities[s], demands[s], balances[s], capacities[s], costs[s]));
    }
    return cases;
  }

  private double[] probabilities() {
    double[] probabilities = new double[count];
    if (network.getScenarios().stream().noneMatch(Scenario::isSetProbability)) {
      Arrays.fill(probabilities, 1.0 / count);
      return probabilities;
    }
    for (int s = 0; s < count; s++) {
      Scenario scenario = network.getScenarios().get(s);
      if (!scenario.isSetProbability()) {
        throw new InputException(
            scenarios.describe(s) + " has no probability, but others have",
            "Give one to every scenario, or to none if they are equally likely.");
      }
      probabilities[s] =
          Quantity.PROBABILITY.check(scenario.getProbability(), scenarios.describe(s));
    }
    if (Arrays.stream(probabilities).sum() == 0) {
      throw new InputException(
          "every scenario has probability 0", "Give probabilities that sum to 1.");
    }
    return probabilities;
  }

  /** By scenario, commodity and node. */
  private double[][][] balances() {
    double[][] none = new double[commodities.names().size()][];
    Arrays.fill(none, NONE);
    double[][][] balances = new double[count][][];
    Arrays.fill(balances, none);
    for (int k = 0; k < none.length; k++) {
      if (!network.getCommodities().get(k).getBalances().isEmpty()) {
        double[][] rows = balancesOf(k);
        for (int s = 0; s < count; s++) {
          balances[s] = balances[s] == none ? none.clone() : balances[s];
          balances[s][k] = rows[s];
        }
      }
    }
    return balances;
  }

  private double[][] balancesOf(int commodity) {
    String owner = commodities.describe(commodity);
    ScenarioTable table = new ScenarioTable(Quantity.BALANCE, nodes.names().size(), scenarios);
    BitSet seen = new BitSet();
    for (Balance balance : network.getCommodities().get(commodity).getBalances()) {
      int node = nodes.position(balance.getNode(), "node", "a balance of " + owner);
      if (seen.get(node)) {
        throw new InputException(
            owner + " has two balances at " + nodes.describe(node), "Add them up into one.");
      }
      seen.set(node);
      table.put(
          node,
          balance.getAmount(),
          balance.getAmountSeries(),
          owner + " at " + nodes.describe(node));
    }
    double[][] rows = table.rows();
    for (int s = 0; s < count; s++) {
      double excess = s > 0 && rows[s] == rows[0] ? 0 : Balances.settle(rows[s]);
      if (excess != 0) {
        throw new InputException(
            "the balances of " + owner + in(s) + " sum to " + excess + ", not 0",
            "Make the supplies equal the demands.");
      }
    }
    return rows;
  }

  /** Flow that earns money could circle for ever, unless the arc that pays limits it. */
  private void requireBoundedProfit(List<NetworkData.Link> links, List<NetworkData.Case> cases) {
    NetworkData.Case first = cases.getFirst();
    boolean vary =
        cases.stream()
            .anyMatch(
                c -> c.capacities() != first.capacities() || c.unitCosts() != first.unitCosts());
    for (int a = 0; a < links.size(); a++) {
      boolean pays = false;
      for (double cost : links.get(a).commodityCosts()) {
        pays |= cost < 0;
      }
      for (int s = 0; s < (vary ? count : 1); s++) {
        NetworkData.Case scenario = cases.get(s);
        if ((pays || scenario.unitCosts()[a] < 0) && scenario.capacities()[a] > Quantity.LARGEST) {
          throw new InputException(
              arcs.describe(a)
                  + " has a negative unit cost and an unlimited capacity"
                  + (vary ? in(s) : ""),
              "Give it a capacity of at most 1e15.");
        }
      }
    }
  }

  private String in(int scenario) {
    return scenarios.names().isEmpty() ? "" : " in " + scenarios.describe(scenario);
  }
}
