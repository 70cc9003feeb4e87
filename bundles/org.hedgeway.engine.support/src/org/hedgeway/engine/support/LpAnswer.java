package org.hedgeway.engine.support;

import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;

/**
 * The end of an LP solve.
 *
 * @param multipliers the duals, or the ray of an infeasible LP
 */
record LpAnswer(LpStatus status, double objective, double[] primal, double[] multipliers) {
  /** An end with no numbers. */
  static LpAnswer of(LpStatus status) {
    return new LpAnswer(status, Double.NaN, new double[0], new double[0]);
  }

  static LpAnswer infeasible(double[] ray) {
    return new LpAnswer(LpStatus.INFEASIBLE, Double.POSITIVE_INFINITY, new double[0], ray);
  }

  /** Solves a model with no matrix entries, on which libraries differ, column by column. */
  static LpAnswer ofSeparable(LinearModel model) {
    double[] multipliers = new double[model.rows()];
    for (int i = 0; i < model.rows(); i++) {
      if (model.rowLower()[i] > 1e-9 || model.rowUpper()[i] < -1e-9) {
        multipliers[i] = model.rowLower()[i] > 0 ? 1 : -1;
        return infeasible(multipliers);
      }
    }
    double[] x = new double[model.columns()];
    for (int j = 0; j < x.length; j++) {
      double cost = model.costs()[j];
      double wish = cost == 0 ? 0 : -cost * Double.POSITIVE_INFINITY;
      x[j] = Math.min(Math.max(wish, model.lower()[j]), model.upper()[j]);
      if (Double.isInfinite(x[j])) {
        return of(LpStatus.UNBOUNDED);
      }
    }
    return new LpAnswer(LpStatus.OPTIMAL, model.cost(x), x, multipliers);
  }
}
