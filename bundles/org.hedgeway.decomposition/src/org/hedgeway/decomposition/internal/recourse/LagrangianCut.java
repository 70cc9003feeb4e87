package org.hedgeway.decomposition.internal.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * The Benders cut of a block from any row multipliers u, optimal or not:
 *
 * <pre>Q(y) &gt;= u (side - T y) + min { (c - u W) x : x within its bounds at y }</pre>
 *
 * A <em>capacity row</em> {@code w x <= t y_a}, whose columns all have bounds {@code x_j <= b_j
 * y_a}, is not priced out but kept inside the minimum. That is a continuous knapsack whose value is
 * linear in y_a, and it gives the best coefficient for y_a even where y_a is 0 and the LP's own
 * multiplier is arbitrary.
 */
public final class LagrangianCut {
  /** A reduced cost this small beside the largest multiplier is rounding error. */
  private static final double NOISE = 1e-9;

  /** A sum this small beside a term of it is a zero. */
  private static final double ROUNDING = 1e-13;

  private final Block block;
  private final LinearModel model;
  private final double[] reduced;
  private final double[] slopes;

  /** By column: its place among the variable bounds, or -1. */
  private final int[] boundOf;

  private final boolean[] inKnapsack;
  private double constant;

  private LagrangianCut(Block block, double[] costs, int firstStageColumns) {
    this.block = block;
    model = block.model();
    reduced = costs.clone();
    slopes = new double[firstStageColumns];
    boundOf = new int[costs.length];
    inKnapsack = new boolean[costs.length];
    Arrays.fill(boundOf, -1);
    for (int i = 0; i < block.strengthening().size(); i++) {
      boundOf[block.strengthening().columns()[i]] = i;
    }
  }

  /** The cut, made tight at the point. Empty if the multipliers give no finite bound. */
  public static Optional<Minorant> of(Block block, double[] costs, double[] duals, double[] point) {
    LagrangianCut cut = new LagrangianCut(block, costs, point.length);
    List<Integer> capacityRows = new ArrayList<>();
    double largest = 0;
    for (int row = 0; row < duals.length; row++) {
      largest = Math.max(largest, Math.abs(duals[row]));
      if (cut.claimAsCapacityRow(row)) {
        capacityRows.add(row);
      } else {
        cut.priceOut(row, duals[row]);
      }
    }
    capacityRows.forEach(cut::fillKnapsack);
    for (int column = 0; column < costs.length; column++) {
      if (!cut.inKnapsack[column]) {
        cut.minimise(column, point, NOISE * (largest + Math.abs(costs[column])));
      }
    }
    return Double.isFinite(cut.constant)
        ? Optional.of(new Minorant(cut.constant, cut.slopes))
        : Optional.empty();
  }

  /**
   * The cut of a Farkas ray. With no costs the recourse is 0 wherever it is feasible, so {@code 0
   * >= constant + slopes . y}.
   */
  public static Optional<Cut> feasibility(Block block, double[] ray, double[] point) {
    double least = ROUNDING * Arrays.stream(ray).map(Math::abs).max().orElse(0);
    double[] cleaned = Arrays.stream(ray).map(u -> Math.abs(u) > least ? u : 0).toArray();
    return of(block, new double[block.model().columns()], cleaned, point)
        .map(cut ->
            Cut.dense(Arrays.stream(cut.slopes()).map(slope -> -slope).toArray(), cut.constant()));
  }

  private void priceOut(int row, double dual) {
    double side = dual > 0 ? model.rowLower()[row] : model.rowUpper()[row];
    if (dual != 0 && Double.isFinite(side)) {
      constant += dual * side;
      model.matrix().addRowTo(reduced, row, -dual);
      SparseMatrix linking = block.linking();
      for (int p = linking.starts()[row]; p < linking.starts()[row + 1]; p++) {
        // What rounding leaves of a zero would let an unbounded column meet the cut far away.
        double term = dual * linking.values()[p];
        double slope = slopes[linking.indices()[p]] - term;
        slopes[linking.indices()[p]] = Math.abs(slope) > ROUNDING * Math.abs(term) ? slope : 0;
      }
    }
  }

  private void minimise(int column, double[] point, double noise) {
    double cost = reduced[column];
    VariableBounds bounds = block.strengthening();
    int i = boundOf[column];
    if (cost < 0
        && i >= 0
        && bounds.factors()[i] * point[bounds.controls()[i]] <= model.upper()[column]) {
      slopes[bounds.controls()[i]] += cost * bounds.factors()[i];
      return;
    }
    double side = cost > 0 ? model.lower()[column] : model.upper()[column];
    if (Double.isFinite(side) || Math.abs(cost) > noise) {
      constant += cost * side;
    }
  }

  private boolean claimAsCapacityRow(int row) {
    SparseMatrix linking = block.linking();
    int link = linking.starts()[row];
    if (block.strengthening().size() == 0
        || model.matrix().starts()[row + 1] == model.matrix().starts()[row]
        || linking.starts()[row + 1] != link + 1
        || linking.values()[link] > 0
        || model.rowUpper()[row] != 0
        || model.rowLower()[row] > Double.NEGATIVE_INFINITY) {
      return false;
    }
    SparseMatrix matrix = model.matrix();
    VariableBounds bounds = block.strengthening();
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      int column = matrix.indices()[p];
      int i = boundOf[column];
      if (i < 0
          || inKnapsack[column]
          || matrix.values()[p] <= 0
          || bounds.controls()[i] != linking.indices()[link]
          || bounds.factors()[i] > model.upper()[column]) {
        return false;
      }
    }
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      inKnapsack[matrix.indices()[p]] = true;
    }
    return true;
  }

  /** Fills the row's capacity at y_a = 1 greedily, by reduced cost for each unit of weight. */
  private void fillKnapsack(int row) {
    SparseMatrix matrix = model.matrix();
    List<Integer> entries = new ArrayList<>();
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      if (reduced[matrix.indices()[p]] < 0) {
        entries.add(p);
      }
    }
    entries.sort(
        Comparator.comparingDouble(p -> reduced[matrix.indices()[p]] / matrix.values()[p]));
    int link = block.linking().starts()[row];
    double room = -block.linking().values()[link];
    for (int p : entries) {
      int column = matrix.indices()[p];
      double amount =
          Math.min(block.strengthening().factors()[boundOf[column]], room / matrix.values()[p]);
      slopes[block.linking().indices()[link]] += reduced[column] * amount;
      room = Math.max(0, room - amount * matrix.values()[p]);
    }
  }
}
