package org.hedgeway.network.internal.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.network.Network;
import org.hedgeway.network.internal.family.NetworkBuilder;
import org.hedgeway.network.internal.family.NetworkCompiler;
import org.hedgeway.network.internal.generate.Topology.Pair;
import org.hedgeway.network.internal.program.NetworkProgram;

/**
 * Networks in the manner of the generator mulgen of Crainic, Frangioni and Gendron: arcs with no
 * geography, whose fixed costs and capacities are scaled to two ratios. The ranges are our own.
 *
 * @param tightness C: the total demand T over the mean capacity
 * @param fixedCostRatio the mean fixed cost over the mean unit cost times the mean demand. Their F,
 *     which has T in place of the mean demand, is this over the number of commodities
 */
record Mulgen(int nodes, int arcs, int commodities, double tightness, double fixedCostRatio) {
  private static final int LEAST = 10;
  private static final int MOST = 100;

  Network draw(Random random) {
    NetworkBuilder builder = new NetworkBuilder("mulgen-" + nodes + "-" + arcs + "-" + commodities);
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, nodes).boxed().toList());
    Collections.shuffle(order, random);
    Set<Pair> cycle = new TreeSet<>();
    for (int i = 0; i < nodes; i++) {
      cycle.add(new Pair(order.get(i), order.get((i + 1) % nodes)));
    }
    List<Pair> links = extend(cycle, arcs, random);
    double total = 0;
    for (Pair trip : extend(new TreeSet<>(), commodities, random)) {
      total += builder.commodity(trip.from(), trip.to(), whole(random)).getDemand();
    }
    double[] costs = links.stream().mapToDouble(_ -> whole(random)).toArray();
    double[] fixed = scattered(fixedCostRatio * mean(costs) * total / commodities, random);
    double[] capacities = scattered(total / tightness, random);
    for (int a = 0; a < arcs; a++) {
      builder.arc(links.get(a).from(), links.get(a).to(), costs[a], capacities[a], fixed[a]);
    }
    return builder.build();
  }

  /** Whether a drawn network serves every scenario with all its arcs open. */
  static boolean serves(Network network) {
    StochasticProgram program = NetworkProgram.of(NetworkCompiler.compile(network));
    try (RecourseOracle oracle =
        program.structure(RecourseOracle.Factory.class).orElseThrow().open(Stop.NEVER)) {
      oracle.moveTo(program.firstStage().upper());
      for (int s = 0; s < program.tree().size(); s++) {
        RecourseOracle.Cluster scenario = new RecourseOracle.Cluster(~s, new int[] {s});
        if (oracle.solve(scenario, List.of(), Integer.MAX_VALUE).state()
            != RecourseOracle.State.OPTIMAL) {
          return false;
        }
      }
      return true;
    }
  }

  private List<Pair> extend(Set<Pair> pairs, int count, Random random) {
    while (pairs.size() < count) {
      int from = random.nextInt(nodes);
      pairs.add(new Pair(from + 1, (from + 1 + random.nextInt(nodes - 1)) % nodes + 1));
    }
    return List.copyOf(pairs);
  }

  private static int whole(Random random) {
    return LEAST + random.nextInt(MOST - LEAST + 1);
  }

  /** For each arc a draw from 1 to 3, scaled to a mean and rounded up. */
  private double[] scattered(double mean, Random random) {
    double[] raw = IntStream.range(0, arcs).mapToDouble(_ -> 1 + 2 * random.nextDouble()).toArray();
    double factor = mean / mean(raw);
    return IntStream.range(0, arcs).mapToDouble(a -> Math.ceil(factor * raw[a])).toArray();
  }

  private static double mean(double[] values) {
    return DoubleStream.of(values).average().orElseThrow();
  }
}
