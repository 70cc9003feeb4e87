package org.hedgeway.engine.highs.internal;

import java.util.Optional;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.Bases;
import org.hedgeway.engine.support.WarmSimplex;
import org.hedgeway.engine.support.natives.NativeFunction;
import org.hedgeway.engine.support.natives.Scratch;

/** A linear program in HiGHS's dual simplex solver. */
final class HighsSimplex implements WarmSimplex {
  private static final NativeFunction SET_BOUNDS = Highs.function("changeColsBoundsBySet");
  private static final NativeFunction SET_ROW_BOUNDS = Highs.function("changeRowsBoundsBySet");
  private static final NativeFunction SET_COSTS = Highs.function("changeColsCostBySet");
  private static final NativeFunction DELETE_ROWS = Highs.function("deleteRowsBySet");
  private static final NativeFunction GET_RAY = Highs.function("getDualRay");
  private static final NativeFunction GET_BASIS = Highs.function("getBasis");
  private static final NativeFunction SET_BASIS = Highs.function("setBasis");

  private final Highs highs;
  private int limit = Integer.MAX_VALUE;
  private boolean interruptible;
  private boolean hasBasis;

  HighsSimplex(LinearModel model, Tuning tuning) {
    highs = new Highs(model);
    highs.set("presolve", "off");
    highs.set("solver", "simplex");
    highs.set("primal_feasibility_tolerance", tuning == Tuning.TOLERANT ? 1e-6 : 1e-9);
    highs.set("dual_feasibility_tolerance", tuning == Tuning.CAREFUL ? 1e-10 : 1e-9);
    if (tuning == Tuning.CAREFUL) {
      highs.set("simplex_scale_strategy", 0);
    }
  }

  @Override
  public LpStatus solve(Stop stop, int iterationLimit) {
    if (iterationLimit != limit) {
      limit = iterationLimit;
      highs.set("simplex_iteration_limit", limit);
    }
    if (stop != Stop.NEVER && !interruptible) {
      interruptible = true;
      HighsCallbacks.install(highs, HighsCallbacks.SIMPLEX_INTERRUPT);
    }
    int status = HighsCallbacks.run(highs, stop, MipListener.NONE);
    hasBasis = highs.intInfo("basis_validity") == 1;
    return switch (status) {
      case Highs.OPTIMAL -> LpStatus.OPTIMAL;
      case Highs.INFEASIBLE -> LpStatus.INFEASIBLE;
      case Highs.UNBOUNDED, Highs.UNBOUNDED_OR_INFEASIBLE -> LpStatus.UNBOUNDED;
      case Highs.ITERATION_LIMIT -> LpStatus.ITERATION_LIMIT;
      case Highs.INTERRUPTED -> LpStatus.STOPPED;
      default -> LpStatus.FAILED;
    };
  }

  @Override
  public double solution(double[] primal, double[] duals) {
    highs.solution(primal, duals);
    return highs.doubleInfo("objective_function_value");
  }

  @Override
  public Optional<double[]> ray() {
    try (Scratch c = new Scratch()) {
      long exists = c.room(1);
      // Asked for values that it does not have, HiGHS would solve again with other costs.
      GET_RAY.call(highs.pointer(), exists, 0);
      long ray = c.room(highs.rows());
      return Scratch.readInt(exists) != 0
              && GET_RAY.call(highs.pointer(), exists, ray) != Highs.ERROR
          ? Optional.of(Scratch.read(ray, new double[highs.rows()]))
          : Optional.empty();
    }
  }

  @Override
  public int iterations() {
    return Math.max(0, highs.intInfo("simplex_iteration_count"));
  }

  @Override
  public void setBounds(int[] columns, double[] lower, double[] upper) {
    setRanges(SET_BOUNDS, columns, lower, upper);
  }

  @Override
  public void setRowBounds(int[] rows, double[] lower, double[] upper) {
    setRanges(SET_ROW_BOUNDS, rows, lower, upper);
  }

  @Override
  public void setCosts(int[] columns, double[] costs) {
    try (Scratch c = new Scratch()) {
      highs.changed(SET_COSTS.call(highs.pointer(), columns.length, c.of(columns), c.of(costs)));
    }
  }

  @Override
  public void addRows(SparseMatrix rows, double[] lower, double[] upper) {
    highs.addRows(rows, lower, upper);
  }

  @Override
  public void deleteRows(int[] rows) {
    hasBasis = false;
    try (Scratch c = new Scratch()) {
      highs.changed(DELETE_ROWS.call(highs.pointer(), rows.length, c.of(rows)));
    }
  }

  @Override
  public void addColumns(double[] costs, double[] lower, double[] upper, SparseMatrix entries) {
    highs.addColumns(costs, lower, upper, entries);
  }

  @Override
  public Optional<Basis> basis() {
    if (!hasBasis) {
      return Optional.empty();
    }
    try (Scratch c = new Scratch()) {
      long columns = c.room(highs.columns());
      long rows = c.room(highs.rows());
      GET_BASIS.call(highs.pointer(), columns, rows);
      return Optional.of(
          Bases.fromCodes(
              Scratch.readInts(columns, highs.columns()), Scratch.readInts(rows, highs.rows())));
    }
  }

  @Override
  public void setBasis(Basis basis) {
    try (Scratch c = new Scratch()) {
      SET_BASIS.call(
          highs.pointer(), c.of(Bases.codes(basis.columns())), c.of(Bases.codes(basis.rows())));
    }
  }

  @Override
  public void close() {
    highs.close();
  }

  private void setRanges(NativeFunction setter, int[] indices, double[] lower, double[] upper) {
    try (Scratch c = new Scratch()) {
      highs.changed(
          setter.call(highs.pointer(), indices.length, c.of(indices), c.of(lower), c.of(upper)));
    }
  }
}
