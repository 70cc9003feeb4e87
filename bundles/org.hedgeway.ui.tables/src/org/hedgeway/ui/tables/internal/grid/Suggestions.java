package org.hedgeway.ui.tables.internal.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.hedgeway.ui.Palette;

/** The choices for the cell being edited that fit what was typed. It never takes the focus. */
final class Suggestions {
  private static final int MOST_LINES = 7;

  private final Grid grid;
  private final Canvas list;
  private List<String> fitting = List.of();
  private int current = -1;
  private int first;

  Suggestions(Grid grid, Consumer<String> picked) {
    this.grid = grid;
    list = new Canvas(grid, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
    list.setVisible(false);
    list.addPaintListener(event -> paint(event.gc));
    list.addListener(
        SWT.MouseDown,
        event ->
            picked.accept(fitting.get(Math.min(fitting.size() - 1, first + event.y / height()))));
    list.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          first = Math.clamp(first - event.count, 0, fitting.size() - lines());
          event.doit = false;
          list.redraw();
        });
  }

  /**
   * Lists the choices that start with the text, or all of them. The one that Enter takes is the
   * text itself, or else the only one that fits.
   */
  void show(List<String> choices, String text, boolean all, Rectangle cell) {
    fitting =
        choices.stream()
            .filter(choice -> all || choice.regionMatches(true, 0, text, 0, text.length()))
            .toList();
    current = fitting.size() == 1 && !all && !text.isEmpty() ? 0 : fitting.indexOf(text);
    first = 0;
    Point size = new Point(Math.max(cell.width, 140), lines() * height() + 1);
    list.setBounds(Notice.beside(cell, size, grid.getClientArea()));
    list.moveAbove(null);
    list.setVisible(!fitting.isEmpty());
    follow();
  }

  void hide() {
    list.setVisible(false);
  }

  boolean isShown() {
    return list.getVisible();
  }

  void step(int by) {
    current = Math.clamp(current + by, 0, fitting.size() - 1);
    follow();
  }

  Optional<String> current() {
    return isShown() && current >= 0 ? Optional.of(fitting.get(current)) : Optional.empty();
  }

  private void follow() {
    if (current >= 0) {
      first = Math.clamp(first, Math.max(0, current - lines() + 1), current);
    }
    list.redraw();
  }

  private int lines() {
    return Math.min(MOST_LINES, fitting.size());
  }

  private int height() {
    return grid.geometry().rowHeight();
  }

  private void paint(GC gc) {
    Rectangle area = list.getClientArea();
    gc.setBackground(Palette.SURFACE.color());
    gc.fillRectangle(area);
    for (int line = 0; line < lines(); line++) {
      boolean chosen = first + line == current;
      if (chosen) {
        gc.setBackground(Palette.ACCENT.color());
        gc.fillRectangle(0, line * height(), area.width, height());
      }
      gc.setForeground((chosen ? Palette.BACKGROUND : Palette.TEXT).color());
      gc.drawString(
          fitting.get(first + line),
          Geometry.PADDING,
          line * height() + Geometry.PADDING / 2,
          true);
    }
    gc.setForeground(Palette.LINE.color());
    gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
    if (fitting.size() > lines()) {
      gc.setBackground(Palette.LINE.color());
      int thumb = Math.max(8, area.height * lines() / fitting.size());
      gc.fillRectangle(
          area.width - 5,
          (int) ((long) (area.height - thumb) * first / (fitting.size() - lines())),
          3,
          thumb);
    }
  }
}
