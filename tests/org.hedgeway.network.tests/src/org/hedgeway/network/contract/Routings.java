package org.hedgeway.network.contract;

import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseFormula;

/** Small routing problems, with the optimum from pricing every tour by the check's formula. */
final class Routings {
  private Routings() {}

  static List<Problem> round(int round) {
    return IntStream.range(16 * round, 16 * round + 16).mapToObj(Routings::problem).toList();
  }

  private static Problem problem(int seed) {
    String options =
        "places=%d fill-rate=%s spread=0.%d seed=%d"
            .formatted(2 + seed % 7, seed % 7 == 3 ? "2.3" : "1." + seed % 3, seed % 4, seed);
    StochasticProgram program =
        Solving.STUDIES.compile(
            Solving.STUDIES.generate("routing", Solving.settings(options)), Settings.DEFAULTS);
    return Problem.of("routing " + options, program, Routings::optimum);
  }

  static double optimum(StochasticProgram program) {
    return least(program, IntStream.range(0, program.firstStage().rows()).toArray(), 1);
  }

  /** Over the orders that keep the first places as they are. */
  private static double least(StochasticProgram program, int[] order, int kept) {
    if (kept == order.length) {
      double[] design = new double[program.firstStage().columns()];
      for (int k = 0; k < kept; k++) {
        int low = Math.min(order[k], order[(k + 1) % kept]);
        int high = Math.max(order[k], order[(k + 1) % kept]);
        design[high * (high - 1) / 2 + low] = 1;
      }
      return program.firstStage().cost(design)
          + program.structure(RecourseFormula.class).orElseThrow().expectedRecourse(design);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int k = kept; k < order.length; k++) {
      int[] next = order.clone();
      next[kept] = order[k];
      next[k] = order[kept];
      least = Math.min(least, least(program, next, kept + 1));
    }
    return least;
  }
}
