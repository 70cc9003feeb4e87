package org.hedgeway.ui.smps.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.ScenarioTree.Node;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.family.Factors;
import org.hedgeway.smps.internal.family.Outcomes;
import org.hedgeway.smps.internal.family.Place;
import org.hedgeway.smps.internal.program.Factor;
import org.hedgeway.smps.internal.program.Law;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.smps.internal.Listing.Amounts;
import org.hedgeway.ui.smps.internal.Listing.Field;
import org.hedgeway.ui.smps.internal.Listing.Words;

/** The tables of a program's distribution and of its scenarios. */
final class RandomListings {
  private static final int MOST_PLACES = 500;
  private static final int KEPT_ROWS = 256;

  /** One value of one outcome of a factor. */
  private record Item(Factor factor, int index) {
    boolean discrete() {
      return factor.getLaw() == Law.DISCRETE;
    }

    int outcome() {
      return index / factor.getPlaces().length;
    }

    int place() {
      return factor.getPlaces()[index % factor.getPlaces().length];
    }

    String law() {
      double[] values = factor.getValues();
      return discrete()
          ? "outcome " + (outcome() + 1) + " of " + factor.getProbabilities().length
          : factor.getLaw()
              + ", "
              + Factors.parameters(
                  factor.getLaw(), ListingModel.shown(values[0]), ListingModel.shown(values[1]));
    }
  }

  private RandomListings() {}

  static Listing distribution(Core core) {
    List<Factor> factors =
        core.program().getFactors().stream().filter(f -> f.getPlaces().length > 0).toList();
    int[] starts = new int[factors.size() + 1];
    for (int f = 0; f < factors.size(); f++) {
      Factor factor = factors.get(f);
      starts[f + 1] =
          starts[f]
              + (factor.getLaw() == Law.DISCRETE
                  ? factor.getValues().length
                  : factor.getPlaces().length);
    }
    IntFunction<Item> item =
        row -> {
          int at = Arrays.binarySearch(starts, row);
          int f = at < 0 ? -at - 2 : at;
          return new Item(factors.get(f), row - starts[f]);
        };
    List<Place> places = core.places();
    String scenarios = Branching.of(core).scenarios();
    return new Listing(
        Listing.count(factors.size(), "independent factor")
            + (core.program().getSampling() instanceof Sampling sampling
                ? ", sampled with the seed " + sampling.getSeed() + ": "
                : ": ")
            + scenarios
            + ".",
        starts[factors.size()],
        List.of(
            new Words("Number", row -> core.describe(places.get(item.apply(row).place()))),
            new Words("Block", row -> block(item.apply(row).factor)),
            new Words("Known in", row -> core.stageName(item.apply(row).factor.getStage())),
            new Words("Distribution", row -> item.apply(row).law()),
            new Amounts(
                "Probability",
                row ->
                    item.apply(row) instanceof Item i && i.discrete()
                        ? i.factor.getProbabilities()[i.outcome()]
                        : Double.NaN),
            new Amounts(
                "Value",
                row ->
                    item.apply(row) instanceof Item i && i.discrete()
                        ? i.factor.getValues()[i.index]
                        : Double.NaN),
            new Words("Effect", row -> item.apply(row).factor.getEffect().getLiteral())));
  }

  private static String block(Factor factor) {
    return factor.getName().startsWith("block ")
        ? factor.getName().substring("block ".length())
        : "";
  }

  static Listing scenarios(Core core, StudyContext context) {
    Program program = core.program();
    Outcomes outcomes;
    try {
      outcomes = Outcomes.of(program);
    } catch (InputException e) {
      return Listing.empty(
          "There are "
              + Branching.of(core).scenarios()
              + ", too many to list."
              + (program.getFactors().isEmpty() ? "" : " Draw a sample on the Distribution page."));
    }
    List<Node> nodes = outcomes.nodes();
    int last = outcomes.stage(nodes.size() - 1);
    int[] leaves =
        IntStream.range(0, nodes.size()).filter(n -> outcomes.stage(n) == last).toArray();
    List<Field> fields = new ArrayList<>();
    fields.add(new Words("Scenario", s -> nodes.get(leaves[s]).name()));
    fields.add(new Amounts("Probability", s -> nodes.get(leaves[s]).probability()));
    if (last > 1) {
      fields.add(new Words("Follows", s -> nodes.get(nodes.get(leaves[s]).parent()).name()));
    }
    if (context.shown().run() instanceof Run run
        && run.getScenarios().size() == leaves.length
        && !context.isStale(run)) {
      fields.add(
          new Amounts(
              (program.isMaximise() ? "Total value in " : "Total cost in ") + run.getName(),
              s -> run.getFirstStageCost() + run.getScenarios().get(s).getCost()));
    }
    List<Place> places = core.places();
    double[] base = places.stream().mapToDouble(core::value).toArray();
    Map<Integer, double[]> kept = new HashMap<>();
    IntFunction<double[]> values =
        s -> {
          if (kept.size() > KEPT_ROWS) {
            kept.clear();
          }
          return kept.computeIfAbsent(
              s,
              _ -> {
                double[] own = base.clone();
                outcomes.realise(leaves[s], own);
                return Arrays.copyOf(own, Math.min(own.length, MOST_PLACES));
              });
        };
    IntStream.range(0, Math.min(places.size(), MOST_PLACES))
        .forEach(
            p -> fields.add(new Amounts(heading(core, places.get(p)), s -> values.apply(s)[p])));
    return new Listing(
        Listing.count(leaves.length, "scenario")
            + " of "
            + Listing.count(places.size(), "random number")
            + (places.size() > MOST_PLACES
                ? ", of which the first " + MOST_PLACES + " are shown."
                : "."),
        leaves.length,
        fields);
  }

  private static String heading(Core core, Place place) {
    return core.describe(place)
        .replaceFirst("^right-hand side of", "RHS")
        .replaceFirst("^entry of ", "");
  }
}
