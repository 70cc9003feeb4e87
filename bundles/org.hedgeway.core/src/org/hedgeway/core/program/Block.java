package org.hedgeway.core.program;

import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * The columns x and rows of one node of the scenario tree. With y the columns of all earlier
 * stages, in order, its rows are {@code rowLower <= linking y + matrix x <= rowUpper}. Blocks share
 * every array that does not vary, so {@code ==} tells cheaply that a part is unchanged.
 *
 * @param strengthening bounds that the strong form adds and the weak form leaves out
 */
public record Block(LinearModel model, SparseMatrix linking, VariableBounds strengthening) {
  /** A block with one form only. */
  public Block(LinearModel model, SparseMatrix linking) {
    this(model, linking, VariableBounds.NONE);
  }

  /** The weak form with the earlier stages fixed at y. */
  public LinearModel at(double[] y) {
    double[] lower = model.rowLower().clone();
    double[] upper = model.rowUpper().clone();
    for (int i = 0; i < lower.length; i++) {
      double shift = linking.dot(i, y);
      lower[i] -= shift;
      upper[i] -= shift;
    }
    return model.withRowBounds(lower, upper);
  }
}
