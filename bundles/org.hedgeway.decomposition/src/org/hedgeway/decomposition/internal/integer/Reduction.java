package org.hedgeway.decomposition.internal.integer;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * A MIP inside a box, made smaller with no loss of any solution: the rows tighten the bounds of the
 * integer columns, and fixed columns and rows that cannot bind are left out. Each row is scaled to
 * a largest entry near 1. Infeasibility is left for the LP to prove.
 */
final class Reduction {
  private static final int PASSES = 4;

  private final LinearModel original;
  private final double[] lower;
  private final double[] upper;

  /** The columns that stay. The first always does, so that there is an LP. */
  private final int[] kept;

  /** By original column: its place among those that stay, or -1. */
  private final int[] place;

  private final VariableBounds links;
  private boolean tightened;

  /**
   * Reduces the model within these bounds, which it takes over.
   *
   * @param links further rows {@code x <= b z} between the model's columns
   */
  Reduction(LinearModel original, VariableBounds links, double[] lower, double[] upper) {
    this.original = original;
    this.links = links;
    this.lower = lower;
    this.upper = upper;
    for (int j = 0; j < lower.length; j++) {
      if (original.integer()[j]) {
        lower[j] = Math.ceil(lower[j] - 1e-9) + 0.0;
        upper[j] = Math.floor(upper[j] + 1e-9);
      }
    }
    tightened = true;
    for (int pass = 0; pass < PASSES && tightened; pass++) {
      tightened = false;
      for (int i = 0; i < original.rows(); i++) {
        propagate(i, 1, original.rowUpper()[i]);
        propagate(i, -1, -original.rowLower()[i]);
      }
      for (int i = 0; i < links.size(); i++) {
        int control = links.controls()[i];
        if (lower[control] == upper[control]) {
          lowerUpper(links.columns()[i], links.factors()[i] * upper[control]);
        }
      }
    }
    kept = IntStream.range(0, lower.length).filter(j -> j == 0 || lower[j] != upper[j]).toArray();
    place = new int[lower.length];
    Arrays.fill(place, -1);
    for (int k = 0; k < kept.length; k++) {
      place[kept[k]] = k;
    }
  }

  /** In {@code sign * row <= side}, a column can take only the room that the others leave. */
  private void propagate(int row, int sign, double side) {
    SparseMatrix matrix = original.matrix();
    double least = leastActivity(row, sign);
    double room = side - least;
    if (!Double.isFinite(room)) {
      return;
    }
    double doubt = 1e-9 * (Math.abs(side) + Math.abs(least));
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      int j = matrix.indices()[p];
      double entry = sign * matrix.values()[p];
      if (entry != 0 && (room <= 0 || original.integer()[j])) {
        double reach =
            original.integer()[j] ? Math.floor((room + doubt) / Math.abs(entry) + 1e-6) : 0;
        if (entry > 0) {
          lowerUpper(j, lower[j] + reach);
        } else if (upper[j] - reach > lower[j] && lower[j] < upper[j]) {
          lower[j] = Math.min(upper[j] - reach, upper[j]);
          tightened = true;
        }
      }
    }
  }

  private void lowerUpper(int column, double value) {
    double bound = original.integer()[column] ? Math.floor(value + 1e-6) : value;
    if (bound < upper[column] && lower[column] < upper[column]) {
      upper[column] = Math.max(bound, lower[column]);
      tightened = true;
    }
  }

  private double leastActivity(int row, int sign) {
    SparseMatrix matrix = original.matrix();
    double least = 0;
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      double entry = sign * matrix.values()[p];
      least += entry == 0 ? 0 : entry * (entry > 0 ? lower : upper)[matrix.indices()[p]];
    }
    return least;
  }

  int columns() {
    return kept.length;
  }

  /** The cost of the columns that are left out. */
  double constant() {
    double sum = 0;
    for (int j = 0; j < place.length; j++) {
      sum += place[j] < 0 ? original.costs()[j] * lower[j] : 0;
    }
    return sum;
  }

  LinearModel model() {
    LinearModel.Builder model = new LinearModel.Builder();
    for (int j : kept) {
      model.column(original.costs()[j], lower[j], upper[j], original.integer()[j]);
    }
    SparseMatrix matrix = original.matrix();
    for (int i = 0; i < original.rows(); i++) {
      if (leastActivity(i, 1) >= original.rowLower()[i]
          && -leastActivity(i, -1) <= original.rowUpper()[i]) {
        continue;
      }
      double largest = 0;
      double fixed = 0;
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        int j = matrix.indices()[p];
        largest = Math.max(largest, place[j] < 0 ? 0 : Math.abs(matrix.values()[p]));
        fixed += place[j] < 0 ? matrix.values()[p] * lower[j] : 0;
      }
      // A row with no column left is judged by the size of its terms.
      largest = largest == 0 ? Math.max(1, Math.abs(fixed)) : largest;
      double scale = Math.scalb(1.0, -Math.getExponent(largest));
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        if (place[matrix.indices()[p]] >= 0) {
          model.add(place[matrix.indices()[p]], scale * matrix.values()[p]);
        }
      }
      model.endRow(
          scale * (original.rowLower()[i] - fixed), scale * (original.rowUpper()[i] - fixed));
    }
    return model.build();
  }

  /** The further rows between columns that stay. */
  VariableBounds links() {
    int[] live =
        IntStream.range(0, links.size())
            .filter(i -> place[links.columns()[i]] >= 0 && place[links.controls()[i]] >= 0)
            .toArray();
    return new VariableBounds(
        Arrays.stream(live).map(i -> place[links.columns()[i]]).toArray(),
        Arrays.stream(live).map(i -> place[links.controls()[i]]).toArray(),
        Arrays.stream(live).mapToDouble(i -> links.factors()[i]).toArray());
  }

  /** A point of the reduced model over the original columns. */
  double[] expanded(double[] point) {
    double[] whole = lower.clone();
    for (int k = 0; k < kept.length; k++) {
      whole[kept[k]] = point[k];
    }
    return whole;
  }

  /**
   * The reduction to the solutions that cost less than a margin above a dual bound. Moving a column
   * off its bound costs its reduced cost for each unit, at least.
   */
  Reduction within(double margin, double[] reducedCosts) {
    double[] low = lower.clone();
    double[] high = upper.clone();
    for (int k = 0; k < kept.length; k++) {
      int j = kept[k];
      double reach = margin / Math.abs(reducedCosts[k]);
      if (reducedCosts[k] > 0 && Double.isFinite(lower[j])) {
        high[j] = Math.min(upper[j], lower[j] + reach);
      } else if (reducedCosts[k] < 0 && Double.isFinite(upper[j])) {
        low[j] = Math.max(lower[j], upper[j] - reach);
      }
    }
    return new Reduction(original, links, low, high);
  }
}
