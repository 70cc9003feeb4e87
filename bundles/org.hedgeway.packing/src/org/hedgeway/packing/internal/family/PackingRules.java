package org.hedgeway.packing.internal.family;

import java.util.List;
import java.util.function.Consumer;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.packing.internal.packing.Item;
import org.hedgeway.packing.internal.packing.ItemSet;
import org.hedgeway.packing.internal.packing.Offer;
import org.hedgeway.packing.internal.packing.PackingPackage.Literals;
import org.hedgeway.packing.internal.packing.SetPacking;

/** What a set packing problem must satisfy to be compiled, and what is hardly meant. */
final class PackingRules {
  final Roster items;
  final Roster patterns;
  final Roster offers;
  final Roster scenarios;
  private final SetPacking problem;
  private final Consumer<Finding> findings;
  private final Rules rules;

  PackingRules(SetPacking problem, Consumer<Finding> findings) {
    this.problem = problem;
    this.findings = findings;
    items = new Roster("item", "k", problem.getItems());
    patterns = new Roster("pattern", "p", problem.getPatterns());
    offers = new Roster("offer", "o", problem.getOffers());
    scenarios = new Roster("scenario", "s", problem.getScenarios());
    rules = new Rules("problem", scenarios, findings);
  }

  /** Reports all that keeps the problem from being compiled. */
  void check() {
    List.of(items, patterns, offers, scenarios).forEach(roster -> roster.checkNames(findings));
    for (int i = 0; i < problem.getPatterns().size(); i++) {
      check(problem.getPatterns().get(i), patterns.describe(i));
    }
    for (int j = 0; j < problem.getOffers().size(); j++) {
      Offer offer = problem.getOffers().get(j);
      String owner = offers.describe(j);
      check(offer, owner);
      rules.position(scenarios, offer, Literals.OFFER__SCENARIO, "scenario", owner);
    }
    CommonRules.probabilities(problem, findings);
  }

  private void check(ItemSet set, String owner) {
    rules.number(set, Literals.ITEM_SET__REWARD, null, owner);
    for (Item item : set.getItems()) {
      if (items.position(item) < 0) {
        rules.error(
            set,
            Literals.ITEM_SET__ITEMS,
            "an item of " + owner + " is not in the problem",
            "Choose items of this problem.");
        return;
      }
    }
  }

  /** Warns of sets about which there is nothing to decide. */
  void advise() {
    advise(problem.getPatterns(), patterns);
    advise(problem.getOffers(), offers);
  }

  private void advise(List<? extends ItemSet> sets, Roster roster) {
    for (int j = 0; j < sets.size(); j++) {
      ItemSet set = sets.get(j);
      if (set.getReward() <= 0) {
        rules.warning(
            set,
            Literals.ITEM_SET__REWARD,
            roster.describe(j) + " earns nothing, so it is never worth taking",
            "Give it a positive reward.");
      } else if (set.getItems().isEmpty()) {
        rules.warning(
            set,
            Literals.ITEM_SET__ITEMS,
            roster.describe(j) + " uses no item, so it is always taken",
            "Name the items that it uses.");
      }
    }
  }
}
