package org.hedgeway.benders.internal.local;

import java.util.Arrays;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;

/** The coefficient reduction that a MIP solver's presolving gives each row of a binary master. */
final class Coefficients {
  /** No coefficient falls below this share of the row's length, lest rounding errors grow. */
  private static final double LEAST = 1e-4;

  private Coefficients() {}

  /**
   * A row with the same binary solutions and fewer fractional ones. If the left side at its least
   * falls short by r, then no column needs to add more than r. Returns the row itself if none adds
   * more.
   */
  static Cut reduced(Cut row, LinearModel first) {
    int[] columns = row.columns();
    double[] values = row.values().clone();
    double shortage = row.lower();
    for (int p = 0; p < columns.length; p++) {
      shortage -= values[p] * (values[p] > 0 ? first.lower() : first.upper())[columns[p]];
    }
    double most = Math.max(shortage, LEAST * row.norm());
    double lower = row.lower();
    for (int p = 0; p < columns.length && shortage > 0; p++) {
      boolean binary = first.lower()[columns[p]] == 0 && first.upper()[columns[p]] == 1;
      if (binary && Math.abs(values[p]) > most) {
        lower += Math.max(0, -values[p] - most);
        values[p] = Math.copySign(most, values[p]);
      }
    }
    return Arrays.equals(values, row.values()) ? row : new Cut(columns, values, lower);
  }
}
