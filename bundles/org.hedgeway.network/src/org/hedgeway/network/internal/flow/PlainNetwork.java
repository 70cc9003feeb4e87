package org.hedgeway.network.internal.flow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.core.structure.ScenarioFeatures;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * A network that the fast oracle can solve: every commodity has one origin and one destination and
 * no capacity of its own, no unit cost is negative, and only demands vary. The recourse is then
 * convex in the demands. Two-way arcs, shortfall costs and unit costs by commodity are allowed.
 * Commodities that never have demand are left out.
 */
public final class PlainNetwork implements RecourseOracle.Factory, RecourseWitness {
  /** Costs differ by this share inside the simplex, which breaks ties and so prevents cycling. */
  private static final double PERTURBATION = 1e-9;

  final NetworkData data;
  final FlowGraph graph;

  // By commodity.
  final int[] original;
  final int[] origin;
  final int[] destination;
  final double[] penalty;

  /** By commodity and direction. */
  final double[][] cost;

  /** By commodity and direction, then one more for the shortfall. */
  final double[][] perturbedCost;

  /** By arc. */
  final double[] capacity;

  /** By scenario and commodity. */
  final double[][] demand;

  private PlainNetwork(NetworkData data) {
    this.data = data;
    graph = FlowGraph.of(data);
    original =
        IntStream.range(0, data.commodities().size())
            .filter(k -> data.scenarios().stream().anyMatch(s -> data.supply(s, k) > 0))
            .toArray();
    List<NetworkData.Good> goods =
        Arrays.stream(original).mapToObj(data.commodities()::get).toList();
    origin = goods.stream().mapToInt(NetworkData.Good::origin).toArray();
    destination = goods.stream().mapToInt(NetworkData.Good::destination).toArray();
    penalty = goods.stream().mapToDouble(NetworkData.Good::shortfallCost).toArray();
    NetworkData.Case first = data.scenarios().getFirst();
    capacity = first.capacities();
    cost = new double[original.length][graph.directions()];
    demand = new double[data.scenarios().size()][original.length];
    for (int k = 0; k < original.length; k++) {
      for (int e = 0; e < graph.directions(); e++) {
        int a = graph.arc()[e];
        cost[k][e] = data.arcs().get(a).unitCost(original[k], first.unitCosts()[a]);
      }
      for (int s = 0; s < demand.length; s++) {
        demand[s][k] = data.scenarios().get(s).demands()[original[k]];
      }
    }
    perturbedCost = perturbed();
  }

  /** The network in this form, if it has it. */
  public static Optional<PlainNetwork> of(NetworkData data) {
    NetworkData.Case first = data.scenarios().getFirst();
    boolean plain =
        data.commodities().stream().noneMatch(NetworkData.Good::hasBalances)
            && data.scenarios().stream()
                .allMatch(s ->
                    Arrays.equals(s.capacities(), first.capacities())
                        && Arrays.equals(s.unitCosts(), first.unitCosts()));
    for (int a = 0; a < data.arcs().size() && plain; a++) {
      NetworkData.Link arc = data.arcs().get(a);
      for (int k = 0; k < data.commodities().size(); k++) {
        plain &=
            arc.unitCost(k, first.unitCosts()[a]) >= 0 && arc.capacity(k) >= first.capacities()[a];
      }
    }
    return plain ? Optional.of(new PlainNetwork(data)) : Optional.empty();
  }

  private double[][] perturbed() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] result = new double[commodities()][];
    for (int k = 0; k < result.length; k++) {
      double[] row = Arrays.copyOf(cost[k], graph.directions() + 1);
      row[graph.directions()] = mayFallShort(k) ? penalty[k] : 0;
      result[k] = row;
    }
    double least =
        Arrays.stream(result).flatMapToDouble(Arrays::stream).filter(c -> c > 0).min().orElse(1);
    for (double[] row : result) {
      for (int e = 0; e < row.length; e++) {
        row[e] += PERTURBATION * random.nextDouble() * Math.max(row[e], least);
      }
    }
    return result;
  }

  int commodities() {
    return original.length;
  }

  boolean mayFallShort(int commodity) {
    return penalty[commodity] < Double.POSITIVE_INFINITY;
  }

  /** The mean demands of some scenarios. */
  double[] meanDemand(int[] scenarios) {
    double total = 0;
    for (int s : scenarios) {
      total += data.scenarios().get(s).probability();
    }
    double[] mean = new double[commodities()];
    for (int s : scenarios) {
      double weight =
          total > 0 ? data.scenarios().get(s).probability() / total : 1.0 / scenarios.length;
      for (int k = 0; k < mean.length; k++) {
        mean[k] += weight * demand[s][k];
      }
    }
    return mean;
  }

  /** The scenario whose demands are worth most at these prices. */
  int dearestScenario(double[] prices) {
    int dearest = 0;
    double highest = 0;
    for (int s = 0; s < demand.length; s++) {
      double worth = 0;
      for (int k = 0; k < prices.length; k++) {
        worth += prices[k] * demand[s][k];
      }
      if (worth > highest) {
        highest = worth;
        dearest = s;
      }
    }
    return dearest;
  }

  /** The scenarios as points: their demands. */
  public ScenarioFeatures features() {
    return scenario -> demand[scenario];
  }

  @Override
  public RecourseOracle open(Stop stop) {
    return new FlowOracle(this, stop);
  }

  @Override
  public Optional<RecourseOracle.Start> start(List<RecourseOracle.Cluster> clusters, Stop stop) {
    return Optional.of(new VolumeAscent(this).run(clusters, stop));
  }

  @Override
  public double leastCost() {
    return 0;
  }

  @Override
  public IntFunction<Optional<Certificate>> at(double[] design) {
    return new FlowWitness(this, design);
  }
}
