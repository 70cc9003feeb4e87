package org.hedgeway.smps.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.hedgeway.core.InputException;
import org.hedgeway.smps.internal.read.CoreFile.Column;
import org.hedgeway.smps.internal.read.CoreFile.Entry;
import org.hedgeway.smps.internal.read.CoreFile.Row;

/** Reads fixed or free MPS. */
final class CoreReader {
  private static final Set<String> SECTIONS =
      Set.of("OBJSENSE", "OBJSENS", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS");
  private static final Set<String> VALUED = Set.of("UP", "LO", "FX", "LI", "UI", "SC", "SI");
  private static final Set<String> BARE = Set.of("FR", "MI", "PL", "BV");
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final Cards cards;
  private final CoreFile core;
  private String objectiveName = "";
  private int objectiveLine;
  private boolean marked;
  private int markerLine;

  private CoreReader(Cards cards) {
    this.cards = cards;
    core = new CoreFile(cards.file());
  }

  static CoreFile read(Path file, Consumer<String> warnings) {
    return Cards.read(file, SECTIONS, warnings, cards -> new CoreReader(cards).read());
  }

  private CoreFile read() {
    while (cards.next()) {
      int first = cards.isHeader() ? 1 : 0;
      switch (cards.section()) {
        case "OBJSENSE", "OBJSENS" -> sense(first);
        case "OBJNAME" -> objective(first);
        case "TIME", "STOCH" ->
            throw cards.error(
                "this is a " + cards.section() + " file, not a core file",
                "Give the core file as the input.");
        default -> {
          if (!cards.isHeader()) {
            data();
          }
        }
      }
    }
    if (core.columns.isEmpty()) {
      throw cards.error("the model has no columns", "List them in a COLUMNS section.");
    }
    finishBounds();
    return core;
  }

  private void data() {
    switch (cards.section()) {
      case "ROWS" -> row();
      case "COLUMNS" -> column();
      case "BOUNDS" -> bound();
      default -> rowNumbers();
    }
  }

  private void sense(int field) {
    if (field < cards.size()) {
      core.maximise =
          switch (cards.word(field)) {
            case "MAX", "MAXIMIZE", "MAXIMISE" -> true;
            case "MIN", "MINIMIZE", "MINIMISE" -> false;
            default ->
                throw cards.error(
                    "the sense " + cards.quoted(field) + " is not known", "Write MAX or MIN.");
          };
    }
  }

  private void objective(int field) {
    if (field < cards.size()) {
      if (!core.columns.isEmpty()) {
        throw cards.error("OBJNAME comes after COLUMNS", "Move it before ROWS.");
      }
      objectiveName = cards.rest(field);
      objectiveLine = cards.line();
    }
  }

  private void row() {
    cards.expect(2, 2, "type name");
    if (!cards.word(0).matches("[NLGE]")) {
      throw cards.error(
          "the row type " + cards.quoted(0) + " is not supported", "Write N, L, G or E.");
    }
    Row row = new Row(cards.get(1), core.rows.size(), cards.word(0).charAt(0));
    if (core.rows.put(row.name, row) != null) {
      throw cards.error(
          "the row " + cards.quoted(1) + " is declared twice", "Give each row a name of its own.");
    }
  }

  private void chooseObjective() {
    core.rows.values().stream()
        .filter(row -> row.sense == 'N' && (objectiveLine == 0 || row.name.equals(objectiveName)))
        .findFirst()
        .ifPresent(row -> core.objective = row);
    if (core.objective == null && objectiveLine > 0) {
      throw new InputException(
          core.file,
          objectiveLine,
          "there is no N row '" + objectiveName + "'",
          "Correct the name under OBJNAME.");
    }
  }

  private void column() {
    if (cards.size() >= 3
        && !cards.isNumber(cards.size() - 1)
        && cards.word(cards.size() - 2).equals("MARKER")) {
      marker(cards.size() - 1);
      return;
    }
    if (cards.size() != 3 && cards.size() != 5) {
      throw cards.misshapen("column row value [row value]");
    }
    if (core.columns.isEmpty()) {
      chooseObjective();
    }
    Column column =
        core.columns.computeIfAbsent(cards.get(0), name -> new Column(name, core.columns.size()));
    column.integer |= marked;
    for (int f = 1; f < cards.size(); f += 2) {
      Row row = core.row(cards, f);
      double value = cards.number(f + 1, "the coefficient");
      if (row == core.objective) {
        if (!Double.isNaN(column.cost)) {
          throw cards.error(
              "the cost of " + cards.quoted(0) + " is given twice", "Remove one of the two.");
        }
        column.cost = value;
      } else if (row.sense != 'N' && value != 0) {
        core.entries.add(new Entry(row, column, value, cards.line()));
      }
    }
  }

  private void marker(int field) {
    marked =
        switch (cards.word(field)) {
          case "INTORG" -> true;
          case "INTEND" -> false;
          default ->
              throw cards.error(
                  "the marker " + cards.word(field) + " is not supported",
                  "Use only INTORG and INTEND.");
        };
    markerLine = markerLine == 0 ? cards.line() : markerLine;
  }

  private void rowNumbers() {
    cards.expect(2, 5, "[set] row value [row value]");
    int first = cards.size() % 2;
    requireOneSet(first == 1 ? cards.get(0) : "");
    boolean range = cards.section().equals("RANGES");
    for (int f = first; f < cards.size(); f += 2) {
      Row row = core.row(cards, f);
      String what = (range ? "the range of " : "the right-hand side of ") + cards.quoted(f);
      double value = row.sense == 'N' ? cards.number(f + 1, what) : cards.bound(f + 1, what);
      double earlier = range ? row.range : row.rightSide;
      if (!Double.isNaN(earlier) && earlier != value) {
        throw cards.error(
            what + " is given twice, with different values", "Remove one of the two.");
      }
      if (range) {
        row.range = value;
      } else {
        row.rightSide = value;
      }
      boolean lifts = Double.isNaN(row.range) && row.sense == (row.rightSide > 0 ? 'L' : 'G');
      if (Double.isInfinite(row.rightSide) && !lifts) {
        throw cards.error(
            "the row " + cards.quoted(f) + " cannot have an infinite right-hand side",
            "Write a number below 1e20.");
      }
    }
  }

  private void bound() {
    String type = cards.word(0);
    boolean valued = VALUED.contains(type);
    if (!valued && !BARE.contains(type)) {
      throw cards.error(
          "the bound type " + cards.quoted(0) + " is not supported",
          "Use UP, LO, FX, FR, MI, PL, BV, LI, UI, SC or SI.");
    }
    cards.expect(valued ? 3 : 2, 4, valued ? "type [set] column value" : "type [set] column");
    // With three fields, either the set is left out or the value is. Some writers give BV a value.
    boolean hasSet =
        cards.size() == 4
            || cards.size() == 3
                && (!cards.isNumber(2) || !valued && core.columns.containsKey(cards.get(2)));
    int field = hasSet ? 2 : 1;
    if (valued && field + 1 == cards.size()) {
      throw cards.misshapen("type [set] column value");
    }
    Column column = core.column(cards, field);
    double value = valued ? cards.bound(field + 1, "the bound") : 0;
    requireOneSet(hasSet ? cards.get(1) : "");
    column.boundLine = cards.line();
    apply(type, column, value);
  }

  private static void apply(String type, Column column, double value) {
    switch (type) {
      case "LO", "LI", "FX" -> column.lower = value;
      case "FR", "MI" -> column.lower = -INFINITY;
      case "BV" -> column.lower = 0;
      default -> {}
    }
    switch (type) {
      case "UP", "UI", "FX" -> column.upper = value;
      case "SC", "SI" -> column.upper = value == 0 ? INFINITY : value;
      case "FR", "PL" -> column.upper = INFINITY;
      case "BV" -> column.upper = 1;
      default -> {}
    }
    column.lowerGiven |= List.of("LO", "LI", "FX", "FR", "MI", "BV").contains(type);
    column.integer |= List.of("BV", "LI", "UI", "SI").contains(type);
    column.semiContinuous |= type.startsWith("S");
  }

  /** Applies the customs of MPS for bounds that are not given, and says so. */
  private void finishBounds() {
    List<Column> binary = new ArrayList<>();
    List<Column> negative = new ArrayList<>();
    for (Column column : core.columns.values()) {
      if (column.integer && column.boundLine == 0) {
        column.upper = 1;
        binary.add(column);
      } else if (column.upper < 0 && !column.lowerGiven) {
        column.lower = -INFINITY;
        negative.add(column);
      }
      if (column.lower > column.upper || column.lower == INFINITY || column.upper == -INFINITY) {
        throw new InputException(
            core.file,
            column.boundLine,
            "no number is within the bounds of '"
                + column.name
                + "' ("
                + column.lower
                + " to "
                + column.upper
                + ")",
            "Correct them.");
      }
      if (column.semiContinuous && Double.isInfinite(column.upper - column.lower)) {
        throw new InputException(
            core.file,
            column.boundLine,
            "the semi-continuous column '"
                + column.name
                + "' has an infinite bound, which is not supported",
            "Give it finite bounds.");
      }
    }
    if (!binary.isEmpty()) {
      cards.warn(
          markerLine,
          "an integer column with no bound is read as binary ("
              + some(binary)
              + "). Give it a PL or UP bound if it is not.");
    }
    if (!negative.isEmpty()) {
      cards.warn(
          negative.getFirst().boundLine,
          "a column with a negative upper bound and no lower one is read as unbounded below ("
              + some(negative)
              + ").");
    }
  }

  private static String some(List<Column> columns) {
    return "'"
        + columns.getFirst().name
        + "'"
        + (columns.size() > 1 ? " and " + (columns.size() - 1) + " more" : "");
  }

  /** Solvers differ in which of several sets they use, so we do not guess. */
  private void requireOneSet(String set) {
    String first = set.isEmpty() ? set : core.sets.computeIfAbsent(cards.section(), _ -> set);
    if (!first.equalsIgnoreCase(set)) {
      throw cards.error(
          "a second " + cards.section() + " set, '" + set + "', is not supported",
          "Keep one set: remove these lines, or name them '" + first + "'.");
    }
  }
}
