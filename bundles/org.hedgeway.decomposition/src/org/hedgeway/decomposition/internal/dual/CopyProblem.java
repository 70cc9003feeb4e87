package org.hedgeway.decomposition.internal.dual;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * A scenario with its own copy z of the first stage, under the first stage's rows and bounds:
 *
 * <pre>L(lambda) = min { c x - lambda z : (x, z) feasible }</pre>
 *
 * Any feasible design y is a choice of z, so {@code Q(y) >= L(lambda) + lambda y} whatever lambda
 * is. The columns are z, then x, then one that is fixed at 1 and carries a constant.
 */
final class CopyProblem {
  private final LinearModel first;
  private final Block block;
  private final LinearModel model;
  private final boolean[] monotone;

  CopyProblem(LinearModel first, Block block) {
    this.first = first;
    this.block = block;
    LinearModel own = block.model();
    LinearModel.Builder builder = new LinearModel.Builder();
    for (int j = 0; j < first.columns(); j++) {
      boolean whole = first.integer()[j];
      builder.column(
          0,
          whole ? Math.ceil(first.lower()[j]) : first.lower()[j],
          whole ? Math.floor(first.upper()[j]) : first.upper()[j],
          whole);
    }
    for (int j = 0; j < own.columns(); j++) {
      builder.column(own.costs()[j], own.lower()[j], own.upper()[j], own.integer()[j]);
    }
    builder.column(0, 1, 1, false);
    for (int i = 0; i < first.rows(); i++) {
      append(builder, first.matrix(), i, 0);
      builder.endRow(first.rowLower()[i], first.rowUpper()[i]);
    }
    for (int i = 0; i < own.rows(); i++) {
      append(builder, block.linking(), i, 0);
      append(builder, own.matrix(), i, first.columns());
      builder.endRow(own.rowLower()[i], own.rowUpper()[i]);
    }
    model = builder.build();
    monotone = new boolean[first.columns()];
    Arrays.fill(monotone, true);
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        double side = matrix.values()[p] > 0 ? model.rowUpper()[i] : model.rowLower()[i];
        if (matrix.indices()[p] < monotone.length && Double.isFinite(side)) {
          monotone[matrix.indices()[p]] = false;
        }
      }
    }
  }

  /** Adds the entries of a row, with its columns shifted, to the builder's current row. */
  static void append(LinearModel.Builder builder, SparseMatrix matrix, int row, int shift) {
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      builder.add(shift + matrix.indices()[p], matrix.values()[p]);
    }
  }

  LinearModel firstStage() {
    return first;
  }

  /** Whether raising this copy loosens every row that it is in. */
  boolean isMonotone(int column) {
    return monotone[column];
  }

  double upper(int column) {
    return model.upper()[column];
  }

  /**
   * The MIP of {@code c x + lambda (point - z)}. With the constant in it, a relative gap is one of
   * the cut's height at the point.
   *
   * @param integer which copies are integer
   * @param fixed which copies are at their upper bound
   */
  LinearModel at(double[] multipliers, double[] point, boolean[] integer, boolean[] fixed) {
    double[] costs = model.costs().clone();
    double[] lower = model.lower().clone();
    boolean[] whole = model.integer().clone();
    for (int j = 0; j < first.columns(); j++) {
      costs[j] = -multipliers[j];
      lower[j] = fixed[j] ? model.upper()[j] : lower[j];
      whole[j] = integer[j];
    }
    costs[costs.length - 1] = Plane.dot(multipliers, point);
    return new LinearModel(
        costs, lower, model.upper(), whole, model.matrix(), model.rowLower(), model.rowUpper());
  }

  /** The block's bounds {@code x <= b z} on the chosen copies, over the columns of the MIP. */
  VariableBounds strengthening(boolean[] controls) {
    VariableBounds all = block.strengthening();
    int[] kept = IntStream.range(0, all.size()).filter(i -> controls[all.controls()[i]]).toArray();
    return new VariableBounds(
        Arrays.stream(kept).map(i -> first.columns() + all.columns()[i]).toArray(),
        Arrays.stream(kept).map(i -> all.controls()[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> all.factors()[i]).toArray());
  }

  Copy copy(double[] solution) {
    return new Copy(Arrays.copyOf(solution, first.columns()), model.cost(solution));
  }

  /** The copy as a design: rounded up in monotone columns, and none if another is fractional. */
  Optional<double[]> design(Copy copy) {
    double[] design = copy.values().clone();
    for (int j = 0; j < design.length; j++) {
      if (first.integer()[j]) {
        double whole = Math.ceil(design[j] - 1e-6) + 0.0;
        if (!monotone[j] && whole - design[j] > 1e-6) {
          return Optional.empty();
        }
        design[j] = whole;
      }
    }
    return Optional.of(design);
  }

  /** A feasible z, and the cost {@code c x} of a recourse that goes with it. */
  record Copy(double[] values, double cost) implements Serializable {}
}
