package org.hedgeway.location.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.location.Link;
import org.hedgeway.model.location.Site;
import org.hedgeway.model.network.ArcStatus;

/** Turns the model of a location problem into plain data. */
final class LocationCompiler {
  private LocationCompiler() {}

  /**
   * The data, which later edits do not change.
   *
   * @throws InputException if the problem breaks a rule
   */
  static LocationData compile(FacilityLocation problem) {
    LocationRules rules = new LocationRules(problem, Finding::enforce);
    rules.check();
    int count = problem.getScenarios().size();
    List<LocationData.Facility> sites = new ArrayList<>();
    ScenarioTable capacities = new ScenarioTable(problem.getSites().size(), count);
    for (Site site : problem.getSites()) {
      capacities.put(sites.size(), site.getCapacity(), site.getCapacitySeries());
      boolean existing = site.getStatus() == ArcStatus.EXISTING;
      sites.add(
          new LocationData.Facility(
              rules.sites.names().get(sites.size()),
              existing ? 0 : site.getFixedCost(),
              existing ? 1 : 0,
              site.getStatus() == ArcStatus.FORBIDDEN ? 0 : 1));
    }
    List<LocationData.Client> customers = new ArrayList<>();
    ScenarioTable demands = new ScenarioTable(problem.getCustomers().size(), count);
    for (Customer customer : problem.getCustomers()) {
      demands.put(customers.size(), customer.getDemand(), customer.getDemandSeries());
      customers.add(
          new LocationData.Client(
              rules.customers.names().get(customers.size()), customer.getShortfallCost()));
    }
    return new LocationData(
        Objects.requireNonNullElse(problem.getName(), "location"),
        sites,
        customers,
        routes(problem.getLinks(), rules),
        Parts.leaves(problem),
        cases(demands.rows(), capacities.rows()));
  }

  private static LocationData.Routes routes(List<Link> links, LocationRules rules) {
    int[] site = links.stream().mapToInt(link -> rules.sites.position(link.getSite())).toArray();
    int[] customer =
        links.stream().mapToInt(link -> rules.customers.position(link.getCustomer())).toArray();
    double[] cost = links.stream().mapToDouble(Link::getUnitCost).toArray();
    return new LocationData.Routes(
        rules.links.names(),
        site,
        customer,
        cost,
        LocationData.Routes.byCost(site, rules.sites.names().size(), cost),
        LocationData.Routes.byCost(customer, rules.customers.names().size(), cost));
  }

  private static List<LocationData.Case> cases(double[][] demands, double[][] capacities) {
    List<LocationData.Case> cases = new ArrayList<>();
    for (int s = 0; s < demands.length; s++) {
      double total = Arrays.stream(demands[s]).sum();
      cases.add(
          new LocationData.Case(
              demands[s], Arrays.stream(capacities[s]).map(u -> Math.min(u, total)).toArray()));
    }
    return cases;
  }
}
