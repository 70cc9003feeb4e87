package org.hedgeway.network.internal.cuts;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.structure.Cut;

/**
 * The network cutset inequalities (Chouman). The <em>pivots</em> C are forward arcs, Y is their
 * greatest y, and B is the demand that crosses forward. On each arc of C1 (other forward arcs) and
 * C2 (backward arcs), some commodities are chosen, with the flow x1 and the bound b. Then
 *
 * <pre>x(C) + x1(C1) &lt;= (B + b(C2)) Y + x(backward) - x1(C2) + b(C1) (1 - Y)</pre>
 *
 * by the bounds if Y = 0, and by the balance if Y = 1. NCI and GNCI choose all commodities or none,
 * the basic inequality has no C1, and NCI and SNCI have one pivot.
 */
final class PivotCuts {
  /** Beyond so many columns Y, cuts are stated without one. */
  private static final int MOST_COLUMNS = 2000;

  private static final double INTEGER = 1e-6;
  private static final int[] NONE = {};

  /** An inequality but for its term {@code - slope * Y}. */
  private record Draft(FlowRow row, double slope) {}

  private final Flows flows;
  private final boolean mayAddColumns;
  private final boolean net;
  private final double start;
  private final double step;

  /** The column Y of each set of pivot arcs. */
  private final Map<BitSet, Integer> columns = new HashMap<>();

  PivotCuts(Flows flows, Settings settings, boolean mayAddColumns) {
    this.flows = flows;
    this.mayAddColumns = mayAddColumns;
    net = settings.get(CutOptions.NET_DEMAND);
    start = settings.get(CutOptions.PIVOT_START);
    step = settings.get(CutOptions.PIVOT_STEP);
  }

  /** Exact separation with one pivot. A pivot that is integer or idle gives no violation. */
  void separateSingle(Family family, Cutset cutset, Harvest harvest) {
    double demand = cutset.demand(net);
    for (int e : cutset.forward()) {
      double y = flows.open(e);
      if (flows.total(e) > 0 && y < 1 - INTEGER) {
        int[] pivot = {e};
        if (harvest.counts(violation(family, cutset, demand, pivot, y), 1)) {
          Draft draft = draft(family, cutset, demand, pivot, y);
          draft.row().open(e, -draft.slope());
          harvest.offer(family, draft.row().cut());
        }
      }
    }
  }

  /** Gen-GNCI and Gen-MNCI: the pivots are the arcs up to a falling level of y. */
  void separateMultiple(Family family, Cutset cutset, Harvest harvest) {
    double demand = cutset.demand(net);
    for (double level = start; level > 0; ) {
      double limit = level;
      int[] pivots = Arrays.stream(cutset.forward()).filter(e -> flows.open(e) <= limit).toArray();
      double greatest = 0;
      double sum = 0;
      for (int e : pivots) {
        greatest = Math.max(greatest, flows.open(e));
        sum += flows.open(e);
      }
      if (greatest < INTEGER
          || offer(family, cutset, demand, pivots, greatest, harvest)
          || sum > greatest && sum < 1 && offer(family, cutset, demand, pivots, sum, harvest)) {
        return;
      }
      level = greatest - step;
    }
  }

  /**
   * Offers the inequality that is most violated at this Y. The LP may put Y anywhere from the
   * greatest y to their sum, so it counts only if it is violated at the end that suits it best.
   * With that end in place of Y it is valid too, and needs no column.
   */
  private boolean offer(
      Family family, Cutset cutset, double demand, int[] pivots, double y, Harvest harvest) {
    if (!harvest.counts(violation(family, cutset, demand, pivots, y), 1)) {
      return false;
    }
    Draft draft = draft(family, cutset, demand, pivots, y);
    int widest = pivots[0];
    for (int e : pivots) {
      widest = flows.open(e) > flows.open(widest) ? e : widest;
    }
    for (int e : draft.slope() > 0 ? pivots : new int[] {widest}) {
      draft.row().open(e, -draft.slope());
    }
    Cut projected = draft.row().cut();
    if (!harvest.isViolated(projected)) {
      return false;
    }
    int column = pivots.length > 1 ? column(pivots, harvest) : -1;
    Cut cut = projected;
    if (column >= 0) {
      FlowRow row = draft(family, cutset, demand, pivots, y).row();
      row.column(column, -draft.slope());
      cut = row.cut();
    }
    // A solver that has dropped the definition of Y may have it anywhere.
    harvest.take(family, harvest.isNew(column) || harvest.isViolated(cut) ? cut : projected);
    return true;
  }

  /** The column Y with {@code y_a <= Y <= sum y}, or -1 if there can be none. */
  private int column(int[] pivots, Harvest harvest) {
    BitSet key = new BitSet();
    Arrays.stream(pivots).forEach(e -> key.set(flows.arc(e)));
    if (mayAddColumns && columns.size() < MOST_COLUMNS && !columns.containsKey(key)) {
      int column = harvest.newColumn();
      columns.put(key, column);
      FlowRow sum = new FlowRow(flows);
      sum.column(column, 1);
      for (int a : key.stream().toArray()) {
        sum.column(a, -1);
        harvest.define(new Cut(new int[] {a, column}, new double[] {-1, 1}, 0));
      }
      harvest.define(sum.cut());
    }
    return columns.getOrDefault(key, -1);
  }

  private double violation(Family family, Cutset cutset, double demand, int[] pivots, double y) {
    double violation = -demand * y;
    for (int e : cutset.forward()) {
      if (flows.total(e) > 0 && Arrays.binarySearch(pivots, e) >= 0) {
        violation += flows.total(e);
      } else if (family != Family.SINGLE_ARC) {
        violation += gain(family, e, 1 - y);
      }
    }
    for (int e : cutset.backward()) {
      violation += gain(family, e, y) - flows.total(e);
    }
    return violation;
  }

  /** The greatest {@code x1 - share * b} on a direction, over the choices of commodities. */
  private double gain(Family family, int e, double share) {
    double some = 0;
    for (int k : isByCommodity(family) ? flows.carried(e) : NONE) {
      some += Math.max(0, flows.flow(k, e) - share * flows.bound(k, e));
    }
    return Math.max(some, flows.total(e) - share * flows.capacity(e));
  }

  /** The commodities that attain the gain. Taking all that flow would not: a trickle inflates b. */
  private int[] choice(Family family, int e, double share) {
    double gain = gain(family, e, share);
    if (gain <= Flows.ZERO) {
      return NONE;
    }
    return gain == flows.total(e) - share * flows.capacity(e)
        ? flows.all()
        : Arrays.stream(flows.carried(e))
            .filter(k -> flows.flow(k, e) > share * flows.bound(k, e))
            .toArray();
  }

  private static boolean isByCommodity(Family family) {
    return family == Family.SNCI || family == Family.MNCI;
  }

  private Draft draft(Family family, Cutset cutset, double demand, int[] pivots, double y) {
    FlowRow row = new FlowRow(flows);
    double slope = demand;
    for (int e : cutset.forward()) {
      if (Arrays.binarySearch(pivots, e) >= 0) {
        row.flow(flows.all(), e, 1);
      } else if (family != Family.SINGLE_ARC) {
        int[] chosen = choice(family, e, 1 - y);
        row.flow(chosen, e, 1);
        row.constant(flows.bound(chosen, e));
        slope -= flows.bound(chosen, e);
      }
    }
    for (int e : cutset.backward()) {
      int[] chosen = choice(family, e, y);
      slope += flows.bound(chosen, e);
      for (int k : flows.all()) {
        if (Arrays.binarySearch(chosen, k) < 0) {
          row.flow(k, e, -1);
        }
      }
    }
    return new Draft(row, slope);
  }
}
