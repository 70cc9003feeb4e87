package org.hedgeway.interdiction.internal.family;

import java.util.List;
import java.util.Random;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.io.Limit;

/** Makes a random grid that intruders cross from its western edge to its eastern one. */
final class InterdictionGenerator {
  private static final Option<Integer> ROWS =
      Option.integer("rows", 4, 1, 300, "The rows of the grid.");
  private static final Option<Integer> COLUMNS =
      Option.integer("columns", 5, 2, 300, "The columns of the grid.");
  private static final Option<Double> CANDIDATES =
      Option.number("candidates", 0.7, 0, 1, "The chance that an eastward arc may get a sensor.");
  private static final Option<Double> SENSOR_FACTOR =
      Option.number(
          "sensor-factor",
          0.1,
          0,
          1,
          "An arc's reliability with a sensor, divided by that without.");
  private static final Option<Integer> BUDGET =
      Option.integer("budget", 4, 0, 1_000_000, "The number of sensors that may be placed.");
  private static final Option<Integer> SCENARIOS =
      Option.integer(
          "scenarios",
          8,
          1,
          (int) Limit.SCENARIOS.most(),
          "The number of equally likely pairs of origin and destination.");
  private static final Option<Integer> SEED =
      Option.integer("seed", 1, 0, Integer.MAX_VALUE, "The seed of the random numbers.");

  static final List<Option<?>> OPTIONS =
      List.of(ROWS, COLUMNS, CANDIDATES, SENSOR_FACTOR, BUDGET, SCENARIOS, SEED);

  private InterdictionGenerator() {}

  static Interdiction generate(Settings settings) {
    int rows = settings.get(ROWS);
    int columns = settings.get(COLUMNS);
    Random random = Parts.random(settings.get(SEED));
    InterdictionBuilder builder =
        new InterdictionBuilder("grid-" + rows + "-" + columns, settings.get(BUDGET));
    for (int node = 1; node <= rows * columns; node++) {
      int row = (node - 1) % rows;
      int column = (node - 1) / rows;
      builder.node(node).setX(column);
      builder.node(node).setY(row);
      if (column + 1 < columns) {
        double reliability = reliability(random);
        if (random.nextDouble() < settings.get(CANDIDATES)) {
          builder.candidate(
              node,
              node + rows,
              reliability,
              Math.rint(1e6 * reliability * settings.get(SENSOR_FACTOR)) / 1e6);
        } else {
          builder.arc(node, node + rows, reliability);
        }
      }
      if (row + 1 < rows) {
        double reliability = reliability(random);
        builder.arc(node, node + 1, reliability);
        builder.arc(node + 1, node, reliability);
      }
    }
    for (int s = 0; s < settings.get(SCENARIOS); s++) {
      builder.intrusion(1 + random.nextInt(rows), rows * columns - random.nextInt(rows));
    }
    return builder.build();
  }

  private static double reliability(Random random) {
    return (60 + random.nextInt(40)) / 100.0;
  }
}
