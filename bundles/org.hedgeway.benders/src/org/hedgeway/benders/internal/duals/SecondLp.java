package org.hedgeway.benders.internal.duals;

import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;

/**
 * The two LPs whose duals are optimal at a point, and among those give the highest cut at a core
 * point. Both are in primal form.
 */
record SecondLp(Block block, double[] point, double[] core) {
  private static final double FREE = Double.POSITIVE_INFINITY;

  /** A bound with less slack than this, relative to its size, is tight. */
  private static final double TIGHT = 1e-8;

  /** The share by which Magnanti and Wong's row is relaxed, lest rounding make it infeasible. */
  private static final double MARGIN = 1e-10;

  /**
   * Variable fixing. The optimal duals are those that are 0 wherever an optimum x has slack. So the
   * LP at the core point keeps only the bounds that are tight at x.
   */
  LinearModel onFaceOf(double[] x) {
    LinearModel here = block.at(point);
    LinearModel there = block.at(core);
    double[] rowLower = there.rowLower().clone();
    double[] rowUpper = there.rowUpper().clone();
    for (int i = 0; i < rowLower.length; i++) {
      if (rowLower[i] < rowUpper[i]) {
        double activity = here.matrix().dot(i, x);
        rowLower[i] = reaches(-activity, -here.rowLower()[i]) ? rowLower[i] : -FREE;
        rowUpper[i] = reaches(activity, here.rowUpper()[i]) ? rowUpper[i] : FREE;
      }
    }
    double[] lower = new double[x.length];
    double[] upper = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      lower[j] = reaches(-x[j], -here.lower()[j]) ? here.lower()[j] : -FREE;
      upper[j] = reaches(x[j], here.upper()[j]) ? here.upper()[j] : FREE;
    }
    VariableBounds bounds = block.strengthening();
    for (int i = 0; i < bounds.size(); i++) {
      int j = bounds.columns()[i];
      if (reaches(x[j], bounds.factors()[i] * point[bounds.controls()[i]])) {
        upper[j] = Math.min(upper[j], bounds.factors()[i] * core[bounds.controls()[i]]);
      }
    }
    return there.withRowBounds(rowLower, rowUpper).withBounds(lower, upper);
  }

  private static boolean reaches(double value, double limit) {
    return limit < FREE && value >= limit - TIGHT * (1 + Math.abs(limit));
  }

  /**
   * Magnanti and Wong. The dual row {@code cut(point) >= Q} is a column xi here, with the cost -Q,
   * and every side b becomes {@code b(core) + xi b(point)}.
   *
   * @param value Q, at these costs
   * @return the duals of the block's rows; empty if they are unbounded
   */
  Optional<double[]> magnantiWong(double[] costs, double value, Engine engine, Stop stop) {
    LinearModel here = block.at(point);
    LinearModel there = block.at(core);
    LinearModel.Builder lp = new LinearModel.Builder();
    for (int j = 0; j < costs.length; j++) {
      lp.column(costs[j], here.lower()[j] == 0 ? 0 : -FREE, FREE, false);
    }
    int xi = lp.column(MARGIN * Math.abs(value) - value, 0, FREE, false);
    int[] owner = new int[2 * here.rows()];
    int rows = 0;
    for (int i = 0; i < here.rows(); i++) {
      boolean equation = here.rowLower()[i] == here.rowUpper()[i];
      if (here.rowLower()[i] > -FREE) {
        Blocks.copy(here.matrix(), i, 0, lp)
            .add(xi, -here.rowLower()[i])
            .endRow(there.rowLower()[i], equation ? there.rowLower()[i] : FREE);
        owner[rows++] = i;
      }
      if (here.rowUpper()[i] < FREE && !equation) {
        Blocks.copy(here.matrix(), i, 0, lp)
            .add(xi, -here.rowUpper()[i])
            .endRow(-FREE, there.rowUpper()[i]);
        owner[rows++] = i;
      }
    }
    addBounds(lp, xi);
    try (LpSolver solver = engine.lp(lp.build())) {
      if (solver.solve(stop) != LpStatus.OPTIMAL) {
        return Optional.empty();
      }
      double[] split = Arrays.copyOf(solver.duals(), rows);
      double[] duals = new double[here.rows()];
      for (int r = 0; r < rows; r++) {
        duals[owner[r]] += split[r];
      }
      return Optional.of(duals);
    }
  }

  /** The columns' bounds move with xi too, so they are rows. */
  private void addBounds(LinearModel.Builder lp, int xi) {
    LinearModel model = block.model();
    for (int j = 0; j < model.columns(); j++) {
      if (model.lower()[j] > -FREE && model.lower()[j] != 0) {
        lp.add(j, 1).add(xi, -model.lower()[j]).endRow(model.lower()[j], FREE);
      }
      if (model.upper()[j] < FREE) {
        lp.add(j, 1).add(xi, -model.upper()[j]).endRow(-FREE, model.upper()[j]);
      }
    }
    VariableBounds bounds = block.strengthening();
    for (int i = 0; i < bounds.size(); i++) {
      double factor = bounds.factors()[i];
      lp.add(bounds.columns()[i], 1)
          .add(xi, -factor * point[bounds.controls()[i]])
          .endRow(-FREE, factor * core[bounds.controls()[i]]);
    }
  }
}
