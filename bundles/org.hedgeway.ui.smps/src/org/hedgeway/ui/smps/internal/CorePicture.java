package org.hedgeway.ui.smps.internal;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.family.Place;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.ui.Palette;

/**
 * The entries of the core in the staircase of its stages, with the objective in a strip above and
 * the right-hand sides in one beside it. Entries closer than a dot share it, so the work of drawing
 * is bounded by the size of the picture.
 */
final class CorePicture {
  private static final int STRIP = 8;
  private static final int GAP = 4;
  private static final int DOT = 2;

  private final Core core;
  private final Program program;
  private final Set<Place> random;
  private final int columns;
  private final int rows;
  private final BitSet certainDots = new BitSet();
  private final BitSet randomDots = new BitSet();
  private Rectangle matrix = new Rectangle(0, 0, 0, 0);
  private int across;
  private int down;

  CorePicture(Core core) {
    this.core = core;
    program = core.program();
    random = new HashSet<>(core.places());
    columns = program.getColumnNames().length;
    rows = program.getRowNames().length;
  }

  void paint(GC gc, Rectangle area) {
    int edge = STRIP + GAP;
    Rectangle next = new Rectangle(area.x, area.y + edge, area.width - edge, area.height - edge);
    if (!next.equals(matrix)) {
      matrix = next;
      collectDots();
    }
    gc.setBackground(Palette.SURFACE.color());
    gc.fillRectangle(matrix.x, area.y, matrix.width, STRIP);
    gc.fillRectangle(matrix.x + matrix.width + GAP, matrix.y, STRIP, matrix.height);
    for (int t = 0; t < core.stages(); t++) {
      Rectangle own = block(t);
      gc.fillRectangle(matrix.x, own.y, own.x + own.width - matrix.x, own.height);
    }
    paintDots(gc, certainDots, Palette.ACCENT);
    paintDots(gc, randomDots, Palette.CONTRAST);
    Rectangle taken = new Rectangle(0, 0, 0, 0);
    for (int t = 0; t < core.stages(); t++) {
      Rectangle own = block(t);
      gc.setForeground(Palette.LINE.color());
      gc.drawRectangle(own);
      gc.drawRectangle(matrix.x, own.y, own.x - matrix.x, own.height);
      taken = name(gc, core.stageName(t), own, taken);
    }
  }

  /**
   * Names a stage in the empty space beside its block, or above the last.
   *
   * @param taken the place of the name before, which is returned if this one finds no room
   */
  private Rectangle name(GC gc, String name, Rectangle block, Rectangle taken) {
    int width = gc.stringExtent(name).x;
    int height = gc.getFontMetrics().getHeight();
    int right = matrix.x + matrix.width - width;
    int beside = block.x + block.width + GAP;
    Rectangle place =
        beside <= right
            ? new Rectangle(beside, block.y + Math.min(0, block.height - height), width, height)
            : new Rectangle(right, block.y - height, width, height);
    if (place.y < matrix.y || place.intersects(taken)) {
      return taken;
    }
    gc.setForeground(Palette.TEXT.color());
    gc.drawString(name, place.x, place.y, true);
    return place;
  }

  private Rectangle block(int stage) {
    int left = matrix.x + scale(core.firstColumn(stage), columns, matrix.width);
    int top = matrix.y + scale(core.firstRow(stage), rows, matrix.height);
    return new Rectangle(
        left,
        top,
        matrix.x + scale(core.firstColumn(stage + 1), columns, matrix.width) - left,
        matrix.y + scale(core.firstRow(stage + 1), rows, matrix.height) - top);
  }

  /** The grid of dots has one more row, for the objective, and one more column. */
  private void collectDots() {
    across = Math.clamp(matrix.width / DOT, 1, columns);
    down = Math.clamp(matrix.height / DOT, 1, Math.max(1, rows));
    certainDots.clear();
    randomDots.clear();
    SparseMatrix entries = core.matrix();
    for (int i = 0; i < rows; i++) {
      for (int p = entries.starts()[i]; p < entries.starts()[i + 1]; p++) {
        certainDots.set(dot(i, entries.indices()[p]));
      }
      if (program.getRightSides()[i] != 0) {
        certainDots.set(dot(i, Place.RIGHT_SIDE));
      }
    }
    for (int j = 0; j < columns; j++) {
      if (program.getCosts()[j] != 0) {
        certainDots.set(dot(Place.OBJECTIVE, j));
      }
    }
    random.forEach(place -> randomDots.set(dot(place.row(), place.column())));
  }

  private int dot(int row, int column) {
    return (row < 0 ? down : scale(row, rows, down)) * (across + 1)
        + (column < 0 ? across : scale(column, columns, across));
  }

  private void paintDots(GC gc, BitSet dots, Palette color) {
    gc.setBackground(color.color());
    int padX = matrix.width / across / 8;
    int padY = matrix.height / down / 8;
    for (int dot = dots.nextSetBit(0); dot >= 0; dot = dots.nextSetBit(dot + 1)) {
      int column = dot % (across + 1);
      int row = dot / (across + 1);
      int first = column;
      while (padX == 0 && column + 1 < across && dots.get(dot + 1)) {
        column++;
        dot++;
      }
      int x = first == across ? matrix.width + GAP : scale(first, across, matrix.width) + padX;
      int y = row == down ? -GAP - STRIP : scale(row, down, matrix.height) + padY;
      gc.fillRectangle(
          matrix.x + x,
          matrix.y + y,
          first == across ? STRIP : scale(column + 1, across, matrix.width) - padX - x,
          row == down ? STRIP : scale(row + 1, down, matrix.height) - padY - y);
    }
  }

  /** The number under the pointer, as a tool tip. */
  String describe(int x, int y) {
    int right = x - matrix.x;
    int below = y - matrix.y;
    if (matrix.isEmpty()
        || right < 0
        || right >= matrix.width + GAP + STRIP
        || below < -GAP - STRIP
        || below >= matrix.height
        || below >= 0 && rows == 0) {
      return "";
    }
    Place place =
        new Place(
            below < 0 ? Place.OBJECTIVE : scale(below, matrix.height, rows),
            right >= matrix.width ? Place.RIGHT_SIDE : scale(right, matrix.width, columns));
    return LegacyActionTools.escapeMnemonics(
        core.describe(place)
            + ": "
            + ListingModel.shown(core.value(place))
            + (random.contains(place) ? " (random)" : ""));
  }

  private static int scale(int index, int size, int length) {
    return size == 0 ? 0 : (int) ((long) index * length / size);
  }
}
