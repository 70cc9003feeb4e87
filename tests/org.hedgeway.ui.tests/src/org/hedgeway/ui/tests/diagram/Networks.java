package org.hedgeway.ui.tests.diagram;

import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;

/** Small networks for the tests of the diagram. Each element's id is its name. */
final class Networks {
  private Networks() {}

  /** Nodes with no coordinates, and arcs a1, a2, ... written like "A>B". */
  static Network of(String nodes, String... arcs) {
    Network network = NetworkFactory.eINSTANCE.createNetwork();
    for (String name : nodes.split(" ")) {
      network.getNodes().add(named(NetworkFactory.eINSTANCE.createNode(), name));
    }
    for (String ends : arcs) {
      Arc arc = named(NetworkFactory.eINSTANCE.createArc(), "a" + (network.getArcs().size() + 1));
      arc.setFrom(node(network, ends.split(">")[0]));
      arc.setTo(node(network, ends.split(">")[1]));
      arc.setCapacity(40);
      network.getArcs().add(arc);
    }
    return network;
  }

  /** A at the left, B above and C at the right, with a commodity from A to C. */
  static Network triangle() {
    Network network = of("A B C", "A>B", "B>C", "A>C");
    for (int i = 0; i < 3; i++) {
      network.getNodes().get(i).setX(200 * i);
      network.getNodes().get(i).setY(i == 1 ? 120 : 0);
    }
    commodity(network, "k1", "A", "C");
    return network;
  }

  static void commodity(Network network, String name, String origin, String destination) {
    Commodity commodity = named(NetworkFactory.eINSTANCE.createCommodity(), name);
    commodity.setOrigin(node(network, origin));
    commodity.setDestination(node(network, destination));
    commodity.setDemand(10);
    network.getCommodities().add(commodity);
  }

  static <T extends Element> T named(T element, String name) {
    element.setId(name);
    element.setName(name);
    return element;
  }

  private static Node node(Network network, String name) {
    return network.getNodes().stream()
        .filter(node -> node.getName().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
