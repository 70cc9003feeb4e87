package org.hedgeway.ui.tables.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.Refusal;

/** Cells to select, edit, copy and paste. A text that is refused is explained beside its cell. */
public final class Grid extends Canvas {
  private final GridModel model;
  private final boolean form;
  private final Range selection = new Range();
  private final Geometry geometry;
  private final Notice notice;
  private final CellField field;
  private Optional<Point> faulty = Optional.empty();

  /**
   * A grid that is empty until its first {@link #refresh}.
   *
   * @param form whether it has labels and their values, in place of headings and row numbers
   */
  public Grid(Composite parent, GridModel model, boolean form) {
    super(parent, SWT.H_SCROLL | SWT.V_SCROLL | SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    this.model = model;
    this.form = form;
    geometry = new Geometry(this, model, form);
    notice = new Notice(this);
    field = new CellField(this);
    new GridKeys(this);
    new GridMouse(this);
    selection.moveTo(0, form ? 1 : 0);
    addPaintListener(event -> new GridPainter(this, event.gc).paint());
    addListener(SWT.FocusIn, _ -> redraw());
    addListener(SWT.FocusOut, _ -> redraw());
    addListener(
        SWT.Resize,
        _ -> {
          geometry.fit();
          field.place();
        });
    for (ScrollBar bar : List.of(getHorizontalBar(), getVerticalBar())) {
      bar.addListener(SWT.Selection, _ -> scrolled());
    }
    Palette.apply(this, this::redraw);
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = spoken()));
  }

  public GridModel model() {
    return model;
  }

  /** Whoever changes it from outside calls {@link #showCursor} or {@link #redraw} next. */
  public Range selection() {
    return selection;
  }

  /** Catches up with the model, whose rows and columns may have changed. */
  public void refresh() {
    selection.confine(model.rows(), model.columns());
    geometry.measure();
    field.place();
    redraw();
  }

  /** Scrolls to the cursor. */
  public void showCursor() {
    geometry.reveal(selection.row(), selection.column());
    field.place();
    redraw();
  }

  public Rectangle cellBounds(int row, int column) {
    return geometry.bounds(row, column);
  }

  /** Moves the cursor to the nearest cell, as the user does, or extends the selection to it. */
  public void go(int row, int column, boolean extend) {
    int toRow = Math.clamp(row, 0, Math.max(0, model.rows() - 1));
    int toColumn = Math.clamp(column, form ? 1 : 0, Math.max(form ? 1 : 0, model.columns() - 1));
    boolean rows = selection.isWholeRows() && toColumn == selection.column();
    if (extend && !form) {
      selection.extendTo(toRow, toColumn);
      if (rows) {
        selection.widen(model.columns());
      }
    } else {
      selection.moveTo(toRow, toColumn);
    }
    selection.confine(model.rows(), model.columns());
    dismiss();
    showCursor();
    selectionChanged();
  }

  /** Opens the cell at the cursor, with the text that was typed or else with its own. */
  public void edit(Optional<String> typed) {
    if (model.rows() > 0 && !field.isOpen()) {
      go(selection.row(), selection.column(), false);
      field.open(selection.row(), selection.column(), typed);
    }
  }

  /** Writes the cell that is being edited, and tells whether none is any more. */
  public boolean finishEditing() {
    return field.commit();
  }

  public boolean isEditing() {
    return field.isOpen();
  }

  public void copy() {
    GridClipboard.copy(this, false);
  }

  public void copyWithHeadings() {
    GridClipboard.copy(this, true);
  }

  public void cut() {
    copy();
    clear();
  }

  public void paste() {
    pasteInto((block, reading) -> model.paste(selection, block, reading));
  }

  /** Gives the clipboard's cells to another target than the selection. */
  public void pasteInto(BiConsumer<List<List<String>>, Reading> target) {
    GridClipboard.paste(this, target);
  }

  /** Empties the selected cells. */
  public void clear() {
    attempt(Reading.OWN, _ -> model.clear(selection));
  }

  public void selectAll() {
    if (!form) {
      selection.choose(IntStream.range(0, model.rows()).toArray());
      selection.span(0, Math.max(0, model.columns() - 1));
      selectionChanged();
    }
  }

  /** Makes a change, or shows why it is refused and lets the user try it with another reading. */
  public boolean attempt(Reading reading, Consumer<Reading> change) {
    dismiss();
    try {
      change.accept(reading);
      return true;
    } catch (Refusal refusal) {
      Point cell = faulty.orElse(new Point(selection.column(), selection.row()));
      faulty = Optional.of(cell);
      geometry.reveal(cell.y, cell.x);
      field.place();
      notice.show(
          refusal,
          bounds(cell.y, cell.x),
          offer -> {
            attempt(offer.reading().apply(reading), change);
            setFocus();
          });
      return false;
    }
  }

  /** Names the cell that the refusal about to be thrown is about, if it is not the cursor's. */
  public void pointAt(int row, int column) {
    faulty = Optional.of(new Point(column, row));
  }

  @Override
  public boolean setFocus() {
    if (field.isOpen()) {
      field.setFocus();
      return true;
    }
    return forceFocus();
  }

  /** Moves to the next or the previous cell in reading order, and tells whether there was one. */
  boolean tab(int by) {
    int width = form ? 1 : Math.max(1, model.columns());
    long next = (long) selection.row() * width + (form ? 0 : selection.column()) + by;
    boolean inside = next >= 0 && next < (long) model.rows() * width;
    if (inside) {
      go((int) (next / width), (int) (next % width), false);
    }
    return inside;
  }

  void selectRows() {
    if (!form) {
      selection.widen(model.columns());
      selectionChanged();
    }
  }

  void selectionChanged() {
    redraw();
    model.selected(selection);
    getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
  }

  /** Hides the reason for the last refusal. */
  void dismiss() {
    notice.hide();
    faulty = Optional.empty();
    redraw();
  }

  /** Whether the reason for a refusal is shown beside this cell. */
  boolean isFaulty(int row, int column) {
    return faulty.isPresent() && faulty.get().equals(new Point(column, row));
  }

  Rectangle cursorBounds() {
    return bounds(selection.row(), selection.column());
  }

  private Rectangle bounds(int row, int column) {
    return column < model.columns() && row < model.rows()
        ? geometry.bounds(row, column)
        : new Rectangle(geometry.margin(), geometry.top(), 0, 0);
  }

  boolean isRefusing() {
    return notice.isShown();
  }

  boolean hasFocus() {
    return isFocusControl() || field.hasFocus();
  }

  boolean isForm() {
    return form;
  }

  Geometry geometry() {
    return geometry;
  }

  Notice notice() {
    return notice;
  }

  private void scrolled() {
    if (field.isOpen() && !field.commit()) {
      return;
    }
    dismiss();
  }

  /** What a screen reader says of the cursor. */
  private String spoken() {
    if (model.rows() == 0) {
      return model.emptyText();
    }
    int row = selection.row();
    int column = selection.column();
    return model.cell(row, 0).text()
        + ", "
        + model.heading(column).text()
        + ": "
        + model.cell(row, column).text();
  }
}
