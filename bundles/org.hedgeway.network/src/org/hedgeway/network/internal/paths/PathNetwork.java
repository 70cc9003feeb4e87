package org.hedgeway.network.internal.paths;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * A plain network with one scenario, as the path formulation sees it: a flow is a share of its
 * commodity's demand, and costs are in units of a typical one. Commodities with no demand are left
 * out.
 */
final class PathNetwork {
  final FlowGraph graph;
  final double unit;

  /** No solution without a cycle costs more. */
  final double ceiling;

  // By design column: the arcs, then any auxiliary ones that cuts have asked for.
  double[] fixedCost;
  double[] lower;
  double[] upper;

  /** By arc: infinite where the arc can carry all the demand. */
  final double[] capacity;

  // By commodity.
  final int[] original;
  final int[] origin;
  final int[] destination;
  final double[] demand;

  /** Of delivering nothing; infinite if all must be delivered. */
  final double[] penalty;

  /** By commodity and direction: of sending the whole demand. */
  final double[][] cost;

  PathNetwork(StochasticProgram program) {
    NetworkData data = program.structure(NetworkData.class).orElseThrow();
    LinearModel firstStage = program.firstStage();
    graph = FlowGraph.of(data);
    NetworkData.Case scenario = data.scenarios().getFirst();
    original =
        IntStream.range(0, data.commodities().size())
            .filter(k -> data.supply(scenario, k) > 0)
            .toArray();
    List<NetworkData.Good> goods =
        Arrays.stream(original).mapToObj(data.commodities()::get).toList();
    origin = goods.stream().mapToInt(NetworkData.Good::origin).toArray();
    destination = goods.stream().mapToInt(NetworkData.Good::destination).toArray();
    demand = Arrays.stream(original).mapToDouble(k -> scenario.demands()[k]).toArray();
    double total = Arrays.stream(demand).sum();
    capacity =
        Arrays.stream(scenario.capacities())
            .map(u -> u < total ? u : Double.POSITIVE_INFINITY)
            .toArray();
    lower = firstStage.lower();
    upper = firstStage.upper();
    cost = new double[original.length][graph.directions()];
    penalty = new double[original.length];
    for (int k = 0; k < original.length; k++) {
      double amount = scenario.probability() * demand[k];
      double shortfall = goods.get(k).shortfallCost();
      penalty[k] = Double.isFinite(shortfall) ? amount * shortfall : shortfall;
      for (int e = 0; e < graph.directions(); e++) {
        int a = graph.arc()[e];
        cost[k][e] = amount * data.arcs().get(a).unitCost(original[k], scenario.unitCosts()[a]);
      }
    }
    double typical =
        Math.max(typical(firstStage.costs()), typical(cost.length == 0 ? penalty : cost[0]));
    unit = typical > 0 ? typical : 1;
    fixedCost = firstStage.costs().clone();
    double most = 1 + scale(fixedCost) + scale(penalty);
    for (double[] row : cost) {
      most += scale(row);
    }
    ceiling = most;
  }

  /** Appends design columns in [0, 1] with no cost. */
  void addAuxiliaries(int count) {
    int before = fixedCost.length;
    fixedCost = Arrays.copyOf(fixedCost, before + count);
    lower = Arrays.copyOf(lower, before + count);
    upper = Arrays.copyOf(upper, before + count);
    Arrays.fill(upper, before, upper.length, 1);
  }

  int arcs() {
    return graph.arcs();
  }

  int commodities() {
    return original.length;
  }

  /** A commodity on a direction, as one number. */
  int flow(int commodity, int direction) {
    return commodity * graph.directions() + direction;
  }

  /** Whether a direction can be on a path of a commodity; -1 stands for one with no demand. */
  boolean mayCarry(int commodity, int direction) {
    return commodity >= 0
        && graph.head()[direction] != origin[commodity]
        && graph.tail()[direction] != destination[commodity];
  }

  /** Divides costs by the unit, and returns the sum of the finite ones' sizes. */
  private double scale(double[] costs) {
    double sum = 0;
    for (int i = 0; i < costs.length; i++) {
      costs[i] /= unit;
      sum += Double.isFinite(costs[i]) ? Math.abs(costs[i]) : 0;
    }
    return sum;
  }

  /** The median of the positive costs, or 0. */
  private static double typical(double[] costs) {
    double[] sorted =
        DoubleStream.of(costs).filter(c -> c > 0 && Double.isFinite(c)).sorted().toArray();
    return sorted.length == 0 ? 0 : sorted[sorted.length / 2];
  }
}
