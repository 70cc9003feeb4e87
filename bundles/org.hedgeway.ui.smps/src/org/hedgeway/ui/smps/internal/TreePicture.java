package org.hedgeway.ui.smps.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.family.Place;
import org.hedgeway.ui.Palette;

/**
 * The extensive form in outline: a block on the diagonal for each node, and beside it one under
 * each ancestor whose columns its rows hold. Dots stand for the children that are left out.
 */
final class TreePicture {

  /** A place on the diagonal. The stage -1 is a gap; the path has the ancestors' places. */
  private record Slot(int stage, List<Integer> path) {}

  private final Core core;
  private final Branching branching;
  private final boolean[][] linked;
  private final List<Slot> slots = new ArrayList<>();

  TreePicture(Core core, Branching branching) {
    this.core = core;
    this.branching = branching;
    linked = new boolean[core.stages()][core.stages()];
    int[] starts = core.program().getEntryStarts();
    for (int t = 1; t < core.stages(); t++) {
      for (int p = starts[core.firstRow(t)]; p < starts[core.firstRow(t + 1)]; p++) {
        linked[t][core.stageOfColumn(core.program().getEntryColumns()[p])] = true;
      }
    }
    core.places().stream()
        .filter(Place::isEntry)
        .forEach(place -> linked[core.stage(place)][core.stageOfColumn(place.column())] = true);
    int stages = core.stages();
    int siblings = stages <= 2 ? 6 : stages == 3 ? 3 : stages == 4 ? 2 : 1;
    add(0, List.of(), siblings);
  }

  private void add(int stage, List<Integer> ancestors, int siblings) {
    List<Integer> path = new ArrayList<>(ancestors);
    path.add(slots.size());
    slots.add(new Slot(stage, ancestors));
    if (stage + 1 == core.stages()) {
      return;
    }
    double after = branching.count(stage + 1);
    double children = Double.isInfinite(after) ? after : Math.ceil(after / branching.count(stage));
    int drawn = (int) Math.min(children, siblings);
    for (int k = 0; k < drawn; k++) {
      add(stage + 1, path, siblings);
    }
    if (drawn < children) {
      slots.add(new Slot(-1, List.of()));
    }
  }

  void paint(GC gc, Rectangle area) {
    double width = (double) area.width / slots.size();
    double height = (double) area.height / slots.size();
    int free = area.y;
    int named = 0;
    for (int s = 0; s < slots.size(); s++) {
      Slot slot = slots.get(s);
      Rectangle cell = cell(area, s, s, width, height);
      if (slot.stage < 0) {
        gc.setBackground(Palette.MUTED_TEXT.color());
        for (int k = 1; k <= 3; k++) {
          gc.fillRectangle(cell.x + k * cell.width / 4 - 1, cell.y + k * cell.height / 4 - 1, 2, 2);
        }
        continue;
      }
      gc.setBackground(Palette.LINE.color());
      for (int t = 0; t < slot.stage; t++) {
        if (linked[slot.stage][t]) {
          gc.fillRectangle(cell(area, s, slot.path.get(t), width, height));
        }
      }
      gc.setBackground(Palette.ACCENT.color());
      gc.fillRectangle(cell);
      if (slot.stage == named) {
        named++;
        free = name(gc, slot.stage, area, cell, free);
      }
    }
  }

  /** Names a stage beside its first block, unless the name before is in the way. */
  private int name(GC gc, int stage, Rectangle area, Rectangle cell, int free) {
    int line = gc.getFontMetrics().getHeight();
    int y = cell.y + Math.min(0, cell.height - line);
    if (stage > 0 && y < free) {
      return free;
    }
    y = Math.max(y, area.y);
    String text =
        core.stageName(stage)
            + (branching.count(stage) == 1 ? "" : " × " + branching.inWords(stage));
    gc.setForeground(Palette.TEXT.color());
    gc.drawString(
        text, cell.x + cell.width * (cell.height < line && stage == 0 ? 2 : 1) + 6, y, true);
    return y + line - 3;
  }

  private static Rectangle cell(Rectangle area, int row, int column, double width, double height) {
    int x = (int) (column * width);
    int y = (int) (row * height);
    return new Rectangle(
        area.x + x,
        area.y + y,
        Math.max(1, (int) ((column + 1) * width) - x - 2),
        Math.max(1, (int) ((row + 1) * height) - y - 2));
  }
}
