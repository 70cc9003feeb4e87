package org.hedgeway.logistics.internal.family;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.logistics.internal.chain.Customer;
import org.hedgeway.logistics.internal.chain.Demand;
import org.hedgeway.logistics.internal.chain.Item;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.hedgeway.logistics.internal.program.Covers;
import org.hedgeway.logistics.internal.program.LogisticsData;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Roster;

/** Finds demand in a valid problem that no design can serve, for lack of a way or of capacity. */
final class Shortages {
  private final LogisticsRules rules;
  private final LogisticsData data;
  private final SupplyChain problem;

  Shortages(LogisticsRules rules, LogisticsData data) {
    this.rules = rules;
    this.data = data;
    problem = rules.problem;
  }

  void report() {
    if (!reportUnreached()) {
      List<Covers.Cover> lacking =
          Covers.of(data).all().stream().filter(cover -> !cover.isAttainable()).toList();
      List<Covers.Cover> ofItems = lacking.stream().filter(cover -> cover.item() >= 0).toList();
      (ofItems.isEmpty() ? lacking : ofItems).forEach(this::report);
    }
  }

  /** Returns whether any such demand must be met. */
  private boolean reportUnreached() {
    double[] prices = data.cheapest();
    boolean fatal = false;
    int node = 0;
    for (Customer customer : problem.getCustomers()) {
      for (Demand demand : customer.getDemands()) {
        int i = node++;
        if (Double.isFinite(prices[i]) || Arrays.stream(data.cases()).allMatch(d -> d[i] == 0)) {
          continue;
        }
        String fault =
            rules.products.describe(rules.products.position(demand.getProduct()))
                + " cannot reach "
                + rules.customers.describe(rules.customers.position(customer));
        String remedy = "Add lanes from a plant that makes it through a warehouse that handles it";
        if (Double.isFinite(demand.getShortfallCost())) {
          rules.rules.warning(demand, null, fault, remedy + ", or all this demand falls short.");
        } else {
          rules.rules.error(demand, null, fault, remedy + ", or give the demand a shortfall cost.");
          fatal = true;
        }
      }
    }
    return fatal;
  }

  private void report(Covers.Cover cover) {
    Echelon echelon = rules.echelons.get(cover.echelon());
    String sites = "the " + echelon.roster().kind() + "s";
    boolean certain = problem.getScenarios().isEmpty();
    String figures =
        "%s, but %s are needed%s"
            .formatted(
                Fields.plain((float) cover.total()),
                Fields.plain((float) cover.need()),
                certain ? "" : rules.rules.in(cover.scenario()));
    String remedy = "Give " + sites + " more capacity, or give demands a shortfall cost.";
    if (cover.item() < 0) {
      rules.rules.error(
          certain ? problem : problem.getScenarios().get(cover.scenario()),
          null,
          sites + " together have a usable capacity of " + figures,
          remedy);
      return;
    }
    int position = cover.item() - (cover.echelon() == 0 ? 0 : problem.getMaterials().size());
    Item item =
        cover.echelon() == 0
            ? problem.getMaterials().get(position)
            : problem.getProducts().get(position);
    Roster items = echelon.items();
    rules.rules.error(
        item,
        null,
        "of " + items.describe(position) + ", " + sites + " can ship " + figures,
        remedy);
  }
}
