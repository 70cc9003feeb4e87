package org.hedgeway.engine.scip.internal;

import java.util.Optional;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.Bases;
import org.hedgeway.engine.support.StopWatcher;
import org.hedgeway.engine.support.WarmSimplex;
import org.hedgeway.engine.support.natives.NativeFunction;
import org.hedgeway.engine.support.natives.Scratch;

/** A linear program in SoPlex, reached through SCIP's LP interface. */
final class SoplexSimplex implements WarmSimplex {
  private static final double INFINITY = 1e100;
  private static final int MINIMISE = 1;
  private static final int QUICK_STEEPEST_EDGE = 5;

  // Values of the enum SCIP_LPPARAM.
  private static final int SCALING = 2;
  private static final int PRESOLVING = 3;
  private static final int PRICING = 4;
  private static final int PRIMAL_TOLERANCE = 6;
  private static final int DUAL_TOLERANCE = 7;
  private static final int ITERATION_LIMIT = 10;
  private static final int TIMING = 16;

  private static final NativeFunction CREATE = Scip.function("lpiCreate");
  private static final NativeFunction FREE = Scip.function("lpiFree");
  private static final NativeFunction SET_INT = Scip.function("lpiSetIntpar");
  private static final NativeFunction SET_REAL = Scip.function("lpiSetRealpar");
  private static final NativeFunction ADD_COLUMNS = Scip.function("lpiAddCols");
  private static final NativeFunction ADD_ROWS = Scip.function("lpiAddRows");
  private static final NativeFunction DELETE_ROWS = Scip.function("lpiDelRowset");
  private static final NativeFunction SET_BOUNDS = Scip.function("lpiChgBounds");
  private static final NativeFunction SET_ROW_BOUNDS = Scip.function("lpiChgSides");
  private static final NativeFunction SET_COSTS = Scip.function("lpiChgObj");
  private static final NativeFunction SOLVE = Scip.function("lpiSolveDual");
  private static final NativeFunction INTERRUPT = Scip.function("lpiInterrupt");
  private static final NativeFunction IS_OPTIMAL = Scip.function("lpiIsOptimal");
  private static final NativeFunction IS_INFEASIBLE = Scip.function("lpiIsPrimalInfeasible");
  private static final NativeFunction IS_DUAL_INFEASIBLE = Scip.function("lpiIsDualInfeasible");
  private static final NativeFunction IS_AT_LIMIT = Scip.function("lpiIsIterlimExc");
  private static final NativeFunction HAS_RAY = Scip.function("lpiHasDualRay");
  private static final NativeFunction GET_RAY = Scip.function("lpiGetDualfarkas");
  private static final NativeFunction GET_SOLUTION = Scip.function("lpiGetSol");
  private static final NativeFunction GET_ITERATIONS = Scip.function("lpiGetIterations");
  private static final NativeFunction GET_BASIS = Scip.function("lpiGetBase");
  private static final NativeFunction SET_BASIS = Scip.function("lpiSetBase");

  private final long lpi;
  private int columnCount;
  private int rowCount;

  /** Whether SoPlex has refused a change, after which every solve fails. */
  private boolean spoilt;

  SoplexSimplex(LinearModel model, Tuning tuning) {
    Scip.silence();
    try (Scratch c = new Scratch()) {
      long result = c.room(1);
      Scip.must(CREATE, result, 0, c.of("lp"), MINIMISE);
      lpi = Scratch.readWord(result);
    }
    Scip.must(SET_INT, lpi, PRESOLVING, 0);
    Scip.must(SET_INT, lpi, TIMING, 0);
    Scip.must(SET_INT, lpi, SCALING, tuning == Tuning.FAST ? 0 : 1);
    if (tuning == Tuning.FAST) {
      // On network LPs this takes up to half the pivots of the default, Devex.
      Scip.must(SET_INT, lpi, PRICING, QUICK_STEEPEST_EDGE);
    }
    changed(SET_REAL.callWithReal(lpi, PRIMAL_TOLERANCE, tuning == Tuning.TOLERANT ? 1e-6 : 1e-9));
    changed(SET_REAL.callWithReal(lpi, DUAL_TOLERANCE, 1e-9));
    addColumns(model.costs(), model.lower(), model.upper(), SparseMatrix.empty(model.columns()));
    addRows(model.matrix(), model.rowLower(), model.rowUpper());
  }

  @Override
  public LpStatus solve(Stop stop, int iterationLimit) {
    changed(SET_INT.call(lpi, ITERATION_LIMIT, iterationLimit));
    changed(INTERRUPT.call(lpi, 0));
    if (spoilt) {
      return LpStatus.FAILED;
    }
    try (StopWatcher watcher = StopWatcher.start(stop, () -> INTERRUPT.call(lpi, 1))) {
      boolean ended = SOLVE.call(lpi) == Scip.OKAY;
      if (ended && IS_OPTIMAL.call(lpi) != 0) {
        return LpStatus.OPTIMAL;
      }
      if (watcher.fired()) {
        return LpStatus.STOPPED;
      }
      if (IS_INFEASIBLE.call(lpi) != 0) {
        return LpStatus.INFEASIBLE;
      }
      if (IS_AT_LIMIT.call(lpi) != 0) {
        return LpStatus.ITERATION_LIMIT;
      }
      return IS_DUAL_INFEASIBLE.call(lpi) != 0 ? LpStatus.UNBOUNDED : LpStatus.FAILED;
    }
  }

  @Override
  public double solution(double[] primal, double[] duals) {
    try (Scratch c = new Scratch()) {
      long objective = c.room(1 + columnCount + rowCount);
      long x = objective + Double.BYTES;
      long u = x + (long) Double.BYTES * columnCount;
      changed(GET_SOLUTION.call(lpi, objective, x, u, 0, 0));
      Scratch.read(x, primal);
      Scratch.read(u, duals);
      return Scratch.readDouble(objective);
    }
  }

  @Override
  public Optional<double[]> ray() {
    try (Scratch c = new Scratch()) {
      long ray = c.room(rowCount);
      return HAS_RAY.call(lpi) != 0 && GET_RAY.call(lpi, ray) == Scip.OKAY
          ? Optional.of(Scratch.read(ray, new double[rowCount]))
          : Optional.empty();
    }
  }

  @Override
  public int iterations() {
    try (Scratch c = new Scratch()) {
      long count = c.room(1);
      GET_ITERATIONS.call(lpi, count);
      return Scratch.readInt(count);
    }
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
      changed(SET_COSTS.call(lpi, columns.length, c.of(columns), c.of(costs)));
    }
  }

  @Override
  public void addRows(SparseMatrix rows, double[] lower, double[] upper) {
    try (Scratch c = new Scratch()) {
      changed(
          ADD_ROWS.call(
              lpi,
              rows.rows(),
              bounds(c, lower),
              bounds(c, upper),
              0,
              rows.values().length,
              c.of(rows.starts()),
              c.of(rows.indices()),
              c.of(rows.values())));
      rowCount += rows.rows();
    }
  }

  @Override
  public void deleteRows(int[] rows) {
    int[] marks = new int[rowCount];
    for (int row : rows) {
      marks[row] = 1;
    }
    try (Scratch c = new Scratch()) {
      changed(DELETE_ROWS.call(lpi, c.of(marks)));
      rowCount -= rows.length;
    }
  }

  @Override
  public void addColumns(double[] costs, double[] lower, double[] upper, SparseMatrix entries) {
    try (Scratch c = new Scratch()) {
      changed(
          ADD_COLUMNS.call(
              lpi,
              costs.length,
              c.of(costs),
              bounds(c, lower),
              bounds(c, upper),
              0,
              entries.values().length,
              c.of(entries.starts()),
              c.of(entries.indices()),
              c.of(entries.values())));
      columnCount += costs.length;
    }
  }

  @Override
  public Optional<Basis> basis() {
    try (Scratch c = new Scratch()) {
      long columns = c.room(columnCount);
      long rows = c.room(rowCount);
      if (spoilt || GET_BASIS.call(lpi, columns, rows) != Scip.OKAY) {
        return Optional.empty();
      }
      return Optional.of(
          Bases.fromCodes(
              Scratch.readInts(columns, columnCount), Scratch.readInts(rows, rowCount)));
    }
  }

  @Override
  public void setBasis(Basis basis) {
    if (!spoilt) {
      try (Scratch c = new Scratch()) {
        SET_BASIS.call(lpi, c.of(Bases.codes(basis.columns())), c.of(Bases.codes(basis.rows())));
      }
    }
  }

  @Override
  public void close() {
    try (Scratch c = new Scratch()) {
      FREE.call(c.of(new long[] {lpi}));
    }
  }

  private void setRanges(NativeFunction setter, int[] indices, double[] lower, double[] upper) {
    try (Scratch c = new Scratch()) {
      changed(setter.call(lpi, indices.length, c.of(indices), bounds(c, lower), bounds(c, upper)));
    }
  }

  private void changed(int code) {
    spoilt |= code != Scip.OKAY;
  }

  private static long bounds(Scratch c, double[] values) {
    double[] finite = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      finite[k] = Math.clamp(values[k], -INFINITY, INFINITY);
    }
    return c.of(finite);
  }
}
