package org.hedgeway.ui.tests.tables;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.hedgeway.ui.tables.internal.grid.Grid;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.MenuEntry;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;

/** A table page or the Properties view, worked with the real pointer and keyboard. */
final class GridBot {
  final Bot page;
  final Grid grid;

  GridBot(Bot page) {
    this.page = page;
    grid = page.widget(Grid.class);
  }

  /** The middle of a cell, or of a heading for the row -1. */
  Point at(int row, int column) {
    Rectangle cell = Ui.get(() -> grid.cellBounds(row, column));
    return new Point(cell.x + cell.width / 2, cell.y + cell.height / 2);
  }

  GridBot click(int row, int column) {
    Pointer.click(grid, at(row, column));
    Ui.settle();
    return this;
  }

  /** Types over the cell at the cursor, and presses a key. */
  void enter(String text, String key) {
    Pointer.type(text);
    Pointer.keys(key);
  }

  void tool(String text) {
    page.click(text);
  }

  MenuEntry menu(String text) {
    return new MenuEntry(grid::getMenu, List.of(text));
  }

  void paste(String text) {
    Ui.run(() -> {
      Clipboard clipboard = new Clipboard(Ui.display());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    });
    Pointer.keys("ctrl+v");
  }

  static String clipboard() {
    return Ui.get(() -> {
      Clipboard clipboard = new Clipboard(Ui.display());
      String text = (String) clipboard.getContents(TextTransfer.getInstance());
      clipboard.dispose();
      return text;
    });
  }

  /** The row and the column. */
  List<Integer> cursor() {
    return Ui.get(() -> List.of(grid.selection().row(), grid.selection().column()));
  }

  List<String> headings() {
    return Ui.get(() ->
        IntStream.range(0, grid.model().columns())
            .mapToObj(c -> grid.model().heading(c).text())
            .toList());
  }

  /** What a column shows, from top to bottom. */
  List<String> column(int column) {
    return Ui.get(() ->
        IntStream.range(0, grid.model().rows())
            .mapToObj(r -> grid.model().cell(r, column).text())
            .toList());
  }

  void expect(int column, String... texts) {
    Ui.await(
        List.of(texts) + ", where there was " + column(column),
        () -> column(column).equals(List.of(texts)));
  }
}
