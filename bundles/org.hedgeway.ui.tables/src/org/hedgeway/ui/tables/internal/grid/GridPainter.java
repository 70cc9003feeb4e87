package org.hedgeway.ui.tables.internal.grid;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.ui.forms.FormColors;
import org.hedgeway.ui.Palette;

/** Paints the cells in view, once. */
final class GridPainter {
  private static final int PADDING = Geometry.PADDING;
  private static final int ICON = 16;

  private final Grid grid;
  private final GridModel model;
  private final Geometry geometry;
  private final Range selection;
  private final GC gc;
  private final Rectangle area;
  private final Color chosen;
  private final int end;

  GridPainter(Grid grid, GC gc) {
    this.grid = grid;
    this.gc = gc;
    model = grid.model();
    geometry = grid.geometry();
    selection = grid.selection();
    area = grid.getClientArea();
    chosen = tint(Palette.BACKGROUND);
    end = Math.min(model.rows(), geometry.rowAt(area.height) + 1);
  }

  /** A colour with a little of the accent in it. */
  static Color tint(Palette ground) {
    return new Color(
        FormColors.blend(Palette.ACCENT.color().getRGB(), ground.color().getRGB(), 18));
  }

  void paint() {
    gc.setBackground(Palette.BACKGROUND.color());
    gc.fillRectangle(area);
    int last = Math.min(model.columns() - 1, geometry.columnAt(area.width));
    for (int column = Math.max(1, geometry.columnAt(geometry.frozen())); column <= last; column++) {
      column(column);
    }
    if (model.columns() > 0) {
      column(0);
    }
    if (!grid.isForm()) {
      for (int row = geometry.firstRow(); row < end; row++) {
        number(row);
      }
      box(new Rectangle(0, 0, geometry.margin(), geometry.top()), Palette.SURFACE.color());
    }
    if (model.rows() == 0) {
      message();
    }
  }

  private void column(int column) {
    for (int row = geometry.firstRow(); row < end; row++) {
      cell(row, column);
    }
    if (!grid.isForm()) {
      heading(column);
    }
  }

  private void cell(int row, int column) {
    GridModel.Cell cell = model.cell(row, column);
    Rectangle bounds = geometry.bounds(row, column);
    boolean label = grid.isForm() && column == 0;
    boolean selected = !grid.isForm() && selection.hasRow(row) && selection.hasColumn(column);
    box(bounds, selected ? chosen : (label ? Palette.SURFACE : Palette.BACKGROUND).color());
    if (grid.isFaulty(row, column)) {
      frame(bounds, Palette.ERROR);
    } else if (row == selection.row()
        && column == selection.column()
        && (selected || grid.hasFocus())) {
      frame(bounds, grid.hasFocus() ? Palette.ACCENT : Palette.LINE);
    }
    if (cell.finding().isPresent()) {
      int x = cell.numeric() ? bounds.x + 3 : bounds.x + bounds.width - ICON - 4;
      gc.drawImage(Marks.image(cell.finding().get()), x, bounds.y + (bounds.height - ICON) / 2);
      bounds.x += cell.numeric() ? ICON : 0;
      bounds.width -= ICON;
    }
    gc.setForeground((cell.implied() ? Palette.MUTED_TEXT : Palette.TEXT).color());
    gc.setFont(cell.implied() ? JFaceResources.getFontRegistry().getItalic("") : null);
    // A number that is partly scrolled out of view must not pass for a shorter one.
    int left = column == 0 ? 0 : geometry.frozen();
    bounds.intersect(new Rectangle(left, bounds.y, Math.max(0, area.width - left), bounds.height));
    if (bounds.width > 2 * PADDING) {
      text(cell.text(), bounds, cell.numeric());
    }
    gc.setFont(null);
  }

  private void heading(int column) {
    GridModel.Heading heading = model.heading(column);
    Rectangle bounds = geometry.bounds(-1, column);
    boolean current = column == selection.column() && selection.hasRow(selection.row());
    box(bounds, current ? tint(Palette.SURFACE) : Palette.SURFACE.color());
    if (heading.direction() != 0) {
      int x = heading.numeric() ? bounds.x + PADDING : bounds.x + bounds.width - PADDING - 1;
      int y = bounds.height / 2;
      int rise = 3 * heading.direction();
      gc.setBackground(Palette.ACCENT.color());
      gc.fillPolygon(new int[] {x - 4, y + rise, x + 4, y + rise, x, y - rise});
      bounds.x += heading.numeric() ? PADDING : 0;
      bounds.width -= PADDING;
    }
    gc.setForeground(Palette.TEXT.color());
    gc.setFont(JFaceResources.getFontRegistry().getBold(""));
    text(heading.text(), bounds, heading.numeric());
    gc.setFont(null);
  }

  private void number(int row) {
    int y = geometry.top() + (row - geometry.firstRow()) * geometry.rowHeight();
    Rectangle bounds = new Rectangle(0, y, geometry.margin(), geometry.rowHeight());
    box(bounds, selection.hasRow(row) ? tint(Palette.SURFACE) : Palette.SURFACE.color());
    gc.setForeground(Palette.MUTED_TEXT.color());
    text(Integer.toString(row + 1), bounds, true);
  }

  private void frame(Rectangle cell, Palette ink) {
    gc.setForeground(ink.color());
    gc.drawRectangle(cell.x, cell.y, cell.width - 1, cell.height - 1);
    gc.drawRectangle(cell.x + 1, cell.y + 1, cell.width - 3, cell.height - 3);
  }

  private void box(Rectangle bounds, Color fill) {
    gc.setBackground(fill);
    gc.fillRectangle(bounds);
    gc.setBackground(Palette.GRID.color());
    gc.fillRectangle(bounds.x + bounds.width - 1, bounds.y, 1, bounds.height);
    gc.fillRectangle(bounds.x, bounds.y + bounds.height - 1, bounds.width, 1);
  }

  /** Text that does not fit ends in an ellipsis, so that no number passes for a shorter one. */
  private void text(String whole, Rectangle bounds, boolean right) {
    int room = bounds.width - PADDING - 3;
    int length = Math.min(whole.length(), Math.max(0, room / 2));
    String text = whole.substring(0, length).replaceAll("\\p{Cntrl}", " ");
    Point size = gc.stringExtent(text);
    while (length > 0 && (size.x > room || length < whole.length() && !text.endsWith("…"))) {
      length = Math.max(0, Math.min(length - 1, length * room / Math.max(1, size.x)));
      length -= length > 0 && Character.isHighSurrogate(text.charAt(length - 1)) ? 1 : 0;
      text = text.substring(0, length) + "…";
      size = gc.stringExtent(text);
    }
    int x = right ? bounds.x + bounds.width - PADDING - size.x : bounds.x + PADDING;
    gc.drawString(text, x, bounds.y + (bounds.height - size.y) / 2, true);
  }

  private void message() {
    TextLayout layout = new TextLayout(gc.getDevice());
    layout.setFont(grid.getFont());
    layout.setText(model.emptyText());
    layout.setAlignment(SWT.CENTER);
    layout.setSpacing(3);
    layout.setWidth(Math.max(1, area.width - 4 * PADDING));
    gc.setForeground(Palette.MUTED_TEXT.color());
    layout.draw(gc, 2 * PADDING, geometry.top() + 3 * PADDING);
    layout.dispose();
  }
}
