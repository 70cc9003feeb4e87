package org.hedgeway.packing.internal.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.hedgeway.engine.Stop;
import org.hedgeway.packing.internal.program.Column;

/**
 * The restricted LP of a few items, by the revised primal simplex with an explicit inverse. New
 * columns leave the basis feasible. The right-hand sides are perturbed, so that no step is
 * degenerate.
 */
final class DenseMaster implements Master {
  private static final double PERTURBATION = 1e-7;
  private static final double LEAST_PIVOT = 1e-7;
  private static final int MOST_PIVOTS_PER_ROW = 100;

  private final int rows;
  private final double tolerance;
  private final List<Column> columns = new ArrayList<>();

  /** The columns of the basis inverse, one for each item. */
  private final double[][] inverse;

  private final double[] values;
  private final double[] prices;
  private final double[] direction;

  /** Starts at the basis of all slacks. A reduced reward up to the tolerance does not enter. */
  DenseMaster(boolean[] gone, double tolerance) {
    this.tolerance = tolerance;
    rows = gone.length;
    inverse = new double[rows][rows];
    values = new double[rows];
    prices = new double[rows];
    direction = new double[rows];
    for (int k = 0; k < rows; k++) {
      inverse[k][k] = 1;
      values[k] = (gone[k] ? 0 : 1) + PERTURBATION * Math.sqrt(k + Math.PI);
    }
  }

  @Override
  public void add(List<Column> more) {
    columns.addAll(more);
  }

  @Override
  public void remove(List<Column> going) {
    BitSet ids = new BitSet();
    going.forEach(column -> ids.set(column.id()));
    columns.removeIf(column -> ids.get(column.id()));
  }

  @Override
  public double[] solve(Stop stop) {
    for (int pivots = 1; pivots <= MOST_PIVOTS_PER_ROW * rows; pivots++) {
      if (!step() || pivots % 32 == 0 && stop.requested()) {
        break;
      }
    }
    double[] result = new double[rows];
    for (int k = 0; k < rows; k++) {
      result[k] = prices[k] > 0 && Double.isFinite(prices[k]) ? prices[k] : 0;
    }
    return result;
  }

  /** Brings in the column or slack of the greatest reduced reward. False if there is none. */
  private boolean step() {
    double gain = tolerance;
    int[] entering = {};
    for (int k = 0; k < rows; k++) {
      if (-prices[k] > gain) {
        gain = -prices[k];
        entering = new int[] {k};
      }
    }
    for (Column column : columns) {
      double reduced = column.reducedReward(prices);
      if (reduced > gain) {
        gain = reduced;
        entering = column.items();
      }
    }
    if (entering.length == 0) {
      return false;
    }
    System.arraycopy(inverse[entering[0]], 0, direction, 0, rows);
    for (int e = 1; e < entering.length; e++) {
      double[] part = inverse[entering[e]];
      for (int i = 0; i < rows; i++) {
        direction[i] += part[i];
      }
    }
    int leaving = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < rows; i++) {
      if (direction[i] > LEAST_PIVOT && values[i] < least * direction[i]) {
        least = values[i] / direction[i];
        leaving = i;
      }
    }
    if (leaving < 0) {
      return false;
    }
    eliminate(values, leaving);
    for (int k = 0; k < rows; k++) {
      prices[k] += gain * eliminate(inverse[k], leaving);
    }
    return true;
  }

  /** Applies the pivot to a vector, and returns its new entry in the pivot row. */
  private double eliminate(double[] vector, int row) {
    double factor = vector[row] / direction[row];
    if (factor != 0) {
      for (int i = 0; i < rows; i++) {
        vector[i] -= factor * direction[i];
      }
      vector[row] = factor;
    }
    return factor;
  }
}
