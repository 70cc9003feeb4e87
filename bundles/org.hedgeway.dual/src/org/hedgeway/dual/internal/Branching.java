package org.hedgeway.dual.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.search.internal.Box;

/** Splits a box on the column in which the copies disagree most. */
final class Branching {
  /** A spread below this share of the interval is agreement. */
  private static final double AGREED = 1e-4;

  /** Each part of a continuous interval gets at least this share of it. */
  private static final double LEAST_PART = 0.1;

  private final Parts parts;
  private final boolean[] integer;
  private final double tolerance;

  /**
   * Intervals may have to be split for ever where the cost jumps along a slanted plane. So there
   * are no more splits than the later stages have integer columns, on which the engine can branch
   * instead. With continuous recourse there is none: fixing the integers leaves no duality gap.
   */
  private long splitsLeft;

  Branching(Parts parts, Plan plan) {
    this.parts = parts;
    integer = parts.program().firstStage().integer();
    tolerance = plan.interval();
    ScenarioTree tree = parts.program().tree();
    if (!parts.scenarios().subtrees().isEmpty()) {
      for (int node : parts.scenarios().subtrees().getFirst()) {
        for (boolean whole : tree.block(node).model().integer()) {
          splitsLeft += whole ? parts.scenarios().subtrees().size() : 0;
        }
      }
    }
  }

  /** The parts, of which the first holds the rounded mean. None if nothing is left to split. */
  List<Box> split(Domain box, Consensus copies) {
    double[] mean = copies.mean();
    double[] spread = copies.spread();
    int column =
        best(j -> {
          if (!(spread[j] > AGREED * Math.min(1, box.width(j))) || box.width(j) == 0) {
            return 0;
          }
          if (integer[j]) {
            return spread[j] * (1 + 1e-3 * Math.abs(mean[j] - Math.rint(mean[j])));
          }
          double range = parts.root().width(j);
          return splitsLeft > 0 && box.width(j) > tolerance * range ? spread[j] / range : 0;
        });
    column = column >= 0 ? column : widestInteger(box);
    return column < 0 ? List.of() : at(box, column, mean[column]);
  }

  /** The same for a box whose scenarios were not solved, by the copies of the root. */
  List<Box> splitUnseen(Domain box, Consensus atRoot) {
    int widest = widestInteger(box);
    if (box.width(widest) > 1) {
      return at(box, widest, box.lower()[widest] + box.width(widest) / 2);
    }
    double[] mean = atRoot.mean();
    int column =
        best(j ->
            integer[j] && box.width(j) > 0
                ? 1 + atRoot.spread()[j] + 1e-3 * Math.abs(mean[j] - Math.rint(mean[j]))
                : 0);
    return at(box, column, mean[column]);
  }

  /** The integer column with the most values left, or -1 if all are fixed. */
  int widestInteger(Domain box) {
    return best(j -> integer[j] ? box.width(j) : 0);
  }

  private int best(IntToDoubleFunction score) {
    int best = -1;
    double highest = 0;
    for (int j = 0; j < integer.length; j++) {
      double own = score.applyAsDouble(j);
      if (own > highest) {
        highest = own;
        best = j;
      }
    }
    return best;
  }

  private List<Box> at(Domain box, int column, double mean) {
    double lower = box.lower()[column];
    double upper = box.upper()[column];
    double margin = integer[column] ? 0 : LEAST_PART * (upper - lower);
    double last =
        integer[column]
            ? Math.clamp(Math.floor(mean), lower, upper - 1) + 0.0
            : Math.clamp(mean, lower + margin, upper - margin);
    double next = integer[column] ? last + 1 : last;
    if (!integer[column]) {
      splitsLeft--;
      parts.count("intervalSplits");
    }
    Box down = Box.of(column, lower, last);
    Box up = Box.of(column, next, upper);
    return mean > (last + next) / 2 + 1e-9 ? List.of(up, down) : List.of(down, up);
  }
}
