package org.hedgeway.routing.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hedgeway.engine.Stop;
import org.hedgeway.routing.internal.program.Edges;
import org.hedgeway.routing.internal.program.Load;
import org.hedgeway.routing.internal.program.Recourse;
import org.hedgeway.routing.internal.program.TourCuts;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.formula.SparseRelaxation;

/**
 * Bounds and branches on how the tour ends, which is where its failures fall.
 *
 * <p>A region may name its tours' last customer, in a column that is in no row. It then holds
 * <em>directed</em> tours, and theta is the recourse of that direction. The edges that are fixed at
 * 1 from there on give its known ending, and each child adds one customer to that.
 *
 * <p>With the LP's bound B and reduced costs r, a tour costs at least {@code B + sum |r_e| +
 * r_theta (Q - lower bound of theta)}, summed over the edges that it moves off their bounds. An
 * ending decides all edges at its customers, and Q is at least the ending's own recourse plus the
 * remaining failures at their cheapest. A depth-first search finds the least such sum.
 */
final class Endings {
  /** The steps of one depth-first search. If they run out, it tries for half the gain. */
  private static final int MOST_STEPS = 3000;

  private static final int MOST_TRIES = 4;

  /** An ending is long enough once the rest can add only this share of the gain that is sought. */
  private static final double PRECISION = 0.03;

  /**
   * The children of a node.
   *
   * @param children the least bound first; none if the ending is of no more concern
   * @param bound on the whole node
   * @param cutShort whether the steps ran out, so that longer endings would have a better bound
   */
  record Split(List<Region> children, double bound, boolean cutShort) {}

  private record Leg(int to, double penalty) {}

  private final Edges edges;
  private final Recourse recourse;
  private final SparseRelaxation lp;
  private final Stop stop;
  private final int theta;
  private final int lastColumn;

  /** By place: the edges that may be used, with what that costs, the cheapest first. */
  private final List<List<Leg>> usable = new ArrayList<>();

  /** By place: the edges that the LP uses fully, with what it costs not to. */
  private final List<List<Leg>> wanted = new ArrayList<>();

  private final boolean[] served;
  private Load load;
  private int count;
  private double weight;
  private double paidAlready;
  private double tolerance;
  private double least;
  private int stepsLeft;
  private boolean cutShort;
  private long work;

  Endings(TourCuts cuts, SparseRelaxation lp, Stop stop) {
    this.stop = stop;
    edges = cuts.edges();
    recourse = cuts.recourse();
    this.lp = lp;
    theta = edges.count();
    lastColumn = lp.addColumns(1, edges.places());
    served = new boolean[edges.places()];
    load = recourse.load();
    for (int i = 0; i < served.length; i++) {
      usable.add(new ArrayList<>());
      wanted.add(new ArrayList<>());
    }
  }

  /** The arithmetic done so far, in the units of the LP's. */
  long work() {
    return work;
  }

  /** Splits the node that the LP is at. Bounds are sought no higher than the cutoff. */
  Split split(double cutoff) {
    double target = Math.min(cutoff, lp.bound() + recourse.dearestTrip() + 0.1 * lp.bound());
    double gain = target - lp.bound();
    tolerance = PRECISION * gain;
    prepare();
    int before = 0;
    int tip = 0;
    double penalty = 0;
    double paid = 0;
    double failures = load.failures();
    for (int next = (int) lp.lower(lastColumn); next > 0; next = fixedAfter(tip)) {
      penalty += leaving(before, tip, next);
      before = tip;
      tip = next;
      serve(tip);
      paid += recourse.trip(tip) * Math.max(0, failures - load.failures());
      failures = load.failures();
    }
    if (failures == 0 || count == served.length - 1) {
      double value = value(penalty, paid, 0);
      return new Split(List.of(), value >= gain ? target : lp.bound() + value, false);
    }
    List<Region> children = new ArrayList<>();
    for (Leg leg : usable.get(tip)) {
      if (!served[leg.to] && leg.to != 0) {
        double more = penalty + leg.penalty + leaving(before, tip, leg.to);
        serve(leg.to);
        double rest = load.failures();
        double own = paid + recourse.trip(leg.to) * Math.max(0, failures - rest);
        double value = deepen(tip, leg.to, more, own, rest, gain);
        children.add(
            new Region(
                box(tip, leg.to, own + rest * recourse.cheapestTrip(served)),
                List.of(),
                value >= gain ? target : lp.bound() + value));
        release(leg.to);
      }
    }
    children.sort(Comparator.comparingDouble(Region::bound));
    return new Split(
        children,
        children.isEmpty() ? Double.POSITIVE_INFINITY : children.getFirst().bound(),
        cutShort);
  }

  private void prepare() {
    usable.forEach(List::clear);
    wanted.forEach(List::clear);
    for (int e : lp.live()) {
      if (e < theta && lp.upper(e) > 0) {
        boolean fixed = lp.lower(e) > 0;
        double reduced = fixed ? Double.NEGATIVE_INFINITY : lp.reducedCost(e);
        link(usable, e, Math.max(0, reduced));
        if (reduced < 0) {
          link(wanted, e, -reduced);
        }
      }
    }
    usable.forEach(legs -> legs.sort(Comparator.comparingDouble(Leg::penalty)));
    work += 20L * lp.live().length;
    Arrays.fill(served, false);
    count = 0;
    cutShort = false;
    load = recourse.load();
    weight = Math.max(0, lp.reducedCost(theta));
    paidAlready = lp.lower(theta);
  }

  private void link(List<List<Leg>> lists, int edge, double penalty) {
    lists.get(edges.low(edge)).add(new Leg(edges.high(edge), penalty));
    lists.get(edges.high(edge)).add(new Leg(edges.low(edge), penalty));
  }

  /** The customer that a fixed edge leads on to, or 0. */
  private int fixedAfter(int tip) {
    for (Leg leg : wanted.get(tip)) {
      if (leg.to != 0 && !served[leg.to] && lp.lower(Edges.of(tip, leg.to)) > 0) {
        return leg.to;
      }
    }
    return 0;
  }

  private Box box(int tip, int next, double leastRecourse) {
    Box box =
        Box.of(Edges.of(tip, next), 1, 1)
            .and(Box.of(theta, leastRecourse, Double.POSITIVE_INFINITY));
    return tip == 0 ? box.and(Box.of(lastColumn, next, next)) : box;
  }

  /** A lower bound on the value of the endings that go on from here, up to the gain sought. */
  private double deepen(
      int before, int tip, double penalty, double paid, double rest, double gain) {
    double start = value(penalty, paid, rest);
    double limit = gain;
    for (int tries = 0; tries < MOST_TRIES && start < limit && !stop.requested(); tries++) {
      least = limit;
      stepsLeft = MOST_STEPS;
      extend(before, tip, penalty, paid, rest);
      work += 100L * (MOST_STEPS - stepsLeft);
      if (stepsLeft > 0) {
        return Math.max(start, least);
      }
      cutShort = true;
      limit = (start + least) / 2;
    }
    return start;
  }

  /** Lowers {@link #least} to the value of the best ending, unless the steps run out. */
  private void extend(int before, int tip, double penalty, double paid, double rest) {
    double value = value(penalty, paid, rest);
    if (value >= least) {
      return;
    }
    double spread = recourse.dearestTrip() - recourse.cheapestTrip(served);
    if (weight * rest * spread <= tolerance || count == served.length - 1) {
      least = value;
      return;
    }
    for (Leg leg : usable.get(tip)) {
      if (value + leg.penalty >= least || stepsLeft == 0) {
        return;
      }
      if (leg.to == 0 || served[leg.to]) {
        continue;
      }
      double more = leg.penalty + leaving(before, tip, leg.to);
      if (value + more < least) {
        stepsLeft--;
        serve(leg.to);
        double left = load.failures();
        double own = recourse.trip(leg.to) * Math.max(0, rest - left);
        extend(tip, leg.to, penalty + more, paid + own, left);
        release(leg.to);
      }
    }
  }

  /** What an ending adds to the LP's bound at least. It never falls as the ending grows. */
  private double value(double penalty, double paid, double rest) {
    return penalty
        + weight * Math.max(0, paid + rest * recourse.cheapestTrip(served) - paidAlready);
  }

  /** The cost of the edges at a customer that its two legs rule out, unless already counted. */
  private double leaving(int before, int tip, int next) {
    double sum = 0;
    if (tip != 0) {
      for (Leg leg : wanted.get(tip)) {
        sum += leg.to == before || leg.to == next || served[leg.to] ? 0 : leg.penalty;
      }
    }
    return sum;
  }

  private void serve(int customer) {
    served[customer] = true;
    load.remove(customer);
    count++;
  }

  private void release(int customer) {
    served[customer] = false;
    load.add(customer);
    count--;
  }
}
