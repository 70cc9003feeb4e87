package org.hedgeway.ui.tables.internal.grid;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.hedgeway.model.Finding;

/** Selecting, sorting and sizing columns with the pointer, and tool tips. */
final class GridMouse {
  /** How near to the edge of a heading the pointer must be to drag it. */
  private static final int GRIP = 4;

  private enum Drag {
    NONE,
    CELLS,
    ROWS,
    EDGE
  }

  private final Grid grid;
  private final Geometry geometry;
  private Drag drag = Drag.NONE;
  private int resized;

  GridMouse(Grid grid) {
    this.grid = grid;
    geometry = grid.geometry();
    grid.addListener(SWT.MouseDown, this::down);
    grid.addListener(SWT.MouseMove, this::move);
    grid.addListener(SWT.MouseUp, _ -> drag = Drag.NONE);
    grid.addListener(SWT.MouseDoubleClick, this::doubleClick);
    grid.addListener(SWT.MenuDetect, this::menu);
  }

  private void down(Event event) {
    if (event.button != 1 || event.count > 1 && grid.isEditing()) {
      return;
    }
    if (!grid.finishEditing()) {
      grid.setFocus();
      return;
    }
    grid.forceFocus();
    grid.dismiss();
    int row = geometry.rowAt(event.y);
    int column = geometry.columnAt(event.x);
    resized = edge(event);
    if (resized >= 0) {
      drag = Drag.EDGE;
    } else if (event.y < geometry.top()) {
      if (column < 0) {
        grid.selectAll();
      } else if (column < grid.model().columns()) {
        grid.model().sort(column);
      }
    } else if (row < grid.model().rows() && column < grid.model().columns()) {
      if ((event.stateMask & SWT.MOD1) != 0 && !grid.isForm()) {
        grid.selection().toggle(row);
      } else {
        drag = column < 0 ? Drag.ROWS : Drag.CELLS;
        grid.go(row, column, (event.stateMask & SWT.SHIFT) != 0);
      }
      if (column < 0) {
        grid.selectRows();
      }
      grid.selectionChanged();
    }
  }

  private void move(Event event) {
    if ((event.stateMask & SWT.BUTTON1) == 0) {
      drag = Drag.NONE;
    }
    int row = geometry.rowAt(event.y);
    int column = geometry.columnAt(event.x);
    switch (drag) {
      case CELLS -> grid.go(row, column, true);
      case ROWS -> {
        grid.go(row, 0, true);
        grid.selectRows();
      }
      case EDGE -> {
        geometry.resize(resized, event.x - geometry.bounds(-1, resized).x);
        grid.redraw();
      }
      case NONE -> {
        grid.setCursor(edge(event) >= 0 ? event.display.getSystemCursor(SWT.CURSOR_SIZEWE) : null);
        String tip =
            LegacyActionTools.escapeMnemonics(tip(event.y < geometry.top() ? -1 : row, column));
        if (!tip.equals(grid.getToolTipText())) {
          grid.setToolTipText(tip);
        }
      }
    }
  }

  private String tip(int row, int column) {
    GridModel model = grid.model();
    if (column < 0 || column >= model.columns() || row >= model.rows()) {
      return "";
    }
    Optional<Finding> finding = row < 0 ? Optional.empty() : model.cell(row, column).finding();
    return finding
        .map(found -> Marks.fault(found) + " " + found.remedy())
        .orElseGet(() -> model.help(row, column));
  }

  private void doubleClick(Event event) {
    int column = geometry.columnAt(event.x);
    if (event.button == 1
        && event.y >= geometry.top()
        && geometry.rowAt(event.y) < grid.model().rows()
        && column >= 0
        && column < grid.model().columns()) {
      drag = Drag.NONE;
      grid.edit(Optional.empty());
    }
  }

  /** The menu is about the cell under the pointer, or from the keyboard about the cursor. */
  private void menu(Event event) {
    Range selection = grid.selection();
    if (!grid.finishEditing()) {
      event.doit = false;
    } else if (event.detail == SWT.MENU_KEYBOARD) {
      Rectangle cell = grid.cursorBounds();
      Point corner = grid.toDisplay(cell.x, cell.y + cell.height);
      event.x = corner.x;
      event.y = corner.y;
    } else {
      Point at = grid.toControl(event.x, event.y);
      int row = at.y < geometry.top() ? selection.row() : geometry.rowAt(at.y);
      int column = Math.max(0, geometry.columnAt(at.x));
      grid.forceFocus();
      if (at.y < geometry.top() || !selection.hasRow(row) || !selection.hasColumn(column)) {
        grid.go(row, column, false);
      }
    }
  }

  /** The column whose right edge is under the pointer among the headings, or -1. */
  private int edge(Event event) {
    int column = geometry.columnAt(event.x - GRIP);
    if (event.y >= geometry.top() || column < 0 || column >= grid.model().columns()) {
      return -1;
    }
    Rectangle heading = geometry.bounds(-1, column);
    return Math.abs(heading.x + heading.width - event.x) <= GRIP ? column : -1;
  }
}
