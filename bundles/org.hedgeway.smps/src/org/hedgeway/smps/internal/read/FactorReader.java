package org.hedgeway.smps.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.family.Factors;
import org.hedgeway.smps.internal.family.Place;
import org.hedgeway.smps.internal.program.Effect;
import org.hedgeway.smps.internal.program.Factor;
import org.hedgeway.smps.internal.program.Law;
import org.hedgeway.smps.internal.program.ProgramFactory;
import org.hedgeway.smps.internal.read.Changes.Change;

/** Reads INDEP and BLOCKS sections. */
final class FactorReader {
  /** The most values of one block, over all its outcomes. */
  private static final long MOST_VALUES = 100_000_000;

  /** A factor so far. Each outcome has values for the places that were known when it ended. */
  private static final class Draft {
    final Factor factor = ProgramFactory.eINSTANCE.createFactor();
    final Map<Place, Integer> places = new LinkedHashMap<>();
    final List<Double> probabilities = new ArrayList<>();
    final List<double[]> outcomes = new ArrayList<>();
    int line;

    /** The stage of the period named, or 0 if that is the first or there is none. */
    int named;
  }

  private final Cards cards;
  private final Changes changes;
  private final Core core;
  private final List<Draft> drafts = new ArrayList<>();
  private final Map<List<Place>, Draft> inSection = new HashMap<>();
  private final Map<String, Draft> blocks = new HashMap<>();
  private final Map<Place, Draft> owners = new HashMap<>();
  private @Nullable Draft block;

  FactorReader(Cards cards, Changes changes) {
    this.cards = cards;
    this.changes = changes;
    core = changes.core();
  }

  void startSection() {
    inSection.clear();
    block = null;
  }

  /** Reads a line of INDEP. */
  void independent(Law law, Effect effect) {
    int field = changes.valueField();
    boolean discrete = law == Law.DISCRETE;
    cards.expect(
        field + 2,
        field + 3,
        discrete
            ? "column row value [period] probability"
            : "column row parameter [period] parameter");
    List<Place> places = changes.places(field);
    if (places.isEmpty()) {
      return;
    }
    int last = cards.size() - 1;
    int named = last == field + 2 ? changes.period(field + 1) : 0;
    Draft draft = inSection.get(places);
    if (draft == null || !discrete) {
      draft = start(core.describe(places.getFirst()), law, effect, named);
      inSection.put(places, draft);
    }
    if (discrete) {
      addOutcome(draft, named, cards.probability(last));
      for (Place place : places) {
        set(draft, place, changes.value(field, place, effect));
      }
      return;
    }
    double first = cards.number(field, "the first parameter");
    double second = cards.number(last, "the second parameter");
    Optional<String> remedy = Factors.refusal(law, first, second);
    if (remedy.isPresent()) {
      throw cards.error(
          "no "
              + law
              + " distribution has the parameters "
              + cards.quoted(field)
              + " and "
              + cards.quoted(last),
          remedy.get());
    }
    draft.factor.setValues(new double[] {first, second});
    for (Place place : places) {
      changes.requireBase(place, effect);
      claim(draft, place);
    }
  }

  /** Reads a line of BLOCKS. */
  void block(Effect effect) {
    if (changes.opens("BL")) {
      cards.expect(3, 4, "BL block period probability");
      int named = cards.size() == 4 ? changes.period(2) : 0;
      Draft draft =
          blocks.computeIfAbsent(
              cards.get(1), name -> start("block " + name, Law.DISCRETE, effect, named));
      if (draft.factor.getEffect() != effect) {
        throw cards.error(
            "the "
                + draft.factor.getName()
                + " has another of REPLACE, ADD and MULTIPLY than on line "
                + draft.line,
            "Give all its outcomes in one section.");
      }
      addOutcome(draft, named, cards.probability(cards.size() - 1));
      block = draft;
    } else if (block instanceof Draft draft) {
      for (Change change : changes.line(effect)) {
        set(draft, change.place(), change.value());
      }
    } else {
      throw cards.error(
          "this value belongs to no block", "Put a line 'BL block period probability' above it.");
    }
  }

  /** Adds the factors to the program. */
  void finish() {
    for (Draft draft : drafts) {
      if (draft.factor.getLaw() == Law.DISCRETE) {
        finishDiscrete(draft);
      }
      draft.factor.setPlaces(draft.places.keySet().stream().mapToInt(changes::number).toArray());
      int earliest = draft.places.keySet().stream().mapToInt(core::stage).min().orElse(1);
      draft.factor.setStage(draft.named > 0 ? draft.named : earliest);
      if (draft.factor.getStage() >= core.stages()) {
        throw new InputException(
            cards.file(),
            draft.line,
            "a program of one period cannot be random",
            "Add a period to the time file.");
      }
    }
    drafts.forEach(draft -> core.program().getFactors().add(draft.factor));
  }

  private void finishDiscrete(Draft draft) {
    double[] probabilities = draft.probabilities.stream().mapToDouble(p -> p).toArray();
    changes.checkSum(
        Arrays.stream(probabilities).sum(), "the " + draft.factor.getName(), draft.line);
    int width = draft.places.size();
    double[] values = new double[width * probabilities.length];
    for (int k = 0; k < probabilities.length; k++) {
      double[] outcome = draft.outcomes.get(k);
      for (int i = 0; i < width; i++) {
        double own = i < outcome.length ? outcome[i] : Double.NaN;
        // An outcome need only list where it differs from the block's first.
        values[k * width + i] = Double.isNaN(own) && k > 0 ? values[i] : own;
      }
    }
    draft.factor.setProbabilities(probabilities);
    draft.factor.setValues(values);
  }

  private Draft start(String name, Law law, Effect effect, int named) {
    Draft draft = new Draft();
    draft.factor.setName(name);
    draft.factor.setLaw(law);
    draft.factor.setEffect(effect);
    draft.line = cards.line();
    draft.named = named;
    drafts.add(draft);
    return draft;
  }

  private void addOutcome(Draft draft, int named, double probability) {
    if (named != draft.named && named > 0) {
      throw cards.error(
          "the " + draft.factor.getName() + " has another period than on line " + draft.line,
          "Give all its outcomes the same period.");
    }
    draft.probabilities.add(probability);
    draft.outcomes.add(new double[0]);
    requireRoom(draft);
  }

  private void set(Draft draft, Place place, double value) {
    int index = claim(draft, place);
    double[] outcome = draft.outcomes.getLast();
    if (index >= outcome.length) {
      int filled = outcome.length;
      outcome = Arrays.copyOf(outcome, Math.max(draft.places.size(), 2 * filled));
      Arrays.fill(outcome, filled, outcome.length, Double.NaN);
      draft.outcomes.set(draft.outcomes.size() - 1, outcome);
    }
    if (!Double.isNaN(outcome[index]) && outcome[index] != value) {
      throw cards.error(
          "the " + core.describe(place) + " is given twice in one outcome",
          "Remove one of the two.");
    }
    outcome[index] = value;
  }

  /** The index of a place within a factor. */
  private int claim(Draft draft, Place place) {
    if (draft.places.get(place) instanceof Integer index) {
      return index;
    }
    int stage = core.stage(place);
    if (stage == 0) {
      throw cards.error(
          "the " + core.describe(place) + " is in the first period, which cannot be random",
          "Put its value in the core, or correct the time file.");
    }
    if (stage < draft.named) {
      throw cards.error(
          "the %s is needed in %s, but becomes known only in %s"
              .formatted(core.describe(place), core.stageName(stage), core.stageName(draft.named)),
          "Correct the period, or the time file.");
    }
    Draft other = owners.putIfAbsent(place, draft);
    Effect effect = draft.factor.getEffect();
    // Sums and products do not depend on their order; anything else would.
    if (other != null && (effect == Effect.REPLACE || effect != other.factor.getEffect())) {
      throw cards.error(
          "the " + core.describe(place) + " already has a distribution, from line " + other.line,
          "Keep one of the two, or ADD both.");
    }
    draft.places.put(place, draft.places.size());
    requireRoom(draft);
    return draft.places.size() - 1;
  }

  private void requireRoom(Draft draft) {
    if ((long) draft.places.size() * draft.outcomes.size() > MOST_VALUES) {
      throw cards.error(
          "the "
              + draft.factor.getName()
              + " has more than the limit of "
              + MOST_VALUES
              + " values",
          "Split it, or list fewer outcomes.");
    }
  }
}
