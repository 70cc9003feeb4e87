package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * Cutset inequalities as knapsack rows. If a demand d must leave a set of nodes in some scenario,
 * the arcs out of it satisfy {@code sum_a min(1, u_a / d) y_a >= 1}. Commodities with a shortfall
 * cost need not leave, and do not count.
 */
final class CutsetRows {
  /** Up to this many nodes, every set is taken. */
  static final int ALL_SETS = 10;

  /** Where capacities vary, the rows of this many of the tightest scenarios are kept. */
  private static final int SCENARIOS_PER_SET = 4;

  /** The operations that building the rows in advance may take. */
  private static final long BUDGET = 200_000_000;

  private final NetworkData network;
  private final FlowGraph graph;
  private final boolean sameCapacities;

  /** The commodities that must be delivered. */
  private final int[] binding;

  /** By binding commodity and scenario. */
  private final double[][] supply;

  CutsetRows(NetworkData network, FlowGraph graph) {
    this.network = network;
    this.graph = graph;
    List<NetworkData.Case> scenarios = network.scenarios();
    sameCapacities =
        scenarios.stream()
            .allMatch(s -> Arrays.equals(s.capacities(), scenarios.getFirst().capacities()));
    binding =
        IntStream.range(0, network.commodities().size())
            .filter(k -> network.commodities().get(k).shortfallCost() == Double.POSITIVE_INFINITY)
            .toArray();
    supply = new double[binding.length][scenarios.size()];
    for (int b = 0; b < binding.length; b++) {
      for (int s = 0; s < scenarios.size(); s++) {
        supply[b][s] = network.supply(scenarios.get(s), binding[b]);
      }
    }
  }

  /** The commodities that must get from one origin to one destination in some scenario. */
  List<NetworkData.Good> mustConnect() {
    return IntStream.range(0, binding.length)
        .filter(b -> Arrays.stream(supply[b]).anyMatch(amount -> amount > 0))
        .mapToObj(b -> network.commodities().get(binding[b]))
        .filter(good -> !good.hasBalances())
        .toList();
  }

  /** For how many sets the rows can be built within the budget. */
  long affordableSets() {
    long costPerSet =
        graph.directions()
            + (long) network.scenarios().size()
                * (binding.length / 8 + 1 + (sameCapacities ? 0 : graph.directions()));
    return BUDGET / costPerSet;
  }

  /** The sets that are worth having from the start: all, or single nodes and neighbours. */
  List<BitSet> initialSets() {
    int nodes = graph.nodes();
    long most = affordableSets();
    Set<BitSet> sets = new LinkedHashSet<>();
    for (int e = -nodes; e < graph.directions() && sets.size() < most; e++) {
      BitSet inside = new BitSet();
      inside.set(e < 0 ? ~e : graph.tail()[e]);
      inside.set(e < 0 ? ~e : graph.head()[e]);
      BitSet outside = (BitSet) inside.clone();
      outside.flip(0, nodes);
      sets.add(inside);
      sets.add(outside);
    }
    for (long mask = 1; nodes <= ALL_SETS && mask < 1L << nodes && sets.size() < most; mask++) {
      sets.add(BitSet.valueOf(new long[] {mask}));
    }
    return List.copyOf(sets);
  }

  /** The rows of one set of nodes. */
  List<Cut> of(BitSet inside) {
    double[] required = required(inside);
    int[] leaving = new int[graph.directions()];
    int count = 0;
    for (int e = 0; e < leaving.length; e++) {
      if (inside.get(graph.tail()[e]) && !inside.get(graph.head()[e])) {
        leaving[count++] = graph.arc()[e];
      }
    }
    int[] arcs = Arrays.copyOf(leaving, count);
    double[] tightness = required.clone();
    for (int s = 0; s < tightness.length && !sameCapacities; s++) {
      double total = 0;
      for (int a : arcs) {
        total += Math.min(network.scenarios().get(s).capacities()[a], required[s]);
      }
      tightness[s] = required[s] > 0 ? required[s] / total : 0;
    }
    List<Cut> rows = new ArrayList<>();
    for (int n = sameCapacities ? 1 : SCENARIOS_PER_SET; n > 0; n--) {
      int tightest = 0;
      for (int s = 1; s < tightness.length; s++) {
        tightest = tightness[s] > tightness[tightest] ? s : tightest;
      }
      if (tightness[tightest] > 0) {
        row(arcs, tightest, required[tightest]).ifPresent(rows::add);
        tightness[tightest] = 0;
      }
    }
    return rows;
  }

  /** By scenario: the flow that has to leave the set. */
  private double[] required(BitSet inside) {
    double[] required = new double[network.scenarios().size()];
    for (int b = 0; b < binding.length; b++) {
      NetworkData.Good good = network.commodities().get(binding[b]);
      double[] amounts = supply[b];
      if (good.hasBalances()) {
        for (int s = 0; s < required.length; s++) {
          double[] balances = network.scenarios().get(s).balances()[binding[b]];
          double net = 0;
          for (int i = inside.nextSetBit(0); i >= 0; i = inside.nextSetBit(i + 1)) {
            net += balances[i];
          }
          // Balances that cancel leave rounding noise, which is no demand.
          required[s] += net > 1e-6 * amounts[s] ? net : 0;
        }
      } else if (inside.get(good.origin()) && !inside.get(good.destination())) {
        for (int s = 0; s < required.length; s++) {
          required[s] += amounts[s];
        }
      }
    }
    return required;
  }

  /** The row over the candidate arcs, for what the existing ones cannot carry. */
  private Optional<Cut> row(int[] arcs, int scenario, double required) {
    double[] capacities = network.scenarios().get(scenario).capacities();
    double rest = required;
    for (int a : arcs) {
      rest -= network.arcs().get(a).state() == NetworkData.State.EXISTING ? capacities[a] : 0;
    }
    if (rest <= 1e-6 * required) {
      return Optional.empty();
    }
    int[] columns = new int[arcs.length];
    double[] weights = new double[arcs.length];
    int size = 0;
    for (int a : arcs) {
      if (network.arcs().get(a).state() == NetworkData.State.CANDIDATE && capacities[a] > 0) {
        columns[size] = a;
        weights[size++] = Math.min(1, capacities[a] / rest);
      }
    }
    return Optional.of(new Cut(Arrays.copyOf(columns, size), Arrays.copyOf(weights, size), 1));
  }
}
