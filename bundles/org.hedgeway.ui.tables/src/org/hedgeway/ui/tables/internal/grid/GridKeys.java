package org.hedgeway.ui.tables.internal.grid;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** The keys of a spreadsheet. */
final class GridKeys {
  private final Grid grid;

  GridKeys(Grid grid) {
    this.grid = grid;
    grid.addListener(SWT.Traverse, this::traverse);
    grid.addListener(SWT.KeyDown, event -> event.doit = !key(event));
  }

  /** Tab walks through the cells, and out of the grid at either end or with Ctrl. */
  private void traverse(Event event) {
    boolean tab =
        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
    if (tab && grid.isFocusControl()) {
      if ((event.stateMask & SWT.MOD1) == 0
          && grid.tab(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1)) {
        event.detail = SWT.TRAVERSE_NONE;
      }
      event.doit = true;
    } else if (event.detail == SWT.TRAVERSE_PAGE_NEXT
        || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS) {
      event.doit = true;
    }
  }

  private boolean key(Event event) {
    if (grid.notice().key(event) || move(event)) {
      return true;
    }
    int modifiers = event.stateMask & SWT.MODIFIER_MASK;
    if (modifiers == SWT.MOD1) {
      return shortcut(event.keyCode);
    }
    switch (event.keyCode) {
      case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> grid.edit(Optional.empty());
      case SWT.ESC -> grid.dismiss();
      case SWT.BS -> grid.edit(Optional.of(""));
      case SWT.DEL -> grid.clear();
      default -> {
        if (event.character == ' ' && modifiers == SWT.SHIFT) {
          grid.selectRows();
        } else if (event.character >= ' '
            && modifiers != SWT.ALT
            && modifiers != (SWT.MOD1 | SWT.SHIFT)) {
          grid.edit(Optional.of(String.valueOf(event.character).strip()));
        } else {
          return false;
        }
      }
    }
    return true;
  }

  /** These arrive here only where the workbench has no handler for them. */
  private boolean shortcut(int key) {
    switch (key) {
      case 'a' -> grid.selectAll();
      case 'c' -> grid.copy();
      case 'v' -> grid.paste();
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean move(Event event) {
    boolean far = (event.stateMask & SWT.MOD1) != 0;
    int rows = grid.model().rows();
    int columns = grid.model().columns();
    int row = grid.selection().row();
    int column = grid.selection().column();
    switch (event.keyCode) {
      case SWT.ARROW_UP -> row = far ? 0 : row - 1;
      case SWT.ARROW_DOWN -> row = far ? rows : row + 1;
      case SWT.ARROW_LEFT -> column = far ? 0 : column - 1;
      case SWT.ARROW_RIGHT -> column = far ? columns : column + 1;
      case SWT.PAGE_UP -> row -= grid.geometry().pageRows();
      case SWT.PAGE_DOWN -> row += grid.geometry().pageRows();
      case SWT.HOME -> {
        column = 0;
        row = far ? 0 : row;
      }
      case SWT.END -> {
        column = columns;
        row = far ? rows : row;
      }
      default -> {
        return false;
      }
    }
    grid.go(row, column, (event.stateMask & SWT.SHIFT) != 0);
    return true;
  }
}
