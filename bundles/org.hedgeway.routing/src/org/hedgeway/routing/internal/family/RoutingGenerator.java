package org.hedgeway.routing.internal.family;

import java.util.List;
import java.util.Random;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.routing.internal.routing.Customer;
import org.hedgeway.routing.internal.routing.Place;
import org.hedgeway.routing.internal.routing.Routing;
import org.hedgeway.routing.internal.routing.RoutingFactory;

/**
 * Makes random problems as Rei's thesis does: points in a square, and mean demands from 1 to 10.
 */
final class RoutingGenerator {
  private static final Option<Integer> PLACES =
      Option.integer(
          "places", 20, 2, RoutingRules.MOST_PLACES, "The number of places, the depot included.");
  private static final Option<Double> FILL_RATE =
      Option.number("fill-rate", 1, 0.01, 100, "The total mean demand divided by the capacity.");
  private static final Option<Double> SPREAD =
      Option.number(
          "spread", 0.3, 0, 1, "Each demand's standard deviation as a share of its mean.");
  private static final Option<Integer> SEED =
      Option.integer("seed", 1, 0, Integer.MAX_VALUE, "The seed of the random numbers.");

  static final List<Option<?>> OPTIONS = List.of(PLACES, FILL_RATE, SPREAD, SEED);

  private static final double SIDE = 100;

  private RoutingGenerator() {}

  static Routing generate(Settings settings) {
    Random random = Parts.random(settings.get(SEED));
    RoutingFactory factory = RoutingFactory.eINSTANCE;
    Routing problem = factory.createRouting();
    problem.setName("random-" + settings.get(PLACES) + "-" + Fields.plain(settings.get(FILL_RATE)));
    place(Parts.append(problem.getDepots(), factory.createPlace(), "d"), random).setName("depot");
    double total = 0;
    for (int j = 1; j < settings.get(PLACES); j++) {
      Customer customer =
          place(Parts.append(problem.getCustomers(), factory.createCustomer(), "c"), random);
      customer.setDemand(1 + 9 * random.nextDouble());
      customer.setDeviation(settings.get(SPREAD) * customer.getDemand());
      total += customer.getDemand();
    }
    problem.setCapacity(total / settings.get(FILL_RATE));
    return problem;
  }

  private static <T extends Place> T place(T place, Random random) {
    place.setX(SIDE * random.nextDouble());
    place.setY(SIDE * random.nextDouble());
    return place;
  }
}
