package org.hedgeway.logistics.internal.family;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hedgeway.logistics.internal.chain.Assignment;
import org.hedgeway.logistics.internal.chain.Component;
import org.hedgeway.logistics.internal.chain.Customer;
import org.hedgeway.logistics.internal.chain.Demand;
import org.hedgeway.logistics.internal.chain.Facility;
import org.hedgeway.logistics.internal.chain.Item;
import org.hedgeway.logistics.internal.chain.Lane;
import org.hedgeway.logistics.internal.chain.LogisticsPackage.Literals;
import org.hedgeway.logistics.internal.chain.Product;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Quantity;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyPackage;

/** What a logistics network must satisfy to be compiled. */
final class LogisticsRules {
  /** The largest weight, quantity or usage. Each multiplies another number of the model. */
  private static final double LARGEST_FACTOR = 1e9;

  final SupplyChain problem;
  final Roster materials;
  final Roster products;
  final Roster modes;
  final Roster customers;
  final Roster lanes;
  final Rules rules;

  /** The suppliers, the plants and the warehouses. */
  final List<Echelon> echelons;

  private final Roster scenarios;
  private final Consumer<Finding> findings;
  private final Set<String> decisions = new HashSet<>();

  LogisticsRules(SupplyChain problem, Consumer<Finding> findings) {
    this.problem = problem;
    this.findings = findings;
    materials = new Roster("material", "R", problem.getMaterials());
    products = new Roster("product", "F", problem.getProducts());
    modes = new Roster("mode", "m", problem.getModes());
    customers = new Roster("customer", "C", problem.getCustomers());
    lanes = new Roster("lane", "l", problem.getLanes());
    scenarios = new Roster("scenario", "s", problem.getScenarios());
    rules = new Rules("network", scenarios, findings);
    Roster suppliers = new Roster("supplier", "S", problem.getSuppliers());
    Roster plants = new Roster("plant", "P", problem.getPlants());
    Roster warehouses = new Roster("warehouse", "W", problem.getWarehouses());
    echelons =
        List.of(
            new Echelon(problem.getSuppliers(), suppliers, materials, plants),
            new Echelon(problem.getPlants(), plants, products, warehouses),
            new Echelon(problem.getWarehouses(), warehouses, products, customers));
  }

  /** Why an attribute may not take a value, as a sentence. */
  static Optional<String> refusal(EAttribute attribute, double value) {
    if (attribute == Literals.ASSIGNMENT__FIXED_COST) {
      return unless(value >= 0 && value <= Quantity.LARGEST, "Give a number from 0 to 1e15.");
    }
    if (attribute == Literals.ASSIGNMENT__USAGE) {
      return unless(
          value >= 1 / LARGEST_FACTOR && value <= LARGEST_FACTOR,
          "Give a number from 1e-9 to 1e9.");
    }
    if (attribute == Literals.ITEM__WEIGHT || attribute == Literals.COMPONENT__QUANTITY) {
      return unless(value >= 0 && value <= LARGEST_FACTOR, "Give a number from 0 to 1e9.");
    }
    return Rules.refusal(attribute, value);
  }

  private static Optional<String> unless(boolean allowed, String remedy) {
    return allowed ? Optional.empty() : Optional.of(remedy);
  }

  /** What a design calls an assignment of a facility with this name to an item with that. */
  static String name(Assignment assignment, String facility, String item) {
    String given = assignment.getName();
    return given == null || given.isBlank() ? facility + "/" + item : given;
  }

  /** Reports all that keeps the problem from being compiled. */
  void check() {
    List.of(materials, products, modes, customers, lanes, scenarios)
        .forEach(roster -> roster.checkNames(findings));
    problem.getMaterials().forEach(material -> weight(material, materials));
    problem.getProducts().forEach(this::check);
    for (Echelon echelon : echelons) {
      echelon.facilities().forEach(facility -> check(facility, echelon));
    }
    problem.getCustomers().forEach(this::check);
    problem.getLanes().forEach(this::check);
    CommonRules.probabilities(problem, findings);
    new Production(this).check();
  }

  private String weight(Item item, Roster roster) {
    String owner = roster.describe(roster.position(item));
    range(item, Literals.ITEM__WEIGHT, "weight", owner);
    return owner;
  }

  private void check(Product product) {
    String bill = "the bill of materials of " + weight(product, products);
    if (product.getComponents().isEmpty()) {
      rules.error(
          product,
          Literals.PRODUCT__COMPONENTS,
          bill + " names nothing",
          "Add a component for each material that the product is made of.");
    }
    BitSet seen = new BitSet();
    int line = 0;
    for (Component component : product.getComponents()) {
      String owner = "component " + ++line + " in " + bill;
      range(component, Literals.COMPONENT__QUANTITY, "quantity", owner);
      once(component, Literals.COMPONENT__MATERIAL, materials, seen, owner);
    }
  }

  private void check(Facility facility, Echelon echelon) {
    int position = echelon.roster().position(facility);
    String site = echelon.roster().describe(position);
    String siteName = echelon.roster().names().get(position);
    boolean unique = decide(facility, siteName);
    rules.number(facility, Literals.FACILITY__CAPACITY, null, site);
    rules.number(facility, Literals.FACILITY__FIXED_COST, null, site);
    rules.coordinates(facility, site);
    BitSet seen = new BitSet();
    int line = 0;
    for (Assignment assignment : facility.getAssignments()) {
      String owner = "assignment " + ++line + " of " + site;
      int item = once(assignment, Literals.ASSIGNMENT__ITEM, echelon.items(), seen, owner);
      if (item >= 0) {
        owner = "the assignment of " + echelon.items().describe(item) + " to " + site;
        if (unique) {
          decide(assignment, name(assignment, siteName, echelon.items().names().get(item)));
        }
      }
      range(assignment, Literals.ASSIGNMENT__FIXED_COST, "fixed cost", owner);
      range(assignment, Literals.ASSIGNMENT__USAGE, "usage", owner);
      rules.number(assignment, Literals.ASSIGNMENT__UNIT_COST, null, owner);
      rules.number(assignment, Literals.ASSIGNMENT__CAPACITY, null, owner);
    }
  }

  /** A design lists facilities of all kinds and assignments together, by their names. */
  private boolean decide(Element element, String name) {
    if (decisions.add(name)) {
      return true;
    }
    rules.error(
        element,
        StudyPackage.Literals.ELEMENT__NAME,
        "more than one supplier, plant, warehouse or assignment is called '" + name + "'",
        "Give each a name of its own.");
    return false;
  }

  private void check(Customer customer) {
    String place = customers.describe(customers.position(customer));
    rules.coordinates(customer, place);
    BitSet seen = new BitSet();
    int line = 0;
    for (Demand demand : customer.getDemands()) {
      String owner = "demand " + ++line + " of " + place;
      int product = once(demand, Literals.DEMAND__PRODUCT, products, seen, owner);
      owner = product < 0 ? owner : place + " for " + products.describe(product);
      rules.number(demand, Literals.DEMAND__DEMAND, demand.getDemandSeries(), owner);
      rules.number(demand, Literals.DEMAND__SHORTFALL_COST, null, owner);
      if (demand.getDemandSeries() instanceof Series series
          && series.getDistribution() instanceof Distribution drawn
          && !(drawn.getSpread() >= 0)) {
        rules.error(
            demand,
            Literals.DEMAND__DEMAND,
            "the deviation of the demand of " + owner + " is " + drawn.getSpread(),
            "Give its distribution a spread of zero or more.");
      }
    }
  }

  private void check(Lane lane) {
    String owner = lanes.describe(lanes.position(lane));
    rules.number(lane, Literals.LANE__UNIT_COST, null, owner);
    if (lane.getMode() != null) {
      rules.position(modes, lane, Literals.LANE__MODE, "mode", owner);
    }
    for (Echelon echelon : echelons) {
      int from = echelon.roster().position(lane.getFrom());
      if (from < 0) {
        continue;
      }
      String start = owner + " starts at " + echelon.roster().describe(from);
      if (echelon.receivers().position(lane.getTo()) < 0) {
        String kind = echelon.receivers().kind();
        rules.error(
            lane,
            Literals.LANE__TO,
            start + ", but does not end at a " + kind,
            "Choose a " + kind + " of this network: a lane leads to the next echelon.");
      }
      if (lane.getItem() != null && echelon.items().position(lane.getItem()) < 0) {
        String kind = echelon.items().kind();
        rules.error(
            lane,
            Literals.LANE__ITEM,
            start + ", but its item is no " + kind,
            "Choose a " + kind + " of this network, or none for a lane that carries all.");
      }
      return;
    }
    rules.error(
        lane,
        Literals.LANE__FROM,
        "the start of "
            + owner
            + (lane.getFrom() == null ? " is missing" : " is not in the network"),
        "Choose a supplier, plant or warehouse of this network.");
  }

  /** The position of the item that a row names. It is -1 if there is none, or it came before. */
  private int once(EObject row, EReference reference, Roster items, BitSet seen, String owner) {
    int item = items.position((Element) row.eGet(reference));
    String kind = items.kind();
    if (item < 0) {
      rules.error(
          row,
          reference,
          owner + " names no " + kind,
          "Choose a " + kind + " of this network, or delete the row.");
    } else if (seen.get(item)) {
      rules.error(
          row,
          reference,
          owner + " names " + items.describe(item) + " a second time",
          "Keep one row for each " + kind + ".");
      return -1;
    } else {
      seen.set(item);
    }
    return item;
  }

  private void range(EObject object, EAttribute attribute, String what, String owner) {
    double value = (Double) object.eGet(attribute);
    refusal(attribute, value)
        .ifPresent(remedy ->
            rules.error(
                object, attribute, "the " + what + " of " + owner + " is " + value, remedy));
  }
}
