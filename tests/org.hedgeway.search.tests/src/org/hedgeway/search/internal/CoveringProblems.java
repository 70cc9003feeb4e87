package org.hedgeway.search.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.junit.jupiter.api.Assertions;

/** Seeded 0-1 covering problems, small enough to enumerate. */
final class CoveringProblems {
  static final Engine ENGINE =
      Plugins.installed(Assertions::fail).engines().stream()
          .filter(engine -> engine.id().equals("highs"))
          .findFirst()
          .orElseThrow();

  private CoveringProblems() {}

  /** Binary columns with positive costs, and no rows. */
  static LinearModel columns(SplittableRandom random, int count) {
    LinearModel.Builder model = new LinearModel.Builder();
    random.ints(count, 1, 30).forEach(cost -> model.column(cost, 0, 1, true));
    return model.build();
  }

  static List<Cut> rows(SplittableRandom random, int columns, int count) {
    return Stream.generate(() ->
            Cut.dense(
                random.ints(columns, -2, 8).asDoubleStream().toArray(),
                random.nextInt(3, 2 * columns)))
        .limit(count)
        .toList();
  }

  static double optimum(LinearModel model, List<Cut> rows) {
    return IntStream.range(0, 1 << model.columns())
        .mapToObj(
            mask -> IntStream.range(0, model.columns()).mapToDouble(j -> mask >> j & 1).toArray())
        .filter(point -> rows.stream().allMatch(row -> row.violation(point) <= 0))
        .mapToDouble(model::cost)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
