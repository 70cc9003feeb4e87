package org.hedgeway.routing.internal.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.routing.internal.program.RoutingData;
import org.hedgeway.routing.internal.program.TourCheck;
import org.hedgeway.routing.internal.routing.Customer;
import org.hedgeway.routing.internal.routing.Place;
import org.hedgeway.routing.internal.routing.Routing;

/**
 * A tour of a study, for whoever shows it, with the exact expectations.
 *
 * @param stops in the order of the cheaper direction, without the depot
 * @param recourse the expected cost of the returns to the depot
 */
public record Route(List<Stop> stops, double length, double recourse) {
  /**
   * A visit to a customer.
   *
   * @param failures the chance of running empty there, or the mean number of times if its demand
   *     can exceed a whole load
   */
  public record Stop(Customer customer, double failures) {}

  /**
   * The tour through these customers, in this order or the opposite one. Empty unless the problem
   * is valid and each of its customers comes once.
   */
  public static Optional<Route> of(Routing problem, List<? extends Place> customers) {
    RoutingRules rules = new RoutingRules(problem, _ -> {});
    List<Customer> all = problem.getCustomers();
    List<Integer> order = customers.stream().map(customer -> all.indexOf(customer) + 1).toList();
    if (order.size() != all.size()
        || order.stream().filter(j -> j > 0).distinct().count() != all.size()
        || !rules.check()) {
      return Optional.empty();
    }
    RoutingData data = rules.data();
    TourCheck.Drive drive = new TourCheck(data).cheaper(order);
    List<Stop> stops = new ArrayList<>();
    double length = 0;
    int last = 0;
    for (int j : drive.customers()) {
      stops.add(new Stop(all.get(j - 1), drive.failures()[stops.size()]));
      length += data.distances()[last][j];
      last = j;
    }
    return Optional.of(new Route(stops, length + data.distances()[last][0], drive.recourse()));
  }
}
