package org.hedgeway.location.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.location.internal.program.TotalCapacity;

/** Rounds the row of the {@link TotalCapacity}: 6.2 sites' worth of demand needs 7 sites. */
public final class CapacityRounding implements CutSeparator {
  private static final Option<Boolean> ENABLED =
      Option.flag(
          "location.capacity-rounding",
          true,
          "Whether to add mixed-integer roundings of the row that the open sites can hold all demand.");

  /**
   * Sites above each of these shares of their range are complemented in turn. The first takes none.
   */
  private static final double[] THRESHOLDS = {1, 0.999, 0.7, 0.5, 0.25};

  private static final int MOST_CUTS = 3;
  private static final double LEAST_DEPTH = 0.005;

  /** A smaller remainder might be rounding error. */
  private static final double LEAST_REMAINDER = 1e-4;

  @Override
  public String id() {
    return "location-capacity-rounding";
  }

  @Override
  public String description() {
    return "Mixed-integer roundings of the total capacity that the open sites need.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Optional<Session> open(StochasticProgram program, SolveContext context) {
    return program
        .structure(TotalCapacity.class)
        .filter(row -> row.demand() > 0 && context.settings().get(ENABLED))
        .map(row -> point -> separate(row, program.firstStage(), point));
  }

  /** The deepest roundings at a point, for integer columns within the bounds of a model. */
  public static List<Cut> separate(TotalCapacity row, LinearModel first, double[] point) {
    double[] divisors =
        IntStream.range(0, point.length)
            .filter(i ->
                Math.abs(point[i] - Math.rint(point[i])) > 1e-6
                    && row.weights()[i] > 1e-6 * row.demand())
            .mapToDouble(i -> row.weights()[i])
            .distinct()
            .toArray();
    // Cuts of the same depth are as good as always the same cut.
    TreeMap<Double, Cut> byDepth = new TreeMap<>();
    for (double divisor : divisors) {
      for (double threshold : THRESHOLDS) {
        round(row, first, point, threshold, divisor)
            .ifPresent(cut -> byDepth.put(cut.violation(point) / Math.max(1, cut.norm()), cut));
      }
    }
    return byDepth.tailMap(LEAST_DEPTH, true).reversed().values().stream()
        .limit(MOST_CUTS)
        .toList();
  }

  /**
   * With C the complemented sites, r = (demand - w(C)) / divisor, f = frac(r) and F(v) = floor(v) +
   * min(1, frac(v) / f): {@code sum_{not C} F(w_i / divisor) y_i + sum_C F(-w_i / divisor) (1 -
   * y_i) >= ceil(r)}. Other bounds take the place of 0 and 1.
   */
  private static Optional<Cut> round(
      TotalCapacity row, LinearModel first, double[] point, double threshold, double divisor) {
    double side = row.demand() / divisor;
    double[] origin = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      double low = first.lower()[i];
      origin[i] = point[i] > low + threshold * (first.upper()[i] - low) ? first.upper()[i] : low;
      side -= origin[i] * row.weights()[i] / divisor;
    }
    double remainder = side - Math.floor(side);
    if (remainder < LEAST_REMAINDER) {
      return Optional.empty();
    }
    double lower = Math.ceil(side);
    double[] coefficients = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      double sign = origin[i] > first.lower()[i] ? -1 : 1;
      double value = sign * row.weights()[i] / divisor;
      coefficients[i] =
          sign * (Math.floor(value) + Math.min(1, (value - Math.floor(value)) / remainder));
      lower += origin[i] * coefficients[i];
    }
    return Optional.of(Cut.dense(coefficients, lower));
  }
}
