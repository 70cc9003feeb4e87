package org.hedgeway.logistics.internal.family;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.logistics.internal.chain.Assignment;
import org.hedgeway.logistics.internal.chain.Component;
import org.hedgeway.logistics.internal.chain.Customer;
import org.hedgeway.logistics.internal.chain.Demand;
import org.hedgeway.logistics.internal.chain.Facility;
import org.hedgeway.logistics.internal.chain.Item;
import org.hedgeway.logistics.internal.chain.Lane;
import org.hedgeway.logistics.internal.chain.LogisticsFactory;
import org.hedgeway.logistics.internal.chain.Material;
import org.hedgeway.logistics.internal.chain.Mode;
import org.hedgeway.logistics.internal.chain.Product;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.Shape;

/**
 * Makes random networks that are feasible by construction. The demand scenarios are those of Rei,
 * Cordeau, Gendreau and Soriano; the networks are our own, since that paper does not describe its.
 */
final class LogisticsGenerator {
  /** The range of the base demands. */
  enum Level {
    LOW,
    HIGH
  }

  private static final Option<Integer> CUSTOMERS =
      Option.integer("customers", 30, 1, 10_000, "The number of customers.");
  private static final Option<Integer> SITES =
      Option.integer(
          "sites",
          0,
          0,
          200,
          "The number of suppliers, of plants and of warehouses. 0 takes a tenth of the customers, and at least 2.");
  private static final Option<Integer> ITEMS =
      Option.integer(
          "items",
          0,
          0,
          200,
          "The number of materials and of products. 0 takes a fifth of the customers.");
  private static final Option<Double> CAPACITY_RATIO =
      Option.number(
          "capacity-ratio",
          2,
          1,
          1000,
          "Each capacity is 1 to 1.5 times this multiple of an even share of the base demand.");
  private static final Option<Level> DEMAND_LEVEL =
      Option.choice("demand-level", Level.LOW, "Base demands from 1 to 10, or from 10 to 100.");
  private static final Option<Double> FIXED_COST_FACTOR =
      Option.number("fixed-cost-factor", 1, 0, 1e6, "A factor on all fixed costs.");
  private static final Option<Integer> SCENARIOS =
      Option.integer(
          "scenarios",
          20,
          0,
          (int) Limit.SCENARIOS.most(),
          "The number of equally likely demand scenarios to draw. With 0 the base demands are certain.");
  private static final Option<Double> LEAST_SHARE =
      Option.number(
          "least-share",
          0.8,
          0,
          1,
          "A demand is uniform from this share of its base value to all.");
  private static final Option<Double> LEAST_OFFSET =
      Option.number(
          "least-offset", 0, 0, 100, "Lowers the least demand by this amount, but not below 0.");
  private static final Option<Double> CORRELATION =
      Option.number("correlation", 0, -1, 1, "The correlation between any two demands.");
  private static final Option<Integer> SEED =
      Option.integer("seed", 1, 0, Integer.MAX_VALUE, "The seed of the random numbers.");

  static final List<Option<?>> OPTIONS =
      List.of(
          CUSTOMERS,
          SITES,
          ITEMS,
          CAPACITY_RATIO,
          DEMAND_LEVEL,
          FIXED_COST_FACTOR,
          SCENARIOS,
          LEAST_SHARE,
          LEAST_OFFSET,
          CORRELATION,
          SEED);

  private static final LogisticsFactory FACTORY = LogisticsFactory.eINSTANCE;

  /** The side of the square. */
  private static final int SIDE = 1000;

  /** The most triples of a site, a place in the next echelon and an item. */
  private static final long MOST_TRIPLES = 4_000_000;

  private final SupplyChain problem = FACTORY.createSupplyChain();
  private final Settings settings;
  private final Random random;
  private final List<Demand> demands = new ArrayList<>();

  /** How much of each item the base demands take. */
  private final Map<Item, Double> volumes = new HashMap<>();

  private int rows;

  private LogisticsGenerator(Settings settings) {
    this.settings = settings;
    random = Parts.random(settings.get(SEED));
  }

  static SupplyChain generate(Settings settings) {
    int customers = settings.get(CUSTOMERS);
    int sites = settings.get(SITES) > 0 ? settings.get(SITES) : Math.max(2, customers / 10);
    int items = settings.get(ITEMS) > 0 ? settings.get(ITEMS) : Math.max(1, customers / 5);
    if ((customers + 2L * sites) * Math.max(sites, 8) * Math.max(items, 8) > MOST_TRIPLES) {
      throw new InputException(
          "%d customers, %d sites in each echelon and %d products make too large a network"
              .formatted(customers, sites, items),
          "Lower customers, sites or items.");
    }
    return new LogisticsGenerator(settings).build(customers, sites, items);
  }

  private SupplyChain build(int customers, int sites, int items) {
    problem.setName("logistics-" + customers + "-" + sites + "-" + items);
    for (String name : List.of("road", "rail", "water")) {
      Parts.append(problem.getModes(), FACTORY.createMode(), "m").setName(name);
    }
    for (int k = 0; k < items; k++) {
      Parts.append(problem.getMaterials(), FACTORY.createMaterial(), "R");
    }
    problem.getMaterials().forEach(this::addProduct);
    for (int c = 0; c < customers; c++) {
      addDemands(place(Parts.append(problem.getCustomers(), FACTORY.createCustomer(), "C")));
    }
    for (int o = 0; o < sites; o++) {
      place(Parts.append(problem.getSuppliers(), FACTORY.createSupplier(), "S"));
      place(Parts.append(problem.getPlants(), FACTORY.createPlant(), "P"));
      place(Parts.append(problem.getWarehouses(), FACTORY.createWarehouse(), "W"));
    }
    equip(problem.getSuppliers(), problem.getMaterials());
    equip(problem.getPlants(), problem.getProducts());
    equip(problem.getWarehouses(), problem.getProducts());
    connect(problem.getSuppliers(), problem.getPlants());
    connect(problem.getPlants(), problem.getWarehouses());
    connect(problem.getWarehouses(), problem.getCustomers());
    if (settings.get(SCENARIOS) > 0) {
      drawScenarios();
    }
    return problem;
  }

  /** Each product has one material of its own, so that all are used, and up to two more. */
  private void addProduct(Material own) {
    Product product = Parts.append(problem.getProducts(), FACTORY.createProduct(), "F");
    List<Material> others = new ArrayList<>(problem.getMaterials());
    others.remove(own);
    List<Material> bill = some(others, random.nextInt(3));
    bill.addFirst(own);
    for (Material material : bill) {
      Component component = row(product.getComponents(), FACTORY.createComponent());
      component.setMaterial(material);
      component.setQuantity(1 + random.nextInt(5));
    }
  }

  private void addDemands(Customer customer) {
    int least = settings.get(DEMAND_LEVEL) == Level.LOW ? 1 : 10;
    for (Product product : problem.getProducts()) {
      Demand demand = row(customer.getDemands(), FACTORY.createDemand());
      demand.setProduct(product);
      demand.setDemand(least + random.nextInt(9 * least + 1));
      demands.add(demand);
      addVolume(product, demand.getDemand());
      for (Component component : product.getComponents()) {
        addVolume(component.getMaterial(), component.getQuantity() * demand.getDemand());
      }
    }
  }

  private void addVolume(Item item, double amount) {
    volumes.put(item, volumes.getOrDefault(item, 0.0) + amount);
  }

  /** Offers each item to half of the sites. An even split among those fits every capacity. */
  private void equip(List<? extends Facility> sites, List<? extends Item> items) {
    double ratio = settings.get(CAPACITY_RATIO);
    double factor = settings.get(FIXED_COST_FACTOR);
    double[] units = new double[sites.size()];
    double[] load = new double[sites.size()];
    for (Item item : items) {
      List<? extends Facility> eligible = some(sites, Math.max(2, (sites.size() + 1) / 2));
      double share = volumes.getOrDefault(item, 0.0) / eligible.size();
      for (Facility site : eligible) {
        Assignment assignment = row(site.getAssignments(), FACTORY.createAssignment());
        assignment.setItem(item);
        assignment.setUnitCost(cents(uniform(1, 10)));
        assignment.setUsage(1 + random.nextInt(10));
        assignment.setCapacity(Math.ceil(ratio * uniform(1, 1.5) * share));
        assignment.setFixedCost(cents(factor * uniform(1, 3) * share));
        units[sites.indexOf(site)] += share;
        load[sites.indexOf(site)] += assignment.getUsage() * share;
      }
    }
    for (int o = 0; o < sites.size(); o++) {
      sites.get(o).setCapacity(Math.ceil(ratio * uniform(1, 1.5) * load[o]));
      sites.get(o).setFixedCost(cents(factor * uniform(5, 15) * units[o]));
    }
  }

  private void connect(List<? extends Facility> origins, List<? extends Node> destinations) {
    for (Facility from : origins) {
      for (Node to : destinations) {
        double distance = StrictMath.hypot(from.getX() - to.getX(), from.getY() - to.getY()) / SIDE;
        for (Mode mode : some(problem.getModes(), 1 + random.nextInt(3))) {
          Lane lane = Parts.append(problem.getLanes(), FACTORY.createLane(), "l");
          lane.setFrom(from);
          lane.setTo(to);
          lane.setMode(mode);
          lane.setUnitCost(cents(10 * distance * uniform(0.8, 1.2)));
        }
      }
    }
  }

  private void drawScenarios() {
    List<Distribution> distributions = new ArrayList<>();
    for (Demand demand : demands) {
      double most = demand.getDemand();
      double least = Math.max(0, settings.get(LEAST_SHARE) * most - settings.get(LEAST_OFFSET));
      double mean = (least + most) / 2;
      distributions.add(
          Parts.distribution(Shape.UNIFORM, mean, (most - least) / Math.sqrt(12) / mean));
    }
    List<Series> drawn =
        Parts.draw(
            problem,
            distributions,
            settings.get(SCENARIOS),
            settings.get(CORRELATION),
            settings.get(SEED));
    for (int i = 0; i < drawn.size(); i++) {
      demands.get(i).setDemandSeries(Parts.rounded(drawn.get(i)));
    }
  }

  /** Appends an element that needs no name. */
  private <T extends Element> T row(List<T> list, T element) {
    element.setId("e" + ++rows);
    list.add(element);
    return element;
  }

  private <T extends Node> T place(T node) {
    node.setX(random.nextInt(SIDE + 1));
    node.setY(random.nextInt(SIDE + 1));
    return node;
  }

  /** So many of the candidates at random, or all of them. */
  private <T> List<T> some(List<T> candidates, int count) {
    List<T> chosen = new ArrayList<>(candidates);
    Collections.shuffle(chosen, random);
    chosen.subList(Math.min(count, chosen.size()), chosen.size()).clear();
    return chosen;
  }

  private double uniform(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private static double cents(double value) {
    return Math.rint(100 * value) / 100;
  }
}
