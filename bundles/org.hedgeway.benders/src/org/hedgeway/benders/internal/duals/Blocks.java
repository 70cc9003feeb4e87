package org.hedgeway.benders.internal.duals;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/** Changed copies of a scenario's block. */
public final class Blocks {
  private Blocks() {}

  /** By column: its upper bound in the strong form at a first-stage point. */
  public static double[] upper(Block block, double[] point) {
    double[] upper = block.model().upper().clone();
    VariableBounds bounds = block.strengthening();
    for (int i = 0; i < bounds.size(); i++) {
      double limit = bounds.factors()[i] * point[bounds.controls()[i]];
      upper[bounds.columns()[i]] = Math.min(upper[bounds.columns()[i]], limit);
    }
    return upper;
  }

  /** The block in a form, with some rows made free. */
  static Block shaped(Block block, boolean strong, int[] freeRows) {
    double[] lower = block.model().rowLower().clone();
    double[] upper = block.model().rowUpper().clone();
    for (int row : freeRows) {
      lower[row] = Double.NEGATIVE_INFINITY;
      upper[row] = Double.POSITIVE_INFINITY;
    }
    return new Block(
        block.model().withRowBounds(lower, upper),
        block.linking(),
        strong ? block.strengthening() : VariableBounds.NONE);
  }

  /** The block with more rows, which are given over the first stage and then its own columns. */
  static Block with(Block block, List<Cut> rows, int firstColumns) {
    if (rows.isEmpty()) {
      return block;
    }
    LinearModel model = block.model();
    double[] lower = Arrays.copyOf(model.rowLower(), model.rows() + rows.size());
    double[] upper = Arrays.copyOf(model.rowUpper(), lower.length);
    for (int i = 0; i < rows.size(); i++) {
      lower[model.rows() + i] = rows.get(i).lower();
      upper[model.rows() + i] = Double.POSITIVE_INFINITY;
    }
    SparseMatrix matrix = stacked(model.matrix(), part(rows, firstColumns, Integer.MAX_VALUE));
    return new Block(
        new LinearModel(
            model.costs(), model.lower(), model.upper(), model.integer(), matrix, lower, upper),
        stacked(block.linking(), part(rows, 0, firstColumns)),
        block.strengthening());
  }

  /** The rows' entries in a range of columns, numbered from its start. */
  static SparseMatrix part(List<Cut> rows, int from, int to) {
    SparseMatrix.Builder part = new SparseMatrix.Builder();
    for (Cut row : rows) {
      for (int p = 0; p < row.columns().length; p++) {
        if (row.columns()[p] >= from && row.columns()[p] < to) {
          part.add(row.columns()[p] - from, row.values()[p]);
        }
      }
      part.endRow();
    }
    return part.build();
  }

  private static SparseMatrix stacked(SparseMatrix top, SparseMatrix bottom) {
    int size = top.starts()[top.rows()];
    int more = bottom.indices().length;
    SparseMatrix both =
        new SparseMatrix(
            Arrays.copyOf(top.starts(), top.rows() + bottom.rows() + 1),
            Arrays.copyOf(top.indices(), size + more),
            Arrays.copyOf(top.values(), size + more));
    for (int i = 1; i <= bottom.rows(); i++) {
      both.starts()[top.rows() + i] = size + bottom.starts()[i];
    }
    System.arraycopy(bottom.indices(), 0, both.indices(), size, more);
    System.arraycopy(bottom.values(), 0, both.values(), size, more);
    return both;
  }

  /** Adds a row of a matrix to the current row of a model, with its columns moved up. */
  public static LinearModel.Builder copy(
      SparseMatrix matrix, int row, int offset, LinearModel.Builder target) {
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      target.add(offset + matrix.indices()[p], matrix.values()[p]);
    }
    return target;
  }
}
