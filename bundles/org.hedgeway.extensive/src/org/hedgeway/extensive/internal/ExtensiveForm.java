package org.hedgeway.extensive.internal;

import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * A program as one model: the first stage's columns and rows, then those of each node of the
 * scenario tree with its costs weighted by its probability. A node's rows refer to the columns of
 * its ancestors, so no decision can anticipate a later outcome. The arrays are allocated once, at
 * their final size.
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
  private final ScenarioTree tree;

  /** By node, and once more at the end: the first column in the form. */
  private final int[] firstColumn;

  /** By node: the number of columns in the stages before it. */
  private final int[] earlierColumns;

  private int columns;
  private int rows;
  private int entries;

  private ExtensiveForm(ScenarioTree tree, FormSize size) {
    this.tree = tree;
    firstColumn = new int[tree.size() + 1];
    earlierColumns = new int[tree.size()];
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
  static Optional<ExtensiveForm> of(StochasticProgram program, boolean strong, Stop stop) {
    ScenarioTree tree = program.tree();
    FormSize size = FormSize.of(program.firstStage());
    for (int s = 0; s < tree.size(); s++) {
      if (stop.requested()) {
        return Optional.empty();
      }
      size = size.plus(tree.block(s), strong);
      size.requireRoom();
    }
    ExtensiveForm form = new ExtensiveForm(tree, size);
    LinearModel first = program.firstStage();
    form.add(first, SparseMatrix.empty(first.rows()), ScenarioTree.ROOT, 1);
    form.firstColumn[0] = form.columns;
    for (int s = 0; s < tree.size(); s++) {
      if (stop.requested()) {
        return Optional.empty();
      }
      Block block = tree.block(s);
      int parent = tree.nodes().get(s).parent();
      form.earlierColumns[s] =
          parent == ScenarioTree.ROOT
              ? first.columns()
              : form.earlierColumns[parent]
                  + form.firstColumn[parent + 1]
                  - form.firstColumn[parent];
      form.add(block.model(), block.linking(), parent, tree.probability(s));
      form.firstColumn[s + 1] = form.columns;
      if (strong) {
        form.strengthen(block.strengthening(), form.firstColumn[s]);
      }
    }
    return Optional.of(form);
  }

  private void add(LinearModel part, SparseMatrix linking, int parent, double weight) {
    SparseMatrix own = part.matrix();
    for (int i = 0; i < part.rows(); i++) {
      for (int p = linking.starts()[i]; p < linking.starts()[i + 1]; p++) {
        entry(place(linking.indices()[p], parent), linking.values()[p]);
      }
      for (int p = own.starts()[i]; p < own.starts()[i + 1]; p++) {
        entry(columns + own.indices()[p], own.values()[p]);
      }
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

  /** Where the form has a column that is numbered along the path to a node. */
  private int place(int column, int node) {
    int owner = node;
    while (owner != ScenarioTree.ROOT && column < earlierColumns[owner]) {
      owner = tree.nodes().get(owner).parent();
    }
    return owner == ScenarioTree.ROOT
        ? column
        : firstColumn[owner] + column - earlierColumns[owner];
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

  /** A solution of the form, node by node, for the check. It does not keep the form in memory. */
  RecourseWitness recourse(double[] solution) {
    int[] bounds = firstColumn;
    return _ ->
        node ->
            Optional.of(
                new RecourseWitness.Certificate(
                    Arrays.copyOfRange(solution, bounds[node], bounds[node + 1]), new double[0]));
  }

  LinearModel model() {
    SparseMatrix matrix =
        entries == values.length
            ? new SparseMatrix(starts, indices, values)
            : new SparseMatrix(
                starts, Arrays.copyOf(indices, entries), Arrays.copyOf(values, entries));
    return new LinearModel(costs, lower, upper, integer, matrix, rowLower, rowUpper);
  }
}
