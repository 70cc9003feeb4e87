package org.hedgeway.logistics.internal.family;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hedgeway.logistics.internal.chain.Assignment;
import org.hedgeway.logistics.internal.chain.Component;
import org.hedgeway.logistics.internal.chain.Customer;
import org.hedgeway.logistics.internal.chain.Demand;
import org.hedgeway.logistics.internal.chain.Item;
import org.hedgeway.logistics.internal.chain.Lane;
import org.hedgeway.logistics.internal.chain.Plant;
import org.hedgeway.logistics.internal.chain.Product;
import org.hedgeway.logistics.internal.chain.Supplier;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.ScenarioTable;
import org.hedgeway.model.network.ArcStatus;

/**
 * The rule that some plant can make each product: it may open, is assigned the product, and can get
 * all the materials.
 */
final class Production {
  private final LogisticsRules rules;
  private final SupplyChain problem;
  private final Map<Plant, Set<Item>> supplied = new HashMap<>();

  Production(LogisticsRules rules) {
    this.rules = rules;
    problem = rules.problem;
    for (Lane lane : problem.getLanes()) {
      if (lane.getFrom() instanceof Supplier supplier
          && supplier.getStatus() != ArcStatus.FORBIDDEN
          && lane.getTo() instanceof Plant plant) {
        for (Assignment assignment : supplier.getAssignments()) {
          if (lane.getItem() == null || lane.getItem() == assignment.getItem()) {
            supplied.computeIfAbsent(plant, _ -> new HashSet<>()).add(assignment.getItem());
          }
        }
      }
    }
  }

  void check() {
    problem.getProducts().forEach(this::check);
  }

  /** A product whose plants are only held up may be given up, if all its demand may fall short. */
  private void check(Product product) {
    Optional<String> first = Optional.empty();
    for (Plant plant : problem.getPlants()) {
      if (plant.getAssignments().stream().anyMatch(one -> one.getItem() == product)) {
        Optional<String> obstacle = obstacle(plant, product);
        if (obstacle.isEmpty()) {
          return;
        }
        first = first.or(() -> obstacle);
      }
    }
    String fault = "no plant can make " + rules.products.describe(rules.products.position(product));
    String remedy =
        "Let a plant that may open make it, with a lane from a supplier of each of its materials.";
    if (first.isEmpty()) {
      rules.rules.error(product, null, fault, "Assign it to a plant, or delete the product.");
    } else if (isRequired(product)) {
      rules.rules.error(product, null, fault + ": " + first.get(), remedy);
    } else {
      rules.rules.warning(product, null, fault + ": " + first.get(), remedy);
    }
  }

  private Optional<String> obstacle(Plant plant, Product product) {
    Roster plants = rules.echelons.get(1).roster();
    String site = plants.describe(plants.position(plant));
    if (plant.getStatus() == ArcStatus.FORBIDDEN) {
      return Optional.of(site + " is forbidden");
    }
    for (Component component : product.getComponents()) {
      int material = rules.materials.position(component.getMaterial());
      if (material >= 0
          && component.getQuantity() > 0
          && !supplied.getOrDefault(plant, Set.of()).contains(component.getMaterial())) {
        return Optional.of(site + " gets no " + rules.materials.describe(material));
      }
    }
    return Optional.empty();
  }

  private boolean isRequired(Product product) {
    for (Customer customer : problem.getCustomers()) {
      for (Demand demand : customer.getDemands()) {
        if (demand.getProduct() == product
            && Double.isInfinite(demand.getShortfallCost())
            && IntStream.range(0, Math.max(1, problem.getScenarios().size()))
                .anyMatch(s ->
                    ScenarioTable.value(demand.getDemand(), demand.getDemandSeries(), s) > 0)) {
          return true;
        }
      }
    }
    return false;
  }
}
