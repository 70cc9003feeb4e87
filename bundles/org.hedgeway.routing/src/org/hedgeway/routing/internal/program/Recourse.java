package org.hedgeway.routing.internal.program;

/**
 * The expected cost of the returns to the depot, as the solvers see it. With F(S) the expected
 * failures in serving the set S, a customer j that comes last in S has {@code F(S) - F(S - j)} of
 * them, each at the cost of a round trip. So a tour is priced from its end, until F is 0.
 *
 * <p>Normal demands can be negative, and then so can that difference. It counts as 0. The failures
 * of the customers of S therefore add up to at least F(S), on which every bound here rests.
 */
public final class Recourse {
  private final RoutingData data;
  private final Load all;
  private final int[] nearDepot;

  public Recourse(RoutingData data) {
    this.data = data;
    all = Load.of(data);
    nearDepot = data.customersNear(0);
  }

  public RoutingData data() {
    return data;
  }

  /** The demand of all customers, for the caller to change. */
  public Load load() {
    return all.copy();
  }

  /** The cost of a failure at a customer. */
  public double trip(int customer) {
    return 2 * data.distances()[0][customer];
  }

  /** The cheapest failure among the customers that are not marked, or 0 if all are. */
  public double cheapestTrip(boolean[] marked) {
    for (int customer : nearDepot) {
      if (!marked[customer]) {
        return trip(customer);
      }
    }
    return 0;
  }

  public double dearestTrip() {
    return trip(nearDepot[nearDepot.length - 1]);
  }

  /** The bound L: all failures fall on the customer next to the depot. */
  public double least() {
    return trip(nearDepot[0]) * all.failures();
  }

  /** No tour has more recourse, in either direction. */
  public double most() {
    return nearDepot.length * dearestTrip() * all.mostFailures();
  }

  /** That of a tour in the better direction. */
  public double of(int[] tour) {
    return Math.min(directed(tour), directed(Edges.reversed(tour)));
  }

  /** That of a tour as it is written. */
  public double directed(int[] tour) {
    return unload(load(), tour, 0, tour.length);
  }

  /** The recourse at a stretch of customers that ends a load. It may spoil the load if F gets 0. */
  public double unload(Load load, int[] customers, int from, int to) {
    double cost = 0;
    double after = load.failures();
    for (int k = to - 1; k >= from && after > 0; k--) {
      load.remove(customers[k]);
      double before = load.failures();
      cost += trip(customers[k]) * Math.max(0, after - before);
      after = before;
    }
    return cost;
  }

  /**
   * A bound for the tours that begin and end with these customers, in this direction. Those between
   * count as one customer, who is as near to the depot as the nearest of them.
   */
  public double partial(int[] head, int[] tail) {
    Load load = load();
    double cost = unload(load, tail, 0, tail.length);
    double after = load.failures();
    if (after == 0) {
      return cost;
    }
    boolean[] known = new boolean[data.size()];
    for (int[] part : new int[][] {head, tail}) {
      for (int customer : part) {
        known[customer] = true;
      }
    }
    for (int j = 1; j < known.length; j++) {
      if (!known[j]) {
        load.remove(j);
      }
    }
    cost += cheapestTrip(known) * Math.max(0, after - load.failures());
    return cost + unload(load, head, 0, head.length);
  }

  /** The length of a tour. */
  public double length(int[] tour) {
    double length = 0;
    int last = 0;
    for (int customer : tour) {
      length += data.distances()[last][customer];
      last = customer;
    }
    return length + data.distances()[last][0];
  }

  /** The length and the recourse of a tour, in the better direction. */
  public double cost(int[] tour) {
    return length(tour) + of(tour);
  }
}
