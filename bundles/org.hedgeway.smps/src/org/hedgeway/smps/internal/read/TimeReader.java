package org.hedgeway.smps.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.hedgeway.smps.internal.read.CoreFile.Column;
import org.hedgeway.smps.internal.read.CoreFile.Part;
import org.hedgeway.smps.internal.read.CoreFile.Row;

/** Reads a time file, implicit or explicit, and gives each column and row of the core its stage. */
final class TimeReader {
  private static final Set<String> SECTIONS = Set.of("PERIODS", "ROWS", "COLUMNS");
  private static final int MOST_STAGES = 1000;

  private final Cards cards;
  private final CoreFile core;
  private final List<String> periods = new ArrayList<>();
  private final List<Column> firstColumns = new ArrayList<>();
  private final List<Row> firstRows = new ArrayList<>();
  private final Map<Part, Integer> assigned = new HashMap<>();

  private TimeReader(Cards cards, CoreFile core) {
    this.cards = cards;
    this.core = core;
  }

  /** Returns the names of the periods. */
  static List<String> read(Path file, CoreFile core, Consumer<String> warnings) {
    return Cards.read(file, SECTIONS, warnings, cards -> new TimeReader(cards, core).read());
  }

  /** The stage of the period that a field names. */
  static int stage(List<String> periods, Cards cards, int field) {
    int stage = periods.indexOf(cards.get(field));
    if (stage < 0) {
      throw cards.error(
          "there is no period " + cards.quoted(field),
          "Name one of the time file's PERIODS: " + String.join(", ", periods) + ".");
    }
    return stage;
  }

  private List<String> read() {
    while (cards.next()) {
      if (cards.isHeader()) {
        continue;
      }
      if (cards.section().equals("PERIODS")) {
        period();
      } else {
        assignment();
      }
    }
    if (periods.isEmpty()) {
      throw cards.error("the file names no period", "List them in a PERIODS section.");
    }
    if (firstColumns.isEmpty()) {
      finishExplicit();
    } else {
      divide(core.columns.values(), firstColumns);
      divide(core.rows.values(), firstRows);
    }
    return periods;
  }

  private void period() {
    boolean implicit = periods.isEmpty() ? cards.size() > 1 : !firstColumns.isEmpty();
    int size = implicit ? 3 : 1;
    cards.expect(size, size, implicit ? "first_column first_row period" : "period");
    if (periods.contains(cards.get(size - 1))) {
      throw cards.error(
          "the period " + cards.quoted(size - 1) + " is listed twice",
          "Give each period a name of its own.");
    }
    if (periods.size() == MOST_STAGES) {
      throw cards.error("there are more periods than the limit of " + MOST_STAGES, "Use fewer.");
    }
    if (implicit) {
      Column column = core.column(cards, 0);
      Row row = core.row(cards, 1);
      // The objective may stand for the first row of the first period, wherever it is listed.
      boolean rowsBack =
          !firstRows.isEmpty()
              && row.position < firstRows.getLast().position
              && (firstRows.size() > 1 || firstRows.getLast().sense != 'N');
      if (rowsBack || !periods.isEmpty() && column.position <= firstColumns.getLast().position) {
        throw cards.error(
            "the "
                + (rowsBack ? "row " + cards.quoted(1) : "column " + cards.quoted(0))
                + " does not come after the start of "
                + periods.getLast()
                + " in the core",
            "List the periods in order, and sort the core by period or write an explicit time file.");
      }
      firstColumns.add(column);
      firstRows.add(row);
    }
    periods.add(cards.get(size - 1));
  }

  private void assignment() {
    if (!firstColumns.isEmpty()) {
      throw cards.error(
          "a " + cards.section() + " section follows implicit periods",
          "Remove it, or list only the names under PERIODS.");
    }
    boolean rows = cards.section().equals("ROWS");
    cards.expect(2, 2, rows ? "row period" : "column period");
    Part part = rows ? core.row(cards, 0) : core.column(cards, 0);
    if (assigned.put(part, stage(periods, cards, 1)) != null) {
      throw cards.error(cards.quoted(0) + " is given a period twice", "Remove one of the two.");
    }
  }

  private void finishExplicit() {
    core.columns.values().forEach(column -> assign(column, "column", "COLUMNS"));
    core.rows.values().stream()
        .filter(row -> row.sense != 'N')
        .forEach(row -> assign(row, "row", "ROWS"));
    boolean[] used = new boolean[periods.size()];
    core.columns.values().forEach(column -> used[column.stage] = true);
    for (int t = 0; t < used.length; t++) {
      if (!used[t]) {
        throw cards.error(
            "the period '" + periods.get(t) + "' has no column, which is not supported",
            "Give it one, or merge it with the next.");
      }
    }
  }

  private void assign(Part part, String kind, String section) {
    if (!(assigned.get(part) instanceof Integer stage)) {
      throw cards.error(
          "the " + kind + " '" + part.name + "' has no period", "List it under " + section + ".");
    }
    part.stage = stage;
  }

  private static void divide(Collection<? extends Part> parts, List<? extends Part> firsts) {
    int stage = 0;
    for (Part part : parts) {
      while (stage + 1 < firsts.size() && firsts.get(stage + 1).position <= part.position) {
        stage++;
      }
      part.stage = stage;
    }
  }
}
