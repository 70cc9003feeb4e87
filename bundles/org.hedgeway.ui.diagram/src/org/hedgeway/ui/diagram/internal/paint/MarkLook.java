package org.hedgeway.ui.diagram.internal.paint;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.ui.diagram.internal.paint.Surface.Pen;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Usage.Difference;

/**
 * How a {@link Scene.Mark} is painted: hollow until it is chosen, and with a second outline if it
 * exists already. One that is chosen later has a filled core.
 */
record MarkLook(Scene.Mark mark, boolean stale, Inks inks) {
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
    boolean filled =
        usage == null ? mark.kind() == Kind.EXISTING || mark.kind() == Kind.PLAIN : usage.open();
    boolean pale = !filled && (usage != null || mark.kind() == Kind.FORBIDDEN);
    int outline = selected ? inks.selection() : inks.faded(inks.text(), pale ? 0.6 : 0.15);
    double rim = Math.min(1.6, radius / 3);
    if (mark.kind() == Kind.EXISTING) {
      surface.polygon(corners(centre, radius + 2 * rim), outline);
      surface.polygon(corners(centre, radius + rim), inks.paper());
    }
    surface.polygon(corners(centre, radius), outline);
    surface.polygon(
        corners(centre, radius - rim), filled && mark.kind() != Kind.LATER ? fill() : inks.paper());
    if (mark.kind() == Kind.LATER) {
      surface.polygon(corners(centre, 0.5 * radius), inks.faded(inks.lost(), stale ? 0.45 : 0));
    } else if (mark.kind() == Kind.FORBIDDEN) {
      double size = (radius - 2 * rim) * (mark.shape() == Shape.TRIANGLE ? 0.55 : 1);
      Shape cross = mark.shape() == Shape.DIAMOND ? Shape.DIAMOND : Shape.SQUARE;
      List<Spot> ends = cross.corners(centre, size);
      for (int first = 0; first < 2; first++) {
        surface.line(List.of(ends.get(first), ends.get(first + 2)), new Pen(inks.quiet(), rim));
      }
    }
  }

  private int fill() {
    Usage usage = mark.usage();
    if (usage == null) {
      return mark.kind() == Kind.PLAIN ? inks.node() : inks.quiet();
    }
    int colour = mark.shape() == Shape.DIAMOND ? inks.lost() : inks.load(usage.load());
    return inks.faded(colour, stale ? 0.45 : 0);
  }

  private List<Spot> corners(Spot centre, double radius) {
    return mark.shape().corners(centre, radius);
  }
}
