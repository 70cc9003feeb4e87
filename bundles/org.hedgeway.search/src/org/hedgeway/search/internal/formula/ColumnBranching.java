package org.hedgeway.search.internal.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.Region;

/** Strong branching on a {@link SparseRelaxation}, among the binary columns nearest to a half. */
public final class ColumnBranching {
  private static final int PIVOTS = 15;

  private ColumnBranching() {}

  /** The two children of a fractional optimum, the more promising first, with no bounds. */
  public static List<Region> branch(SparseRelaxation lp, int candidates, double cutoff) {
    double[] point = lp.point();
    List<Integer> fractional = new ArrayList<>();
    for (int j : lp.live()) {
      if (lp.isInteger(j) && Math.abs(point[j] - 0.5) < 0.5 - 1e-7) {
        fractional.add(j);
      }
    }
    fractional.sort(Comparator.comparingDouble(j -> Math.abs(point[j] - 0.5)));
    double most = Math.min(cutoff - lp.bound(), Math.abs(lp.bound()) + 1);
    List<Region> best = List.of();
    double highest = Double.NEGATIVE_INFINITY;
    for (int j : fractional.subList(0, Math.min(candidates, fractional.size()))) {
      double down = candidates == 1 ? 0 : lp.gain(j, 0, PIVOTS, most);
      double up = candidates == 1 ? 0 : lp.gain(j, 1, PIVOTS, most);
      double score = Math.max(down, 1e-3 * most) * Math.max(up, 1e-3 * most);
      if (best.isEmpty() || score > highest) {
        highest = score;
        best = up <= down ? List.of(child(j, 1), child(j, 0)) : List.of(child(j, 0), child(j, 1));
      }
    }
    return best;
  }

  private static Region child(int column, double value) {
    return new Region(Box.of(column, value, value), List.of(), Double.NEGATIVE_INFINITY);
  }
}
