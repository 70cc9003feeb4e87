package org.hedgeway.benders.internal.accelerated;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * The mean of some scenarios' blocks. If they share the recourse matrix and the costs, the mean of
 * their solutions is feasible in it, at their mean cost.
 */
final class MeanBlock {
  private MeanBlock() {}

  /** The mean by probability. Empty if it would not be valid, or no scenario has a probability. */
  static Optional<Block> of(ScenarioTree tree, int[] scenarios) {
    int[] likely = Arrays.stream(scenarios).filter(s -> tree.probability(s) > 0).toArray();
    if (likely.length == 0) {
      return Optional.empty();
    }
    double total = Arrays.stream(likely).mapToDouble(tree::probability).sum();
    Block first = tree.block(likely[0]);
    List<double[]> sums = varying(first).stream().map(part -> new double[part.length]).toList();
    for (int s : likely) {
      Block block = tree.block(s);
      if (!alike(first, block)) {
        return Optional.empty();
      }
      List<double[]> parts = varying(block);
      for (int p = 0; p < parts.size(); p++) {
        for (int i = 0; i < parts.get(p).length; i++) {
          sums.get(p)[i] += tree.probability(s) / total * parts.get(p)[i];
        }
      }
    }
    VariableBounds bounds = first.strengthening();
    return Optional.of(
        new Block(
            first
                .model()
                .withBounds(sums.get(0), sums.get(1))
                .withRowBounds(sums.get(2), sums.get(3)),
            new SparseMatrix(first.linking().starts(), first.linking().indices(), sums.get(4)),
            new VariableBounds(bounds.columns(), bounds.controls(), sums.get(5))));
  }

  private static List<double[]> varying(Block block) {
    LinearModel model = block.model();
    return List.of(
        model.lower(),
        model.upper(),
        model.rowLower(),
        model.rowUpper(),
        block.linking().values(),
        block.strengthening().factors());
  }

  private static boolean alike(Block a, Block b) {
    return Arrays.equals(a.model().costs(), b.model().costs())
        && samePattern(a.model().matrix(), b.model().matrix())
        && Arrays.equals(a.model().matrix().values(), b.model().matrix().values())
        && samePattern(a.linking(), b.linking())
        && Arrays.equals(a.strengthening().columns(), b.strengthening().columns())
        && Arrays.equals(a.strengthening().controls(), b.strengthening().controls());
  }

  private static boolean samePattern(SparseMatrix a, SparseMatrix b) {
    return Arrays.equals(a.starts(), b.starts()) && Arrays.equals(a.indices(), b.indices());
  }
}
