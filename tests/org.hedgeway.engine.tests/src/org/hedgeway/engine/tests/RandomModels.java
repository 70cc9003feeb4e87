package org.hedgeway.engine.tests;

import java.util.Arrays;
import java.util.Random;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/** Seeded models. Small whole numbers make them degenerate, and keep them clear of tolerances. */
final class RandomModels {
  static final double INF = Double.POSITIVE_INFINITY;

  private RandomModels() {}

  /** Lower and upper bounds of every kind, around a point, or off it if {@code miss} is set. */
  static double[] range(Random random, double point, boolean miss) {
    double centre = miss ? point + random.nextInt(13) - 6 : point;
    double lower = centre - random.nextInt(4);
    double upper = centre + random.nextInt(4);
    return switch (random.nextInt(12)) {
      case 0 -> new double[] {-INF, INF};
      case 1, 2, 3 -> new double[] {lower, INF};
      case 4, 5 -> new double[] {-INF, upper};
      case 6, 7 -> new double[] {centre, centre};
      default -> new double[] {lower, upper};
    };
  }

  static SparseMatrix matrix(Random random, int rows, int columns) {
    SparseMatrix.Builder matrix = new SparseMatrix.Builder();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.add(j, random.nextInt(5) < 2 ? random.nextInt(9) - 4 : 0);
      }
      matrix.endRow();
    }
    return matrix.build();
  }

  /** An LP that may be optimal, infeasible or unbounded, and may have no rows or no columns. */
  static LinearModel lp(Random random, int size, double costScale) {
    LinearModel.Builder model = new LinearModel.Builder();
    double[] point = random.ints(random.nextInt(size + 1), -3, 4).asDoubleStream().toArray();
    for (double value : point) {
      double[] range = range(random, value, false);
      model.column(costScale * (random.nextInt(11) - 5), range[0], range[1], false);
    }
    boolean miss = random.nextInt(3) == 0;
    SparseMatrix matrix = matrix(random, random.nextInt(size + 1), point.length);
    for (int i = 0; i < matrix.rows(); i++) {
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        model.add(matrix.indices()[p], matrix.values()[p]);
      }
      double[] range = range(random, matrix.dot(i, point), miss);
      model.endRow(range[0], range[1]);
    }
    return model.build();
  }

  /** A program in up to seven integers with at most four values each. */
  static LinearModel integers(Random random, double costScale) {
    LinearModel lp = lp(random, 7, costScale);
    boolean[] integer = new boolean[lp.columns()];
    Arrays.fill(integer, true);
    double[] lower = Arrays.stream(lp.lower()).map(bound -> Math.max(bound, -2.5)).toArray();
    double[] upper = new double[lower.length];
    Arrays.setAll(upper, j -> Math.min(lp.upper()[j], lower[j] + 3.75));
    return new LinearModel(
        lp.costs(), lower, upper, integer, lp.matrix(), lp.rowLower(), lp.rowUpper());
  }

  /**
   * Equal splits of several lists of numbers, missed by as little as can be: very hard to prove.
   */
  static LinearModel marketSplit(Random random, int lists, int numbers) {
    LinearModel.Builder model = new LinearModel.Builder();
    for (int j = 0; j < numbers; j++) {
      model.column(0, 0, 1, true);
    }
    // The splits are planted, so the optimum is the constant column's 1.
    model.column(1, 1, 1, false);
    int[] planted = random.ints(numbers, 0, 2).toArray();
    for (int i = 0; i < lists; i++) {
      double target = 0;
      for (int j = 0; j < numbers; j++) {
        int weight = random.nextInt(100);
        model.add(j, weight);
        target += weight * planted[j];
      }
      model.add(model.column(1, 0, INF, false), 1).add(model.column(1, 0, INF, false), -1);
      model.endRow(target, target);
    }
    return model.build();
  }

  /** A packing LP whose factors fill in, so that a large one takes every engine many seconds. */
  static LinearModel packing(Random random, int size) {
    LinearModel.Builder model = new LinearModel.Builder();
    for (int j = 0; j < size; j++) {
      model.column(-1 - random.nextDouble(), 0, 10, false);
    }
    for (int i = 0; i < size; i++) {
      random
          .ints(15, 0, size)
          .distinct()
          .sorted()
          .forEach(j -> model.add(j, 1 + random.nextDouble()));
      model.endRow(-INF, 10 + random.nextDouble());
    }
    return model.build();
  }
}
