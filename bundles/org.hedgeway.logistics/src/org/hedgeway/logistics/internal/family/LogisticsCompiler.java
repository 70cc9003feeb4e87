package org.hedgeway.logistics.internal.family;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.hedgeway.logistics.internal.chain.Assignment;
import org.hedgeway.logistics.internal.chain.Component;
import org.hedgeway.logistics.internal.chain.Customer;
import org.hedgeway.logistics.internal.chain.Demand;
import org.hedgeway.logistics.internal.chain.Facility;
import org.hedgeway.logistics.internal.chain.Item;
import org.hedgeway.logistics.internal.chain.Lane;
import org.hedgeway.logistics.internal.chain.Product;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.logistics.internal.program.LogisticsData;
import org.hedgeway.logistics.internal.program.LogisticsData.Route;
import org.hedgeway.logistics.internal.program.Tightening;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;

/** Turns the model of a logistics network into plain data. */
final class LogisticsCompiler {
  private record Stock(Node place, int item) {}

  private record Flow(int line, int target, double cost, int lane) {}

  private final LogisticsRules rules;
  private final SupplyChain problem;
  private final List<LogisticsData.Item> items = new ArrayList<>();
  private final List<LogisticsData.Site> sites = new ArrayList<>();
  private final List<LogisticsData.Line> lines = new ArrayList<>();
  private final List<LogisticsData.Node> nodes = new ArrayList<>();
  private final List<Flow> flows = new ArrayList<>();
  private final Map<Stock, Integer> nodeOf = new HashMap<>();
  private final Map<Facility, List<Lane>> leaving = new HashMap<>();

  private LogisticsCompiler(LogisticsRules rules) {
    this.rules = rules;
    problem = rules.problem;
  }

  /** The data of a problem that has passed its rules. Later edits do not change it. */
  static LogisticsData compile(LogisticsRules rules) {
    return Tightening.of(new LogisticsCompiler(rules).data());
  }

  private LogisticsData data() {
    addItems();
    double[][] cases = addDemands();
    for (Lane lane : problem.getLanes()) {
      leaving.computeIfAbsent(lane.getFrom(), _ -> new ArrayList<>()).add(lane);
    }
    // All nodes exist before the first flow looks for its target.
    for (int e = 0; e < LogisticsData.ECHELONS; e++) {
      for (Facility facility : rules.echelons.get(e).facilities()) {
        for (Assignment assignment : facility.getAssignments()) {
          inputs(facility, e, number(assignment.getItem()));
        }
      }
    }
    for (int e = 0; e < LogisticsData.ECHELONS; e++) {
      for (Facility facility : rules.echelons.get(e).facilities()) {
        addSite(facility, e);
      }
    }
    return new LogisticsData(
        Objects.requireNonNullElse(problem.getName(), "logistics"),
        items,
        sites,
        lines,
        nodes,
        flows(),
        Parts.leaves(problem),
        cases);
  }

  private void addItems() {
    for (String name : rules.materials.names()) {
      items.add(new LogisticsData.Item(name, new int[0], new double[0], 0));
    }
    for (Product product : problem.getProducts()) {
      List<Component> bill =
          product.getComponents().stream().filter(part -> part.getQuantity() > 0).toList();
      items.add(
          new LogisticsData.Item(
              rules.products.names().get(rules.products.position(product)),
              bill.stream().mapToInt(part -> number(part.getMaterial())).toArray(),
              bill.stream().mapToDouble(Component::getQuantity).toArray(),
              0));
    }
  }

  private int number(Item item) {
    return item instanceof Product
        ? problem.getMaterials().size() + rules.products.position(item)
        : rules.materials.position(item);
  }

  private double[][] addDemands() {
    int count = problem.getCustomers().stream().mapToInt(c -> c.getDemands().size()).sum();
    ScenarioTable table = new ScenarioTable(count, problem.getScenarios().size());
    for (Customer customer : problem.getCustomers()) {
      String name = rules.customers.names().get(rules.customers.position(customer));
      for (Demand demand : customer.getDemands()) {
        int node = node(customer, name, number(demand.getProduct()), demand.getShortfallCost());
        table.put(node, demand.getDemand(), demand.getDemandSeries());
      }
    }
    return table.rows();
  }

  private int node(Node place, String name, int item, double shortfallCost) {
    return nodeOf.computeIfAbsent(
        new Stock(place, item),
        _ -> {
          nodes.add(new LogisticsData.Node(name, item, shortfallCost, 0));
          return nodes.size() - 1;
        });
  }

  /** The nodes that a line draws on: none, its materials, or the product itself. */
  private int[] inputs(Facility facility, int echelon, int item) {
    String name = name(facility, echelon);
    return Arrays.stream(echelon == 2 ? new int[] {item} : items.get(item).materials())
        .map(input -> node(facility, name, input, Double.POSITIVE_INFINITY))
        .toArray();
  }

  private String name(Facility facility, int echelon) {
    Echelon all = rules.echelons.get(echelon);
    return all.roster().names().get(all.roster().position(facility));
  }

  private void addSite(Facility facility, int echelon) {
    String name = name(facility, echelon);
    boolean existing = facility.getStatus() == ArcStatus.EXISTING;
    boolean forbidden = facility.getStatus() == ArcStatus.FORBIDDEN;
    for (Assignment assignment : facility.getAssignments()) {
      int item = number(assignment.getItem());
      int first = flows.size();
      addFlows(facility, assignment);
      lines.add(
          new LogisticsData.Line(
              LogisticsRules.name(assignment, name, items.get(item).name()),
              sites.size(),
              item,
              assignment.getFixedCost(),
              forbidden ? 0 : assignment.getCapacity(),
              assignment.getUsage(),
              inputs(facility, echelon, item),
              echelon == 2 ? new double[] {1} : items.get(item).quantities(),
              first,
              flows.size()));
    }
    sites.add(
        new LogisticsData.Site(
            name,
            echelon,
            existing ? 0 : facility.getFixedCost(),
            existing ? 1 : 0,
            forbidden ? 0 : 1,
            facility.getCapacity()));
  }

  private void addFlows(Facility facility, Assignment assignment) {
    Item item = assignment.getItem();
    int number = number(item);
    Map<Integer, Flow> cheapest = new TreeMap<>();
    for (Lane lane : leaving.getOrDefault(facility, List.of())) {
      int target = nodeOf.getOrDefault(new Stock(lane.getTo(), number), -1);
      if (target >= 0 && (lane.getItem() == null || lane.getItem() == item)) {
        double cost = assignment.getUnitCost() + item.getWeight() * lane.getUnitCost();
        if (!(cheapest.get(target) instanceof Flow known) || cost < known.cost) {
          cheapest.put(target, new Flow(lines.size(), target, cost, rules.lanes.position(lane)));
        }
      }
    }
    flows.addAll(cheapest.values());
  }

  private LogisticsData.Flows flows() {
    List<Route> routes = new ArrayList<>();
    for (Lane lane : problem.getLanes()) {
      int mode = rules.modes.position(lane.getMode());
      routes.add(
          new Route(
              rules.lanes.names().get(routes.size()),
              mode < 0 ? "" : rules.modes.names().get(mode)));
    }
    Route[] route = new Route[flows.size()];
    Arrays.setAll(route, j -> routes.get(flows.get(j).lane));
    return new LogisticsData.Flows(
        flows.stream().mapToInt(flow -> flow.line).toArray(),
        flows.stream().mapToInt(flow -> flow.target).toArray(),
        flows.stream().mapToDouble(flow -> flow.cost).toArray(),
        route);
  }
}
