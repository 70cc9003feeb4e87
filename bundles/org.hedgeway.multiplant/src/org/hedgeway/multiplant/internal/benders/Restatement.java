package org.hedgeway.multiplant.internal.benders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ObjLongConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hedgeway.benders.internal.steps.Plans;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.multiplant.internal.cuts.Part;
import org.hedgeway.multiplant.internal.cuts.Pathways;
import org.hedgeway.multiplant.internal.cuts.Plants;
import org.hedgeway.multiplant.internal.cuts.Rankings;
import org.hedgeway.multiplant.internal.cuts.Service;
import org.hedgeway.multiplant.internal.cuts.Transports;
import org.hedgeway.multiplant.internal.program.Formulation;
import org.hedgeway.multiplant.internal.program.PlantData;
import org.hedgeway.multiplant.internal.program.PlantData.Case;

/**
 * Some scenarios as the shared Benders loop needs them. The master holds the plants of both stages,
 * so with later plants there is one scenario only. The loop's "scenarios" are {@link Part parts}:
 * in the relaxed model the clients do not compete, and ranges of them can have cuts of their own.
 */
final class Restatement {
  final Rankings rankings;
  final Tactics tactics;
  final Plants plants;
  final List<Part> parts = new ArrayList<>();

  /** The capacity that the master asks for in all. */
  final double demand;

  /** By part, a cost below which no design serves it. */
  final double[] floors;

  private final PlantData data;
  private final Case first;
  private final ScenarioTree tree;
  private final List<Label> labels;

  /**
   * Restates the scenarios with these numbers.
   *
   * @param weights their probabilities
   * @param least capacity to ask for, if the scenarios need less
   */
  Restatement(Rankings rankings, Tactics tactics, int[] scenarios, double[] weights, double least) {
    this.rankings = rankings;
    this.tactics = tactics;
    data = rankings.data();
    first = data.cases().get(scenarios[0]);
    demand =
        IntStream.of(scenarios)
            .mapToDouble(s -> data.cases().get(s).totalDemand())
            .reduce(least, Math::max);
    plants = Plants.of(data, first, data.hasLaterPlants(), demand);
    int clients = data.clients().size();
    int ranges =
        isRelaxed()
            ? Math.clamp(
                (1 << Plans.depth(tactics.groups())) / scenarios.length, 1, Math.max(1, clients))
            : 1;
    List<ScenarioTree.Node> nodes = new ArrayList<>();
    floors = new double[scenarios.length * ranges];
    for (int k = 0; k < scenarios.length; k++) {
      double[] cheapest = rankings.floors(data.cases().get(scenarios[k]));
      for (long r = 0; r < ranges; r++) {
        Part part =
            new Part(
                scenarios[k], (int) (r * clients / ranges), (int) ((r + 1) * clients / ranges));
        floors[parts.size()] = Arrays.stream(cheapest, part.from(), part.to()).sum();
        parts.add(part);
        nodes.add(
            new ScenarioTree.Node(
                data.leaves().get(scenarios[k]).name(), ScenarioTree.ROOT, weights[k]));
      }
    }
    PlantData modelled = data.withRelaxed(isRelaxed());
    Formulation.Later later =
        plants.hasLater() ? Formulation.Later.IN_MASTER : Formulation.Later.NOWHERE;
    Map<Integer, Formulation> byRange = new ConcurrentHashMap<>();
    IntFunction<Block> blocks =
        node -> {
          Part part = parts.get(node);
          return byRange
              .computeIfAbsent(
                  node % ranges, _ -> new Formulation(modelled, later, part.from(), part.to()))
              .block(data.cases().get(part.scenario()));
        };
    tree = new ScenarioTree(nodes, blocks, column -> Label.of("z" + column, "flows"));
    labels =
        IntStream.range(0, plants.columns()).mapToObj(k -> Label.of("y" + k, "plants")).toList();
  }

  boolean isRelaxed() {
    return tactics.duals() != Tactics.Duals.TRANSPORT;
  }

  /** A new service, for one thread. */
  Service service(Engine engine, ObjLongConsumer<String> counters) {
    Engine lps = tactics.duals() == Tactics.Duals.CLIENT_LPS ? engine : null;
    return isRelaxed()
        ? new Pathways(rankings, plants.core(demand), tactics.strengthened(), lps, counters)
        : new Transports(rankings, tactics.strengthened());
  }

  /** The program with these costs and bounds of the early plants. */
  StochasticProgram program(double[] costs, double[] lower, double[] upper) {
    int sites = plants.sites();
    double[] most = plants.most();
    double[] early = new double[sites];
    double[] later = new double[sites];
    LinearModel.Builder master = new LinearModel.Builder();
    for (int i = 0; i < sites; i++) {
      master.column(costs[i], lower[i], upper[i], true);
      early[i] = plants.early()[i] >= plants.later()[i] ? upper[i] : lower[i];
    }
    for (int i = 0; plants.hasLater() && i < sites; i++) {
      boolean possible = first.laterCapacity()[i] > 0;
      master.column(first.laterCost()[i], 0, possible ? most[i] - lower[i] : 0, true);
      later[i] = possible ? most[i] - early[i] : 0;
      if (possible && lower[i] < upper[i]) {
        master.add(i, 1).add(sites + i, 1).endRow(Double.NEGATIVE_INFINITY, most[i]);
      }
    }
    if (demand > 0) {
      double[] weights = plants.weights();
      for (int k = 0; k < weights.length; k++) {
        master.add(k, weights[k] / demand);
      }
      master.endRow(1 - PlantData.ROUNDING, Double.POSITIVE_INFINITY);
    }
    return new StochasticProgram(data.name(), master.build(), labels, tree)
        .with(new SafeDesign(plants.join(early, later)));
  }

  /** The second-stage columns of the family's program, from flows and a design of the master. */
  double[] recourse(Service.Flows flows, double[] design) {
    return DoubleStream.concat(
            Arrays.stream(flows.amounts()), Arrays.stream(design).skip(plants.sites()))
        .toArray();
  }
}
