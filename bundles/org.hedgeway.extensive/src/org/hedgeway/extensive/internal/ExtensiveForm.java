package org.hedgeway.extensive.internal;

import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * A two-stage program as one model: the first stage's columns and rows, then those of each scenario
 * with its costs weighted by its probability. The arrays are allocated once, at their final size.
 */
final class ExtensiveForm {
  private final double[] costs;
  private final double[] lower;
  private final double[] upper;
  private final boolean[] integer;
  private final double[] rowLower;
  private final double[] rowUpper;
  private final int[] starts;
  private final int[] indices;
  private final double[] values;
  private int columns;
  private int rows;
  private int entries;

  private ExtensiveForm(FormSize size) {
    costs = new double[(int) size.columns()];
    lower = new double[costs.length];
    upper = new double[costs.length];
    integer = new boolean[costs.length];
    rowLower = new double[(int) size.rows()];
    rowUpper = new double[rowLower.length];
    starts = new int[rowLower.length + 1];
    indices = new int[(int) size.entries()];
    values = new double[indices.length];
  }

  /**
   * Builds the form, unless the stop comes first.
   *
   * @param strong whether to add each block's strengthening bounds as rows
   * @throws InputException if it is too large
   */
  static Optional<LinearModel> of(StochasticProgram program, boolean strong, Stop stop) {
    ScenarioTree tree = program.tree();
    FormSize size = FormSize.of(program.firstStage());
    for (int s = 0; s < tree.size(); s++) {
      if (stop.requested()) {
        return Optional.empty();
      }
      size = size.plus(tree.block(s), strong);
      size.requireRoom();
    }
    ExtensiveForm form = new ExtensiveForm(size);
    form.add(program.firstStage(), SparseMatrix.empty(program.firstStage().rows()), 1);
    for (int s = 0; s < tree.size(); s++) {
      if (stop.requested()) {
        return Optional.empty();
      }
      Block block = tree.block(s);
      int offset = form.columns;
      form.add(block.model(), block.linking(), tree.probability(s));
      if (strong) {
        form.strengthen(block.strengthening(), offset);
      }
    }
    return Optional.of(form.model());
  }

  private void add(LinearModel part, SparseMatrix linking, double weight) {
    for (int i = 0; i < part.rows(); i++) {
      copyRow(linking, i, 0);
      copyRow(part.matrix(), i, columns);
      endRow(part.rowLower()[i], part.rowUpper()[i]);
    }
    for (int j = 0; j < part.columns(); j++, columns++) {
      costs[columns] = weight * part.costs()[j];
      lower[columns] = part.lower()[j];
      upper[columns] = part.upper()[j];
      integer[columns] = part.integer()[j];
    }
  }

  private void strengthen(VariableBounds bounds, int offset) {
    for (int k = 0; k < bounds.size(); k++) {
      entry(bounds.controls()[k], -bounds.factors()[k]);
      entry(offset + bounds.columns()[k], 1);
      endRow(Double.NEGATIVE_INFINITY, 0);
    }
  }

  private void copyRow(SparseMatrix matrix, int row, int offset) {
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      entry(offset + matrix.indices()[p], matrix.values()[p]);
    }
  }

  private void entry(int column, double value) {
    if (value != 0) {
      indices[entries] = column;
      values[entries++] = value;
    }
  }

  private void endRow(double low, double high) {
    rowLower[rows] = low;
    rowUpper[rows] = high;
    starts[++rows] = entries;
  }

  private LinearModel model() {
    SparseMatrix matrix =
        entries == values.length
            ? new SparseMatrix(starts, indices, values)
            : new SparseMatrix(
                starts, Arrays.copyOf(indices, entries), Arrays.copyOf(values, entries));
    return new LinearModel(costs, lower, upper, integer, matrix, rowLower, rowUpper);
  }
}
