package org.hedgeway.packing.internal.columns;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.packing.internal.program.Column;

/** The source of the generated columns, which need not be a list. None of them is empty. */
interface Pricing {
  /** Every column whose reduced reward at these prices of the items is above the threshold. */
  List<Column> above(double[] prices, double threshold);

  /** Prices by going through a list. */
  static Pricing of(List<Column> columns) {
    return (prices, threshold) -> {
      List<Column> found = new ArrayList<>();
      for (Column column : columns) {
        if (column.reducedReward(prices) > threshold) {
          found.add(column);
        }
      }
      return found;
    };
  }
}
