package org.hedgeway.smps.internal.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.ScenarioTree.Node;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.smps.internal.family.RowNames;

/**
 * SMPS gives probabilities to scenarios only, and readers weigh the nodes above them by sums. Where
 * rounded probabilities make those sums differ from a tree's own, the difference goes into costs.
 */
final class Weights {
  private Weights() {}

  /** The same optimum, in a tree where each node, the root too, weighs what its children do. */
  static StochasticProgram consistent(StochasticProgram program) {
    ScenarioTree tree = program.tree();
    if (tree.stages() <= 2) {
      return program;
    }
    double[] mass = new double[tree.size() + 1];
    BitSet inner = new BitSet();
    for (int n = tree.size() - 1; n >= 0; n--) {
      int parent = tree.nodes().get(n).parent();
      mass[n + 1] += inner.get(n + 1) ? 0 : tree.probability(n);
      mass[parent + 1] += mass[n + 1];
      inner.set(parent + 1);
    }
    if (Math.abs(mass[0] - 1) <= 1e-12
        && IntStream.range(0, tree.size())
            .allMatch(n -> Math.abs(mass[n + 1] - tree.probability(n)) <= 1e-12)) {
      return program;
    }
    List<Node> nodes =
        IntStream.range(0, tree.size())
            .mapToObj(n ->
                new Node(
                    tree.nodes().get(n).name(),
                    tree.nodes().get(n).parent(),
                    mass[n + 1] / mass[0]))
            .toList();
    ScenarioTree scaled =
        new ScenarioTree(
            nodes,
            n ->
                scale(
                    tree.block(n),
                    mass[n + 1] == 0 ? 1 : tree.probability(n) / nodes.get(n).probability()),
            tree.labels());
    StochasticProgram plain =
        new StochasticProgram(program.name(), program.firstStage(), program.labels(), scaled);
    StochasticProgram named = program.structure(RowNames.class).map(plain::with).orElse(plain);
    return program.maximises() ? named.maximising() : named;
  }

  private static Block scale(Block block, double factor) {
    double[] costs = Arrays.stream(block.model().costs()).map(cost -> factor * cost).toArray();
    return new Block(block.model().withCosts(costs), block.linking());
  }
}
