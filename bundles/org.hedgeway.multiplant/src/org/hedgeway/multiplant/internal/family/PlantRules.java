package org.hedgeway.multiplant.internal.family;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.multiplant.internal.multiplant.Client;
import org.hedgeway.multiplant.internal.multiplant.Link;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.multiplant.internal.multiplant.MultiplantPackage.Literals;
import org.hedgeway.multiplant.internal.multiplant.Site;

/** What a multi-plant problem must satisfy to be compiled, and what it needs to be feasible. */
final class PlantRules {
  /** The most plants at one site. Beyond this an LP's tolerances blur single plants. */
  static final int MOST_PLANTS = 1_000_000;

  private static final String PLANTS_REMEDY = "Give a whole number from 0 to " + MOST_PLANTS + ".";

  final Roster sites;
  final Roster clients;
  final Roster links;
  private final Roster scenarios;
  private final MultiPlantLocation problem;
  private final Consumer<Finding> findings;
  private final Rules rules;

  PlantRules(MultiPlantLocation problem, Consumer<Finding> findings) {
    this.problem = problem;
    this.findings = findings;
    sites = new Roster("site", "f", problem.getSites());
    clients = new Roster("client", "c", problem.getClients());
    links = new Roster("link", "l", problem.getLinks());
    scenarios = new Roster("scenario", "s", problem.getScenarios());
    rules = new Rules("problem", scenarios, findings);
  }

  /** Why an attribute may not take a value, as a sentence. */
  static Optional<String> refusal(EAttribute attribute, double value) {
    if (attribute != Literals.SITE__MOST_PLANTS) {
      return Rules.refusal(
          attribute == Literals.SITE__LATER_CAPACITY
              ? Literals.SITE__CAPACITY
              : attribute == Literals.SITE__LATER_FIXED_COST
                  ? Literals.SITE__FIXED_COST
                  : attribute,
          value);
    }
    return value >= 0 && value <= MOST_PLANTS && value == Math.rint(value)
        ? Optional.empty()
        : Optional.of(PLANTS_REMEDY);
  }

  /** Reports all that keeps the problem from being compiled. */
  void check() {
    List.of(sites, clients, links, scenarios).forEach(roster -> roster.checkNames(findings));
    problem.getSites().forEach(this::check);
    for (Client client : problem.getClients()) {
      String owner = clients.describe(clients.position(client));
      rules.number(client, Literals.CLIENT__DEMAND, client.getDemandSeries(), owner);
      rules.coordinates(client, owner);
    }
    Map<Integer, BitSet> served = new HashMap<>();
    for (Link link : problem.getLinks()) {
      String owner = links.describe(links.position(link));
      rules.number(link, Literals.LINK__UNIT_COST, link.getUnitCostSeries(), owner);
      int i = rules.position(sites, link, Literals.LINK__SITE, "site", owner);
      int j = rules.position(clients, link, Literals.LINK__CLIENT, "client", owner);
      if (i >= 0 && j >= 0) {
        BitSet others = served.computeIfAbsent(i, _ -> new BitSet());
        if (others.get(j)) {
          String ends = sites.describe(i) + " and " + clients.describe(j);
          rules.error(
              link,
              Literals.LINK__CLIENT,
              owner + " joins " + ends + " a second time",
              "Keep one of the two links.");
        }
        others.set(j);
      }
    }
    CommonRules.probabilities(problem, findings);
  }

  private void check(Site site) {
    String owner = sites.describe(sites.position(site));
    String fault = owner + " has room for " + site.getMostPlants() + " plants";
    refusal(Literals.SITE__MOST_PLANTS, site.getMostPlants())
        .ifPresent(remedy -> rules.error(site, Literals.SITE__MOST_PLANTS, fault, remedy));
    rules.number(site, Literals.SITE__CAPACITY, null, "a plant at " + owner);
    rules.number(site, Literals.SITE__FIXED_COST, null, "a plant at " + owner);
    String later = "a later plant at " + owner;
    rules.number(
        Quantity.CAPACITY,
        site,
        Literals.SITE__LATER_CAPACITY,
        site.getLaterCapacitySeries(),
        later);
    rules.number(
        Quantity.FIXED_COST,
        site,
        Literals.SITE__LATER_FIXED_COST,
        site.getLaterFixedCostSeries(),
        later);
    rules.coordinates(site, owner);
  }

  /** Reports demand that no design can serve, for lack of a link or of capacity in all. */
  void advise() {
    Set<Client> reached = new HashSet<>();
    for (Link link : problem.getLinks()) {
      if (link.getSite() != null && link.getSite().getMostPlants() > 0) {
        reached.add(link.getClient());
      }
    }
    int count = Math.max(1, problem.getScenarios().size());
    for (Client client : problem.getClients()) {
      if (!reached.contains(client)
          && IntStream.range(0, count).anyMatch(s -> demand(client, s) > 0)) {
        String owner = clients.describe(clients.position(client));
        rules.error(
            client,
            null,
            owner + " has no link to a site with room for a plant",
            "Link it to a site.");
      }
    }
    boolean enough = !reached.isEmpty();
    for (int s = 0; s < count && enough; s++) {
      enough = isRoomEnough(s);
    }
  }

  private boolean isRoomEnough(int scenario) {
    double demand = problem.getClients().stream().mapToDouble(c -> demand(c, scenario)).sum();
    double capacity = 0;
    for (Site site : problem.getSites()) {
      double later =
          ScenarioTable.value(site.getLaterCapacity(), site.getLaterCapacitySeries(), scenario);
      int most = site.getMostPlants();
      capacity += most > 0 ? most * Math.max(0, Math.max(site.getCapacity(), later)) : 0;
    }
    if (!(capacity < demand * (1 - 1e-9))) {
      return true;
    }
    boolean certain = problem.getScenarios().isEmpty();
    rules.error(
        certain ? problem : problem.getScenarios().get(scenario),
        null,
        "all plants together can deliver %s, but the demand is %s%s"
            .formatted(
                Fields.plain((float) Math.min(capacity, Float.MAX_VALUE)),
                Fields.plain((float) Math.min(demand, Float.MAX_VALUE)),
                certain ? "" : rules.in(scenario)),
        "Add sites, room for plants, or capacity.");
    return false;
  }

  private static double demand(Client client, int scenario) {
    return ScenarioTable.value(client.getDemand(), client.getDemandSeries(), scenario);
  }
}
