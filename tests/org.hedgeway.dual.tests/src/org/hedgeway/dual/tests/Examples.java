package org.hedgeway.dual.tests;

import static org.hedgeway.decomposition.internal.integer.Programs.NONE;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.decomposition.internal.integer.Programs;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/** Programs whose answers are known from elsewhere. */
final class Examples {
  /** Patterns are written as their elements, a colon and their reward. */
  private static final String[] FIRST = "35:25.0 13:20.38 235:38.15 24:21.85".split(" ");

  private Examples() {}

  /** The set packing example of Wang's thesis, with the rewards negated. */
  static StochasticProgram packing() {
    return Programs.of(
        Programs.binary(Arrays.stream(FIRST).mapToDouble(Examples::cost).toArray()),
        Stream.of(
                "15:12.9 23:12.4 125:21.8 245:24.5 135:24.1 12:13.7",
                "135:30.9 34:14.3 124:33.6 4:7.6 125:31.5 145:30.1",
                "234:30.5 345:31.8 35:20.7 125:30.8 135:34.9 24:22.2",
                "125:30.6 235:30.0 135:40.0 24:21.9 4:12.7 35:22.9")
            .map(patterns -> packingBlock(patterns.split(" ")))
            .toArray(Block[]::new));
  }

  private static Block packingBlock(String[] patterns) {
    LinearModel.Builder model = new LinearModel.Builder();
    SparseMatrix.Builder linking = new SparseMatrix.Builder();
    Arrays.stream(patterns).forEach(pattern -> model.column(cost(pattern), 0, 1, true));
    for (char element = '1'; element <= '5'; element++) {
      for (int j = 0; j < patterns.length; j++) {
        model.add(j, patterns[j].split(":")[0].indexOf(element) < 0 ? 0 : 1);
      }
      for (int j = 0; j < FIRST.length; j++) {
        linking.add(j, FIRST[j].split(":")[0].indexOf(element) < 0 ? 0 : 1);
      }
      model.endRow(-NONE, 1);
      linking.endRow();
    }
    return new Block(model.build(), linking.build());
  }

  private static double cost(String pattern) {
    return -Double.parseDouble(pattern.split(":")[1]);
  }

  /** Buy any capacity at 1 a unit. What a demand lacks comes in whole lots of 1, at 1.7 each. */
  static StochasticProgram lots(double most, double... demands) {
    LinearModel.Builder first = new LinearModel.Builder();
    first.column(1, 0, most, false);
    return lots(first.build(), demands);
  }

  static StochasticProgram lots(LinearModel first, double... demands) {
    return Programs.of(
        first,
        Arrays.stream(demands)
            .mapToObj(
                demand -> Programs.covering(true, Programs.row(1.7), Programs.row(1, 1, demand)))
            .toArray(Block[]::new));
  }

  /** The best capacity is 0, or leaves some demand a whole number of lots short. */
  static double lotsOptimum(double... demands) {
    double best = lotsCost(0, demands);
    for (double demand : demands) {
      for (double capacity = demand; capacity > 0; capacity--) {
        best = Math.min(best, lotsCost(capacity, demands));
      }
    }
    return best;
  }

  private static double lotsCost(double capacity, double[] demands) {
    return capacity
        + Arrays.stream(demands)
            .map(demand -> 1.7 * Math.max(0, Math.ceil(demand - capacity - 1e-9)))
            .average()
            .orElseThrow();
  }
}
