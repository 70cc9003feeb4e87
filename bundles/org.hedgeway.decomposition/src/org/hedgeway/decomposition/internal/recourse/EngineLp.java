package org.hedgeway.decomposition.internal.recourse;

import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.SparseMatrix;

/** One LP in the engine, which is changed in place for as long as the matrix stays the same. */
final class EngineLp implements AutoCloseable {
  private final Engine engine;
  private @Nullable LpSolver lp;
  private @Nullable SparseMatrix loaded;

  EngineLp(Engine engine) {
    this.engine = engine;
  }

  LpSolver load(LinearModel model) {
    LpSolver solver = lp;
    if (solver == null || loaded != model.matrix() || solver.columns() != model.columns()) {
      close();
      solver = engine.lp(model);
      lp = solver;
      loaded = model.matrix();
    } else {
      solver.setCosts(model.costs());
      solver.setBounds(model.lower(), model.upper());
      solver.setRowBounds(model.rowLower(), model.rowUpper());
    }
    return solver;
  }

  /** Frees the LP. The next one starts from nothing. */
  @Override
  public void close() {
    LpSolver solver = lp;
    if (solver != null) {
      solver.close();
      lp = null;
    }
  }
}
