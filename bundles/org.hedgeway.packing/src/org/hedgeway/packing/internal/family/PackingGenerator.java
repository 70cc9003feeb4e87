package org.hedgeway.packing.internal.family;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.InternalEList;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.internal.family.ThesisRandom;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.packing.internal.packing.Item;
import org.hedgeway.packing.internal.packing.ItemSet;
import org.hedgeway.packing.internal.packing.Offer;
import org.hedgeway.packing.internal.packing.PackingFactory;
import org.hedgeway.packing.internal.packing.SetPacking;

/**
 * Makes the random problems of Wang's thesis. The order of the draws is what gives that thesis's
 * own instances: the rewards of the patterns, those of the offers, then the items of each.
 */
final class PackingGenerator {
  private static final Option<Integer> ITEMS =
      Option.integer("items", 20, 1, 100_000, "The number of items.");
  private static final Option<Integer> PATTERNS =
      Option.integer("patterns", 20, 0, 1_000_000, "The number of sets that may be taken now.");
  private static final Option<Integer> OFFERS =
      Option.integer(
          "offers", 50, 0, 1_000_000, "The number of sets that may be taken in each scenario.");
  private static final Option<Integer> SCENARIOS =
      Option.integer(
          "scenarios",
          100,
          0,
          (int) Limit.SCENARIOS.most(),
          "The number of equally likely scenarios. 0 makes the problem deterministic.");
  private static final Option<Double> PATTERN_THRESHOLD =
      Option.number(
          "pattern-threshold", 0.6, 0, 0.999, "The chance that a pattern leaves out an item.");
  private static final Option<Double> OFFER_THRESHOLD =
      Option.number(
          "offer-threshold", 0.55, 0, 0.999, "The chance that an offer leaves out an item.");

  static final List<Option<?>> OPTIONS =
      Stream.concat(
              Stream.<Option<?>>of(
                  ITEMS, PATTERNS, OFFERS, SCENARIOS, PATTERN_THRESHOLD, OFFER_THRESHOLD),
              ThesisRandom.OPTIONS.stream())
          .toList();

  private static final int MOST_SETS = 1_000_000;
  private static final int MOST_PAIRS = 30_000_000;

  private PackingGenerator() {}

  static SetPacking generate(Settings settings) {
    int items = settings.get(ITEMS);
    int patterns = settings.get(PATTERNS);
    int offers = settings.get(OFFERS);
    int scenarios = settings.get(SCENARIOS);
    long sets = patterns + (long) offers * scenarios;
    if (sets > MOST_SETS || sets * items > MOST_PAIRS) {
      throw new InputException(
          "%d sets of %d items are over the limit of %d sets, or of %d sets times items"
              .formatted(sets, items, MOST_SETS, MOST_PAIRS),
          "Lower items, patterns, offers or scenarios.");
    }
    PackingFactory factory = PackingFactory.eINSTANCE;
    SetPacking problem = factory.createSetPacking();
    problem.setName(
        items + "_" + patterns + (scenarios == 0 ? "" : "_" + offers + "_" + scenarios));
    for (int k = 0; k < items; k++) {
      Parts.append(problem.getItems(), factory.createItem(), "k");
    }
    ThesisRandom random = new ThesisRandom(settings);
    for (int i = 0; i < patterns; i++) {
      Parts.append(problem.getPatterns(), factory.createPattern(), "p")
          .setReward(cents(random.between(12, 18)));
    }
    for (int s = 0; s < scenarios; s++) {
      Scenario scenario =
          Parts.append(problem.getScenarios(), StudyFactory.eINSTANCE.createScenario(), "s");
      for (int j = 0; j < offers; j++) {
        Offer offer = Parts.append(problem.getOffers(), factory.createOffer(), "o");
        offer.setScenario(scenario);
        offer.setReward(cents(random.between(10, 15)));
      }
    }
    fill(problem.getPatterns(), problem.getItems(), settings.get(PATTERN_THRESHOLD), random);
    fill(problem.getOffers(), problem.getItems(), settings.get(OFFER_THRESHOLD), random);
    return problem;
  }

  private static double cents(double reward) {
    return Math.floor(100 * reward) / 100;
  }

  /** A set that comes out empty is drawn again. */
  private static void fill(
      List<? extends ItemSet> sets, List<Item> items, double threshold, ThesisRandom random) {
    for (ItemSet set : sets) {
      List<Item> drawn = new ArrayList<>();
      while (drawn.isEmpty()) {
        for (Item item : items) {
          if (random.next() > threshold) {
            drawn.add(item);
          }
        }
      }
      ((InternalEList<Item>) set.getItems()).addAllUnique(drawn);
    }
  }
}
