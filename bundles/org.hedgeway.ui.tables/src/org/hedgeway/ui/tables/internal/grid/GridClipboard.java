package org.hedgeway.ui.tables.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.TabText;

/** Cells on the system's clipboard, as text that spreadsheets understand. */
final class GridClipboard {
  /** What a grid copied last. Its numbers are known to have decimal points. */
  private static List<List<String>> own = List.of();

  private GridClipboard() {}

  static void copy(Grid grid, boolean headings) {
    GridModel model = grid.model();
    Range selection = grid.selection();
    List<List<String>> lines = new ArrayList<>();
    if (headings) {
      lines.add(columns(selection).mapToObj(c -> TabText.escape(model.heading(c).text())).toList());
    }
    for (int row : selection.rows()) {
      lines.add(columns(selection).mapToObj(c -> cell(model, row, c)).toList());
    }
    if (!lines.isEmpty()) {
      String text = TabText.format(lines);
      own = TabText.parse(text);
      Clipboard clipboard = new Clipboard(grid.getDisplay());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
      clipboard.dispose();
    }
  }

  static void paste(Grid grid, BiConsumer<List<List<String>>, Reading> target) {
    Clipboard clipboard = new Clipboard(grid.getDisplay());
    Object contents = clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    List<List<String>> block = contents instanceof String text ? TabText.parse(text) : List.of();
    if (!block.isEmpty()) {
      grid.attempt(
          block.equals(own) ? Reading.OWN : Reading.FOREIGN,
          reading -> target.accept(block, reading));
    }
  }

  private static IntStream columns(Range selection) {
    return IntStream.rangeClosed(selection.firstColumn(), selection.lastColumn());
  }

  private static String cell(GridModel model, int row, int column) {
    String text = model.text(row, column);
    return model.heading(column).numeric() ? text : TabText.escape(text);
  }
}
