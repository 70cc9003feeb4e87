package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hedgeway.core.InputException;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;
import org.hedgeway.logistics.internal.chain.Assignment;
import org.hedgeway.logistics.internal.chain.Component;
import org.hedgeway.logistics.internal.chain.Customer;
import org.hedgeway.logistics.internal.chain.Demand;
import org.hedgeway.logistics.internal.chain.Facility;
import org.hedgeway.logistics.internal.chain.Item;
import org.hedgeway.logistics.internal.chain.Lane;
import org.hedgeway.logistics.internal.chain.Plant;
import org.hedgeway.logistics.internal.chain.Product;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.logistics.internal.chain.Warehouse;
import org.hedgeway.model.network.ArcStatus;

/**
 * A logistics network in the formulation of Rei, Cordeau, Gendreau and Soriano, which is written
 * here with every mode and no tightening. Its designs are too many to enumerate, so the optimum is
 * that of the extensive form.
 */
final class LogisticsSample extends Sample {
  /** More than any sample ships. */
  private static final double PLENTY = 1e4;

  private record Stock(EObject place, Item item) {}

  final SupplyChain model;
  final List<Facility> sites;

  /** The sites and then the assignments, in the order of a design. */
  private final List<EObject> decisions = new ArrayList<>();

  private double optimum = Double.NaN;

  LogisticsSample(SupplyChain model) {
    super(model);
    this.model = model;
    sites = sites(model);
    decisions.addAll(sites);
    sites.forEach(site -> decisions.addAll(site.getAssignments()));
  }

  private static List<Facility> sites(SupplyChain model) {
    return Stream.of(model.getSuppliers(), model.getPlants(), model.getWarehouses())
        .<Facility>flatMap(List::stream)
        .toList();
  }

  /** Two seeds in three have all that the generator leaves out. */
  static LogisticsSample random(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    while (true) {
      SupplyChain model =
          (SupplyChain)
              Installed.generate(
                  "logistics",
                  "sites=%d items=%d customers=%d scenarios=%d capacity-ratio=%s least-share=0.3 seed=%d"
                      .formatted(
                          2 + seed % 2,
                          seed % 7 == 2 ? 1 : 2,
                          2 + seed % 3,
                          (seed + 2) % 4,
                          List.of(2, 1.5, 3, 1.1, 2).get(seed % 5),
                          seed));
      if (seed % 3 != 0) {
        disturb(model, random);
      }
      try {
        return new LogisticsSample(model);
      } catch (InputException e) {
        assertTrue(e.fault().startsWith("no plant can make"), e.fault());
      }
    }
  }

  private static void disturb(SupplyChain model, Random random) {
    weigh(model, random);
    model.getLanes().removeIf(_ -> random.nextInt(5) == 0);
    for (Lane lane : model.getLanes()) {
      List<Assignment> carried = lane.getFrom().getAssignments();
      if (random.nextInt(6) == 0 && !carried.isEmpty()) {
        lane.setItem(carried.get(random.nextInt(carried.size())).getItem());
      }
      lane.setUnitCost(Math.rint(lane.getUnitCost()) - 2);
    }
    for (Product product : model.getProducts()) {
      product.setWeight(random.nextInt(4) / 2.0);
      product.getComponents().getLast().setQuantity(random.nextInt(5) / 2.0);
    }
    for (Facility site : sites(model)) {
      site.setStatus(random.nextBoolean() ? status(random) : ArcStatus.CANDIDATE);
      site.setFixedCost(random.nextInt(10) == 0 ? -5 : site.getFixedCost());
      site.setCapacity(random.nextInt(5) == 0 ? Installed.NONE : site.getCapacity());
      for (Assignment assignment : site.getAssignments()) {
        assignment.setFixedCost(random.nextInt(6) == 0 ? 0 : assignment.getFixedCost());
        assignment.setUnitCost(Math.rint(assignment.getUnitCost()) - 3);
        assignment.setCapacity(random.nextInt(4) == 0 ? Installed.NONE : assignment.getCapacity());
      }
    }
    for (Customer customer : model.getCustomers()) {
      for (Demand demand : customer.getDemands()) {
        demand.setShortfallCost(random.nextInt(3) == 0 ? random.nextInt(150) : Installed.NONE);
        if (random.nextInt(8) == 0) {
          demand.setDemand(0);
          demand.setDemandSeries(null);
        }
      }
    }
  }

  /** The first-stage column of the site of a column, which is itself for a site. */
  int site(int column) {
    return column < sites.size() ? column : sites.indexOf(decisions.get(column).eContainer());
  }

  /** All open, and others with ever more closed. */
  @Override
  List<double[]> designs() {
    Random random = new Random(decisions.size());
    List<double[]> designs = new ArrayList<>();
    for (int d = 0; d < 12; d++) {
      double[] design = new double[decisions.size()];
      for (int j = 0; j < design.length; j++) {
        design[j] = random.nextInt(40) < d ? 0 : 1;
        design[j] = allows(status(j), design[j]) ? design[j] : 1 - design[j];
        design[j] *= design[site(j)];
      }
      designs.add(design);
    }
    return designs;
  }

  private ArcStatus status(int column) {
    return column < sites.size() ? sites.get(column).getStatus() : ArcStatus.CANDIDATE;
  }

  private double fixedCost(int column) {
    if (decisions.get(column) instanceof Assignment assignment) {
      return assignment.getFixedCost();
    }
    return status(column) == ArcStatus.EXISTING ? 0 : sites.get(column).getFixedCost();
  }

  @Override
  double firstCost(double[] design) {
    return IntStream.range(0, design.length)
        .mapToDouble(j -> allows(status(j), design[j]) ? design[j] * fixedCost(j) : Installed.NONE)
        .sum();
  }

  @Override
  double price(int scenario, double[] design) {
    LinearModel.Builder lp = new LinearModel.Builder();
    for (double value : design) {
      lp.column(0, value, value, false);
    }
    addScenario(lp, scenario, 1);
    return Installed.least(lp.build());
  }

  @Override
  double optimum() {
    if (Double.isNaN(optimum)) {
      LinearModel.Builder mip = new LinearModel.Builder();
      for (int j = 0; j < decisions.size(); j++) {
        mip.column(fixedCost(j), allows(status(j), 0) ? 0 : 1, allows(status(j), 1) ? 1 : 0, true);
      }
      for (int s = 0; s < scenarios(); s++) {
        addScenario(mip, s, probability(s));
      }
      MipResult result =
          Installed.PLUGINS.engines().stream()
              .filter(engine -> engine.id().equals("highs"))
              .findFirst()
              .orElseThrow()
              .mip(mip.build(), new MipSettings(0, 0, false), Stop.NEVER, MipListener.NONE);
      double[] best = result.solution();
      optimum =
          result.end() == MipResult.End.INFEASIBLE
              ? Installed.NONE
              : cost(
                  IntStream.range(0, decisions.size())
                      .mapToDouble(j -> Math.rint(best[j]))
                      .toArray());
    }
    return optimum;
  }

  private void addScenario(LinearModel.Builder lp, int scenario, double weight) {
    Map<Object, Map<Integer, Double>> rows = new HashMap<>();
    Map<Stock, Double> sides = new LinkedHashMap<>();
    for (Lane lane : model.getLanes()) {
      Facility from = lane.getFrom();
      for (Assignment assignment : from.getAssignments()) {
        Item item = assignment.getItem();
        if (lane.getItem() != null && lane.getItem() != item) {
          continue;
        }
        double cost = assignment.getUnitCost() + item.getWeight() * lane.getUnitCost();
        int x = lp.column(weight * cost, 0, Installed.NONE, false);
        Map<Object, Double> entries = new LinkedHashMap<>();
        entries.put(new Stock(lane.getTo(), item), 1.0);
        entries.put(from, assignment.getUsage());
        entries.put(assignment, 1.0);
        if (from instanceof Warehouse) {
          entries.put(new Stock(from, item), -1.0);
        } else if (from instanceof Plant) {
          for (Component part : ((Product) item).getComponents()) {
            entries.put(new Stock(from, part.getMaterial()), -part.getQuantity());
          }
        }
        entries.forEach((row, value) -> {
          rows.computeIfAbsent(row, _ -> new HashMap<>()).put(x, value);
          if (row instanceof Stock stock) {
            sides.put(stock, 0.0);
          }
        });
      }
    }
    for (Customer customer : model.getCustomers()) {
      for (Demand demand : customer.getDemands()) {
        Stock stock = new Stock(customer, demand.getProduct());
        boolean varies = demand.getDemandSeries() != null && !model.getScenarios().isEmpty();
        double amount = varies ? demand.getDemandSeries().getValues()[scenario] : Double.NaN;
        sides.put(stock, Double.isNaN(amount) ? demand.getDemand() : amount);
        boolean may = demand.getShortfallCost() < Installed.NONE;
        int z = lp.column(may ? weight * demand.getShortfallCost() : 0, 0, may ? PLENTY : 0, false);
        rows.computeIfAbsent(stock, _ -> new HashMap<>()).put(z, 1.0);
      }
    }
    sides.forEach((stock, side) -> {
      rows.get(stock).forEach(lp::add);
      lp.endRow(side, side);
    });
    for (int j = 0; j < decisions.size(); j++) {
      double capacity =
          decisions.get(j) instanceof Assignment assignment
              ? assignment.getCapacity()
              : sites.get(j).getCapacity();
      rows.getOrDefault(decisions.get(j), Map.of()).forEach(lp::add);
      lp.add(j, -Math.min(capacity, PLENTY)).endRow(Double.NEGATIVE_INFINITY, 0);
    }
  }
}
