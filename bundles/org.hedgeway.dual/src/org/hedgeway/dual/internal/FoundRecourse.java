package org.hedgeway.dual.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.hedgeway.core.internal.structure.ScenarioSolver.Price;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.structure.RecourseWitness;

/** The recourse that came with a design's prices, cut into the nodes of the tree for the check. */
final class FoundRecourse implements RecourseWitness {
  private final ScenarioTree tree;
  private final List<int[]> subtrees;
  private final List<Price> prices;
  private Certificate[] byNode = new Certificate[0];

  FoundRecourse(ScenarioTree tree, List<int[]> subtrees, List<Price> prices) {
    this.tree = tree;
    this.subtrees = subtrees;
    this.prices = prices;
  }

  @Override
  public synchronized IntFunction<Optional<Certificate>> at(double[] design) {
    if (byNode.length == 0) {
      byNode = new Certificate[tree.size()];
      for (int s = 0; s < prices.size(); s++) {
        double[] columns = prices.get(s).recourse();
        int[] nodes = subtrees.get(s);
        for (int k = 0, from = 0; columns != null && k < nodes.length; k++) {
          int to =
              k == nodes.length - 1
                  ? columns.length
                  : from + tree.block(nodes[k]).model().columns();
          byNode[nodes[k]] = new Certificate(Arrays.copyOfRange(columns, from, to), new double[0]);
          from = to;
        }
      }
    }
    Certificate[] found = byNode;
    return node -> Optional.ofNullable(found[node]);
  }
}
