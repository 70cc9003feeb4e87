package org.hedgeway.location.internal.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.location.Customer;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.Shape;

/** Draws demand scenarios around the base demands of a problem that has none. */
final class ScenarioGenerator {
  private final Option<Integer> count;
  private final Option<Shape> shape;
  private final Option<Double> spread;
  private final Option<Double> scatter;
  private final Option<Double> correlation;
  final Option<Integer> seed;

  /** A generator whose options' keys start with a prefix. */
  ScenarioGenerator(String prefix, int usualCount) {
    count =
        Option.integer(
            prefix + "scenarios",
            usualCount,
            0,
            (int) Limit.SCENARIOS.most(),
            "The number of equally likely demand scenarios to draw. With 0 the base demands are certain.");
    shape =
        Option.choice(prefix + "distribution", Shape.NORMAL, "The distribution of each demand.");
    spread =
        Option.number(
            prefix + "spread",
            0.2,
            0,
            10,
            "The standard deviation of a demand, as a fraction of its base value.");
    scatter =
        Option.number(
            prefix + "spread-scatter",
            0.5,
            0,
            1,
            "By what fraction each customer's own spread may differ from that, at random.");
    correlation =
        Option.number(prefix + "correlation", 0, -1, 1, "The correlation between any two demands.");
    seed =
        Option.integer(prefix + "seed", 1, 0, Integer.MAX_VALUE, "The seed of the random numbers.");
  }

  List<Option<?>> options() {
    return List.of(count, shape, spread, scatter, correlation, seed);
  }

  void draw(FacilityLocation problem, Settings settings, Random random) {
    if (settings.get(count) == 0) {
      return;
    }
    List<Distribution> distributions = new ArrayList<>();
    for (Customer customer : problem.getCustomers()) {
      double own =
          settings.get(spread) * (1 + settings.get(scatter) * (2 * random.nextDouble() - 1));
      distributions.add(Parts.distribution(settings.get(shape), customer.getDemand(), own));
    }
    List<Series> demands =
        Parts.draw(
            problem,
            distributions,
            settings.get(count),
            settings.get(correlation),
            settings.get(seed));
    for (int j = 0; j < demands.size(); j++) {
      problem.getCustomers().get(j).setDemandSeries(demands.get(j));
    }
  }
}
