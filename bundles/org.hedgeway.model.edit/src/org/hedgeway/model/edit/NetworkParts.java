package org.hedgeway.model.edit;

import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Arc;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.model.network.Node;

/**
 * Makes the parts of a network, each with an id, a free name and values that can be solved as they
 * are. A part is not in the network until it is added, as by {@link Elements#add}.
 */
public final class NetworkParts {
  private NetworkParts() {}

  /** A node with no coordinates. */
  public static Node node(Network network) {
    return Elements.christen(NetworkFactory.eINSTANCE.createNode(), network.getNodes(), "n");
  }

  /** A candidate arc of unlimited capacity that costs 100 to open and 1 for each unit. */
  public static Arc arc(Network network, @Nullable Node from, @Nullable Node to) {
    Arc arc = NetworkFactory.eINSTANCE.createArc();
    arc.setFrom(from);
    arc.setTo(to);
    arc.setUnitCost(1);
    arc.setFixedCost(100);
    return Elements.christen(arc, network.getArcs(), "a");
  }

  /** A commodity with a demand of 10 that must be met. */
  public static Commodity commodity(
      Network network, @Nullable Node origin, @Nullable Node destination) {
    Commodity commodity = NetworkFactory.eINSTANCE.createCommodity();
    commodity.setOrigin(origin);
    commodity.setDestination(destination);
    commodity.setDemand(10);
    return Elements.christen(commodity, network.getCommodities(), "k");
  }
}
