package org.hedgeway.network.internal.planes;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * Restates a relaxation with its cuts for an engine's search, whose bound nothing verifies. The LP
 * holds each cut at length 1, where a flow of millions has an entry near the engine's tolerances,
 * and an engine then rules out designs that the cut allows.
 */
final class MipModel {
  /** If all demands are above this, or all below, flows get a unit that brings the nearest here. */
  private static final double ORDINARY = 16;

  /** Whatever the least demand, the unit brings the largest down to about this. */
  private static final double LARGEST = 1e5;

  /** A cut on three or more columns is left out if a flow or its entries' ratio can exceed this. */
  private static final double MOST_RANGE = 1e6;

  private MipModel() {}

  /** The same model, with flows of an ordinary size whose entries are 1 or -1 in every row. */
  static LinearModel of(StochasticProgram program, LinearModel model) {
    LinearModel flows = program.tree().block(0).model();
    int from = program.firstStage().columns();
    int to = from + flows.columns();
    double unit = unit(flows);
    LinearModel.Builder result = new LinearModel.Builder();
    for (int j = 0; j < model.columns(); j++) {
      double scale = from <= j && j < to ? unit : 1;
      result.column(
          scale * model.costs()[j],
          model.lower()[j] / scale,
          model.upper()[j] / scale,
          model.integer()[j]);
    }
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      int start = matrix.starts()[i];
      double[] values = Arrays.copyOfRange(matrix.values(), start, matrix.starts()[i + 1]);
      double onFlows = 0;
      double largestFlow = 0;
      for (int p = 0; p < values.length; p++) {
        int j = matrix.indices()[start + p];
        if (from <= j && j < to) {
          values[p] *= unit;
          onFlows = Math.max(onFlows, Math.abs(values[p]));
          largestFlow = Math.max(largestFlow, model.upper()[j] / unit);
        }
      }
      if (i < flows.rows()
          || values.length <= 2
          || isWellScaled(values) && largestFlow <= MOST_RANGE) {
        double divisor = onFlows > 0 ? onFlows : 1;
        for (int p = 0; p < values.length; p++) {
          result.add(matrix.indices()[start + p], values[p] / divisor);
        }
        result.endRow(model.rowLower()[i] / divisor, model.rowUpper()[i] / divisor);
      }
    }
    return result.build();
  }

  /** A power of two, so that scaling by it is exact. The finite lower sides are the balances. */
  private static double unit(LinearModel flows) {
    DoubleSummaryStatistics sizes =
        Arrays.stream(flows.rowLower())
            .filter(side -> side != 0 && Double.isFinite(side))
            .map(side -> Math.abs(side) / ORDINARY)
            .summaryStatistics();
    double unit = sizes.getCount() == 0 ? 1 : Math.clamp(1.0, sizes.getMin(), sizes.getMax());
    unit = Math.max(unit, sizes.getMax() * ORDINARY / LARGEST);
    return Math.scalb(1.0, Math.getExponent(unit));
  }

  private static boolean isWellScaled(double[] values) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double value : values) {
      least = Math.min(least, Math.abs(value));
      most = Math.max(most, Math.abs(value));
    }
    return most <= MOST_RANGE * least;
  }
}
