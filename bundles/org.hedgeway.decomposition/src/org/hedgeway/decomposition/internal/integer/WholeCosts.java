package org.hedgeway.decomposition.internal.integer;

import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * Tells when a MIP's optimum is a whole number, so that its bounds may be rounded up: every cost is
 * whole, and lies on a column that is integer or a <em>whole slack</em>. That is a continuous
 * column with whole bounds whose rows have whole data, no other continuous column, and 1 or -1 for
 * it. Once the integer columns are set, it ranges between two whole numbers and rests at one.
 */
final class WholeCosts {
  private WholeCosts() {}

  static boolean holdFor(LinearModel model) {
    for (int j = 0; j < model.columns(); j++) {
      if (!isWhole(model.costs()[j])
          || isPricedSlack(model, j) && !(isWhole(model.lower()[j]) && isWhole(model.upper()[j]))) {
        return false;
      }
    }
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      boolean whole = isWhole(model.rowLower()[i]) && isWhole(model.rowUpper()[i]);
      boolean priced = false;
      int continuous = 0;
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        int j = matrix.indices()[p];
        double entry = matrix.values()[p];
        priced |= isPricedSlack(model, j);
        continuous += model.integer()[j] ? 0 : 1;
        whole &= model.integer()[j] ? isWhole(entry) : Math.abs(entry) == 1;
      }
      if (priced && (!whole || continuous > 1)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPricedSlack(LinearModel model, int column) {
    return !model.integer()[column] && model.costs()[column] != 0;
  }

  /** True of the infinities too. */
  private static boolean isWhole(double value) {
    return value == Math.rint(value);
  }
}
