package org.hedgeway.network.internal.flow;

import java.util.Arrays;

/**
 * The variables of one commodity in the simplex: a slot for each direction, one for the shortfall
 * from origin to destination, and for each node an artificial one from the origin, fixed at 0, so
 * that a spanning tree always exists. The last two kinds belong to a spare arc that is never full.
 */
final class Slots {
  final int count;
  final int shortfall;

  /** By slot. */
  final int[] arc;

  private final PlainNetwork network;

  Slots(PlainNetwork network) {
    this.network = network;
    shortfall = network.graph.directions();
    count = shortfall + 1 + network.graph.nodes();
    arc = Arrays.copyOf(network.graph.arc(), count);
    Arrays.fill(arc, shortfall, count, network.graph.arcs());
  }

  int artificial(int node) {
    return shortfall + 1 + node;
  }

  int tail(int commodity, int slot) {
    return slot < shortfall ? network.graph.tail()[slot] : network.origin[commodity];
  }

  int head(int commodity, int slot) {
    if (slot < shortfall) {
      return network.graph.head()[slot];
    }
    return slot == shortfall ? network.destination[commodity] : slot - shortfall - 1;
  }

  /** The perturbed cost. */
  double cost(int commodity, int slot) {
    return slot <= shortfall ? network.perturbedCost[commodity][slot] : 0;
  }
}
