package org.hedgeway.ui.tables.internal.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.hedgeway.model.edit.Changes;

/** Writes a block of text into a table, which grows to take it. */
public final class Paste {
  private final Sheet sheet;
  private final List<Row> rows;
  private final List<Column> columns;
  private final List<List<String>> lines;
  private final int headings;
  private final List<Row> written = new ArrayList<>();
  private int faultyLine = -1;
  private Optional<Column> faultyColumn = Optional.empty();

  /**
   * A paste that has not changed anything yet. If the first line is headings, they choose the
   * columns.
   *
   * @param rows those that take the lines in turn; for further lines, rows are added
   * @param columns those that take the cells of a line in turn
   */
  public Paste(Sheet sheet, List<Row> rows, List<Column> columns, List<List<String>> block) {
    this.sheet = sheet;
    this.rows = rows;
    List<Column> named = block.size() > 1 ? headed(block.getFirst()) : List.of();
    if (named.size() == 1 && columns.indexOf(named.getFirst()) != 0) {
      named = List.of();
    }
    headings = named.isEmpty() ? 0 : 1;
    this.columns = named.isEmpty() ? columns : named;
    lines = block.subList(headings, block.size());
  }

  /** Gives one text to every one of these cells. */
  public static Paste fill(Sheet sheet, List<Row> rows, List<Column> columns, String text) {
    return new Paste(sheet, rows, columns, text);
  }

  private Paste(Sheet sheet, List<Row> rows, List<Column> columns, String text) {
    this.sheet = sheet;
    this.rows = rows;
    this.columns = columns;
    headings = 0;
    lines =
        Collections.nCopies(Math.max(1, rows.size()), Collections.nCopies(columns.size(), text));
  }

  /** The columns that a line names, or none if it is a line of values. */
  private List<Column> headed(List<String> line) {
    Map<String, Column> exact = new HashMap<>();
    Map<String, Column> loose = new HashMap<>();
    for (Column column : sheet.allColumns()) {
      exact.putIfAbsent(column.title(), column);
      loose.putIfAbsent(Words.key(column.title()), column);
      if (column instanceof NameColumn) {
        loose.put(Words.key(sheet.type().getName()), column);
      }
    }
    List<Column> named = new ArrayList<>();
    List<String> unknown = new ArrayList<>();
    for (String cell : line) {
      Column column = exact.getOrDefault(cell, loose.get(Words.key(cell)));
      if (column == null || named.contains(column)) {
        unknown.add(cell);
      } else {
        named.add(column);
      }
    }
    // A commodity may be called 1, but a line of numbers is still no line of headings.
    Predicate<String> word = cell -> !cell.matches("[-+\\d.,]*");
    if (line.stream().filter(word).count() <= 2 * unknown.stream().filter(word).count()) {
      return List.of();
    }
    if (!unknown.isEmpty()) {
      throw new Refusal(
          "Nothing was pasted. The heading "
              + Refusal.quote(unknown.getFirst())
              + " names no column of this table, or names one twice.");
    }
    return named;
  }

  /**
   * Makes the changes. An empty cell clears its value, or leaves it if it must have one.
   *
   * @throws Refusal for the first cell that is refused; the caller takes the changes back
   */
  public void write(Changes changes, Reading given) {
    written.clear();
    for (List<String> line : lines) {
      if (line.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty())) {
        throw new Refusal(
            "Nothing was pasted. The block has %s, but there is room for %d."
                .formatted(Words.count(line.size(), "column"), columns.size()));
      }
    }
    written.addAll(rows.subList(0, Math.min(rows.size(), lines.size())));
    if (lines.size() > rows.size()) {
      int index = sheet.objects().size();
      EObject beside = rows.isEmpty() ? null : rows.getLast().object();
      for (EObject object : sheet.add(changes, lines.size() - rows.size(), beside)) {
        written.add(new Row(object, index++));
      }
    }
    Reading reading = given.mark() == Reading.Mark.UNKNOWN ? given.with(evidence()) : given;
    for (int c = 0; c < columns.size(); c++) {
      write(changes, c, reading);
    }
  }

  private void write(Changes changes, int c, Reading reading) {
    Column column = columns.get(c);
    List<Entry> entries = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> line = lines.get(i);
      if (c < line.size() && (column.mayBeEmpty() || !line.get(c).isEmpty())) {
        entries.add(new Entry(written.get(i), line.get(c), i));
      }
    }
    try {
      column.write(changes, entries, reading);
    } catch (Refusal refusal) {
      faultyLine = refusal.line();
      faultyColumn = Optional.of(column);
      boolean single = lines.size() == 1 && columns.size() == 1;
      throw single
          ? refusal
          : refusal.in(
              "Nothing was changed. Line %d, %s: "
                  .formatted(faultyLine + headings + 1, column.title()));
    }
  }

  private Reading.Mark evidence() {
    int[] numeric =
        IntStream.range(0, columns.size()).filter(c -> columns.get(c).isNumeric()).toArray();
    return Numbers.evidence(
        lines.stream()
            .flatMap(
                line -> IntStream.of(numeric).filter(c -> c < line.size()).mapToObj(line::get)));
  }

  /** The rows that were written. */
  public List<Row> rows() {
    return written;
  }

  public List<Column> columns() {
    return columns;
  }

  /** How many of the {@link #columns} the block reaches. */
  public int width() {
    return lines.stream().mapToInt(List::size).max().orElse(0);
  }

  /** After a refusal, the row of the cell if the table has it. */
  public Optional<Row> faultyRow() {
    return faultyLine >= 0 && faultyLine < rows.size()
        ? Optional.of(rows.get(faultyLine))
        : Optional.empty();
  }

  /** After a refusal, the column of the cell. */
  public Optional<Column> faultyColumn() {
    return faultyColumn;
  }
}
