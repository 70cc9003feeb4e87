package org.hedgeway.ui.families.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.logistics.internal.chain.Assignment;
import org.hedgeway.logistics.internal.chain.Customer;
import org.hedgeway.logistics.internal.chain.Demand;
import org.hedgeway.logistics.internal.chain.Facility;
import org.hedgeway.logistics.internal.chain.Item;
import org.hedgeway.logistics.internal.chain.Lane;
import org.hedgeway.logistics.internal.chain.LogisticsFactory;
import org.hedgeway.logistics.internal.chain.LogisticsPackage.Literals;
import org.hedgeway.logistics.internal.chain.Plant;
import org.hedgeway.logistics.internal.chain.Product;
import org.hedgeway.logistics.internal.chain.Supplier;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.logistics.internal.chain.Warehouse;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.notation.SupplyNotation;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** A supply chain: a shape for each echelon, and lanes from each echelon to the next. */
final class LogisticsNotation extends SupplyNotation {
  private static final List<Shape> SHAPES =
      List.of(Shape.TRIANGLE, Shape.HEXAGON, Shape.SQUARE, Shape.DISC);

  private static final Vocabulary WORDS =
      new Vocabulary(
          "Supply chain",
          "Lanes",
          "lane",
          "",
          "site",
          "open",
          Vocabulary.Scales.LOADS,
          Map.of(
              Shape.TRIANGLE,
              "supplier",
              Shape.HEXAGON,
              "plant",
              Shape.SQUARE,
              "warehouse",
              Shape.DISC,
              "customer"));

  private final SupplyChain chain;
  private final Map<@Nullable Facility, List<Lane>> leaving = new HashMap<>();

  LogisticsNotation(SupplyChain chain) {
    super(
        chain,
        WORDS,
        Part.node("Supplier", 'S', "triangle", Literals.SUPPLY_CHAIN__SUPPLIERS),
        Part.node("Plant", 'P', "hexagon", Literals.SUPPLY_CHAIN__PLANTS),
        Part.node("Warehouse", 'W', "site", Literals.SUPPLY_CHAIN__WAREHOUSES),
        Part.node("Customer", 'C', "node", Literals.SUPPLY_CHAIN__CUSTOMERS),
        Part.link(
            "Drag from a site to one of the next echelon.",
            Literals.SUPPLY_CHAIN__LANES,
            Literals.LANE__FROM,
            Literals.LANE__TO));
    this.chain = chain;
  }

  private static int echelon(Node node) {
    return switch (node) {
      case Supplier _ -> 0;
      case Plant _ -> 1;
      case Warehouse _ -> 2;
      default -> 3;
    };
  }

  @Override
  public List<Integer> layers(List<Node> nodes) {
    return nodes.stream().map(LogisticsNotation::echelon).toList();
  }

  @Override
  public String layersName() {
    return "Echelons";
  }

  @Override
  public boolean joins(Part link, Node from, Node to) {
    return echelon(to) == echelon(from) + 1;
  }

  @Override
  public String joiningRule(Part link) {
    return "A lane leads to the next echelon: supplier, plant, warehouse, customer.";
  }

  /** Two places may have a lane for each mode or item. */
  @Override
  public boolean allowsParallels() {
    return true;
  }

  @Override
  public Optional<List<? extends Element>> subjects() {
    return Optional.of(
        Stream.<Item>concat(chain.getProducts().stream(), chain.getMaterials().stream()).toList());
  }

  @Override
  public String subjectsName() {
    return "items";
  }

  @Override
  public List<String> firstSteps() {
    return List.of(
        "Draw your supply chain",
        "1.  Enter the materials and the products, with their components, on their pages.",
        "2.  Choose Supplier, Plant, Warehouse and Customer in turn, and click to place them.",
        "3.  Choose Lane, and drag to the next echelon. Or select all, and press J.",
        "4.  Enter costs, demands and scenarios on their pages, then press F9 to solve.");
  }

  @Override
  public String nextStep() {
    if (chain.getProducts().isEmpty()) {
      return "Next: add a product on the Products page. New sites and customers then take it.";
    }
    return super.nextStep();
  }

  /** A new site may handle every item of its echelon, and a new customer wants every product. */
  @Override
  public Element create(Part part) {
    Element element = super.create(part);
    if (element instanceof Facility site) {
      site.setFixedCost(100);
      List<? extends Item> items =
          site instanceof Supplier ? chain.getMaterials() : chain.getProducts();
      for (Item item : items) {
        Assignment assignment = LogisticsFactory.eINSTANCE.createAssignment();
        assignment.setId(Elements.newId());
        assignment.setItem(item);
        site.getAssignments().add(assignment);
      }
    } else if (element instanceof Customer customer) {
      for (Product product : chain.getProducts()) {
        Demand demand = LogisticsFactory.eINSTANCE.createDemand();
        demand.setId(Elements.newId());
        demand.setProduct(product);
        demand.setDemand(10);
        customer.getDemands().add(demand);
      }
    } else if (element instanceof Lane lane) {
      lane.setUnitCost(1);
    }
    return element;
  }

  @Override
  protected double unitCost(Element link) {
    return ((Lane) link).getUnitCost();
  }

  @Override
  protected String view(RunReading run) {
    return run.subject() instanceof Element item ? name(item) : "all items";
  }

  @Override
  protected void draw(
      SceneBuilder scene, List<? extends Element> extras, @Nullable RunReading run) {
    leaving.clear();
    chain
        .getLanes()
        .forEach(lane -> leaving.computeIfAbsent(lane.getFrom(), _ -> new ArrayList<>()).add(lane));
    super.draw(scene, extras, run);
  }

  @Override
  protected void place(SceneBuilder scene, Node node, double shipped, @Nullable RunReading run) {
    if (node instanceof Facility site) {
      Usage usage = run == null ? null : usage(site, shipped, run);
      scene.place(
          site,
          usage == null ? "" : note(usage.label()),
          new Scene.Mark(SHAPES.get(echelon(site)), kind(site.getStatus()), usage));
    } else {
      scene.place(node, shortfall(node, run), null);
    }
  }

  /** One item is measured against its own limit, and all items by their usage of the capacity. */
  private Usage usage(Facility site, double shipped, RunReading run) {
    boolean existing = site.getStatus() == ArcStatus.EXISTING;
    double used = 0;
    double limit = Double.POSITIVE_INFINITY;
    for (Assignment assignment : site.getAssignments()) {
      if (assignment.getItem() instanceof Item item) {
        limit = item == run.subject() ? assignment.getCapacity() : limit;
        for (Lane lane : leaving.getOrDefault(site, List.of())) {
          used += assignment.getUsage() * run.flow(lane, item);
        }
      }
    }
    return run.subject() == null && used > 0
        ? run.usage(site, existing, used, site.getCapacity())
        : run.usage(
            site,
            existing,
            shipped,
            shipped == 0 && run.subject() == null ? site.getCapacity() : limit);
  }

  @Override
  protected List<String> details(Element element, Scene scene) {
    List<String> lines = new ArrayList<>(super.details(element, scene));
    if (element instanceof Lane lane) {
      String mode = lane.getMode() == null ? "" : ", by " + name(lane.getMode());
      lines.addFirst((lane.getItem() == null ? "Any item" : "Only " + name(lane.getItem())) + mode);
    }
    return lines;
  }

  @Override
  protected List<String> details(Node node) {
    if (node instanceof Facility site) {
      RunReading run = drawn();
      return List.of(
          "Fixed cost %s, capacity %s"
              .formatted(Words.number(site.getFixedCost()), Words.number(site.getCapacity())),
          (run == null ? "May handle " : "Handles ")
              + listed(
                  site.getAssignments().stream()
                      .filter(assignment -> run == null || run.opens(assignment))
                      .map(assignment -> name(assignment.getItem()))));
    }
    return List.of(
        "Base demand: "
            + listed(
                ((Customer) node)
                    .getDemands().stream()
                        .map(each ->
                            Words.number(each.getDemand()) + " " + name(each.getProduct()))));
  }

  private static String listed(Stream<String> parts) {
    List<String> all = parts.toList();
    String some = all.stream().limit(8).collect(Collectors.joining(", "));
    return all.isEmpty()
        ? "nothing"
        : all.size() > 8 ? some + " and " + (all.size() - 8) + " more" : some;
  }

  private static String name(@Nullable Element element) {
    return element == null ? "?" : Words.brief(element.getName());
  }
}
