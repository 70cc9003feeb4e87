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
final class MeanBlocks {
  /** The numbers kept in the means. Beyond that, they are worked out again each time. */
  private static final long MOST_NUMBERS = 16_000_000;

  private final ScenarioTree tree;
  private final Map<Integer, Block> means = new HashMap<>();
  private long numbers;

  MeanBlocks(ScenarioTree tree) {
    this.tree = tree;
  }

  Block of(int scenario) {
    Block block = tree.block(scenario);
    return tree.probability(scenario) > 0 ? block : costless(block);
  }

  Block of(Cluster cluster) {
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

  /** A running mean, which leaves exact whatever does not vary. */
  private Block mean(int[] scenarios) {
    boolean weightless = Arrays.stream(scenarios).allMatch(s -> tree.probability(s) == 0);
    Block mean = tree.block(scenarios[0]);
    double total = 0;
    for (int scenario : scenarios) {
      double weight = weightless ? 1 : tree.probability(scenario);
      if (weight > 0) {
        Block next = tree.block(scenario);
        mean = total == 0 ? next : mix(mean, next, weight / (total + weight));
        total += weight;
      }
    }
    return weightless ? costless(mean) : mean;
  }

  private static Block mix(Block a, Block b, double share) {
    LinearModel x = a.model();
    LinearModel y = b.model();
    VariableBounds u = a.strengthening();
    VariableBounds v = b.strengthening();
    return new Block(
        x.withBounds(mix(x.lower(), y.lower(), share), mix(x.upper(), y.upper(), share))
            .withRowBounds(
                mix(x.rowLower(), y.rowLower(), share), mix(x.rowUpper(), y.rowUpper(), share)),
        mix(a.linking(), b.linking(), share),
        Arrays.equals(u.columns(), v.columns()) && Arrays.equals(u.controls(), v.controls())
            ? new VariableBounds(u.columns(), u.controls(), mix(u.factors(), v.factors(), share))
            : VariableBounds.NONE);
  }

  /** A bound that one side lacks is missing in the mean too. */
  private static double[] mix(double[] a, double[] b, double share) {
    if (Arrays.equals(a, b)) {
      return a;
    }
    double[] mixed = a.clone();
    for (int k = 0; k < a.length; k++) {
      if (a[k] != b[k] && Double.isFinite(a[k])) {
        mixed[k] = Double.isFinite(b[k]) ? a[k] + share * (b[k] - a[k]) : b[k];
      }
    }
    return mixed;
  }

  private static SparseMatrix mix(SparseMatrix a, SparseMatrix b, double share) {
    if (Randomness.samePattern(a, b)) {
      return new SparseMatrix(a.starts(), a.indices(), mix(a.values(), b.values(), share));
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
