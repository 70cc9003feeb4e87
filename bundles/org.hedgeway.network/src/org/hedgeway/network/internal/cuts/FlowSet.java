package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The single-node flow set of some commodities on a cutset: {@code x(forward) - x(backward) <= d}
 * and {@code x_a <= u_a y_a}. For forward arcs C1 and backward arcs C2, let the excess be {@code l
 * = u(C1) - u(C2) - d}. If it is positive, the generalised flow cover (Van Roy and Wolsey) is
 *
 * <pre>x(C1) + sum_C1 (u - l)+ (1 - y) &lt;= d + u(C2) + sum_{backward - C2} min(x, l y)</pre>
 *
 * and the plain one has no C2 and always takes x. If it is negative, the flow pack (Atamturk) is
 *
 * <pre>x(C1) + sum_{forward - C1} (x - min(u, -l) y)+ + sum_C2 (u + l)+ (1 - y)
 *     &lt;= u(C1) + x(backward - C2)</pre>
 */
final class FlowSet {
  private static final double INTEGER = 1e-6;

  /** A direction with a flow of these commodities. One with none would not help in C1 or C2. */
  private record Arc(int direction, boolean forward, double u, double x, double y) {}

  private final Flows flows;
  private final Cutset cutset;
  private final int[] commodities;
  private final double demand;
  private final List<Arc> arcs = new ArrayList<>();

  // The search's best choice of C1 and C2 so far, by place in the list of arcs.
  private boolean[] best = {};
  private double most;

  /** The set of these commodities together. */
  FlowSet(Flows flows, Cutset cutset, int[] commodities) {
    this.flows = flows;
    this.cutset = cutset;
    this.commodities = commodities;
    double sum = 0;
    for (int k : commodities) {
      sum += cutset.leaving()[k];
    }
    demand = sum;
    collect(cutset.forward(), true);
    collect(cutset.backward(), false);
  }

  /** The sets worth a search: of each commodity that crosses forward, of all those, and of all. */
  static List<FlowSet> of(Flows flows, Cutset cutset) {
    int[] crossing = Arrays.stream(flows.all()).filter(k -> cutset.leaving()[k] > 0).toArray();
    List<FlowSet> sets = new ArrayList<>();
    for (int k : crossing) {
      sets.add(new FlowSet(flows, cutset, new int[] {k}));
    }
    if (crossing.length > 1) {
      sets.add(new FlowSet(flows, cutset, crossing));
    }
    if (crossing.length < flows.all().length) {
      sets.add(new FlowSet(flows, cutset, flows.all()));
    }
    sets.removeIf(set -> set.arcs.stream().allMatch(arc -> arc.y() > 1 - INTEGER));
    return sets;
  }

  private void collect(int[] directions, boolean forward) {
    for (int e : directions) {
      double x = flows.flow(commodities, e);
      if (x > Flows.ZERO) {
        arcs.add(new Arc(e, forward, flows.bound(commodities, e), x, flows.open(e)));
      }
    }
  }

  /**
   * Offers the most violated inequality found. C1 and C2 are tried empty; as the greedy cover; as
   * the network cutset inequality of each fractional arc has them; and then changed by one arc.
   */
  void separate(Family family, Harvest harvest) {
    most = Double.NEGATIVE_INFINITY;
    best = new boolean[arcs.size()];
    consider(family, best);
    consider(family, greedyCover(family));
    boolean[] chosen = new boolean[arcs.size()];
    for (int pivot = 0; pivot < chosen.length; pivot++) {
      double y = arcs.get(pivot).y();
      if (y < 1 - INTEGER) {
        for (int i = 0; i < chosen.length; i++) {
          Arc arc = arcs.get(i);
          chosen[i] = mayChoose(family, arc) && arc.x() > (arc.forward() ? 1 - y : y) * arc.u();
        }
        consider(family, chosen);
        consider(family, flipped(family, chosen, pivot));
      }
    }
    for (int i = 0; i < chosen.length; i++) {
      consider(family, flipped(family, best, i));
    }
    if (harvest.counts(most, 1)) {
      FlowRow row = row(family, best);
      // One with no flow is a knapsack cut, which a subproblem cannot use.
      if (row.holdsFlows()) {
        harvest.offer(family, row.cut());
      }
    }
  }

  private static boolean mayChoose(Family family, Arc arc) {
    return arc.forward() || family != Family.FLOW_COVER;
  }

  private boolean[] flipped(Family family, boolean[] chosen, int i) {
    boolean[] other = chosen.clone();
    other[i] = !other[i] && mayChoose(family, arcs.get(i));
    return other;
  }

  /** Greedily maximises {@code sum_C1 (y - 1) + sum_C2 y} with a positive excess. */
  private boolean[] greedyCover(Family family) {
    boolean[] chosen = new boolean[arcs.size()];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = !arcs.get(i).forward() && mayChoose(family, arcs.get(i));
    }
    Comparator<Arc> byLoss =
        Comparator.comparingDouble(arc -> (arc.forward() ? 1 - arc.y() : arc.y()) / arc.u());
    for (int i :
        IntStream.range(0, chosen.length)
            .boxed()
            .sorted(Comparator.comparing(arcs::get, byLoss))
            .toList()) {
      if (excess(chosen) > 0) {
        break;
      }
      chosen[i] = arcs.get(i).forward();
    }
    return chosen;
  }

  private void consider(Family family, boolean[] chosen) {
    double excess = excess(chosen);
    if (family == Family.FLOW_PACK ? excess < 0 : excess > 0) {
      double violation = family == Family.FLOW_PACK ? 0 : -demand;
      for (int i = 0; i < chosen.length; i++) {
        violation +=
            family == Family.FLOW_PACK
                ? packTerm(arcs.get(i), chosen[i], -excess)
                : coverTerm(family, arcs.get(i), chosen[i], excess);
      }
      if (violation > most) {
        most = violation;
        best = chosen.clone();
      }
    }
  }

  private double excess(boolean[] chosen) {
    double excess = -demand;
    for (int i = 0; i < chosen.length; i++) {
      excess += !chosen[i] ? 0 : arcs.get(i).forward() ? arcs.get(i).u() : -arcs.get(i).u();
    }
    return excess;
  }

  private static double coverTerm(Family family, Arc arc, boolean chosen, double excess) {
    if (arc.forward()) {
      return chosen ? arc.x() + Math.max(0, arc.u() - excess) * (1 - arc.y()) : 0;
    }
    if (chosen) {
      return -arc.u();
    }
    return family == Family.FLOW_COVER ? -arc.x() : -Math.min(arc.x(), excess * arc.y());
  }

  private static double packTerm(Arc arc, boolean chosen, double room) {
    if (arc.forward()) {
      return chosen ? arc.x() - arc.u() : Math.max(0, arc.x() - Math.min(arc.u(), room) * arc.y());
    }
    return chosen ? Math.max(0, arc.u() - room) * (1 - arc.y()) : -arc.x();
  }

  private FlowRow row(Family family, boolean[] chosen) {
    boolean pack = family == Family.FLOW_PACK;
    double excess = excess(chosen);
    FlowRow row = new FlowRow(flows);
    row.constant(pack ? 0 : demand);
    boolean[] inC2 = new boolean[cutset.backward().length];
    for (int i = 0; i < chosen.length; i++) {
      Arc arc = arcs.get(i);
      if (chosen[i]) {
        // A cover lifts C1 and counts u(C2); a pack lifts C2 and counts u(C1).
        if (arc.forward() == pack) {
          row.constant(arc.u());
        } else {
          row.closed(arc.direction(), Math.max(0, arc.u() - Math.abs(excess)));
        }
        if (arc.forward()) {
          row.flow(commodities, arc.direction(), 1);
        } else {
          inC2[Arrays.binarySearch(cutset.backward(), arc.direction())] = true;
        }
      } else if (pack && arc.forward() && packTerm(arc, false, -excess) > 0) {
        row.flow(commodities, arc.direction(), 1);
        row.open(arc.direction(), -Math.min(arc.u(), -excess));
      }
    }
    for (int p = 0; p < inC2.length; p++) {
      int e = cutset.backward()[p];
      if (inC2[p]) {
        continue;
      }
      if (family == Family.GENERALISED_FLOW_COVER
          && excess < flows.bound(commodities, e)
          && excess * flows.open(e) <= flows.flow(commodities, e)) {
        row.open(e, -excess);
      } else {
        row.flow(commodities, e, -1);
      }
    }
    return row;
  }
}
