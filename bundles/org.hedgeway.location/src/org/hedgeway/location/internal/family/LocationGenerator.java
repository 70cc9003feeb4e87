package org.hedgeway.location.internal.family;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.Site;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Series;

/** Makes random problems in the manner of Cornuejols, Sridharan and Thizy. */
final class LocationGenerator {
  private static final Option<Integer> SITES =
      Option.integer("sites", 10, 1, 10_000, "The number of sites.");
  private static final Option<Integer> CUSTOMERS =
      Option.integer("customers", 30, 1, 100_000, "The number of customers.");
  private static final Option<Double> CAPACITY_RATIO =
      Option.number(
          "capacity-ratio",
          3,
          0,
          1000,
          "The total capacity divided by the total base demand. 0 makes the sites uncapacitated.");
  private static final Option<Double> FIXED_COST_FACTOR =
      Option.number("fixed-cost-factor", 1, 0, 1e6, "A factor on all fixed costs.");
  private static final ScenarioGenerator SCENARIOS = new ScenarioGenerator("", 16);

  static final List<Option<?>> OPTIONS =
      Stream.concat(
              Stream.<Option<?>>of(SITES, CUSTOMERS, CAPACITY_RATIO, FIXED_COST_FACTOR),
              SCENARIOS.options().stream())
          .toList();

  /** The side of the square. */
  private static final int SIDE = 1000;

  private static final int MOST_LINKS = 2_000_000;

  private LocationGenerator() {}

  static FacilityLocation generate(Settings settings) {
    int sites = settings.get(SITES);
    int customers = settings.get(CUSTOMERS);
    if ((long) sites * customers > MOST_LINKS) {
      throw new InputException(
          sites + " sites and " + customers + " customers have more than " + MOST_LINKS + " links",
          "Lower sites or customers.");
    }
    Random random = Parts.random(settings.get(SCENARIOS.seed));
    LocationBuilder builder = new LocationBuilder("random-" + sites + "-" + customers);
    double demand = 0;
    for (int j = 0; j < customers; j++) {
      demand += place(builder.customer(5 + random.nextInt(31)), random).getDemand();
    }
    double size = 0;
    for (int i = 0; i < sites; i++) {
      double capacity = 10 + 150 * random.nextDouble();
      double cost =
          90 * random.nextDouble() + (100 + 10 * random.nextDouble()) * Math.sqrt(capacity);
      place(builder.site(capacity, Math.rint(cost * settings.get(FIXED_COST_FACTOR))), random);
      size += capacity;
    }
    double scale = settings.get(CAPACITY_RATIO) * demand / size;
    for (Site site : builder.problem.getSites()) {
      site.setCapacity(
          scale == 0 ? Double.POSITIVE_INFINITY : Math.ceil(scale * site.getCapacity()));
      for (Customer customer : builder.problem.getCustomers()) {
        double distance =
            StrictMath.hypot(site.getX() - customer.getX(), site.getY() - customer.getY());
        builder.link(site, customer, Math.rint(1000 * distance / SIDE) / 100);
      }
    }
    SCENARIOS.draw(builder.problem, settings, random);
    for (Customer customer : builder.problem.getCustomers()) {
      if (customer.getDemandSeries() instanceof Series series) {
        Parts.rounded(series);
      }
    }
    return builder.problem;
  }

  private static <T extends Node> T place(T node, Random random) {
    node.setX(random.nextInt(SIDE + 1));
    node.setY(random.nextInt(SIDE + 1));
    return node;
  }
}
