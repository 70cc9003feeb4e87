package org.hedgeway.network.internal.cuts;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.contract.Solving;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkProgram;

/** The weak LP of the design and one scenario, to which cuts are added. */
final class CutLp implements AutoCloseable {
  private final LinearModel model;
  private final LpSolver lp;

  CutLp(NetworkData network, int scenario) {
    StochasticProgram program = NetworkProgram.of(network);
    Block block = program.tree().block(scenario);
    LinearModel.Builder builder = new LinearModel.Builder();
    for (LinearModel part : List.of(program.firstStage(), block.model())) {
      for (int j = 0; j < part.columns(); j++) {
        builder.column(part.costs()[j], part.lower()[j], part.upper()[j], false);
      }
    }
    for (int i = 0; i < block.model().rows(); i++) {
      copy(block.linking(), i, 0, builder);
      copy(block.model().matrix(), i, network.arcs().size(), builder);
      builder.endRow(block.model().rowLower()[i], block.model().rowUpper()[i]);
    }
    model = builder.build();
    lp = Solving.engine("scip").lp(model);
  }

  private static void copy(SparseMatrix matrix, int row, int offset, LinearModel.Builder builder) {
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      builder.add(offset + matrix.indices()[p], matrix.values()[p]);
    }
  }

  LinearModel model() {
    return model;
  }

  int columns() {
    return lp.columns();
  }

  /** The optimal value, or infinity. */
  double solve() {
    LpStatus status = lp.solve(Stop.NEVER);
    assertTrue(status == LpStatus.OPTIMAL || status == LpStatus.INFEASIBLE, status.toString());
    return status == LpStatus.OPTIMAL ? lp.objective() : Double.POSITIVE_INFINITY;
  }

  double[] point() {
    return lp.primal();
  }

  void setCosts(double[] costs) {
    lp.setCosts(Arrays.copyOf(costs, lp.columns()));
  }

  /** Fixes the design; an empty one frees it. */
  void fix(double[] design) {
    double[] lower = Arrays.copyOf(model.lower(), lp.columns());
    double[] upper = Arrays.copyOf(model.upper(), lp.columns());
    Arrays.fill(upper, model.columns(), upper.length, 1);
    System.arraycopy(design, 0, lower, 0, design.length);
    System.arraycopy(design, 0, upper, 0, design.length);
    lp.setBounds(lower, upper);
  }

  /** Adds all that was found, and returns whether there was a cut. */
  boolean add(Separation.Found found) {
    for (int j = 0; j < found.newColumns(); j++) {
      lp.addColumns(new double[1], new double[1], new double[] {1}, SparseMatrix.empty(1));
    }
    found.definitions().forEach(this::add);
    found.inequalities().forEach(inequality -> add(inequality.cut()));
    return !found.inequalities().isEmpty();
  }

  void add(Cut cut) {
    SparseMatrix.Builder row = new SparseMatrix.Builder();
    for (int p = 0; p < cut.columns().length; p++) {
      row.add(cut.columns()[p], cut.values()[p]);
    }
    row.endRow();
    lp.addRows(row.build(), new double[] {cut.lower()}, new double[] {Double.POSITIVE_INFINITY});
  }

  /** The bound once the sets of up to this size give no more cuts. */
  double exhaust(Separation separation, int size) {
    double value = solve();
    for (int round = 0; add(separation.separate(point(), size)); round++) {
      assertTrue(round < 500, "the cuts do not end");
      value = solve();
    }
    return value;
  }

  @Override
  public void close() {
    lp.close();
  }
}
