package org.hedgeway.smps.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import org.eclipse.jdt.annotation.Nullable;

/** What a core file says, in its own order. The time file then gives each part its stage. */
final class CoreFile {
  /** A column or a row. */
  abstract static class Part {
    final String name;

    /** In the file at first, and in the program once that is assembled. */
    int position;

    int stage;

    Part(String name, int position) {
      this.name = name;
      this.position = position;
    }
  }

  /** A column. A cost of NaN is one that was not given. */
  static final class Column extends Part {
    double cost = Double.NaN;
    double lower;
    double upper = Double.POSITIVE_INFINITY;
    boolean integer;
    boolean lowerGiven;
    boolean semiContinuous;

    /** Of its last bound, or 0 if it has none. */
    int boundLine;

    Column(String name, int position) {
      super(name, position);
    }
  }

  /** A row of the sense N, L, G or E. NaN stands for a number that was not given. */
  static final class Row extends Part {
    final char sense;
    double rightSide = Double.NaN;
    double range = Double.NaN;

    Row(String name, int position, char sense) {
      super(name, position);
      this.sense = sense;
    }
  }

  /** A number of the matrix, and the line that gave it. */
  record Entry(Row row, Column column, double value, int line) {}

  final Path file;
  final SequencedMap<String, Column> columns = new LinkedHashMap<>();
  final SequencedMap<String, Row> rows = new LinkedHashMap<>();
  final List<Entry> entries = new ArrayList<>();

  /** For RHS, RANGES and BOUNDS, the name of the set, if the file gives one. */
  final Map<String, String> sets = new HashMap<>();

  boolean maximise;
  @Nullable Row objective;

  CoreFile(Path file) {
    this.file = file;
  }

  /** The column that a field names. */
  Column column(Cards cards, int field) {
    if (columns.get(cards.get(field)) instanceof Column column) {
      return column;
    }
    throw cards.error(
        "there is no column " + cards.quoted(field) + where(cards), remedy("COLUMNS"));
  }

  /** The row that a field names. */
  Row row(Cards cards, int field) {
    if (rows.get(cards.get(field)) instanceof Row row) {
      return row;
    }
    throw cards.error("there is no row " + cards.quoted(field) + where(cards), remedy("ROWS"));
  }

  private String where(Cards cards) {
    return cards.file().equals(file) ? "" : " in " + file.getFileName();
  }

  private static String remedy(String section) {
    return "Correct the name, or add it to the core's " + section + " section.";
  }
}
