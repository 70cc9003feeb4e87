package org.hedgeway.families.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.packing.internal.packing.Item;
import org.hedgeway.packing.internal.packing.ItemSet;
import org.hedgeway.packing.internal.packing.Offer;
import org.hedgeway.packing.internal.packing.PackingFactory;
import org.hedgeway.packing.internal.packing.Pattern;
import org.hedgeway.packing.internal.packing.SetPacking;

/** A set packing problem, priced by trying every packing. Its costs are the negated rewards. */
final class PackingSample extends Sample {
  private static final PackingFactory FACTORY = PackingFactory.eINSTANCE;

  final SetPacking packing;

  PackingSample(SetPacking packing) {
    super(packing);
    this.packing = packing;
  }

  /**
   * Scenarios of different sizes and probabilities, ties, empty sets, losses, rewards of any scale,
   * and items beyond one word of bits and beyond the dense simplex.
   */
  static PackingSample random(int seed) {
    Random random = new Random(7919L * seed + 1);
    int busy = 3 + random.nextInt(7);
    int stride = new int[] {1, 1, 1, 16, 96}[seed % 5];
    double scale = new double[] {1, 1, 1e-6, 1e7}[seed % 4];
    int steps = seed % 3 == 0 ? 4 : 1000;
    SetPacking packing = of(busy * stride);
    int scenarios = random.nextInt(5);
    for (int s = -1; s < scenarios; s++) {
      Scenario scenario = s < 0 ? null : scenario(packing);
      for (int j = random.nextInt(s < 0 ? 7 : 4 * busy); j > 0; j--) {
        int[] items =
            random.ints(random.nextInt(20) == 0 ? 0 : 2 + random.nextInt(2), 0, busy).toArray();
        double reward = scale * (random.nextInt(steps) - steps / 10) * 10.0 / steps;
        add(packing, scenario, reward, IntStream.of(items).map(k -> 1 + stride * k).toArray());
      }
    }
    if (seed % 2 == 0) {
      weigh(packing, random);
    }
    return new PackingSample(packing);
  }

  /** The patterns, then each scenario's offers, as words "DIGITS:REWARD" with a digit an item. */
  static PackingSample parse(int items, String... lines) {
    SetPacking packing = of(items);
    for (int line = 0; line < lines.length; line++) {
      Scenario scenario = line == 0 ? null : scenario(packing);
      for (String word : lines[line].split(" +")) {
        String[] parts = word.split(":");
        add(
            packing,
            scenario,
            Double.parseDouble(parts[1]),
            parts[0].chars().map(c -> c - '0').toArray());
      }
    }
    return new PackingSample(packing);
  }

  private static SetPacking of(int items) {
    SetPacking packing = FACTORY.createSetPacking();
    for (int k = 0; k < items; k++) {
      packing.getItems().add(FACTORY.createItem());
    }
    return packing;
  }

  private static Scenario scenario(SetPacking packing) {
    packing.getScenarios().add(StudyFactory.eINSTANCE.createScenario());
    return packing.getScenarios().getLast();
  }

  private static void add(SetPacking packing, Scenario scenario, double reward, int[] items) {
    ItemSet set = scenario == null ? FACTORY.createPattern() : FACTORY.createOffer();
    set.setReward(reward);
    IntStream.of(items).forEach(k -> set.getItems().add(packing.getItems().get(k - 1)));
    if (set instanceof Offer offer) {
      offer.setScenario(scenario);
      packing.getOffers().add(offer);
    } else {
      packing.getPatterns().add((Pattern) set);
    }
  }

  StochasticProgram compile(String options) {
    return Installed.family(packing).compile(packing, Installed.settings(options));
  }

  private List<Pattern> taken(double[] design) {
    return IntStream.range(0, design.length)
        .filter(i -> design[i] == 1)
        .mapToObj(packing.getPatterns()::get)
        .toList();
  }

  @Override
  double firstCost(double[] design) {
    List<Item> used = new ArrayList<>();
    taken(design).forEach(pattern -> used.addAll(pattern.getItems()));
    return new HashSet<>(used).size() < used.size()
        ? Installed.NONE
        : -taken(design).stream().mapToDouble(Pattern::getReward).sum();
  }

  @Override
  double price(int scenario, double[] design) {
    Set<Item> used = new HashSet<>();
    taken(design).forEach(pattern -> used.addAll(pattern.getItems()));
    List<Offer> offers =
        packing.getOffers().stream()
            .filter(offer -> offer.getScenario() == packing.getScenarios().get(scenario))
            .toList();
    return -most(offers, 0, used);
  }

  private static double most(List<Offer> offers, int from, Set<Item> used) {
    double best = 0;
    for (int j = from; j < offers.size(); j++) {
      Offer offer = offers.get(j);
      if (Collections.disjoint(used, offer.getItems())) {
        used.addAll(offer.getItems());
        best = Math.max(best, offer.getReward() + most(offers, j + 1, used));
        offer.getItems().forEach(used::remove);
      }
    }
    return best;
  }
}
