package org.hedgeway.decomposition.internal.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.ScenarioFeatures;

/**
 * The scenarios, halved again and again. Each split is at the median of the first principal
 * component of their features, so the clusters at any depth hold similar scenarios, and lie inside
 * those of the depths above.
 */
public final class ScenarioHierarchy {
  /** The depth of single scenarios. */
  public static final int SCENARIOS = 30;

  /** From this depth on, clusters of four scenarios or fewer are not sorted. */
  private static final int SORTED_DEPTH = 8;

  /** The principal component of a larger cluster is that of a sample of this size. */
  private static final int SAMPLE = 1024;

  private static final int POWER_ITERATIONS = 8;

  private final ScenarioTree tree;
  private final int[] order;
  private final Map<Integer, List<Cluster>> levels = new HashMap<>();

  public ScenarioHierarchy(StochasticProgram program) {
    tree = program.tree();
    order = IntStream.range(0, tree.size()).toArray();
    program
        .structure(ScenarioFeatures.class)
        .ifPresent(features -> sort(features, 0, order.length, 0));
  }

  /** The clusters at a depth: 2 to that power, or all scenarios if they are fewer. */
  public List<Cluster> level(int depth) {
    return levels.computeIfAbsent(
        depth,
        _ -> {
          List<Cluster> clusters = new ArrayList<>();
          collect(0, order.length, 1, depth, clusters);
          return List.copyOf(clusters);
        });
  }

  /** The cluster of one scenario. */
  public Cluster single(int scenario) {
    return new Cluster(~scenario, new int[] {scenario});
  }

  public double probability(Cluster cluster) {
    double sum = 0;
    for (int scenario : cluster.scenarios()) {
      sum += tree.probability(scenario);
    }
    return sum;
  }

  /** Clusters are numbered as the nodes of a heap; single scenarios have negative ids. */
  private void collect(int from, int to, int id, int depth, List<Cluster> clusters) {
    if (to - from == 1) {
      clusters.add(single(order[from]));
    } else if (depth == 0) {
      clusters.add(new Cluster(id, Arrays.copyOfRange(order, from, to)));
    } else if (to > from) {
      int middle = (from + to) >>> 1;
      collect(from, middle, 2 * id, depth - 1, clusters);
      collect(middle, to, 2 * id + 1, depth - 1, clusters);
    }
  }

  private void sort(ScenarioFeatures features, int from, int to, int depth) {
    if (to - from <= (depth < SORTED_DEPTH ? 2 : 4)) {
      return;
    }
    double[][] points = new double[to - from][];
    Arrays.setAll(points, i -> features.features(order[from + i]));
    int[] sorted = ranked(principalScores(points));
    Arrays.setAll(sorted, i -> order[from + sorted[i]]);
    System.arraycopy(sorted, 0, order, from, sorted.length);
    int middle = (from + to) >>> 1;
    sort(features, from, middle, depth + 1);
    sort(features, middle, to, depth + 1);
  }

  /** The indices by rising key, and equal keys by index. */
  private static int[] ranked(double[] keys) {
    double[] rising = keys.clone();
    Arrays.sort(rising);
    int[] taken = new int[keys.length];
    int[] indices = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      int low = 0;
      for (int high = keys.length; low < high; ) {
        int middle = (low + high) >>> 1;
        if (Double.compare(rising[middle], keys[i]) < 0) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      indices[low + taken[low]++] = i;
    }
    return indices;
  }

  /** Power iteration on the covariance: v is replaced by the sum of ((x - mean) . v) (x - mean). */
  private static double[] principalScores(double[][] points) {
    int size = points[0].length;
    double[] mean = new double[size];
    for (double[] point : points) {
      for (int d = 0; d < size; d++) {
        mean[d] += point[d] / points.length;
      }
    }
    double[] direction = new double[size];
    Arrays.setAll(direction, d -> 1 + (double) d / size);
    double[] scores = new double[points.length];
    for (int iteration = 0; iteration < POWER_ITERATIONS; iteration++) {
      double[] next = new double[size];
      int stride = iteration < POWER_ITERATIONS - 1 ? (points.length - 1) / SAMPLE | 1 : 1;
      for (int i = 0; i < points.length; i += stride) {
        double score = 0;
        for (int d = 0; d < size; d++) {
          score += (points[i][d] - mean[d]) * direction[d];
        }
        for (int d = 0; d < size; d++) {
          next[d] += score * (points[i][d] - mean[d]);
        }
        scores[i] = score;
      }
      double length = Double.MIN_NORMAL;
      for (double entry : next) {
        length = Math.max(length, Math.abs(entry));
      }
      for (int d = 0; d < size; d++) {
        direction[d] = next[d] / length;
      }
    }
    return scores;
  }
}
