package org.hedgeway.network.internal.cuts;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.hedgeway.core.structure.Cut;

/**
 * A row {@code sum w_a y_a >= d} over binary columns with {@code w > 0}, at a point, and the cover
 * and cardinality inequalities that follow from it (Chouman). <em>Items</em> are the places in the
 * row.
 */
final class Knapsack {
  /** A design may fall short of the demand by this share, as it may in the check. */
  private static final double MARGIN = 1e-6;

  /** A value as near as this to 0 or 1 is integer. */
  private static final double INTEGER = 1e-6;

  /** A cut, and the columns of the minimal cover that it was lifted from. */
  record Lifted(Cut cut, int[] cover) {}

  /**
   * The knapsack with some items held at 1 (open) and at 0 (closed). Each list is in the order of
   * rising y, the heavier item first on ties.
   *
   * @param need what the free items must weigh: positive, and at most what they can
   */
  record Face(int[] free, int[] open, int[] closed, double need) {}

  private final int[] columns;
  private final double[] weights;
  private final double[] values;
  private final double demand;
  private final double total;

  /** The items by rising y, the heavier first on ties. */
  private final int[] order;

  Knapsack(Cut row, double[] point) {
    columns = row.columns();
    weights = row.values();
    demand = row.lower() * (1 - MARGIN);
    values = new double[columns.length];
    order = new int[columns.length];
    for (int i = 0; i < order.length; i++) {
      values[i] = Math.clamp(point[columns[i]], 0, 1);
      int place = i;
      for (; place > 0 && precedes(i, order[place - 1]); place--) {
        order[place] = order[place - 1];
      }
      order[place] = i;
    }
    total = weight(order);
  }

  private boolean precedes(int i, int j) {
    return values[i] < values[j] || values[i] == values[j] && weights[i] > weights[j];
  }

  /**
   * Whether a cut may exist. None does if the columns at 1 meet the demand, or if all together do
   * not.
   */
  static boolean isPromising(Cut row, double[] point) {
    double all = 0;
    double open = 0;
    for (int p = 0; p < row.columns().length; p++) {
      all += row.values()[p];
      open += point[row.columns()[p]] > 1 - INTEGER ? row.values()[p] : 0;
    }
    double needed = row.lower() * (1 - MARGIN);
    return open < needed && all >= needed;
  }

  /** The face that holds nothing. */
  Face whole() {
    return new Face(order, new int[0], new int[0], demand);
  }

  /** OpenCloseArcs: holds the items below and above these values, while something is left to do. */
  Face openClose(double closedBelow, double openAbove) {
    int[] state = new int[order.length];
    double left = total;
    double need = demand;
    for (int i = 0; i < state.length; i++) {
      if (values[i] < closedBelow && left - weights[i] >= need) {
        state[i] = -1;
        left -= weights[i];
      } else if (values[i] > openAbove && need > weights[i]) {
        state[i] = 1;
        left -= weights[i];
        need -= weights[i];
      }
    }
    return new Face(
        those(order, i -> state[i] == 0),
        those(order, i -> state[i] > 0),
        those(order, i -> state[i] < 0),
        need);
  }

  /**
   * A minimal cover of a face: free items without which the other free ones fall short. The greedy
   * one takes the least y first; the exact one has the least sum of y.
   */
  int[] cover(Face face, boolean exact) {
    double spare = Math.max(0, weight(face.free()) - face.need());
    int size = 0;
    for (double sum = 0; size < face.free().length && sum <= spare; size++) {
      sum += weights[face.free()[size]];
    }
    int[] cover = minimal(Arrays.copyOf(face.free(), size), spare);
    if (exact) {
      boolean[] chosen = CheapestCover.of(weights, values, face.free(), spare, cover);
      return minimal(those(order, i -> chosen[i]), spare);
    }
    return cover;
  }

  /** Drops items, the greatest y first, while the rest weigh more than can be spared. */
  private int[] minimal(int[] cover, double spare) {
    boolean[] dropped = new boolean[order.length];
    double sum = weight(cover);
    for (int p = cover.length - 1; p >= 0; p--) {
      dropped[cover[p]] = sum - weights[cover[p]] > spare;
      sum -= dropped[cover[p]] ? weights[cover[p]] : 0;
    }
    return those(cover, i -> !dropped[i]);
  }

  /** CI: {@code sum_C y >= 1}. */
  Lifted coverInequality(boolean exact) {
    int[] cover = cover(whole(), exact);
    return new Lifted(cut(indicator(cover), 1), columnsOf(cover));
  }

  /** LCI. Empty if the point satisfies it. */
  Optional<Lifted> liftedCover(Face face, boolean exact) {
    int[] cover = cover(face, exact);
    int[] held = indicator(cover);
    for (int i : face.closed()) {
      held[i] = 1;
    }
    return lift(cover, 1, those(order, i -> held[i] == 0), face.closed())
        .map(cut -> new Lifted(cut, columnsOf(cover)));
  }

  /** MCI: at least as many items as it takes of the heaviest. */
  Cut cardinality() {
    return cut(indicator(order), fewest(whole()));
  }

  /** LMCI. Empty if the point satisfies it. */
  Optional<Cut> liftedCardinality(Face face) {
    return lift(face.free(), fewest(face), face.open(), face.closed());
  }

  private int fewest(Face face) {
    double[] sorted = new double[face.free().length];
    Arrays.setAll(sorted, p -> weights[face.free()[p]]);
    Arrays.sort(sorted);
    int count = 0;
    for (double sum = 0; sum < face.need() && count < sorted.length; count++) {
      sum += sorted[sorted.length - 1 - count];
    }
    return count;
  }

  /** Lifts down by rising y, then up by falling y. */
  private Optional<Cut> lift(int[] base, int side, int[] down, int[] up) {
    Lifting lifting = new Lifting(weights, base, side, demand - weight(down));
    for (int i : down) {
      lifting.down(i);
    }
    // Lifting up only adds to the left side, so it cannot make the cut violated.
    double violation = lifting.side();
    for (int i = 0; i < values.length; i++) {
      violation -= lifting.coefficients()[i] * values[i];
    }
    if (violation <= 0) {
      return Optional.empty();
    }
    lifting.endDown();
    for (int p = up.length - 1; p >= 0; p--) {
      lifting.up(up[p]);
    }
    return Optional.of(cut(lifting.coefficients(), lifting.side()));
  }

  /**
   * The lifted cover of {@code sum w z <= sum w - d} with z = 1 - y. It lifts first the fractional
   * items outside the cover, but not while one does not fit; then the cover's items at z = 1; then
   * the rest.
   *
   * @param simple whether no item of the cover is held
   */
  Lifted liftedKnapsackCover(boolean exact, boolean simple) {
    int[] cover = cover(whole(), exact);
    int last = cover[cover.length - 1];
    IntPredicate held = i -> !simple && i != last && values[i] < INTEGER;
    int[] done = indicator(cover);
    int[] outside = those(order, i -> done[i] == 0);
    Lifting lifting =
        new Lifting(weights, those(cover, held.negate()), 1, demand - weight(outside));
    for (int i : outside) {
      if (values[i] < 1 - INTEGER && lifting.canSpare(i)) {
        lifting.down(i);
        done[i] = 1;
      }
    }
    for (int i : those(cover, held)) {
      lifting.up(i);
    }
    for (int i : those(outside, i -> done[i] == 0)) {
      lifting.down(i);
    }
    return new Lifted(cut(lifting.coefficients(), lifting.side()), columnsOf(cover));
  }

  private Cut cut(int[] coefficients, int side) {
    int[] indices = new int[coefficients.length];
    double[] entries = new double[coefficients.length];
    int size = 0;
    for (int i = 0; i < coefficients.length; i++) {
      if (coefficients[i] != 0) {
        indices[size] = columns[i];
        entries[size++] = coefficients[i];
      }
    }
    return new Cut(Arrays.copyOf(indices, size), Arrays.copyOf(entries, size), side);
  }

  private int[] indicator(int[] items) {
    int[] indicator = new int[order.length];
    for (int i : items) {
      indicator[i] = 1;
    }
    return indicator;
  }

  private int[] columnsOf(int[] items) {
    return Arrays.stream(items).map(i -> columns[i]).sorted().toArray();
  }

  private double weight(int[] items) {
    double sum = 0;
    for (int i : items) {
      sum += weights[i];
    }
    return sum;
  }

  private static int[] those(int[] items, IntPredicate wanted) {
    int[] kept = new int[items.length];
    int size = 0;
    for (int i : items) {
      if (wanted.test(i)) {
        kept[size++] = i;
      }
    }
    return Arrays.copyOf(kept, size);
  }
}
