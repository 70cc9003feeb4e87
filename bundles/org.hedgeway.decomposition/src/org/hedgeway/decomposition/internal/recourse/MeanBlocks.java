package org.hedgeway.decomposition.internal.recourse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * The block that stands for a cluster: the mean of its scenarios' bounds, right-hand sides and
 * linking matrices. Where they share their costs and their own matrix, the mean of their solutions
 * is a solution of that block, so it costs no more than they do on average. A cluster of
 * probability 0 has to be feasible, but its costs are nothing, even if they are unbounded.
 */
public final class MeanBlocks {
  /** The numbers kept in the means. Beyond that, they are worked out again each time. */
  private static final long MOST_NUMBERS = 16_000_000;

  private final ScenarioTree tree;
  private final Map<Integer, Block> means = new HashMap<>();
  private long numbers;

  public MeanBlocks(ScenarioTree tree) {
    this.tree = tree;
  }

  Block of(int scenario) {
    Block block = tree.block(scenario);
    return tree.probability(scenario) > 0 ? block : costless(block);
  }

  public Block of(Cluster cluster) {
    if (cluster.scenarios().length == 1) {
      return of(cluster.scenarios()[0]);
    }
    if (means.containsKey(cluster.id())) {
      return means.get(cluster.id());
    }
    Block mean = mean(cluster.scenarios());
    numbers += 2L * (mean.model().columns() + mean.model().rows()) + mean.linking().values().length;
    if (numbers < MOST_NUMBERS) {
      means.put(cluster.id(), mean);
    }
    return mean;
  }

  static Block costless(Block block) {
    return new Block(
        block.model().withCosts(new double[block.model().columns()]),
        block.linking(),
        block.strengthening());
  }

  private Block mean(int[] scenarios) {
    double total = 0;
    for (int scenario : scenarios) {
      total += tree.probability(scenario);
    }
    Block base =
        tree.block(
            Arrays.stream(scenarios)
                .filter(s -> tree.probability(s) > 0)
                .findFirst()
                .orElse(scenarios[0]));
    LinearModel model = base.model();
    VariableBounds bounds = base.strengthening();
    Mean lower = new Mean(model.lower());
    Mean upper = new Mean(model.upper());
    Mean rowLower = new Mean(model.rowLower());
    Mean rowUpper = new Mean(model.rowUpper());
    Mean factors = new Mean(bounds.factors());
    SparseMatrix linking = base.linking();
    boolean sameBounds = true;
    double seen = 0;
    for (int scenario : scenarios) {
      double weight = total > 0 ? tree.probability(scenario) / total : 1.0 / scenarios.length;
      if (weight > 0) {
        Block next = tree.block(scenario);
        lower.add(next.model().lower(), weight);
        upper.add(next.model().upper(), weight);
        rowLower.add(next.model().rowLower(), weight);
        rowUpper.add(next.model().rowUpper(), weight);
        sameBounds &=
            Arrays.equals(bounds.columns(), next.strengthening().columns())
                && Arrays.equals(bounds.controls(), next.strengthening().controls());
        if (sameBounds) {
          factors.add(next.strengthening().factors(), weight);
        }
        seen += weight;
        linking = linking == next.linking() ? linking : mix(linking, next.linking(), weight / seen);
      }
    }
    Block mean =
        new Block(
            model
                .withBounds(lower.values, upper.values)
                .withRowBounds(rowLower.values, rowUpper.values),
            linking,
            sameBounds
                ? new VariableBounds(bounds.columns(), bounds.controls(), factors.values)
                : VariableBounds.NONE);
    return total > 0 ? mean : costless(mean);
  }

  /**
   * A base plus weighted differences from it, which leaves exact whatever does not vary. A bound
   * that one scenario lacks is missing in the mean too.
   */
  private static final class Mean {
    private final double[] base;
    private double[] values;

    Mean(double[] base) {
      this.base = base;
      values = base;
    }

    void add(double[] other, double weight) {
      for (int k = 0; other != base && k < base.length; k++) {
        if (other[k] != base[k] && Double.isFinite(base[k])) {
          values = values == base ? base.clone() : values;
          values[k] += weight * (other[k] - base[k]);
        }
      }
    }
  }

  private static SparseMatrix mix(SparseMatrix a, SparseMatrix b, double share) {
    if (Randomness.samePattern(a, b)) {
      Mean mean = new Mean(a.values());
      mean.add(b.values(), share);
      return mean.values == a.values() ? a : new SparseMatrix(a.starts(), a.indices(), mean.values);
    }
    SparseMatrix.Builder mixed = new SparseMatrix.Builder();
    for (int i = 0; i < a.rows(); i++) {
      Map<Integer, Double> row = new TreeMap<>();
      for (int p = a.starts()[i]; p < a.starts()[i + 1]; p++) {
        row.put(a.indices()[p], (1 - share) * a.values()[p]);
      }
      for (int p = b.starts()[i]; p < b.starts()[i + 1]; p++) {
        row.put(b.indices()[p], row.getOrDefault(b.indices()[p], 0.0) + share * b.values()[p]);
      }
      row.forEach(mixed::add);
      mixed.endRow();
    }
    return mixed.build();
  }
}
