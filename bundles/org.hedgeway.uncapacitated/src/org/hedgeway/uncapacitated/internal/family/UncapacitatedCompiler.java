package org.hedgeway.uncapacitated.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.uncapacitated.internal.program.Period;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData.Facility;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData.Links;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData.Region;
import org.hedgeway.uncapacitated.internal.uncapacitated.Client;
import org.hedgeway.uncapacitated.internal.uncapacitated.Link;
import org.hedgeway.uncapacitated.internal.uncapacitated.Site;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedLocation;

/** Turns the model of a problem into plain data, which later edits do not change. */
final class UncapacitatedCompiler {
  private final UncapacitatedLocation problem;
  private final UncapacitatedRules rules;
  private final double[][] lateCosts;
  private final double[][] unitCosts;
  private final double[][] demands;
  private final List<ScenarioTree.Node> nodes = new ArrayList<>();
  private final List<Period> periods = new ArrayList<>();

  private UncapacitatedCompiler(UncapacitatedLocation problem) {
    this.problem = problem;
    rules = new UncapacitatedRules(problem, Finding::enforce);
    rules.check();
    int count = problem.getScenarios().size();
    ScenarioTable late = new ScenarioTable(problem.getSites().size(), count);
    for (Site site : problem.getSites()) {
      if (site.getStatus() == ArcStatus.CANDIDATE) {
        late.put(rules.sites.position(site), site.getLateCost(), site.getLateCostSeries());
      } else {
        late.put(rules.sites.position(site), Double.POSITIVE_INFINITY, null);
      }
    }
    ScenarioTable unit = new ScenarioTable(problem.getLinks().size(), count);
    for (Link link : problem.getLinks()) {
      unit.put(rules.links.position(link), link.getUnitCost(), link.getUnitCostSeries());
    }
    ScenarioTable demand = new ScenarioTable(problem.getClients().size(), count);
    for (Client client : problem.getClients()) {
      demand.put(rules.clients.position(client), client.getDemand(), client.getDemandSeries());
    }
    lateCosts = late.rows();
    unitCosts = unit.rows();
    demands = demand.rows();
  }

  /**
   * The data of a problem.
   *
   * @throws InputException if the problem breaks a rule
   */
  static UncapacitatedData compile(UncapacitatedLocation problem) {
    return new UncapacitatedCompiler(problem).data();
  }

  private UncapacitatedData data() {
    OutcomeTree tree = rules.tree;
    List<Integer> second = tree.children(ScenarioTree.ROOT);
    for (int s : second) {
      add(s, tree.name(s), ScenarioTree.ROOT, tree.share(s, second));
    }
    if (second.isEmpty()) {
      add(0, "s1", ScenarioTree.ROOT, 1);
    }
    int[][] children = new int[nodes.size()][0];
    for (int node = 0; node < second.size(); node++) {
      List<Integer> third = tree.children(second.get(node));
      children[node] = IntStream.range(nodes.size(), nodes.size() + third.size()).toArray();
      for (int r : third) {
        add(r, tree.name(r), node, tree.share(r, third));
      }
    }
    return new UncapacitatedData(region(), nodes, periods, children);
  }

  private void add(int position, String name, int parent, double share) {
    double before = parent == ScenarioTree.ROOT ? 1 : nodes.get(parent).probability();
    nodes.add(new ScenarioTree.Node(name, parent, before * share));
    double[] demand = demands[position];
    if (problem.isIntegerService()) {
      demand = Arrays.stream(demand).map(Math::ceil).toArray();
    }
    periods.add(new Period(share, lateCosts[position], unitCosts[position], demand));
  }

  private Region region() {
    List<Facility> sites = new ArrayList<>();
    for (Site site : problem.getSites()) {
      String name = rules.sites.names().get(sites.size());
      sites.add(
          site.getStatus() == ArcStatus.EXISTING
              ? new Facility(name, 0, 1, 1)
              : new Facility(
                  name, site.getFixedCost(), 0, site.getStatus() == ArcStatus.FORBIDDEN ? 0 : 1));
    }
    List<Link> links = problem.getLinks();
    return new Region(
        Objects.requireNonNullElse(problem.getName(), "uncapacitated-location"),
        sites,
        rules.clients.names(),
        new Links(
            rules.links.names(),
            links.stream().map(Link::getSite).mapToInt(rules.sites::position).toArray(),
            links.stream().map(Link::getClient).mapToInt(rules.clients::position).toArray()),
        problem.isIntegerService());
  }
}
