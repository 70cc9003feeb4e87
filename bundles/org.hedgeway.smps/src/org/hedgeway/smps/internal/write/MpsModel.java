package org.hedgeway.smps.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.function.IntFunction;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * A model as MPS: in the fixed columns while names and numbers fit them, and free beyond that.
 *
 * @param model minimises; both bounds of a row hold its right-hand side
 * @param senses L, G or E for each row
 */
record MpsModel(
    String name,
    boolean maximises,
    LinearModel model,
    CharSequence senses,
    IntFunction<String> columnNames,
    IntFunction<String> rowNames) {
  static final String OBJECTIVE = "obj";
  static final String RIGHT_SIDE = "RHS";

  private static final int[] FIELD_STARTS = {4, 14, 24, 39};

  void writeTo(Writer out) throws IOException {
    out.write("NAME          " + name + "\n");
    if (maximises) {
      out.write("OBJSENSE\n    MAX\n");
    }
    out.write("ROWS\n");
    line(out, "N", OBJECTIVE);
    for (int i = 0; i < model.rows(); i++) {
      line(out, String.valueOf(senses.charAt(i)), rowNames.apply(i));
    }
    writeColumns(out);
    out.write("RHS\n");
    for (int i = 0; i < model.rows(); i++) {
      if (model.rowLower()[i] != 0) {
        line(out, "", RIGHT_SIDE, rowNames.apply(i), number(model.rowLower()[i]));
      }
    }
    out.write("BOUNDS\n");
    for (int j = 0; j < model.columns(); j++) {
      writeBounds(out, j);
    }
    out.write("ENDATA\n");
  }

  private void writeColumns(Writer out) throws IOException {
    out.write("COLUMNS\n");
    SparseMatrix columns = model.matrix().transposed(model.columns());
    boolean[] integer = model.integer();
    for (int j = 0; j < model.columns(); j++) {
      if (integer[j] && (j == 0 || !integer[j - 1])) {
        line(out, "", "MARKER", "'MARKER'", "", "'INTORG'");
      }
      String column = columnNames.apply(j);
      int start = columns.starts()[j];
      int end = columns.starts()[j + 1];
      if (model.costs()[j] != 0 || start == end) {
        line(out, "", column, OBJECTIVE, number(maximises ? -model.costs()[j] : model.costs()[j]));
      }
      for (int p = start; p < end; p++) {
        line(out, "", column, rowNames.apply(columns.indices()[p]), number(columns.values()[p]));
      }
      if (integer[j] && (j + 1 == integer.length || !integer[j + 1])) {
        line(out, "", "MARKER", "'MARKER'", "", "'INTEND'");
      }
    }
  }

  /** States every bound on which readers' defaults differ. */
  private void writeBounds(Writer out, int j) throws IOException {
    double lower = model.lower()[j];
    double upper = model.upper()[j];
    boolean noLower = lower == Double.NEGATIVE_INFINITY;
    boolean noUpper = upper == Double.POSITIVE_INFINITY;
    if (lower == upper) {
      line(out, "FX", "BND", columnNames.apply(j), number(lower));
      return;
    }
    if (noLower) {
      line(out, noUpper ? "FR" : "MI", "BND", columnNames.apply(j));
    } else if (lower != 0 || upper < 0) {
      line(out, "LO", "BND", columnNames.apply(j), number(lower));
    }
    if (!noUpper) {
      line(out, "UP", "BND", columnNames.apply(j), number(upper));
    } else if (model.integer()[j] && !noLower) {
      line(out, "PL", "BND", columnNames.apply(j));
    }
  }

  /** Writes a data line with a code of up to two letters and up to four fields. */
  static void line(Writer out, String code, String... fields) throws IOException {
    StringBuilder text = new StringBuilder(" ").append(code);
    for (int f = 0; f < fields.length; f++) {
      text.repeat(' ', Math.max(1, FIELD_STARTS[f] - text.length())).append(fields[f]);
    }
    out.append(text.append('\n'));
  }

  /** The shortest decimal that reads back exactly. */
  static String number(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "1e30" : "-1e30";
    }
    return value == Math.rint(value) && Math.abs(value) < 1e12
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
