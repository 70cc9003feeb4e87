package org.hedgeway.uncapacitated.internal.family;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.internal.family.Clusters;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.internal.family.ThesisRandom;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.uncapacitated.internal.uncapacitated.Client;
import org.hedgeway.uncapacitated.internal.uncapacitated.Link;
import org.hedgeway.uncapacitated.internal.uncapacitated.Outcome;
import org.hedgeway.uncapacitated.internal.uncapacitated.Site;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedFactory;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedLocation;

/**
 * Makes the instances of Wang's thesis. The order of the draws is what makes them his: each kind of
 * number in turn, by site, then client, then scenario.
 */
final class UncapacitatedGenerator {
  private enum Service {
    CONTINUOUS,
    INTEGER
  }

  private static final Option<Integer> SITES =
      Option.integer("sites", 5, 1, 1000, "The number of sites.");
  private static final Option<Integer> CLIENTS =
      Option.integer("clients", 10, 1, 100_000, "The number of clients.");
  private static final Option<Integer> SCENARIOS =
      Option.integer("scenarios", 10, 1, 1_000_000, "The number of outcomes in the second stage.");
  private static final Option<Integer> CHILDREN =
      Option.integer(
          "children",
          0,
          0,
          10_000,
          "The outcomes that follow each in a third stage. 0 makes two stages.");
  private static final Option<Double> PREMIUM =
      Option.number(
          "premium",
          1,
          0,
          1000,
          "A factor on the premium of 30 to 70 for opening a site in the second stage. The thesis also has 1.5 and 2.");
  private static final Option<Service> SERVICE =
      Option.choice("service", Service.CONTINUOUS, "Whether clients are served in whole units.");

  static final List<Option<?>> OPTIONS =
      Stream.of(
              List.<Option<?>>of(SITES, CLIENTS, SCENARIOS, CHILDREN, PREMIUM, SERVICE),
              Clusters.OPTIONS,
              ThesisRandom.OPTIONS)
          .flatMap(List::stream)
          .toList();

  private static final long MOST_LINKS = 1_000_000;
  private static final long MOST_VALUES = 20_000_000;

  private final UncapacitatedLocation problem =
      UncapacitatedFactory.eINSTANCE.createUncapacitatedLocation();
  private final int sites;
  private final int clients;
  private final int scenarios;
  private final int children;
  private final double premium;
  private final Clusters clusters;
  private final ThesisRandom random;

  UncapacitatedGenerator(Settings settings) {
    sites = settings.get(SITES);
    clients = settings.get(CLIENTS);
    scenarios = settings.get(SCENARIOS);
    children = settings.get(CHILDREN);
    premium = settings.get(PREMIUM);
    clusters = new Clusters(settings, scenarios);
    random = new ThesisRandom(settings);
    problem.setIntegerService(settings.get(SERVICE) == Service.INTEGER);
  }

  private void check() {
    long links = (long) sites * clients;
    long nodes = scenarios * (1L + children);
    if (links > MOST_LINKS) {
      throw new InputException(
          sites + " sites and " + clients + " clients have more than " + MOST_LINKS + " links",
          "Lower sites or clients.");
    }
    if (nodes > Limit.SCENARIOS.most()) {
      throw new InputException(
          "a tree of " + nodes + " outcomes is over " + Limit.SCENARIOS.describe(),
          "Lower scenarios or children.");
    }
    if (nodes * links > MOST_VALUES) {
      throw new InputException(
          links + " links in " + nodes + " outcomes have more than " + MOST_VALUES + " costs",
          "Lower sites, clients, scenarios or children.");
    }
    if (children > 0 && clusters.isWanted()) {
      throw new InputException(
          "only scenarios of two stages can be clustered", "Set children or clusters to 0.");
    }
  }

  UncapacitatedLocation generate() {
    check();
    problem.setName(
        sites
            + "F_"
            + clients
            + "P_"
            + scenarios
            + "S"
            + (children > 0 ? "_" + children + "R" : ""));
    addElements();
    int seeds = clusters.seeds();
    double[][] late =
        draw(sites, seeds, () -> Math.floor(premium * 30 + premium * 40 * random.next()));
    double[][] unit = draw(sites * clients, seeds, () -> 0.2 + 1.8 * random.next());
    double[][] demand = draw(clients, seeds, () -> Math.floor(500 + 1000 * random.next()));
    for (int i = 0; i < sites; i++) {
      Site site = problem.getSites().get(i);
      double[] second =
          Arrays.stream(clusters.copied(late[i])).map(p -> site.getFixedCost() + p).toArray();
      double[] third = new double[scenarios * children];
      Arrays.setAll(third, r -> second[r / children] + Math.floor(50 + 50 * random.next()));
      site.setLateCost(site.getFixedCost() + 50 * premium);
      site.setLateCostSeries(series(second, third));
    }
    for (int l = 0; l < unit.length; l++) {
      double[] third = draw(scenarios * children, () -> 0.4 + 2.1 * random.next());
      problem
          .getLinks()
          .get(l)
          .setUnitCostSeries(series(clusters.scattered(unit[l], random), third));
    }
    for (int j = 0; j < clients; j++) {
      double[] third = draw(scenarios * children, () -> Math.floor(600 + 1400 * random.next()));
      problem
          .getClients()
          .get(j)
          .setDemandSeries(series(clusters.scattered(demand[j], random), third));
    }
    return problem;
  }

  /** The base values are the means of the second stage's distributions. */
  private void addElements() {
    UncapacitatedFactory factory = UncapacitatedFactory.eINSTANCE;
    for (int j = 0; j < clients; j++) {
      Parts.append(problem.getClients(), factory.createClient(), "c").setDemand(1000);
    }
    for (int i = 0; i < sites; i++) {
      Site site = Parts.append(problem.getSites(), factory.createSite(), "f");
      site.setFixedCost(Math.floor(370 + 360 * random.next()));
      for (Client client : problem.getClients()) {
        Link link = Parts.append(problem.getLinks(), factory.createLink(), "l");
        link.setSite(site);
        link.setClient(client);
        link.setUnitCost(1.1);
      }
    }
    for (int s = 0; s < scenarios; s++) {
      Parts.append(problem.getScenarios(), factory.createOutcome(), "s");
    }
    for (int r = 0; r < scenarios * children; r++) {
      Outcome child = Parts.append(problem.getScenarios(), factory.createOutcome(), "s");
      child.setParent(problem.getScenarios().get(r / children));
      child.setName(child.getParent().getName() + "." + (r % children + 1));
    }
  }

  private static double[][] draw(int rows, int count, DoubleSupplier value) {
    double[][] values = new double[rows][];
    Arrays.setAll(values, _ -> draw(count, value));
    return values;
  }

  private static double[] draw(int count, DoubleSupplier value) {
    double[] values = new double[count];
    Arrays.setAll(values, _ -> value.getAsDouble());
    return values;
  }

  private static Series series(double[] second, double[] third) {
    Series series = StudyFactory.eINSTANCE.createSeries();
    series.setValues(DoubleStream.concat(Arrays.stream(second), Arrays.stream(third)).toArray());
    return series;
  }
}
