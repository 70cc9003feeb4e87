package org.hedgeway.location.internal.family;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.Link;
import org.hedgeway.model.location.LocationPackage.Literals;
import org.hedgeway.model.location.Site;
import org.hedgeway.model.network.ArcStatus;

/** What a location problem must satisfy to be compiled, and what it needs to be feasible. */
final class LocationRules {
  final Roster sites;
  final Roster customers;
  final Roster links;
  private final Roster scenarios;
  private final FacilityLocation problem;
  private final Consumer<Finding> findings;
  private final Rules rules;

  LocationRules(FacilityLocation problem, Consumer<Finding> findings) {
    this.problem = problem;
    this.findings = findings;
    sites = new Roster("site", "f", problem.getSites());
    customers = new Roster("customer", "c", problem.getCustomers());
    links = new Roster("link", "l", problem.getLinks());
    scenarios = new Roster("scenario", "s", problem.getScenarios());
    rules = new Rules("problem", scenarios, findings);
  }

  /** Reports all that keeps the problem from being compiled. */
  void check() {
    List.of(sites, customers, links, scenarios).forEach(roster -> roster.checkNames(findings));
    for (Site site : problem.getSites()) {
      String owner = sites.describe(sites.position(site));
      rules.number(site, Literals.SITE__CAPACITY, site.getCapacitySeries(), owner);
      rules.number(site, Literals.SITE__FIXED_COST, null, owner);
      rules.coordinates(site, owner);
    }
    for (Customer customer : problem.getCustomers()) {
      String owner = customers.describe(customers.position(customer));
      rules.number(customer, Literals.CUSTOMER__DEMAND, customer.getDemandSeries(), owner);
      rules.number(customer, Literals.CUSTOMER__SHORTFALL_COST, null, owner);
      rules.coordinates(customer, owner);
    }
    BitSet[] linked = new BitSet[problem.getSites().size()];
    Arrays.setAll(linked, _ -> new BitSet());
    for (int l = 0; l < problem.getLinks().size(); l++) {
      Link link = problem.getLinks().get(l);
      String owner = links.describe(l);
      rules.number(link, Literals.LINK__UNIT_COST, null, owner);
      int i = rules.position(sites, link, Literals.LINK__SITE, "site", owner);
      int j = rules.position(customers, link, Literals.LINK__CUSTOMER, "customer", owner);
      if (i >= 0 && j >= 0) {
        if (linked[i].get(j)) {
          String fault =
              owner
                  + " joins "
                  + sites.describe(i)
                  + " and "
                  + customers.describe(j)
                  + " a second time";
          rules.error(link, Literals.LINK__CUSTOMER, fault, "Keep the cheaper of the two links.");
        }
        linked[i].set(j);
      }
    }
    CommonRules.probabilities(problem, findings);
  }

  /** Reports demand that no design can serve, for lack of a link or of capacity in all. */
  void advise() {
    Set<Customer> reached = new HashSet<>();
    for (Link link : problem.getLinks()) {
      if (link.getSite() != null && link.getSite().getStatus() != ArcStatus.FORBIDDEN) {
        reached.add(link.getCustomer());
      }
    }
    int count = Math.max(1, problem.getScenarios().size());
    for (Customer customer : problem.getCustomers()) {
      if (!reached.contains(customer)
          && IntStream.range(0, count).anyMatch(s -> demand(customer, s) > 0)) {
        String fault =
            customers.describe(customers.position(customer))
                + " has no link to a site that may open";
        if (Double.isFinite(customer.getShortfallCost())) {
          rules.warning(customer, null, fault, "Link it to a site, or all its demand falls short.");
        } else {
          rules.error(customer, null, fault, "Link it to a site, or give it a shortfall cost.");
        }
      }
    }
    for (int s = 0; s < count && !reached.isEmpty(); s++) {
      if (!isRoomEnough(s)) {
        return;
      }
    }
  }

  private boolean isRoomEnough(int scenario) {
    double required = 0;
    for (Customer customer : problem.getCustomers()) {
      required += Double.isFinite(customer.getShortfallCost()) ? 0 : demand(customer, scenario);
    }
    double capacity = 0;
    for (Site site : problem.getSites()) {
      if (site.getStatus() != ArcStatus.FORBIDDEN) {
        capacity += ScenarioTable.value(site.getCapacity(), site.getCapacitySeries(), scenario);
      }
    }
    if (!(capacity < required * (1 - 1e-9))) {
      return true;
    }
    boolean certain = problem.getScenarios().isEmpty();
    rules.error(
        certain ? problem : problem.getScenarios().get(scenario),
        null,
        "all sites together hold %s, but %s must be delivered%s"
            .formatted(
                Fields.plain((float) Math.max(0, capacity)),
                Fields.plain((float) Math.min(required, Float.MAX_VALUE)),
                certain ? "" : rules.in(scenario)),
        "Add sites or capacity, or give customers a shortfall cost.");
    return false;
  }

  private static double demand(Customer customer, int scenario) {
    return ScenarioTable.value(customer.getDemand(), customer.getDemandSeries(), scenario);
  }
}
