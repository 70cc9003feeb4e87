package org.hedgeway.ui.tables.internal.grid;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.tables.internal.sheet.Reading;

/** The text field over the cell being edited. It stays open for as long as its text is refused. */
final class CellField {
  private record Target(
      int row, int column, Object identity, String before, List<String> choices) {}

  private final Grid grid;
  private final Text text;
  private final Suggestions suggestions;
  private @Nullable Target target;

  /** Whether editing began by typing over the cell, in which case the arrows leave it. */
  private boolean overtyping;

  private boolean committing;

  CellField(Grid grid) {
    this.grid = grid;
    text = new Text(grid, SWT.SINGLE);
    text.setVisible(false);
    suggestions =
        new Suggestions(
            grid,
            choice -> {
              text.setText(choice);
              commit();
            });
    Palette.apply(
        text,
        () -> {
          text.setBackground(Palette.BACKGROUND.color());
          text.setForeground(Palette.TEXT.color());
        });
    text.addListener(SWT.Modify, _ -> suggest(false));
    text.addListener(SWT.Traverse, this::traverse);
    text.addListener(SWT.KeyDown, this::key);
    text.addListener(
        SWT.FocusOut,
        _ -> {
          if (!grid.isRefusing()) {
            commit();
          }
        });
  }

  boolean isOpen() {
    return target != null;
  }

  /** Starts with the text that was typed, or else with that of the cell. */
  void open(int row, int column, Optional<String> typed) {
    GridModel model = grid.model();
    String before = model.text(row, column);
    text.setText(typed.orElse(before));
    target =
        new Target(row, column, model.identity(row, column), before, model.choices(row, column));
    overtyping = typed.isPresent();
    place();
    text.setVisible(true);
    text.setFocus();
    text.setSelection(overtyping ? text.getCharCount() : 0, text.getCharCount());
    suggest(!overtyping);
  }

  /** Follows its cell, or closes if that now holds something else. */
  void place() {
    Target cell = target;
    GridModel model = grid.model();
    if (cell == null || committing) {
      return;
    }
    if (cell.row >= model.rows()
        || cell.column >= model.columns()
        || !cell.identity.equals(model.identity(cell.row, cell.column))) {
      close();
      return;
    }
    Rectangle bounds = grid.cellBounds(cell.row, cell.column);
    text.setBounds(bounds.x + 2, bounds.y + 2, bounds.width - 4, bounds.height - 4);
  }

  /** Writes the text if it has changed, and tells whether the field is closed now. */
  boolean commit() {
    Target cell = target;
    if (cell == null || committing) {
      return true;
    }
    String entered = suggestions.current().orElse(text.getText().strip());
    suggestions.hide();
    if (entered.equals(cell.before)) {
      close();
      return true;
    }
    return grid.attempt(
        Reading.typed(),
        reading -> {
          committing = true;
          try {
            grid.model().enter(cell.row, cell.column, entered, reading);
          } finally {
            committing = false;
          }
          close();
        });
  }

  void close() {
    if (target != null) {
      target = null;
      if (text.isFocusControl()) {
        grid.forceFocus();
      }
      text.setVisible(false);
      suggestions.hide();
      grid.dismiss();
    }
  }

  void setFocus() {
    text.setFocus();
  }

  boolean hasFocus() {
    return text.isFocusControl();
  }

  private void suggest(boolean all) {
    Target cell = target;
    if (cell != null) {
      grid.dismiss();
      suggestions.show(
          cell.choices, text.getText().strip(), all, grid.cellBounds(cell.row, cell.column));
    }
  }

  private void traverse(Event event) {
    int back = (event.stateMask & SWT.SHIFT) == 0 ? 1 : -1;
    switch (event.detail) {
      case SWT.TRAVERSE_ESCAPE -> close();
      case SWT.TRAVERSE_RETURN -> leave(back, 0);
      case SWT.TRAVERSE_TAB_NEXT, SWT.TRAVERSE_TAB_PREVIOUS -> {
        if (commit()) {
          grid.tab(event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
        }
      }
      default -> {
        return;
      }
    }
    // This swallows the key: it neither moves the focus nor reaches the text.
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  private void key(Event event) {
    boolean vertical = event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP;
    boolean sideways = event.keyCode == SWT.ARROW_RIGHT || event.keyCode == SWT.ARROW_LEFT;
    int by = event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_RIGHT ? 1 : -1;
    if (vertical && suggestions.isShown()) {
      suggestions.step(by);
    } else if (vertical || sideways && overtyping && event.stateMask == 0) {
      leave(vertical ? by : 0, vertical ? 0 : by);
    } else if (!grid.notice().key(event)) {
      return;
    }
    event.doit = false;
  }

  private void leave(int rows, int columns) {
    if (commit()) {
      grid.go(grid.selection().row() + rows, grid.selection().column() + columns, false);
    }
  }
}
