package org.hedgeway.network.internal.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;

/** The network connectivity inequalities, which concern the arcs at one node. */
final class ConnectivityRows {
  /** A demand counts as met if no more than this share of it is missing. */
  private static final double TOLERANCE = 1e-6;

  private final NetworkData network;

  /** By node: the arcs that may carry flow out of it, and into it. Loops do neither. */
  private final List<List<Integer>> leaving = new ArrayList<>();

  private final List<List<Integer>> entering = new ArrayList<>();

  ConnectivityRows(NetworkData network) {
    this.network = network;
    FlowGraph graph = FlowGraph.of(network);
    for (int i = 0; i < graph.nodes(); i++) {
      leaving.add(new ArrayList<>());
      entering.add(new ArrayList<>());
    }
    for (int e = 0; e < graph.directions(); e++) {
      int a = graph.arc()[e];
      if (graph.tail()[e] != graph.head()[e]
          && network.arcs().get(a).state() != NetworkData.State.FORBIDDEN) {
        leaving.get(graph.tail()[e]).add(a);
        entering.get(graph.head()[e]).add(a);
      }
    }
  }

  /**
   * At least as many arcs are open as it takes of the widest to carry what a node sends or gets.
   */
  List<Cut> cardinality() {
    List<Cut> rows = new ArrayList<>();
    for (int i = 0; i < leaving.size(); i++) {
      for (int sign : new int[] {1, -1}) {
        List<Integer> arcs = (sign > 0 ? leaving : entering).get(i);
        int fewest = fewest(i, sign, arcs);
        if (fewest > 0) {
          double[] ones = new double[arcs.size()];
          Arrays.fill(ones, 1);
          rows.add(new Cut(arcs.stream().mapToInt(a -> a).sorted().toArray(), ones, fewest));
        }
      }
    }
    return rows;
  }

  private int fewest(int node, int sign, List<Integer> arcs) {
    int fewest = 0;
    double[] source = new double[0];
    double[] sorted = source;
    for (NetworkData.Case scenario : network.scenarios()) {
      double demand = demand(scenario, node, sign);
      if (source != scenario.capacities()) {
        source = scenario.capacities();
        sorted = arcs.stream().mapToDouble(a -> scenario.capacities()[a]).sorted().toArray();
      }
      int count = 0;
      for (double carried = 0; carried < demand * (1 - TOLERANCE) && count < sorted.length; ) {
        carried += sorted[sorted.length - ++count];
      }
      fewest = Math.max(fewest, count);
    }
    return fewest;
  }

  /** What a node must send (sign 1) or get (sign -1). */
  private double demand(NetworkData.Case scenario, int node, int sign) {
    double demand = 0;
    for (int k = 0; k < network.commodities().size(); k++) {
      double net = sign * network.balance(scenario, k, node);
      if (net > 0
          && NetworkFixedCharge.mustArrive(network.commodities().get(k))
          && net > TOLERANCE * network.supply(scenario, k)) {
        demand += net;
      }
    }
    return demand;
  }

  /**
   * {@code sum_a u_a y_a >= d} over the arcs out of a node, and over those into it. Each capacity
   * and the demand are the greatest of any scenario, and no capacity counts above all the supply.
   */
  List<Cut> cutsets() {
    double[] widest = new double[network.arcs().size()];
    for (NetworkData.Case scenario : network.scenarios()) {
      double supply =
          IntStream.range(0, network.commodities().size())
              .mapToDouble(k -> network.supply(scenario, k))
              .sum();
      Arrays.setAll(widest, a -> Math.max(widest[a], Math.min(supply, scenario.capacities()[a])));
    }
    List<Cut> rows = new ArrayList<>();
    for (int i = 0; i < leaving.size(); i++) {
      for (int sign : new int[] {1, -1}) {
        double most = 0;
        for (NetworkData.Case scenario : network.scenarios()) {
          most = Math.max(most, demand(scenario, i, sign));
        }
        int[] arcs =
            (sign > 0 ? leaving : entering).get(i).stream().mapToInt(a -> a).sorted().toArray();
        if (most > 0) {
          double[] capacities = Arrays.stream(arcs).mapToDouble(a -> widest[a]).toArray();
          rows.add(new Cut(arcs, capacities, most * (1 - TOLERANCE)));
        }
      }
    }
    return rows;
  }

  /**
   * An arc into a transit node needs another one out of it, and the reverse; a two-way arc needs
   * any other. An arc that breaks this carries nothing useful, and can be closed at no loss.
   */
  List<Cut> transit() {
    List<Cut> rows = new ArrayList<>();
    for (int i : transitNodes()) {
      List<Integer> in = entering.get(i);
      List<Integer> out = leaving.get(i);
      List<Integer> all = Stream.concat(in.stream(), out.stream()).distinct().toList();
      for (int a : all) {
        boolean twoWay = network.arcs().get(a).twoWay();
        addTransitRow(a, twoWay ? all : in.contains(a) ? out : in, rows);
      }
    }
    return rows;
  }

  private void addTransitRow(int arc, List<Integer> onward, List<Cut> rows) {
    if (isDispensable(arc)) {
      int[] columns =
          IntStream.concat(IntStream.of(arc), onward.stream().mapToInt(a -> a))
              .distinct()
              .sorted()
              .toArray();
      rows.add(
          new Cut(
              columns, Arrays.stream(columns).mapToDouble(a -> a == arc ? -1 : 1).toArray(), 0));
    }
  }

  /** {@code sum_in u_a y_a = sum_out u_a y_a} at transit nodes, as two rows of length 1. */
  List<Cut> balance() {
    List<Cut> rows = new ArrayList<>();
    double[] capacities = network.scenarios().getFirst().capacities();
    for (int i : transitNodes()) {
      double[] row = new double[capacities.length];
      entering.get(i).forEach(a -> row[a] += capacities[a]);
      leaving.get(i).forEach(a -> row[a] -= capacities[a]);
      double norm = Cut.dense(row, 0).norm();
      if (norm > 0 && Double.isFinite(norm)) {
        rows.add(Cut.dense(Arrays.stream(row).map(value -> value / norm).toArray(), 0));
        rows.add(Cut.dense(Arrays.stream(row).map(value -> -value / norm).toArray(), 0));
      }
    }
    return rows;
  }

  int[] loops() {
    return IntStream.range(0, network.arcs().size())
        .filter(a -> network.arcs().get(a).tail() == network.arcs().get(a).head())
        .filter(this::isDispensable)
        .toArray();
  }

  private int[] transitNodes() {
    return IntStream.range(0, leaving.size())
        .filter(i ->
            IntStream.range(0, network.commodities().size())
                .allMatch(
                    k -> network.scenarios().stream().allMatch(s -> network.balance(s, k, i) == 0)))
        .toArray();
  }

  /** Whether the arc may be closed, and neither opening it nor a cycle on it earns anything. */
  private boolean isDispensable(int arc) {
    NetworkData.Link link = network.arcs().get(arc);
    return link.state() == NetworkData.State.CANDIDATE
        && link.fixedCost() >= 0
        && Arrays.stream(link.commodityCosts()).noneMatch(cost -> cost < 0)
        && network.scenarios().stream().allMatch(s -> s.unitCosts()[arc] >= 0);
  }
}
