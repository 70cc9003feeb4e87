package org.hedgeway.multiplant.internal.family;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.location.internal.family.OrlibFormat;
import org.hedgeway.model.internal.family.Clusters;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.internal.family.ThesisRandom;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.multiplant.internal.multiplant.CapacityModel;
import org.hedgeway.multiplant.internal.multiplant.Client;
import org.hedgeway.multiplant.internal.multiplant.Link;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.multiplant.internal.multiplant.MultiplantFactory;
import org.hedgeway.multiplant.internal.multiplant.Site;

/**
 * Makes problems as Wang's thesis does: at random, or by splitting each facility of an OR-Library
 * file into plants. Every site is linked to every client.
 */
final class PlantGenerator {
  /** What a file's cost of serving a client is divided by. */
  private enum UnitCosts {
    /** The reduced demand, which keeps the cost of service at the file's level. */
    THESIS,
    FILE
  }

  /** The values between which a quantity is drawn. */
  private record Range(double low, double high) {
    double middle() {
      return (low + high) / 2;
    }

    static Range of(DoubleStream values) {
      DoubleSummaryStatistics all = values.summaryStatistics();
      return new Range(all.getMin(), all.getMax());
    }
  }

  private static final Option<Integer> SITES =
      Option.integer(
          "sites", 0, 0, 10_000, "The number of sites. 0 takes all of the file's, or else 6.");
  private static final Option<Integer> CLIENTS =
      Option.integer(
          "clients",
          0,
          0,
          100_000,
          "The number of clients. 0 takes all of the file's, or else 20.");
  private static final Option<Integer> SCENARIOS =
      Option.integer(
          "scenarios",
          5,
          0,
          100_000,
          "The number of equally likely scenarios. 0 makes the problem deterministic.");
  private static final Option<Integer> PLANTS_MIN =
      Option.integer(
          "plants-min", 8, 1, PlantRules.MOST_PLANTS, "The least room of a site, in plants.");
  private static final Option<Integer> PLANTS_MAX =
      Option.integer(
          "plants-max", 12, 1, PlantRules.MOST_PLANTS, "The most room of a site, in plants.");
  private static final Option<CapacityModel> MODEL =
      Option.choice(
          "model",
          CapacityModel.TRUE,
          "Whether the clients share a site's capacity (true), or each may use all of it (relaxed).");
  private static final Option<Boolean> LATER_PLANTS =
      Option.flag(
          "later-plants",
          true,
          "Whether plants can also be built once the scenario is known, if there are scenarios.");
  private static final Option<Double> PREMIUM =
      Option.number("premium", 1, 0, 1000, "A factor on the cost of every later plant.");
  private static final Option<String> FILE =
      Option.text(
          "file",
          "",
          "An OR-Library capacitated location file to take the first sites and clients from. With none they are random.");
  private static final Option<Double> CAPACITY =
      Option.number("capacity", 0, 0, Quantity.LARGEST, OrlibFormat.CAPACITY.help());
  private static final Option<UnitCosts> UNIT_COSTS =
      Option.choice(
          "unit-costs",
          UnitCosts.THESIS,
          "Demands are the file's divided by the number of sites. Unit costs are multiplied by it (thesis), or stay the file's.");

  static final List<Option<?>> OPTIONS =
      Stream.concat(
              Stream.<Option<?>>of(
                  SITES,
                  CLIENTS,
                  SCENARIOS,
                  PLANTS_MIN,
                  PLANTS_MAX,
                  MODEL,
                  LATER_PLANTS,
                  PREMIUM,
                  FILE,
                  CAPACITY,
                  UNIT_COSTS),
              Stream.concat(Clusters.OPTIONS.stream(), ThesisRandom.OPTIONS.stream()))
          .toList();

  private static final Range FIXED_COST = new Range(8000, 10_000);
  private static final Range DEMAND = new Range(800, 1000);
  private static final Range UNIT_COST = new Range(0.02, 0.2);
  private static final Range LATER_SIZE = new Range(0.8, 1.2);
  private static final int MOST_LINKS = 2_000_000;
  private static final int MOST_COSTS = 20_000_000;

  private final MultiPlantLocation problem = MultiplantFactory.eINSTANCE.createMultiPlantLocation();
  private final Settings settings;
  private final ThesisRandom random;
  private final int scenarios;
  private final Clusters clusters;

  PlantGenerator(Settings settings) {
    this.settings = settings;
    random = new ThesisRandom(settings);
    scenarios = settings.get(SCENARIOS);
    clusters = new Clusters(settings, scenarios);
  }

  MultiPlantLocation generate() {
    if (settings.get(PLANTS_MIN) > settings.get(PLANTS_MAX)) {
      throw new InputException(
          "plants-min is "
              + settings.get(PLANTS_MIN)
              + ", above plants-max, "
              + settings.get(PLANTS_MAX),
          "Lower plants-min or raise plants-max.");
    }
    problem.setModel(settings.get(MODEL));
    if (settings.get(FILE).isBlank()) {
      drawAll();
    } else {
      split(read());
    }
    if (scenarios > 0 && settings.get(LATER_PLANTS)) {
      for (Site site : problem.getSites()) {
        double size = draw(LATER_SIZE);
        site.setLaterCapacity(size * site.getCapacity());
        site.setLaterFixedCost(size * site.getFixedCost() * settings.get(PREMIUM));
      }
    }
    return problem;
  }

  /** The thesis gives no capacities. These make about as many plants as its optima suggest. */
  private void drawAll() {
    for (Option<?> option : List.of(CAPACITY, UNIT_COSTS)) {
      if (!settings.get(option).equals(option.defaultValue())) {
        throw new InputException(
            option.key() + " is set, but there is no file", "Set file too, or leave it out.");
      }
    }
    int sites = settings.get(SITES) > 0 ? settings.get(SITES) : 6;
    int clients = settings.get(CLIENTS) > 0 ? settings.get(CLIENTS) : 20;
    lay("random", sites, clients);
    double room = (settings.get(PLANTS_MIN) + settings.get(PLANTS_MAX)) / 2.0;
    double demand = clients * DEMAND.middle();
    for (Site site : problem.getSites()) {
      site.setFixedCost(draw(FIXED_COST));
      site.setCapacity(scenarios == 0 ? demand / (1.5 * room) : 5 * demand / (sites * room));
    }
    if (scenarios == 0) {
      problem.getClients().forEach(client -> client.setDemand(draw(DEMAND)));
      problem.getLinks().forEach(link -> link.setUnitCost(draw(UNIT_COST)));
    } else {
      drawScenarios(DEMAND, UNIT_COST);
    }
  }

  private FacilityLocation read() {
    String capacity = settings.values().get(CAPACITY.key());
    Settings reading =
        capacity == null
            ? Settings.DEFAULTS
            : Settings.DEFAULTS.with(OrlibFormat.CAPACITY.key(), capacity);
    try {
      Path file = Path.of(settings.get(FILE));
      // The reader warns only of a client with no demand, which pays nothing here either.
      return (FacilityLocation) new OrlibFormat().read(file, null, reading, _ -> {}).getProblem();
    } catch (InvalidPathException e) {
      throw new InputException("file is not a path", "Give the path of a file.");
    } catch (InputException e) {
      throw new InputException(
          e.fault(), e.remedy().replace(OrlibFormat.CAPACITY.key(), CAPACITY.key()));
    }
  }

  private void split(FacilityLocation source) {
    int sites = first(SITES, source.getSites().size());
    int clients = first(CLIENTS, source.getCustomers().size());
    lay(source.getName(), sites, clients);
    for (int i = 0; i < sites; i++) {
      Site site = problem.getSites().get(i);
      site.setCapacity(source.getSites().get(i).getCapacity() / site.getMostPlants());
      site.setFixedCost(source.getSites().get(i).getFixedCost() / site.getMostPlants());
    }
    double factor = settings.get(UNIT_COSTS) == UnitCosts.THESIS ? sites : 1;
    for (int j = 0; j < clients; j++) {
      problem.getClients().get(j).setDemand(source.getCustomers().get(j).getDemand() / sites);
      for (int i = 0; i < sites; i++) {
        // The file lists each client's costs together.
        double cost = source.getLinks().get(j * source.getSites().size() + i).getUnitCost();
        problem.getLinks().get(i * clients + j).setUnitCost(factor * cost);
      }
    }
    if (scenarios > 0) {
      drawScenarios(
          Range.of(problem.getClients().stream().mapToDouble(Client::getDemand)),
          Range.of(problem.getLinks().stream().mapToDouble(Link::getUnitCost)));
    }
  }

  private int first(Option<Integer> option, int available) {
    int wanted = settings.get(option);
    if (wanted > available) {
      throw new InputException(
          Path.of(settings.get(FILE)),
          "it has " + available + " " + option.key() + ", not " + wanted,
          "Lower " + option.key() + ", or leave it out to take all.");
    }
    return wanted > 0 ? wanted : available;
  }

  /** Makes the elements, and draws each site's room. */
  private void lay(String name, int sites, int clients) {
    long links = (long) sites * clients;
    if (links > MOST_LINKS || links * scenarios > MOST_COSTS) {
      throw new InputException(
          "%d sites, %d clients and %d scenarios have more than %d links or %d unit costs"
              .formatted(sites, clients, scenarios, MOST_LINKS, MOST_COSTS),
          "Lower sites, clients or scenarios.");
    }
    problem.setName(name + "-" + sites + "-" + clients);
    MultiplantFactory factory = MultiplantFactory.eINSTANCE;
    for (int j = 0; j < clients; j++) {
      Parts.append(problem.getClients(), factory.createClient(), "c");
    }
    int most = settings.get(PLANTS_MAX);
    for (int i = 0; i < sites; i++) {
      Site site = Parts.append(problem.getSites(), factory.createSite(), "f");
      site.setMostPlants(Math.min(most, (int) random.between(settings.get(PLANTS_MIN), most + 1)));
      for (Client client : problem.getClients()) {
        Link link = factory.createLink();
        link.setSite(site);
        link.setClient(client);
        Parts.append(problem.getLinks(), link, "l");
      }
    }
  }

  private void drawScenarios(Range demand, Range unitCost) {
    for (int s = 0; s < scenarios; s++) {
      Parts.append(problem.getScenarios(), StudyFactory.eINSTANCE.createScenario(), "s");
    }
    for (Client client : problem.getClients()) {
      client.setDemand(demand.middle());
      client.setDemandSeries(series(demand));
    }
    for (Link link : problem.getLinks()) {
      link.setUnitCost(unitCost.middle());
      link.setUnitCostSeries(series(unitCost));
    }
  }

  private Series series(Range range) {
    double[] values = new double[clusters.seeds()];
    Arrays.setAll(values, _ -> draw(range));
    Series series = StudyFactory.eINSTANCE.createSeries();
    series.setValues(clusters.scattered(values, random));
    return series;
  }

  private double draw(Range range) {
    return random.between(range.low, range.high);
  }
}
