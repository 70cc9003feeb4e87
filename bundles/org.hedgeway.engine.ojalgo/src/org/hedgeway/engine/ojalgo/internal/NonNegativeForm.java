package org.hedgeway.engine.ojalgo.internal;

import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * A model rewritten for ojAlgo's primal simplex, whose columns all run from 0 to infinity. Column x
 * becomes {@code origin + plus - minus}, with only the parts that its bounds call for. The rows
 * keep their indices and duals, and rows for the columns' second bounds follow.
 */
final class NonNegativeForm {
  private static final int ABSENT = -1;

  private final double[] origin;
  private final int[] plus;
  private final int[] minus;
  private final LinearModel rewritten;

  NonNegativeForm(LinearModel model) {
    origin = new double[model.columns()];
    plus = new int[origin.length];
    minus = new int[origin.length];
    double infinity = Double.POSITIVE_INFINITY;
    LinearModel.Builder builder = new LinearModel.Builder();
    for (int j = 0; j < origin.length; j++) {
      boolean hasLower = Double.isFinite(model.lower()[j]);
      boolean onlyUpper = !hasLower && Double.isFinite(model.upper()[j]);
      origin[j] = hasLower ? model.lower()[j] : onlyUpper ? model.upper()[j] : 0;
      plus[j] = onlyUpper ? ABSENT : builder.column(model.costs()[j], 0, infinity, false);
      minus[j] = hasLower ? ABSENT : builder.column(-model.costs()[j], 0, infinity, false);
    }
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        int j = matrix.indices()[p];
        if (plus[j] != ABSENT) {
          builder.add(plus[j], matrix.values()[p]);
        }
        if (minus[j] != ABSENT) {
          builder.add(minus[j], -matrix.values()[p]);
        }
      }
      double shift = matrix.dot(i, origin);
      builder.endRow(model.rowLower()[i] - shift, model.rowUpper()[i] - shift);
    }
    for (int j = 0; j < origin.length; j++) {
      double width = model.upper()[j] - model.lower()[j];
      if (Double.isFinite(width)) {
        builder.add(plus[j], 1).endRow(-infinity, width);
      }
    }
    rewritten = builder.build();
  }

  LinearModel model() {
    return rewritten;
  }

  /** The original columns at a point of the rewritten model. */
  double[] original(double[] point) {
    double[] x = origin.clone();
    for (int j = 0; j < x.length; j++) {
      x[j] += (plus[j] == ABSENT ? 0 : point[plus[j]]) - (minus[j] == ABSENT ? 0 : point[minus[j]]);
    }
    return x;
  }
}
