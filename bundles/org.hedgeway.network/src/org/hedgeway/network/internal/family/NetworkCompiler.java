package org.hedgeway.network.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.ScenarioTable;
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
    Rosters rosters = new Rosters(network);
    NetworkRules.check(network, rosters, Finding::enforce);
    nodes = rosters.nodes();
    arcs = rosters.arcs();
    commodities = rosters.commodities();
    scenarios = rosters.scenarios();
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
    ScenarioTable capacities = table(arcs);
    ScenarioTable costs = table(arcs);
    for (Arc arc : network.getArcs()) {
      int a = links.size();
      capacities.put(a, arc.getCapacity(), arc.getCapacitySeries());
      costs.put(a, arc.getUnitCost(), arc.getUnitCostSeries());
      links.add(link(arc, arcs.names().get(a)));
    }
    List<NetworkData.Good> goods = new ArrayList<>();
    ScenarioTable demands = table(commodities);
    for (Commodity commodity : network.getCommodities()) {
      int k = goods.size();
      demands.put(k, commodity.getDemand(), commodity.getDemandSeries());
      goods.add(good(commodity, commodities.names().get(k)));
    }
    List<NetworkData.Case> cases = cases(demands.rows(), capacities.rows(), costs.rows());
    return new NetworkData(
        Objects.requireNonNullElse(network.getName(), "network"),
        List.copyOf(nodes.names()),
        List.copyOf(links),
        List.copyOf(goods),
        List.copyOf(cases));
  }

  private ScenarioTable table(Roster columns) {
    return new ScenarioTable(columns.names().size(), scenarios.names().size());
  }

  private NetworkData.Link link(Arc arc, String name) {
    double[] costs = NONE;
    double[] limits = NONE;
    for (CommodityTerms terms : arc.getTerms()) {
      int k = commodities.position(terms.getCommodity());
      if (terms.isSetUnitCost()) {
        costs = byCommodity(costs, Double.NaN);
        costs[k] = terms.getUnitCost();
      }
      if (terms.getCapacity() != Double.POSITIVE_INFINITY) {
        limits = byCommodity(limits, Double.POSITIVE_INFINITY);
        limits[k] = terms.getCapacity();
      }
    }
    return new NetworkData.Link(
        name,
        nodes.position(arc.getFrom()),
        nodes.position(arc.getTo()),
        arc.getFixedCost(),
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

  private NetworkData.Good good(Commodity commodity, String name) {
    boolean balanced = !commodity.getBalances().isEmpty();
    return new NetworkData.Good(
        name,
        balanced ? NetworkData.Good.BALANCED : nodes.position(commodity.getOrigin()),
        balanced ? NetworkData.Good.BALANCED : nodes.position(commodity.getDestination()),
        commodity.getShortfallCost());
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
    Arrays.setAll(probabilities, s -> network.getScenarios().get(s).getProbability());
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
    ScenarioTable table = table(nodes);
    for (Balance balance : network.getCommodities().get(commodity).getBalances()) {
      table.put(nodes.position(balance.getNode()), balance.getAmount(), balance.getAmountSeries());
    }
    double[][] rows = table.rows();
    for (int s = 0; s < count; s++) {
      if (s == 0 || rows[s] != rows[0]) {
        Balances.settle(rows[s]);
      }
    }
    return rows;
  }
}
