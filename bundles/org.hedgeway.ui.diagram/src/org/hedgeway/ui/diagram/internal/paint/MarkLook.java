package org.hedgeway.ui.diagram.internal.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.ui.diagram.internal.paint.Surface.Pen;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Usage.Difference;

/**
 * How a {@link Scene.Mark} is painted: hollow until it is chosen, and with a second outline if it
 * exists already.
 *
 * @param square for the mark of a node; that of a link is a diamond
 */
record MarkLook(Scene.Mark mark, boolean square, boolean stale, Inks inks) {
  /** Paints the mark, about as large as a disc of this radius. */
  void paint(Surface surface, Spot centre, double radius, boolean selected) {
    Usage usage = mark.usage();
    if (selected) {
      surface.polygon(corners(centre, radius + 4.5), inks.faded(inks.selection(), 0.55));
    }
    if (usage != null && usage.difference() != Difference.NONE) {
      boolean gained = usage.difference() == Difference.ONLY_SHOWN;
      List<Spot> ring = new ArrayList<>(corners(centre, radius + 5));
      ring.addAll(List.copyOf(ring.subList(0, 2)));
      surface.line(ring, gained ? new Pen(inks.gained(), 6) : new Pen(inks.lost(), 3, 4, 3));
    }
    boolean filled = usage == null ? mark.kind() == Kind.EXISTING : usage.open();
    boolean pale = !filled && (usage != null || mark.kind() == Kind.FORBIDDEN);
    int outline = selected ? inks.selection() : inks.faded(inks.text(), pale ? 0.6 : 0.15);
    double rim = Math.min(1.6, radius / 3);
    if (mark.kind() == Kind.EXISTING) {
      surface.polygon(corners(centre, radius + 2 * rim), outline);
      surface.polygon(corners(centre, radius + rim), inks.paper());
    }
    surface.polygon(corners(centre, radius), outline);
    surface.polygon(corners(centre, radius - rim), filled ? fill() : inks.paper());
    if (mark.kind() == Kind.FORBIDDEN) {
      List<Spot> ends = corners(centre, radius - 2 * rim);
      for (int first = 0; first < 2; first++) {
        surface.line(List.of(ends.get(first), ends.get(first + 2)), new Pen(inks.quiet(), rim));
      }
    }
  }

  private int fill() {
    Usage usage = mark.usage();
    if (usage == null) {
      return inks.quiet();
    }
    int colour = square ? inks.load(usage.load()) : inks.lost();
    return inks.faded(colour, stale ? 0.45 : 0);
  }

  private List<Spot> corners(Spot centre, double radius) {
    Spot arm = square ? new Spot(0.92 * radius, 0.92 * radius) : new Spot(1.3 * radius, 0);
    return Stream.iterate(arm, Spot::turned).limit(4).map(centre::plus).toList();
  }
}
