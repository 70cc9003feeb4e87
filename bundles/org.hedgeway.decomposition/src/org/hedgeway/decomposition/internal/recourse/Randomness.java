package org.hedgeway.decomposition.internal.recourse;

import java.util.Arrays;
import java.util.BitSet;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.structure.ScenarioFeatures;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/** What varies among the scenarios of a two-stage program that says nothing of it itself. */
public final class Randomness {
  /** The coordinates kept for all scenarios together. Further ones are added onto these. */
  private static final int MOST_COORDINATES = 8_000_000;

  private final ScenarioTree tree;
  private final Stop stop;
  private final Block reference;

  /** For each of a block's arrays, the places at which finite values differ. */
  private final BitSet[] varying;

  private boolean fixedRecourse = true;

  /** Compares all scenarios, unless the stop comes first. */
  public Randomness(ScenarioTree tree, Stop stop) {
    this.tree = tree;
    this.stop = stop;
    reference = tree.block(0);
    double[][] base = arrays(reference);
    varying = new BitSet[base.length];
    Arrays.setAll(varying, _ -> new BitSet());
    for (int s = 1; s < tree.size(); s++) {
      if (stop.requested()) {
        fixedRecourse = false;
        return;
      }
      Block block = tree.block(s);
      fixedRecourse &= sameRecourse(reference.model(), block.model());
      double[][] own = arrays(block);
      for (int a = 0; a < base.length; a++) {
        for (int k = 0; own[a] != base[a] && k < Math.min(own[a].length, base[a].length); k++) {
          if (own[a][k] != base[a][k] && Double.isFinite(own[a][k] - base[a][k])) {
            varying[a].set(k);
          }
        }
      }
    }
  }

  /** Whether all scenarios share their costs and their own matrix, so that means bound them. */
  public boolean hasFixedRecourse() {
    return fixedRecourse;
  }

  /** Each scenario's differences from the first, in the numbers that vary. */
  public ScenarioFeatures features() {
    int[][] places = new int[varying.length][];
    Arrays.setAll(places, a -> varying[a].stream().toArray());
    int count = Arrays.stream(varying).mapToInt(BitSet::cardinality).sum();
    int size = Math.min(count, Math.max(1, MOST_COORDINATES / tree.size()));
    double[][] base = arrays(reference);
    double[][] points = new double[tree.size()][];
    double[] origin = new double[size];
    Arrays.setAll(
        points,
        s -> stop.requested() ? origin : differences(arrays(tree.block(s)), base, places, size));
    return scenario -> points[scenario];
  }

  private static double[] differences(double[][] own, double[][] base, int[][] places, int size) {
    double[] point = new double[size];
    int next = 0;
    for (int a = 0; a < places.length; a++) {
      for (int k : places[a]) {
        double difference = k < own[a].length ? own[a][k] - base[a][k] : 0;
        point[next++ % size] += Double.isFinite(difference) ? difference : 0;
      }
    }
    return point;
  }

  /** A block's numbers. A matrix with another pattern than the first scenario's has none. */
  private double[][] arrays(Block block) {
    LinearModel model = block.model();
    double[] none = new double[0];
    return new double[][] {
      model.rowLower(),
      model.rowUpper(),
      model.lower(),
      model.upper(),
      model.costs(),
      samePattern(model.matrix(), reference.model().matrix()) ? model.matrix().values() : none,
      samePattern(block.linking(), reference.linking()) ? block.linking().values() : none
    };
  }

  /** Whether two models differ in nothing but bounds and right-hand sides. */
  public static boolean sameRecourse(LinearModel a, LinearModel b) {
    return Arrays.equals(a.costs(), b.costs())
        && samePattern(a.matrix(), b.matrix())
        && Arrays.equals(a.matrix().values(), b.matrix().values());
  }

  static boolean samePattern(SparseMatrix a, SparseMatrix b) {
    return Arrays.equals(a.starts(), b.starts()) && Arrays.equals(a.indices(), b.indices());
  }
}
