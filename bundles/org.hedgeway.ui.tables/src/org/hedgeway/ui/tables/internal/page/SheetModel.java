package org.hedgeway.ui.tables.internal.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Elements;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.grid.Grid;
import org.hedgeway.ui.tables.internal.grid.GridModel;
import org.hedgeway.ui.tables.internal.grid.Range;
import org.hedgeway.ui.tables.internal.sheet.Arrangement;
import org.hedgeway.ui.tables.internal.sheet.Column;
import org.hedgeway.ui.tables.internal.sheet.Paste;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.Refusal;
import org.hedgeway.ui.tables.internal.sheet.Row;
import org.hedgeway.ui.tables.internal.sheet.ScenarioSheet;
import org.hedgeway.ui.tables.internal.sheet.Sheet;
import org.hedgeway.ui.tables.internal.sheet.Words;

/**
 * The table that a page shows, as its grid sees it, with its rows selected along with the study.
 */
final class SheetModel implements GridModel {
  private final StudyTables tables;
  private final Map<Sheet, Arrangement> arrangements = new HashMap<>();
  private final Grid grid;
  private final Runnable changed;
  private Arrangement table;
  private List<EObject> published = List.of();

  /**
   * Makes the grid too.
   *
   * @param changed told whenever the rows, their order or their selection have changed
   */
  SheetModel(Composite parent, StudyTables tables, Sheet sheet, Runnable changed) {
    this.tables = tables;
    this.changed = changed;
    table = arrangements.computeIfAbsent(sheet, Arrangement::new);
    grid = new Grid(parent, this, false);
  }

  Grid grid() {
    return grid;
  }

  Arrangement table() {
    return table;
  }

  /** Turns to another table of the page, which is sorted and filtered as it was left. */
  void show(Sheet sheet) {
    table = arrangements.computeIfAbsent(sheet, Arrangement::new);
    grid.selection().moveTo(0, 0);
    refresh();
    grid.showCursor();
  }

  /** Catches up with the problem. */
  void refresh() {
    table.refresh();
    rearranged();
  }

  void filter(String text) {
    table.filter(text);
    rearranged();
  }

  void sort(int column, int direction) {
    table.sort(table.columns().get(column), direction);
    rearranged();
  }

  private void rearranged() {
    grid.selection().choose(positions(tables.context().selection()));
    grid.refresh();
    changed.run();
  }

  /** Shows a selection that was made elsewhere. */
  void follow() {
    List<EObject> selection = tables.context().selection();
    if (!selection.equals(published)) {
      published = List.of();
      int[] rows = positions(selection);
      grid.selection().choose(rows);
      if (rows.length > 0) {
        grid.showCursor();
      }
      grid.redraw();
      changed.run();
    }
  }

  private int[] positions(List<EObject> objects) {
    return objects.stream().mapToInt(table::position).filter(row -> row >= 0).toArray();
  }

  List<Row> selectedRows() {
    return IntStream.of(grid.selection().rows()).mapToObj(table.rows()::get).toList();
  }

  List<Column> selectedColumns() {
    Range selection = grid.selection();
    return table
        .columns()
        .subList(selection.firstColumn(), Math.min(columns(), selection.lastColumn() + 1));
  }

  /** Makes changes as one step of Undo, and shows them at once. */
  void edit(String label, Consumer<Changes> script) {
    tables.edit(label, script);
    refresh();
  }

  /** Appends a row and puts the cursor in it. */
  void addRow() {
    List<Row> selected = selectedRows();
    EObject beside = selected.isEmpty() ? null : selected.getLast().object();
    List<EObject> added = new ArrayList<>();
    edit(
        "Add " + Words.title(table.sheet().type()),
        changes -> added.addAll(table.sheet().add(changes, 1, beside)));
    grid.go(table.position(added.getFirst()), 0, false);
  }

  /** Deletes the selected rows with all that depends on them. */
  void deleteRows() {
    List<EObject> objects = selectedRows().stream().map(Row::object).toList();
    if (table.sheet().grows() && !objects.isEmpty()) {
      int row = grid.selection().firstRow();
      edit(
          "Delete " + Words.count(objects.size(), "Row"),
          changes -> Elements.delete(changes, objects));
      grid.go(row, grid.selection().column(), false);
    }
  }

  @Override
  public int rows() {
    return table.rows().size();
  }

  @Override
  public int columns() {
    return table.columns().size();
  }

  @Override
  public Heading heading(int index) {
    Column column = table.columns().get(index);
    return new Heading(column, column.title(), column.isNumeric(), table.direction(column));
  }

  @Override
  public Cell cell(int rowIndex, int columnIndex) {
    Row row = table.rows().get(rowIndex);
    Column column = table.columns().get(columnIndex);
    return new Cell(
        column.shown(row),
        column.isNumeric(),
        column.text(row).isEmpty(),
        tables.validation().findings().at(row, column, columnIndex == 0));
  }

  @Override
  public String help(int row, int column) {
    if (row < 0) {
      return table.columns().get(column).help();
    }
    String exact = text(row, column);
    return exact.length() > 12 || !exact.equals(cell(row, column).text()) ? exact : "";
  }

  @Override
  public Object identity(int row, int column) {
    return List.of(table.rows().get(row).object(), table.columns().get(column));
  }

  @Override
  public String text(int row, int column) {
    return table.columns().get(column).text(table.rows().get(row));
  }

  @Override
  public List<String> choices(int row, int column) {
    return table.columns().get(column).choices();
  }

  @Override
  public String emptyText() {
    if (table.total() > 0) {
      return "No row matches the filter.";
    }
    return table.sheet() instanceof ScenarioSheet
        ? "There are no scenarios, so the base values are certain.\nAdd rows, paste a block from a spreadsheet, or generate scenarios from a distribution."
        : "This table is empty.\nAdd a row, or paste a block from a spreadsheet.";
  }

  @Override
  public void enter(int row, int columnIndex, String text, Reading reading) {
    Column column = table.columns().get(columnIndex);
    column.requireValue(text);
    Paste paste = Paste.fill(table.sheet(), List.of(table.rows().get(row)), List.of(column), text);
    edit("Set " + Words.title(column.feature()), changes -> paste.write(changes, reading));
  }

  @Override
  public void paste(Range selection, List<List<String>> block, Reading reading) {
    boolean single = block.size() == 1 && block.getFirst().size() == 1 && !selectedRows().isEmpty();
    Paste paste =
        single
            ? Paste.fill(
                table.sheet(), selectedRows(), selectedColumns(), block.getFirst().getFirst())
            : new Paste(
                table.sheet(),
                table.rows().subList(Math.min(rows(), selection.firstRow()), rows()),
                table.columns().subList(selection.firstColumn(), columns()),
                block);
    take(paste, reading);
  }

  /** Makes new rows of a block, whose cells start in the first column. */
  void append(List<List<String>> block, Reading reading) {
    take(new Paste(table.sheet(), List.of(), table.columns(), block), reading);
    grid.showCursor();
  }

  /** Writes a block and selects it. */
  private void take(Paste paste, Reading reading) {
    write("Paste", paste, reading);
    Range selection = grid.selection();
    IntSummaryStatistics span =
        paste.columns().stream()
            .limit(paste.width())
            .mapToInt(table.columns()::indexOf)
            .filter(c -> c >= 0)
            .summaryStatistics();
    selection.choose(positions(paste.rows().stream().map(Row::object).toList()));
    if (span.getCount() > 0) {
      selection.span(span.getMin(), span.getMax());
    }
    selected(selection);
  }

  @Override
  public void clear(Range selection) {
    if (selection.isWholeRows() && table.sheet().grows()) {
      deleteRows();
    } else if (!selectedRows().isEmpty()) {
      write("Clear", Paste.fill(table.sheet(), selectedRows(), selectedColumns(), ""), Reading.OWN);
    }
  }

  private void write(String label, Paste paste, Reading reading) {
    try {
      edit(label, changes -> paste.write(changes, reading));
    } catch (Refusal refusal) {
      // The selection stays, since another reading starts from it again.
      int row = paste.faultyRow().map(faulty -> table.position(faulty.object())).orElse(-1);
      int column = paste.faultyColumn().map(table.columns()::indexOf).orElse(-1);
      if (row >= 0 && column >= 0) {
        grid.pointAt(row, column);
      }
      throw refusal;
    }
  }

  @Override
  public void sort(int column) {
    int direction = table.direction(table.columns().get(column));
    sort(column, direction == 0 ? 1 : direction > 0 ? -1 : 0);
  }

  @Override
  public void selected(Range selection) {
    published = selectedRows().stream().map(Row::object).toList();
    if (!published.equals(tables.context().selection())) {
      tables.context().select(published);
    }
    changed.run();
  }
}
