package org.hedgeway.ui.tables.internal.grid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;

/** Where the cells are. The headings, the row numbers and the first column do not scroll. */
final class Geometry {
  static final int PADDING = 8;

  /** Widths are judged from this many rows, spread over the table. */
  private static final int SAMPLE = 12;

  private static final int MOST_CHARACTERS = 32;

  private final Canvas canvas;
  private final GridModel model;
  private final boolean form;
  private final Map<Object, Integer> chosenWidths = new HashMap<>();
  private int[] starts = {0};
  private int rowHeight = 1;
  private int margin;
  private int labels;

  Geometry(Canvas canvas, GridModel model, boolean form) {
    this.canvas = canvas;
    this.model = model;
    this.form = form;
  }

  /** Sizes the columns from counts of characters: measuring thousands of texts would show. */
  void measure() {
    GC gc = new GC(canvas);
    double digit = gc.stringExtent("0123456789").x / 10.0;
    rowHeight = gc.getFontMetrics().getHeight() + PADDING;
    gc.dispose();
    int rows = model.rows();
    margin = form ? 0 : (int) (digit * Math.max(2, Integer.toString(rows).length())) + 2 * PADDING;
    starts = new int[model.columns() + 1];
    for (int c = 0; c < model.columns(); c++) {
      GridModel.Heading heading = model.heading(c);
      // Headings are bold, and may get a sort mark.
      int longest = form ? 12 : Math.max(8, heading.text().length() * 9 / 8 + 2);
      for (int i = 0; i < Math.min(rows, SAMPLE); i++) {
        int row = rows <= SAMPLE ? i : (int) ((long) i * (rows - 1) / (SAMPLE - 1));
        longest = Math.max(longest, model.cell(row, c).text().length() + 1);
      }
      int width = (int) (digit * Math.min(longest, MOST_CHARACTERS)) + 2 * PADDING;
      starts[c + 1] = starts[c] + chosenWidths.getOrDefault(heading.key(), width);
    }
    labels = starts[Math.min(1, starts.length - 1)];
    fit();
  }

  /** Adapts the scroll bars, and the last column of a form, to the size of the control. */
  void fit() {
    Rectangle area = canvas.getClientArea();
    int last = starts.length - 1;
    if (form && last == 2) {
      starts[1] = Math.min(labels, Math.max(4 * PADDING, area.width / 2));
      starts[2] = Math.max(area.width, starts[1] + 8 * PADDING);
    }
    bar(canvas.getVerticalBar(), model.rows(), pageRows(), 1);
    bar(canvas.getHorizontalBar(), starts[last], Math.max(1, area.width - margin), 5 * PADDING);
  }

  private static void bar(ScrollBar bar, int total, int page, int step) {
    int selection = Math.clamp(bar.getSelection(), 0, Math.max(0, total - page));
    bar.setValues(selection, 0, Math.max(total, page), page, step, page);
    bar.setVisible(total > page);
  }

  void resize(int column, int width) {
    chosenWidths.put(model.heading(column).key(), Math.max(4 * PADDING, width));
    measure();
  }

  int rowHeight() {
    return rowHeight;
  }

  /** The height of the headings. */
  int top() {
    return form ? 0 : rowHeight + 2;
  }

  /** The width of the row numbers. */
  int margin() {
    return margin;
  }

  /** Where the columns that scroll come into view. */
  int frozen() {
    return margin + starts[Math.min(1, starts.length - 1)];
  }

  int firstRow() {
    return canvas.getVerticalBar().getSelection();
  }

  /** The number of rows that fit whole. */
  int pageRows() {
    return Math.max(1, (canvas.getClientArea().height - top()) / rowHeight);
  }

  /** Of a cell, or of a heading for the row -1. */
  Rectangle bounds(int row, int column) {
    int x = margin + starts[column] - (column == 0 ? 0 : canvas.getHorizontalBar().getSelection());
    int width = starts[column + 1] - starts[column];
    return row < 0
        ? new Rectangle(x, 0, width, top())
        : new Rectangle(x, top() + (row - firstRow()) * rowHeight, width, rowHeight);
  }

  /** The row at this height, which may be before the first or after the last. */
  int rowAt(int y) {
    return firstRow() + Math.floorDiv(y - top(), rowHeight);
  }

  /** The column at this place: -1 for the row numbers, and the count of columns beyond the last. */
  int columnAt(int x) {
    if (x < frozen()) {
      return x < margin ? -1 : 0;
    }
    int found = Arrays.binarySearch(starts, x - margin + canvas.getHorizontalBar().getSelection());
    return found >= 0 ? found : -found - 2;
  }

  /** Scrolls as little as brings a cell into view. */
  void reveal(int row, int column) {
    canvas
        .getVerticalBar()
        .setSelection(Math.clamp(firstRow(), Math.max(0, row - pageRows() + 1), row));
    if (column > 0 && column < starts.length - 1) {
      Rectangle cell = bounds(row, column);
      int beyond = Math.max(0, cell.x + cell.width - canvas.getClientArea().width);
      ScrollBar bar = canvas.getHorizontalBar();
      bar.setSelection(bar.getSelection() + Math.min(beyond, cell.x - frozen()));
    }
  }
}
