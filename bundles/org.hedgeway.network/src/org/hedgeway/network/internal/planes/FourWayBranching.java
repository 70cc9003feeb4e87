package org.hedgeway.network.internal.planes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.Region;

/**
 * Chouman's branching on two arcs at once: those with the least fixed cost for each unit of flow.
 * Arcs come first that leave an origin, or enter a destination, which the arcs fixed open cannot
 * serve yet.
 */
final class FourWayBranching {
  /**
   * The arcs to branch on.
   *
   * @param urgent whether they were taken for an origin or a destination that lacks capacity
   */
  record Choice(List<Integer> arcs, boolean urgent) {
    /** Every way to open or close them, with all open first and all closed last. */
    List<Region> children() {
      List<Region> children = List.of(Region.ALL);
      for (int arc : arcs) {
        List<Region> finer = new ArrayList<>();
        for (Region child : children) {
          for (int open = 1; open >= 0; open--) {
            finer.add(child.and(new Region(Box.of(arc, open, open), List.of(), child.bound())));
          }
        }
        children = finer;
      }
      return children;
    }
  }

  private static final double INTEGRALITY = 1e-6;

  private final NetworkData network;
  private final FlowGraph graph;

  // By node: what must leave it, and what must reach it.
  private final double[] supply;
  private final double[] demand;

  FourWayBranching(NetworkData network) {
    this.network = network;
    graph = FlowGraph.of(network);
    supply = new double[graph.nodes()];
    demand = new double[graph.nodes()];
    for (int k = 0; k < network.commodities().size(); k++) {
      for (int i = 0; i < supply.length; i++) {
        double balance = network.balance(network.scenarios().getFirst(), k, i);
        supply[i] += Math.max(0, balance);
        demand[i] += Math.max(0, -balance);
      }
    }
  }

  /**
   * Chooses at a fractional point of the arc formulation.
   *
   * @param most 2 for four children, 1 for two
   * @param priority whether origins and destinations come first
   */
  Choice choose(double[] point, IntPredicate fixedOpen, int most, boolean priority) {
    double[] flow = new double[graph.arcs()];
    for (int j = 0; j < network.commodities().size() * graph.directions(); j++) {
      flow[graph.arc()[j % graph.directions()]] += point[graph.arcs() + j];
    }
    List<Integer> fractional =
        IntStream.range(0, flow.length)
            .filter(a -> Math.abs(point[a] - Math.rint(point[a])) > INTEGRALITY)
            .boxed()
            .toList();
    List<Integer> candidates =
        fractional.stream()
            .filter(a -> flow[a] > 0)
            .sorted(Comparator.comparingDouble(a -> network.arcs().get(a).fixedCost() / flow[a]))
            .toList();
    if (candidates.isEmpty()) {
      // A cut can open an arc that carries nothing.
      Comparator<Integer> middle = Comparator.comparingDouble(a -> Math.abs(point[a] - 0.5));
      return new Choice(fractional.stream().sorted(middle).limit(most).toList(), false);
    }
    boolean[] urgent = priority ? urgent(fixedOpen) : new boolean[flow.length];
    List<Integer> first = candidates.stream().filter(a -> urgent[a]).limit(most).toList();
    return first.isEmpty()
        ? new Choice(candidates.stream().limit(most).toList(), false)
        : new Choice(first, true);
  }

  private boolean[] urgent(IntPredicate fixedOpen) {
    double[] out = new double[graph.nodes()];
    double[] in = new double[graph.nodes()];
    for (int e = 0; e < graph.directions(); e++) {
      if (fixedOpen.test(graph.arc()[e])) {
        double capacity = network.scenarios().getFirst().capacities()[graph.arc()[e]];
        out[graph.tail()[e]] += capacity;
        in[graph.head()[e]] += capacity;
      }
    }
    boolean[] urgent = new boolean[graph.arcs()];
    for (int e = 0; e < graph.directions(); e++) {
      int tail = graph.tail()[e];
      int head = graph.head()[e];
      urgent[graph.arc()[e]] |= out[tail] < supply[tail] || in[head] < demand[head];
    }
    return urgent;
  }
}
