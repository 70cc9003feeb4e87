package org.hedgeway.engine.scip.internal;

import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.Optional;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.natives.NativeFunction;
import org.hedgeway.engine.support.natives.Scratch;

/** A silent SCIP instance that is loaded with one model. */
final class ScipProblem implements AutoCloseable {
  static final double INFINITY = 1e20;

  // Values of the enum SCIP_VARTYPE.
  private static final int BINARY = 0;
  private static final int INTEGER = 1;
  private static final int CONTINUOUS = 3;

  private static final ValueLayout WORD = ValueLayout.JAVA_LONG;
  private static final ValueLayout REAL = ValueLayout.JAVA_DOUBLE;
  private static final MethodHandle VARIABLE_CALL =
      NativeFunction.handle(ValueLayout.JAVA_INT, WORD, WORD, WORD, REAL, REAL, REAL, WORD);
  private static final MethodHandle ROW_CALL =
      NativeFunction.handle(ValueLayout.JAVA_INT, WORD, WORD, WORD, WORD, WORD, WORD, REAL, REAL);

  private static final NativeFunction CREATE = Scip.function("create");
  private static final NativeFunction FREE = Scip.function("free");
  private static final NativeFunction SET_QUIET = Scip.function("setMessagehdlrQuiet");
  private static final NativeFunction INCLUDE_PLUGINS = Scip.function("includeDefaultPlugins");
  private static final NativeFunction SET_BOOL = Scip.function("setBoolParam");
  private static final NativeFunction SET_INT = Scip.function("setIntParam");
  private static final NativeFunction SET_REAL = Scip.function("setRealParam");
  private static final NativeFunction CREATE_PROBLEM = Scip.function("createProbBasic");
  private static final NativeFunction CREATE_VARIABLE = Scip.function("createVarBasic");
  private static final NativeFunction ADD_VARIABLE = Scip.function("addVar");
  private static final NativeFunction RELEASE_VARIABLE = Scip.function("releaseVar");
  private static final NativeFunction CREATE_ROW = Scip.function("createConsBasicLinear");
  private static final NativeFunction ADD_ROW = Scip.function("addCons");
  private static final NativeFunction RELEASE_ROW = Scip.function("releaseCons");
  private static final NativeFunction BEST_SOLUTION = Scip.function("getBestSol");
  private static final NativeFunction VALUES = Scip.function("getSolVals");

  private final long scip;
  private long[] variables = new long[0];

  ScipProblem() {
    Scip.silence();
    try (Scratch c = new Scratch()) {
      long result = c.room(1);
      Scip.must(CREATE, result);
      scip = Scratch.readWord(result);
      SET_QUIET.call(scip, 1);
      Scip.must(INCLUDE_PLUGINS, scip);
      // Or SCIP would replace the JVM's handler of Ctrl-C.
      Scip.must(SET_BOOL, scip, c.of("misc/catchctrlc"), 0);
      Scip.must(SET_BOOL, scip, c.of("misc/usevartable"), 0);
      Scip.must(SET_BOOL, scip, c.of("misc/useconstable"), 0);
    }
  }

  long pointer() {
    return scip;
  }

  void setBool(String parameter, boolean value) {
    try (Scratch c = new Scratch()) {
      Scip.must(SET_BOOL, scip, c.of(parameter), value ? 1 : 0);
    }
  }

  void setInt(String parameter, int value) {
    try (Scratch c = new Scratch()) {
      Scip.must(SET_INT, scip, c.of(parameter), value);
    }
  }

  void setReal(String parameter, double value) {
    try (Scratch c = new Scratch()) {
      Scip.check(SET_REAL, SET_REAL.callWithReal(scip, c.of(parameter), value));
    }
  }

  /** Loads the model, and says whether it got to the end before the stop. */
  boolean load(LinearModel model, Stop stop) {
    try (Scratch c = new Scratch()) {
      long name = c.of("mip");
      long result = c.room(1);
      Scip.must(CREATE_PROBLEM, scip, name);
      variables = new long[model.columns()];
      for (int j = 0; j < variables.length; j++) {
        if (stop.requested()) {
          return false;
        }
        createVariable(model, j, name, result);
        variables[j] = Scratch.readWord(result);
        Scip.must(ADD_VARIABLE, scip, variables[j]);
        Scip.must(RELEASE_VARIABLE, scip, result);
      }
      SparseMatrix matrix = model.matrix();
      long entries = c.of(Arrays.stream(matrix.indices()).mapToLong(j -> variables[j]).toArray());
      long values = c.of(matrix.values());
      for (int i = 0; i < model.rows(); i++) {
        if (stop.requested()) {
          return false;
        }
        createRow(model, i, name, entries, values, result);
        Scip.must(ADD_ROW, scip, Scratch.readWord(result));
        Scip.must(RELEASE_ROW, scip, result);
      }
      return true;
    }
  }

  Optional<double[]> bestSolution() {
    long solution = BEST_SOLUTION.word(scip);
    if (solution == 0) {
      return Optional.empty();
    }
    try (Scratch c = new Scratch()) {
      long values = c.room(variables.length);
      Scip.must(VALUES, scip, solution, variables.length, c.of(variables), values);
      return Optional.of(Scratch.read(values, new double[variables.length]));
    }
  }

  @Override
  public void close() {
    try (Scratch c = new Scratch()) {
      FREE.call(c.of(new long[] {scip}));
    }
  }

  private void createVariable(LinearModel model, int j, long name, long result) {
    double lower = finite(model.lower()[j]);
    double upper = finite(model.upper()[j]);
    long type = !model.integer()[j] ? CONTINUOUS : lower >= 0 && upper <= 1 ? BINARY : INTEGER;
    try {
      Scip.check(
          CREATE_VARIABLE,
          (int)
              VARIABLE_CALL.invokeExact(
                  CREATE_VARIABLE.address(),
                  scip,
                  result,
                  name,
                  lower,
                  upper,
                  model.costs()[j],
                  type));
    } catch (Throwable e) {
      throw CREATE_VARIABLE.failure(e);
    }
  }

  private void createRow(
      LinearModel model, int i, long name, long entries, long values, long result) {
    int[] starts = model.matrix().starts();
    long offset = (long) Long.BYTES * starts[i];
    long count = starts[i + 1] - starts[i];
    double lower = finite(model.rowLower()[i]);
    double upper = finite(model.rowUpper()[i]);
    try {
      Scip.check(
          CREATE_ROW,
          (int)
              ROW_CALL.invokeExact(
                  CREATE_ROW.address(),
                  scip,
                  result,
                  name,
                  count,
                  entries + offset,
                  values + offset,
                  lower,
                  upper));
    } catch (Throwable e) {
      throw CREATE_ROW.failure(e);
    }
  }

  private static double finite(double bound) {
    return Math.clamp(bound, -INFINITY, INFINITY);
  }
}
