package org.hedgeway.packing.internal.family;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.model.Finding;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.packing.internal.packing.Item;
import org.hedgeway.packing.internal.packing.ItemSet;
import org.hedgeway.packing.internal.packing.Offer;
import org.hedgeway.packing.internal.packing.SetPacking;
import org.hedgeway.packing.internal.program.Column;
import org.hedgeway.packing.internal.program.PackingData;
import org.hedgeway.packing.internal.program.PackingData.Sets;

/** Turns the model of a set packing problem into plain data. */
final class PackingCompiler {
  private PackingCompiler() {}

  /**
   * The data, which later edits do not change.
   *
   * @throws InputException if the problem breaks a rule
   */
  static PackingData compile(SetPacking problem) {
    PackingRules rules = new PackingRules(problem, Finding::enforce);
    rules.check();
    List<Column> patterns = new ArrayList<>();
    problem.getPatterns().forEach(set -> patterns.add(column(patterns.size(), set, rules.items)));
    List<ScenarioTree.Node> leaves = Parts.leaves(problem);
    List<Sets> offers = new ArrayList<>();
    leaves.forEach(_ -> offers.add(new Sets(new ArrayList<>(), new ArrayList<>())));
    for (int j = 0; j < problem.getOffers().size(); j++) {
      Offer offer = problem.getOffers().get(j);
      Sets own = offers.get(rules.scenarios.position(offer.getScenario()));
      own.columns().add(column(patterns.size() + own.size(), offer, rules.items));
      own.names().add(rules.offers.names().get(j));
    }
    return new PackingData(
        Objects.requireNonNullElse(problem.getName(), "set packing"),
        rules.items.names(),
        new Sets(patterns, rules.patterns.names()),
        leaves,
        offers);
  }

  private static Column column(int id, ItemSet set, Roster items) {
    BitSet used = new BitSet();
    for (Item item : set.getItems()) {
      used.set(items.position(item));
    }
    return Column.of(id, set.getReward(), used.stream().toArray());
  }
}
