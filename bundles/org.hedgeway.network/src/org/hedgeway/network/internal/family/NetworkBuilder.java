package org.hedgeway.network.internal.family;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyFactory;

/** Builds a network whose elements are named by their numbers: 1, a1, k1 and s1. */
public final class NetworkBuilder {
  private final Network network = NetworkFactory.eINSTANCE.createNetwork();
  private final Map<Integer, Node> nodes = new HashMap<>();

  public NetworkBuilder(String name) {
    network.setName(name);
  }

  /** The node with this number, counted from 1, which is made when it is first asked for. */
  public Node node(int number) {
    return nodes.computeIfAbsent(number, Parts::node);
  }

  /** Makes sure of the nodes from 1 to this number. */
  public void nodes(int count) {
    for (int number = 1; number <= count; number++) {
      node(number);
    }
  }

  /** Adds an arc between two nodes, given by their numbers. */
  public Arc arc(int from, int to, double unitCost, double capacity, double fixedCost) {
    Arc arc = NetworkFactory.eINSTANCE.createArc();
    arc.setFrom(node(from));
    arc.setTo(node(to));
    arc.setUnitCost(unitCost);
    arc.setCapacity(capacity);
    arc.setFixedCost(fixedCost);
    return Parts.append(network.getArcs(), arc, "a");
  }

  /** Adds a commodity that is still to get its balances. */
  public Commodity commodity() {
    return Parts.append(network.getCommodities(), NetworkFactory.eINSTANCE.createCommodity(), "k");
  }

  /** Adds a commodity between two nodes, given by their numbers. */
  public Commodity commodity(int origin, int destination, double demand) {
    Commodity commodity = commodity();
    commodity.setOrigin(node(origin));
    commodity.setDestination(node(destination));
    commodity.setDemand(demand);
    return commodity;
  }

  /** Adds a scenario with no probability. */
  public Scenario scenario() {
    return Parts.append(network.getScenarios(), StudyFactory.eINSTANCE.createScenario(), "s");
  }

  /** A series that holds this very array. */
  public static Series series(double[] values) {
    Series series = StudyFactory.eINSTANCE.createSeries();
    series.setValues(values);
    return series;
  }

  /** The network, with its nodes in the order of their numbers. */
  public Network build() {
    network.getNodes().addAll(new TreeMap<>(nodes).values());
    return network;
  }
}
