package org.hedgeway.uncapacitated.internal.family;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.study.Series;
import org.hedgeway.uncapacitated.internal.uncapacitated.Client;
import org.hedgeway.uncapacitated.internal.uncapacitated.Link;
import org.hedgeway.uncapacitated.internal.uncapacitated.Site;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedLocation;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedPackage.Literals;

/** What a problem must satisfy to be compiled, and what it needs to be feasible. */
final class UncapacitatedRules {
  final Roster sites;
  final Roster clients;
  final Roster links;
  final OutcomeTree tree;
  private final Roster scenarios;
  private final UncapacitatedLocation problem;
  private final Consumer<Finding> findings;
  private final Rules rules;

  UncapacitatedRules(UncapacitatedLocation problem, Consumer<Finding> findings) {
    this.problem = problem;
    this.findings = findings;
    sites = new Roster("site", "f", problem.getSites());
    clients = new Roster("client", "c", problem.getClients());
    links = new Roster("link", "l", problem.getLinks());
    scenarios = new Roster("scenario", "s", problem.getScenarios());
    rules = new Rules("problem", scenarios, findings);
    tree = new OutcomeTree(problem.getScenarios(), scenarios);
  }

  /** Why an attribute may not take a value, as a sentence. */
  static Optional<String> refusal(EAttribute attribute, double value) {
    boolean allowed = Quantity.DEMAND.allows(value);
    if (attribute == Literals.SITE__LATE_COST) {
      return allowed || value == Double.POSITIVE_INFINITY
          ? Optional.empty()
          : Optional.of("Give a number from 0 to 1e15, or none if the site cannot open late.");
    }
    if (attribute == Literals.SITE__FIXED_COST || attribute == Literals.LINK__UNIT_COST) {
      return allowed ? Optional.empty() : Optional.of("Give a number from 0 to 1e15.");
    }
    return Rules.refusal(attribute, value);
  }

  /** Reports all that keeps the problem from being compiled. */
  void check() {
    List.of(sites, clients, links, scenarios).forEach(roster -> roster.checkNames(findings));
    for (Site site : problem.getSites()) {
      String owner = sites.describe(sites.position(site));
      cost(site, Literals.SITE__FIXED_COST, null, "the fixed cost of " + owner);
      cost(site, Literals.SITE__LATE_COST, site.getLateCostSeries(), "the late cost of " + owner);
      rules.coordinates(site, owner);
    }
    for (Client client : problem.getClients()) {
      String owner = clients.describe(clients.position(client));
      rules.number(client, Literals.CLIENT__DEMAND, client.getDemandSeries(), owner);
      rules.coordinates(client, owner);
    }
    Set<List<Integer>> pairs = new HashSet<>();
    for (Link link : problem.getLinks()) {
      String owner = links.describe(links.position(link));
      cost(link, Literals.LINK__UNIT_COST, link.getUnitCostSeries(), "the unit cost of " + owner);
      int i = rules.position(sites, link, Literals.LINK__SITE, "site", owner);
      int j = rules.position(clients, link, Literals.LINK__CLIENT, "client", owner);
      if (i >= 0 && j >= 0 && !pairs.add(List.of(i, j))) {
        rules.error(
            link,
            Literals.LINK__CLIENT,
            "%s joins %s and %s a second time"
                .formatted(owner, sites.describe(i), clients.describe(j)),
            "Keep one of the two links.");
      }
    }
    tree.check(rules);
  }

  /** Reports demand that no design can serve. */
  void advise() {
    Set<Client> reached = new HashSet<>();
    for (Link link : problem.getLinks()) {
      if (link.getSite() != null && link.getSite().getStatus() != ArcStatus.FORBIDDEN) {
        reached.add(link.getClient());
      }
    }
    int count = Math.max(1, problem.getScenarios().size());
    for (Client client : problem.getClients()) {
      if (!reached.contains(client)
          && IntStream.range(0, count)
              .anyMatch(
                  s -> ScenarioTable.value(client.getDemand(), client.getDemandSeries(), s) > 0)) {
        rules.error(
            client,
            null,
            clients.describe(clients.position(client)) + " has no link to a site that may open",
            "Link it to a site.");
      }
    }
  }

  /** Unlike those of other families, these costs may not be negative. */
  private void cost(EObject object, EAttribute attribute, @Nullable Series series, String what) {
    double base = (Double) object.eGet(attribute);
    refusal(attribute, base)
        .ifPresent(remedy -> rules.error(object, attribute, what + " is " + base, remedy));
    if (series == null) {
      return;
    }
    double[] values = Objects.requireNonNullElse(series.getValues(), new double[0]);
    int count = scenarios.names().size();
    if (values.length != count) {
      String fault = "%s has %d values for %d scenarios".formatted(what, values.length, count);
      rules.error(object, attribute, fault, "Give one value for each scenario.");
      return;
    }
    for (int s = 0; s < count; s++) {
      Optional<String> remedy = refusal(attribute, values[s]);
      if (remedy.isPresent() && !Double.isNaN(values[s])) {
        String fault = what + rules.in(s) + " is " + values[s];
        findings.accept(Finding.error(object, attribute, fault, remedy.get()).in(s));
        return;
      }
    }
  }
}
