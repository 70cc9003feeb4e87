package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;

/** The sets of nodes of a network, and what crosses their boundaries in one scenario. */
final class Cutsets {
  /** Beside the singletons, at most so many connected sets are listed. */
  private static final int MOST_SETS = 5000;

  private final NetworkData network;
  private final FlowGraph graph;
  private final NetworkData.Case scenario;

  /** By node: the directions that join it to another, unless they are forbidden. */
  private final int[][] links;

  // By commodity.
  private final NetworkData.Good[] goods;
  private final double[] supply;

  private final double totalSupply;

  Cutsets(NetworkData network, FlowGraph graph, NetworkData.Case scenario) {
    this.network = network;
    this.graph = graph;
    this.scenario = scenario;
    goods = network.commodities().toArray(NetworkData.Good[]::new);
    supply =
        IntStream.range(0, goods.length).mapToDouble(k -> network.supply(scenario, k)).toArray();
    totalSupply = Arrays.stream(supply).sum();
    List<IntStream.Builder> lists = new ArrayList<>();
    IntStream.range(0, graph.nodes()).forEach(_ -> lists.add(IntStream.builder()));
    for (int e = 0; e < graph.directions(); e++) {
      if (graph.tail()[e] != graph.head()[e]
          && network.arcs().get(graph.arc()[e]).state() != NetworkData.State.FORBIDDEN) {
        lists.get(graph.tail()[e]).add(e);
        lists.get(graph.head()[e]).add(e);
      }
    }
    links = lists.stream().map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  /** For a solver that sees no scenario: the one with the most demand guides the choice of sets. */
  static Cutsets ofBusiest(NetworkData network, FlowGraph graph) {
    NetworkData.Case busiest = network.scenarios().getFirst();
    double most = 0;
    for (NetworkData.Case each : network.scenarios()) {
      double sum = 0;
      for (int k = 0; k < network.commodities().size(); k++) {
        sum += network.supply(each, k);
      }
      busiest = sum > most ? each : busiest;
      most = Math.max(most, sum);
    }
    return new Cutsets(network, graph, busiest);
  }

  FlowGraph graph() {
    return graph;
  }

  int[] links(int node) {
    return links[node];
  }

  /** The node at a direction's other end. */
  int across(int direction, int node) {
    return graph.tail()[direction] + graph.head()[direction] - node;
  }

  /** The nodes outside a set that an arc of either direction joins to it. */
  BitSet neighbours(BitSet inside) {
    BitSet neighbours = new BitSet();
    for (int i = inside.nextSetBit(0); i >= 0; i = inside.nextSetBit(i + 1)) {
      for (int e : links[i]) {
        neighbours.set(across(e, i));
      }
    }
    neighbours.andNot(inside);
    return neighbours;
  }

  BitSet complement(BitSet inside) {
    BitSet outside = (BitSet) inside.clone();
    outside.flip(0, graph.nodes());
    return outside;
  }

  /**
   * The connected sets of up to so many nodes, the smaller first. The cutset of a set in several
   * pieces only adds up those of the pieces.
   */
  List<BitSet> connected(int size) {
    List<BitSet> sets = new ArrayList<>();
    for (int i = 0; i < graph.nodes() && size > 0; i++) {
      sets.add(with(new BitSet(), i));
    }
    Set<BitSet> larger = new LinkedHashSet<>();
    for (int p = 0; p < sets.size() && sets.get(p).cardinality() < size; p++) {
      for (int i : neighbours(sets.get(p)).stream().toArray()) {
        BitSet set = with(sets.get(p), i);
        if (larger.size() < MOST_SETS && larger.add(set)) {
          sets.add(set);
        }
      }
    }
    return sets;
  }

  static BitSet with(BitSet set, int node) {
    BitSet more = (BitSet) set.clone();
    more.set(node);
    return more;
  }

  Cutset of(BitSet inside) {
    BitSet walked = 2 * inside.cardinality() <= graph.nodes() ? inside : complement(inside);
    BitSet forward = new BitSet();
    BitSet backward = new BitSet();
    for (int i = walked.nextSetBit(0); i >= 0; i = walked.nextSetBit(i + 1)) {
      for (int e : links[i]) {
        if (!walked.get(across(e, i))) {
          (inside.get(graph.tail()[e]) ? forward : backward).set(e);
        }
      }
    }
    double[] leaving = new double[goods.length];
    Arrays.setAll(leaving, k -> leaving(k, inside));
    return new Cutset(inside, forward.stream().toArray(), backward.stream().toArray(), leaving);
  }

  /**
   * With a shortfall cost nothing has to cross, and any supply inside may serve any demand outside.
   */
  private double leaving(int commodity, BitSet inside) {
    NetworkData.Good good = goods[commodity];
    double supplied = 0;
    double demanded = 0;
    if (good.hasBalances()) {
      for (int i = inside.nextSetBit(0); i >= 0; i = inside.nextSetBit(i + 1)) {
        supplied += Math.max(0, scenario.balances()[commodity][i]);
        demanded += demand(commodity, i);
      }
    } else {
      supplied = inside.get(good.origin()) ? supply[commodity] : 0;
      demanded = inside.get(good.destination()) ? supply[commodity] : 0;
    }
    return good.shortfallCost() == Double.POSITIVE_INFINITY
        ? supplied - demanded
        : Math.min(supplied, Math.max(0, supply[commodity] - demanded));
  }

  /** How much of a commodity a node takes. */
  double demand(int commodity, int node) {
    return Math.max(0, -network.balance(scenario, commodity, node));
  }

  /** The commodities that have balances. */
  int[] balanced() {
    return IntStream.range(0, goods.length).filter(k -> goods[k].hasBalances()).toArray();
  }

  /** The capacity that a point opens out of a set, over the demand out of it; infinite if none. */
  double cover(BitSet inside, double[] point) {
    double demand = 0;
    for (int k = 0; k < goods.length; k++) {
      demand += Math.max(0, leaving(k, inside));
    }
    double capacity = 0;
    for (int i = inside.nextSetBit(0); i >= 0 && demand > 0; i = inside.nextSetBit(i + 1)) {
      for (int e : links[i]) {
        int a = graph.arc()[e];
        if (point[a] > 0 && !inside.get(graph.head()[e])) {
          capacity += Math.min(scenario.capacities()[a], totalSupply) * point[a];
        }
      }
    }
    return demand > 0 ? capacity / demand : Double.POSITIVE_INFINITY;
  }
}
