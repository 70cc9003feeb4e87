package org.hedgeway.packing.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.packing.internal.program.Column;

/**
 * One packing problem while it is solved: the columns that are settled, the best choice of further
 * ones, and a bound. Value and bound include the settled columns.
 */
final class Packing {
  /** The items of the settled columns. */
  final boolean[] gone;

  private final List<Column> settled = new ArrayList<>();
  private long goneMask;
  private double settledReward;
  private List<Column> best = List.of();
  private double bestReward;
  private double bound = Double.POSITIVE_INFINITY;
  private Runnable listener = () -> {};

  Packing(int items) {
    gone = new boolean[items];
  }

  /** Who hears of each better choice or bound. */
  void onProgress(Runnable other) {
    listener = other;
  }

  /** Takes a column for good, before the search. False if it overlaps another that is settled. */
  boolean settle(Column column) {
    if (overlapsSettled(column)) {
      return false;
    }
    goneMask |= column.mask();
    column.mark(gone, true);
    settled.add(column);
    settledReward += column.reward();
    return true;
  }

  /** Settles the patterns that a design takes, for no reward. False if two of them overlap. */
  boolean settle(List<Column> patterns, double[] design) {
    for (Column pattern : patterns) {
      if (design[pattern.id()] > 0.5 && !settle(pattern.withReward(0))) {
        return false;
      }
    }
    return true;
  }

  boolean overlapsSettled(Column column) {
    return (column.mask() & goneMask) != 0 && (gone.length <= Long.SIZE || column.meets(gone));
  }

  /** The columns that leave something to decide. An empty one is settled if it earns anything. */
  List<Column> undecided(List<Column> columns) {
    List<Column> open = new ArrayList<>(columns.size());
    for (Column column : columns) {
      if (column.reward() > 0 && column.items().length == 0) {
        settle(column);
      } else if (column.reward() > 0) {
        open.add(column);
      }
    }
    return open;
  }

  /** Keeps a choice of further columns, which must be disjoint, if it is the best so far. */
  void offer(List<Column> choice) {
    double reward = 0;
    for (Column column : choice) {
      reward += column.reward();
    }
    if (reward > bestReward) {
      best = List.copyOf(choice);
      bestReward = reward;
      listener.run();
    }
  }

  /** Notes that no choice earns more than this, or than the best so far, beyond the settled. */
  void limit(double reward) {
    if (reward < bound) {
      bound = reward;
      listener.run();
    }
  }

  double settledReward() {
    return settledReward;
  }

  /** What the best choice earns beyond the settled columns. */
  double bestReward() {
    return bestReward;
  }

  double value() {
    return settledReward + bestReward;
  }

  double bound() {
    return settledReward + Math.max(bound, bestReward);
  }

  /** Ones for the columns of the best packing whose ids lie in this range. */
  double[] indicator(int firstId, int count) {
    double[] taken = new double[count];
    for (List<Column> part : List.of(settled, best)) {
      for (Column column : part) {
        if (column.id() >= firstId && column.id() - firstId < count) {
          taken[column.id() - firstId] = 1;
        }
      }
    }
    return taken;
  }
}
