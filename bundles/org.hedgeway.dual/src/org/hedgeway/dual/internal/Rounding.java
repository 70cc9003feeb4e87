package org.hedgeway.dual.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.dual.internal.scenario.Vectors;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;

/** Turns points into designs that keep to the first stage's rows. */
record Rounding(LinearModel first, SolveContext context) {
  /**
   * The rounded point. Where that breaks a row, its continuous columns move as little as needed.
   */
  Optional<double[]> of(double[] point, Domain box) {
    double[] design = Vectors.rounded(first, point, box.lower(), box.upper());
    if (meetsRows(first, design)) {
      return Optional.of(design);
    }
    int[] free =
        IntStream.range(0, design.length)
            .filter(j -> !first.integer()[j] && box.width(j) > 0)
            .toArray();
    if (free.length == 0) {
      return Optional.empty();
    }
    try (LpSolver lp = context.engine().lp(moves(design, free, box))) {
      if (lp.solve(context.stop()) != LpStatus.OPTIMAL) {
        return Optional.empty();
      }
      double[] moves = lp.primal();
      for (int k = 0; k < free.length; k++) {
        design[free[k]] += moves[2 * k] - moves[2 * k + 1];
      }
    }
    return Optional.of(Vectors.rounded(first, design, box.lower(), box.upper()));
  }

  /** The LP of a step up and a step down in each free column. */
  private LinearModel moves(double[] design, int[] free, Domain box) {
    LinearModel.Builder model = new LinearModel.Builder();
    int[] up = new int[design.length];
    for (int j : free) {
      up[j] = model.column(1, 0, box.upper()[j] - design[j], false);
      model.column(1, 0, design[j] - box.lower()[j], false);
    }
    SparseMatrix matrix = first.matrix();
    for (int i = 0; i < first.rows(); i++) {
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        int j = matrix.indices()[p];
        if (!first.integer()[j] && box.width(j) > 0) {
          model.add(up[j], matrix.values()[p]).add(up[j] + 1, -matrix.values()[p]);
        }
      }
      double activity = matrix.dot(i, design);
      model.endRow(first.rowLower()[i] - activity, first.rowUpper()[i] - activity);
    }
    return model.build();
  }

  /** Ten times as strict as the check. */
  static boolean meetsRows(LinearModel first, double[] design) {
    SparseMatrix matrix = first.matrix();
    for (int i = 0; i < first.rows(); i++) {
      double largest = 0;
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        largest = Math.max(largest, Math.abs(matrix.values()[p] * design[matrix.indices()[p]]));
      }
      double activity = matrix.dot(i, design);
      if (activity < first.rowLower()[i] - 1e-7 * largest
          || activity > first.rowUpper()[i] + 1e-7 * largest) {
        return false;
      }
    }
    return true;
  }
}
