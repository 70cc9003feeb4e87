package org.hedgeway.network.internal.cuts;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Exact cover separation: the items with the least sum of y that weigh more than can be spared, by
 * depth-first search with Dantzig's bound.
 */
final class CheapestCover {
  /** The problem is NP-hard, so a search ends here with the best that it has. */
  private static final int MOST_NODES = 100_000;

  private final double[] weights;
  private final double[] values;

  /** By rising y / w. */
  private final int[] items;

  private final boolean[] chosen;
  private boolean[] best;
  private double least;
  private int nodes;

  private CheapestCover(double[] weights, double[] values, int[] free, int[] known) {
    this.weights = weights;
    this.values = values;
    items =
        Arrays.stream(free)
            .filter(i -> values[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> values[i] / weights[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    chosen = new boolean[weights.length];
    best = new boolean[weights.length];
    for (int i : known) {
      best[i] = true;
      least += values[i];
    }
  }

  /** By item, whether it is in the cheapest cover among the free ones; one cover is known. */
  static boolean[] of(double[] weights, double[] values, int[] free, double spare, int[] known) {
    CheapestCover search = new CheapestCover(weights, values, free, known);
    double rest = spare;
    for (int i : free) {
      search.chosen[i] = values[i] == 0;
      rest -= search.chosen[i] ? weights[i] : 0;
    }
    search.extend(0, rest, 0);
    return search.best;
  }

  private void extend(int from, double spare, double cost) {
    if (spare < 0) {
      if (cost < least) {
        least = cost;
        best = chosen.clone();
      }
      return;
    }
    for (int p = from; nodes++ < MOST_NODES && cost + bound(p, spare) < least; p++) {
      chosen[items[p]] = true;
      extend(p + 1, spare - weights[items[p]], cost + values[items[p]]);
      chosen[items[p]] = false;
    }
  }

  /** The least cost if items from this place on may be taken in part; infinite if none suffice. */
  private double bound(int from, double spare) {
    double cost = 0;
    double rest = spare;
    for (int p = from; p < items.length; p++) {
      if (weights[items[p]] > rest) {
        return cost + values[items[p]] * rest / weights[items[p]];
      }
      cost += values[items[p]];
      rest -= weights[items[p]];
    }
    return Double.POSITIVE_INFINITY;
  }
}
