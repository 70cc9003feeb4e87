package org.hedgeway.smps.internal.read;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.smps.internal.program.ProgramFactory;
import org.hedgeway.smps.internal.program.Stage;
import org.hedgeway.smps.internal.read.CoreFile.Column;
import org.hedgeway.smps.internal.read.CoreFile.Entry;
import org.hedgeway.smps.internal.read.CoreFile.Part;
import org.hedgeway.smps.internal.read.CoreFile.Row;

/** Sorts a core by stage into a program with no randomness, and renumbers its parts to match. */
final class Assembly {
  private Assembly() {}

  static Program of(CoreFile core, List<String> periods) {
    core.columns.values().stream()
        .filter(column -> column.semiContinuous)
        .toList()
        .forEach(column -> addSwitch(core, column));
    List<Column> columns = byStage(core.columns.values().stream());
    List<Row> rows = byStage(core.rows.values().stream().filter(row -> row.sense != 'N'));
    Program program = ProgramFactory.eINSTANCE.createProgram();
    program.setMaximise(core.maximise);
    if (core.objective instanceof Row objective) {
      program.setConstant(0 - given(objective.rightSide));
    }
    for (String period : periods) {
      Stage stage = ProgramFactory.eINSTANCE.createStage();
      stage.setName(period);
      program.getStages().add(stage);
    }
    for (Column column : columns) {
      Stage stage = program.getStages().get(column.stage);
      stage.setColumns(stage.getColumns() + 1);
    }
    for (Row row : rows) {
      Stage stage = program.getStages().get(row.stage);
      stage.setRows(stage.getRows() + 1);
    }
    program.setColumnNames(columns.stream().map(c -> c.name).toArray(String[]::new));
    program.setCosts(columns.stream().mapToDouble(c -> given(c.cost)).toArray());
    program.setLower(columns.stream().mapToDouble(c -> c.lower).toArray());
    program.setUpper(columns.stream().mapToDouble(c -> c.upper).toArray());
    program.setIntegers(
        columns.stream().filter(c -> c.integer).mapToInt(c -> c.position).toArray());
    program.setRowNames(rows.stream().map(r -> r.name).toArray(String[]::new));
    program.setSenses(
        rows.stream().map(r -> String.valueOf(r.sense)).collect(Collectors.joining()));
    program.setRightSides(rows.stream().mapToDouble(r -> given(r.rightSide)).toArray());
    program.setRanges(rows.stream().mapToDouble(r -> r.range).toArray());
    setMatrix(program, core, periods);
    return program;
  }

  /** The fault of a row that holds a column which is decided later. */
  static String anticipation(Row row, Column column, List<String> periods) {
    return "the row '%s' of %s holds the column '%s' of the later period %s"
        .formatted(row.name, periods.get(row.stage), column.name, periods.get(column.stage));
  }

  private static void setMatrix(Program program, CoreFile core, List<String> periods) {
    List<Entry> entries = core.entries;
    for (Entry entry : entries) {
      if (entry.column().stage > entry.row().stage) {
        throw new InputException(
            core.file,
            entry.line(),
            anticipation(entry.row(), entry.column(), periods),
            "Move the row to that period, or correct the time file.");
      }
    }
    entries.sort(
        Comparator.comparingLong(
            e -> (long) e.row().position << Integer.SIZE | e.column().position));
    int[] starts = new int[program.getRowNames().length + 1];
    for (int e = 0; e < entries.size(); e++) {
      Entry entry = entries.get(e);
      if (e > 0
          && entries.get(e - 1).row() == entry.row()
          && entries.get(e - 1).column() == entry.column()) {
        throw new InputException(
            core.file,
            entry.line(),
            "the entry of '"
                + entry.column().name
                + "' in '"
                + entry.row().name
                + "' is given twice",
            "Remove one of the two.");
      }
      starts[entry.row().position + 1]++;
    }
    for (int i = 1; i < starts.length; i++) {
      starts[i] += starts[i - 1];
    }
    program.setEntryStarts(starts);
    program.setEntryColumns(entries.stream().mapToInt(e -> e.column().position).toArray());
    program.setEntryValues(entries.stream().mapToDouble(Entry::value).toArray());
  }

  /** A column x that is 0 or from l to u becomes l z <= x <= u z, with a new binary z. */
  private static void addSwitch(CoreFile core, Column column) {
    Column on = new Column(unused(core.columns, column.name + ".on"), 0);
    on.integer = true;
    on.upper = 1;
    on.stage = column.stage;
    core.columns.put(on.name, on);
    for (boolean most : new boolean[] {false, true}) {
      Row row =
          new Row(
              unused(core.rows, column.name + (most ? ".most" : ".least")), 0, most ? 'L' : 'G');
      row.stage = column.stage;
      core.rows.put(row.name, row);
      core.entries.add(new Entry(row, column, 1, column.boundLine));
      core.entries.add(
          new Entry(row, on, 0 - (most ? column.upper : column.lower), column.boundLine));
    }
    column.lower = Math.min(0, column.lower);
    column.upper = Math.max(0, column.upper);
  }

  private static String unused(Map<String, ?> taken, String wanted) {
    String name = wanted;
    while (taken.containsKey(name)) {
      name += "_";
    }
    return name;
  }

  private static <T extends Part> List<T> byStage(Stream<T> parts) {
    List<T> sorted = parts.sorted(Comparator.comparingInt(part -> part.stage)).toList();
    for (int i = 0; i < sorted.size(); i++) {
      sorted.get(i).position = i;
    }
    return sorted;
  }

  private static double given(double value) {
    return Double.isNaN(value) ? 0 : value;
  }
}
