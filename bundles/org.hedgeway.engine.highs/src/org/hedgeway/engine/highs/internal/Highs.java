package org.hedgeway.engine.highs.internal;

import java.util.List;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.support.natives.NativeFunction;
import org.hedgeway.engine.support.natives.NativeLibrary;
import org.hedgeway.engine.support.natives.Scratch;

/** One instance of HiGHS, with the calls that its LP and MIP solvers share. */
final class Highs implements AutoCloseable {
  static final NativeLibrary LIBRARY =
      new NativeLibrary(
          List.of("libhighs.so.1"), List.of("libhighs.1.dylib"), List.of("highs.dll"));

  // The statuses of a model.
  static final int OPTIMAL = 7;
  static final int INFEASIBLE = 8;
  static final int UNBOUNDED_OR_INFEASIBLE = 9;
  static final int UNBOUNDED = 10;
  static final int TIME_LIMIT = 13;
  static final int ITERATION_LIMIT = 14;
  static final int INTERRUPTED = 17;

  static final int ERROR = -1;

  private static final NativeFunction CREATE = function("create");
  private static final NativeFunction DESTROY = function("destroy");
  private static final NativeFunction SET_BOOL = function("setBoolOptionValue");
  private static final NativeFunction SET_INT = function("setIntOptionValue");
  private static final NativeFunction SET_DOUBLE = function("setDoubleOptionValue");
  private static final NativeFunction SET_STRING = function("setStringOptionValue");
  private static final NativeFunction INT_INFO = function("getIntInfoValue");
  private static final NativeFunction LONG_INFO = function("getInt64InfoValue");
  private static final NativeFunction DOUBLE_INFO = function("getDoubleInfoValue");
  private static final NativeFunction ADD_COLUMNS = function("addCols");
  private static final NativeFunction ADD_ROWS = function("addRows");
  private static final NativeFunction COLUMNS = function("getNumCol");
  private static final NativeFunction ROWS = function("getNumRow");
  private static final NativeFunction RUN = function("run");
  private static final NativeFunction STATUS = function("getModelStatus");
  private static final NativeFunction SOLUTION = function("getSolution");

  private final long pointer = CREATE.word();

  /** Whether HiGHS has refused a part of the model, which it does for entries from 1e20 on. */
  private boolean spoilt;

  /** A silent instance on one thread, loaded with the model but not its integrality. */
  Highs(LinearModel model) {
    set("output_flag", false);
    // Every run on a thread must ask for as many threads as the first did.
    set("threads", 1);
    set("small_matrix_value", 1e-12);
    set("large_matrix_value", 1e20);
    addColumns(model.costs(), model.lower(), model.upper(), SparseMatrix.empty(model.columns()));
    addRows(model.matrix(), model.rowLower(), model.rowUpper());
  }

  static NativeFunction function(String name) {
    return LIBRARY.function("Highs_" + name);
  }

  long pointer() {
    return pointer;
  }

  /** Notes the status of a call that changes the model. After an error, every run fails. */
  void changed(int status) {
    spoilt |= status == ERROR;
  }

  int columns() {
    return COLUMNS.call(pointer);
  }

  int rows() {
    return ROWS.call(pointer);
  }

  void set(String option, Object value) {
    try (Scratch c = new Scratch()) {
      long name = c.of(option);
      int status;
      if (value instanceof Boolean flag) {
        status = SET_BOOL.call(pointer, name, flag ? 1 : 0);
      } else if (value instanceof Integer number) {
        status = SET_INT.call(pointer, name, number);
      } else if (value instanceof Double number) {
        status = SET_DOUBLE.callWithReal(pointer, name, number);
      } else {
        status = SET_STRING.call(pointer, name, c.of(value.toString()));
      }
      if (status == ERROR) {
        throw new EngineException("HiGHS refuses the option " + option + " = " + value);
      }
    }
  }

  int intInfo(String name) {
    return (int) info(INT_INFO, name);
  }

  long longInfo(String name) {
    return info(LONG_INFO, name);
  }

  double doubleInfo(String name) {
    return Double.longBitsToDouble(info(DOUBLE_INFO, name));
  }

  void addColumns(double[] costs, double[] lower, double[] upper, SparseMatrix entries) {
    try (Scratch c = new Scratch()) {
      changed(
          ADD_COLUMNS.call(
              pointer,
              costs.length,
              c.of(costs),
              c.of(lower),
              c.of(upper),
              entries.values().length,
              c.of(entries.starts()),
              c.of(entries.indices()),
              c.of(entries.values())));
    }
  }

  void addRows(SparseMatrix rows, double[] lower, double[] upper) {
    try (Scratch c = new Scratch()) {
      changed(
          ADD_ROWS.call(
              pointer,
              rows.rows(),
              c.of(lower),
              c.of(upper),
              rows.values().length,
              c.of(rows.starts()),
              c.of(rows.indices()),
              c.of(rows.values())));
    }
  }

  /** Solves, and returns the model's status. */
  int run() {
    return spoilt || RUN.call(pointer) == ERROR ? ERROR : STATUS.call(pointer);
  }

  /** Fills in the column values and the row duals. Both arrays have the model's sizes. */
  void solution(double[] primal, double[] duals) {
    try (Scratch c = new Scratch()) {
      long x = c.room(primal.length);
      long u = c.room(duals.length);
      SOLUTION.call(pointer, x, 0, 0, u);
      Scratch.read(x, primal);
      Scratch.read(u, duals);
    }
  }

  @Override
  public void close() {
    // Destroying any instance ends the thread's task scheduler, which a running solve still needs.
    HighsCallbacks.outsideSolves(() -> DESTROY.call(pointer));
  }

  /** The bits of a value, of which an int fills the low half on these little-endian platforms. */
  private long info(NativeFunction getter, String name) {
    try (Scratch c = new Scratch()) {
      long value = c.room(1);
      getter.call(pointer, c.of(name), value);
      return Scratch.readWord(value);
    }
  }
}
