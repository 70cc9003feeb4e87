package org.hedgeway.benders.internal.accelerated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.ScenarioFeatures;
import org.hedgeway.engine.LinearModel;

/**
 * Chooses the scenarios to retain. A scenario <em>covers</em> a demand of another if its own is no
 * smaller; those that cover most are the likeliest to make a design infeasible.
 */
final class RowCovering {
  /** The most demands to hold at once. Beyond that, only the first scenarios are candidates. */
  private static final int MOST_ENTRIES = 4_000_000;

  private RowCovering() {}

  /** Up to so many scenarios, greedily. It ends early once every demand is covered. */
  static List<Integer> choose(StochasticProgram program, int count) {
    if (count == 0) {
      return List.of();
    }
    ScenarioFeatures features =
        program
            .structure(ScenarioFeatures.class)
            .orElse(s -> sides(program.tree().block(s).model()));
    int size = features.features(0).length;
    double[][] demands =
        IntStream.range(0, Math.min(program.tree().size(), 1 + MOST_ENTRIES / (size + 1)))
            .mapToObj(features::features)
            .map(demand -> demand.length == size ? demand : Arrays.copyOf(demand, size))
            .toArray(double[][]::new);
    int[][] covers = covers(demands, size);
    int[] covered = new int[size];
    List<Integer> chosen = new ArrayList<>();
    while (chosen.size() < count) {
      int best = -1;
      long most = 0;
      for (int s = 0; s < covers.length; s++) {
        int[] own = covers[s];
        long gain = IntStream.range(0, size).mapToLong(k -> Math.max(0, own[k] - covered[k])).sum();
        best = gain > most ? s : best;
        most = Math.max(most, gain);
      }
      if (best < 0) {
        break;
      }
      int[] added = covers[best];
      Arrays.setAll(covered, k -> Math.max(covered[k], added[k]));
      chosen.add(best);
    }
    return chosen;
  }

  /** By scenario and demand: the number of scenarios in which it is no greater. */
  private static int[][] covers(double[][] demands, int size) {
    int[][] covers = new int[demands.length][size];
    for (int k = 0; k < size; k++) {
      int which = k;
      double[] sorted = Arrays.stream(demands).mapToDouble(d -> d[which]).sorted().toArray();
      for (int s = 0; s < demands.length; s++) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
          int middle = (low + high) >>> 1;
          if (sorted[middle] <= demands[s][k]) {
            low = middle + 1;
          } else {
            high = middle;
          }
        }
        covers[s][k] = low;
      }
    }
    return covers;
  }

  /** With no features, a row's demand is its side, signed so that greater is harder to meet. */
  private static double[] sides(LinearModel model) {
    return IntStream.range(0, model.rows())
        .mapToDouble(
            i -> Double.isFinite(model.rowLower()[i]) ? model.rowLower()[i] : -model.rowUpper()[i])
        .toArray();
  }
}
