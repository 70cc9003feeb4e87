package org.hedgeway.network.contract;

import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/** Small set packing problems, with the optimum from trying every packing. */
final class Packings {
  private Packings() {}

  static List<Problem> round(int round) {
    return IntStream.range(16 * round, 16 * round + 16).mapToObj(Packings::problem).toList();
  }

  private static Problem problem(int seed) {
    String options =
        "items=%d patterns=%d offers=%d scenarios=%d seed=%d"
            .formatted(4 + seed % 5, 3 + seed % 3, 4 + seed % 7, seed % 4, seed);
    StochasticProgram program =
        Solving.STUDIES.compile(
            Solving.STUDIES.generate("set-packing", Solving.settings(options)), Settings.DEFAULTS);
    return Problem.of("set packing " + options, program, Packings::optimum);
  }

  private static double optimum(StochasticProgram program) {
    LinearModel first = program.firstStage();
    double best = 0;
    for (int bits = 0; bits < 1 << first.columns(); bits++) {
      int chosen = bits;
      double[] x = IntStream.range(0, first.columns()).mapToDouble(j -> chosen >> j & 1).toArray();
      if (IntStream.range(0, first.rows()).allMatch(k -> first.matrix().dot(k, x) <= 1)) {
        double cost = first.cost(x);
        for (int s = 0; s < program.tree().size(); s++) {
          Block block = program.tree().block(s);
          LinearModel rest = block.at(x);
          SparseMatrix columns = rest.matrix().transposed(rest.columns());
          cost += program.tree().probability(s) * least(rest.costs(), columns, rest.rowUpper(), 0);
        }
        best = Math.min(best, cost);
      }
    }
    return best;
  }

  private static double least(double[] costs, SparseMatrix columns, double[] room, int column) {
    if (column == costs.length) {
      return 0;
    }
    double without = least(costs, columns, room, column + 1);
    double[] left = room.clone();
    columns.addRowTo(left, column, -1);
    return IntStream.range(0, left.length).anyMatch(k -> left[k] < 0)
        ? without
        : Math.min(without, costs[column] + least(costs, columns, left, column + 1));
  }
}
