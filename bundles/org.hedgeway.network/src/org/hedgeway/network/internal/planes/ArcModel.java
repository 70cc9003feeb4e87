package org.hedgeway.network.internal.planes;

import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/** The arc formulation of a network with one scenario: the arcs' columns, then the flows'. */
final class ArcModel {
  private ArcModel() {}

  /**
   * The weak form, or the strong one. In both a flow is bounded by the most that an optimal one can
   * be, which changes no optimum and lets the LP's bound be verified.
   */
  static LinearModel of(StochasticProgram program, boolean strong) {
    LinearModel first = program.firstStage();
    Block block = program.tree().block(0);
    LinearModel flows = block.model();
    VariableBounds links = block.strengthening();
    double[] upper = flows.upper().clone();
    for (int i = 0; i < links.size(); i++) {
      upper[links.columns()[i]] = links.factors()[i];
    }
    LinearModel.Builder model = new LinearModel.Builder();
    for (int a = 0; a < first.columns(); a++) {
      model.column(first.costs()[a], first.lower()[a], first.upper()[a], true);
    }
    for (int j = 0; j < flows.columns(); j++) {
      model.column(program.tree().probability(0) * flows.costs()[j], 0, upper[j], false);
    }
    for (int i = 0; i < flows.rows(); i++) {
      add(model, block.linking(), i, 0);
      add(model, flows.matrix(), i, first.columns());
      model.endRow(flows.rowLower()[i], flows.rowUpper()[i]);
    }
    for (int i = 0; i < links.size() && strong; i++) {
      model.add(links.controls()[i], links.factors()[i]);
      model.add(first.columns() + links.columns()[i], -1);
      model.endRow(0, Double.POSITIVE_INFINITY);
    }
    return model.build();
  }

  private static void add(LinearModel.Builder model, SparseMatrix matrix, int row, int offset) {
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      model.add(offset + matrix.indices()[p], matrix.values()[p]);
    }
  }
}
