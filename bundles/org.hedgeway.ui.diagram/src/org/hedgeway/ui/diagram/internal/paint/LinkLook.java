package org.hedgeway.ui.diagram.internal.paint;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.ui.diagram.internal.paint.Surface.Pen;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Curve;
import org.hedgeway.ui.diagram.internal.scene.Drawing;
import org.hedgeway.ui.diagram.internal.scene.Scene.Design;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Usage.Difference;

/**
 * How one link is painted, in the diagram and in its legend.
 *
 * @param casing the colour of the two rails of an existing arc
 * @param head the length of an arrowhead
 */
record LinkLook(
    Kind kind, boolean twoWay, Pen pen, int casing, double head, Difference difference, Inks inks) {

  static final double THINNEST_OPEN = 2;
  static final double WIDEST_OPEN = 9;
  private static final double SMALLEST_HEAD = 4;

  /** The look of a link, at a {@link Drawing#detail}. */
  static LinkLook of(
      Kind kind,
      boolean twoWay,
      @Nullable Usage usage,
      @Nullable Design design,
      double detail,
      Inks inks) {
    double thin = Math.max(1, 1.6 * detail);
    double fade = design == null ? 0.45 * (1 - detail) : 0.55;
    Pen pen =
        switch (kind) {
          case CANDIDATE, LATER, PLAIN ->
              new Pen(inks.faded(inks.arc(), fade), design == null ? thin : 1);
          case EXISTING -> new Pen(inks.paper(), thin);
          case FORBIDDEN -> new Pen(inks.faded(inks.arc(), Math.max(0.2, fade)), 1, 6, 4);
          case JOURNEY -> new Pen(inks.faded(inks.commodity(), fade / 2), thin, 2, 3);
        };
    if (usage != null && design != null && usage.open()) {
      double share = usage.flow() > 0 ? usage.flow() / design.largestFlow() : 0;
      double width =
          (THINNEST_OPEN + (WIDEST_OPEN - THINNEST_OPEN) * share) * Math.max(0.55, detail);
      int colour = Double.isNaN(usage.flow()) ? inks.quiet() : inks.load(usage.load());
      pen = new Pen(inks.faded(colour, design.stale() ? 0.45 : 0), width);
    }
    double head = (8 + 1.1 * pen.width() + (kind == Kind.EXISTING ? 3 : 0)) * detail;
    return new LinkLook(
        kind,
        twoWay,
        pen,
        inks.faded(inks.text(), 0.15),
        head,
        usage == null ? Difference.NONE : usage.difference(),
        inks);
  }

  /** Paints the band that shows a selection. */
  void paintSelected(Surface surface, Curve curve) {
    double width = pen.width() + (difference == Difference.NONE ? 8 : 15);
    surface.line(curve.points(), new Pen(inks.faded(inks.selection(), 0.72), width));
  }

  /** Paints the link, leaving out arrowheads whose tips are outside an area. */
  void paint(Surface surface, Curve curve, Box area) {
    if (difference == Difference.ONLY_SHOWN) {
      surface.line(curve.points(), new Pen(inks.gained(), pen.width() + 9));
    } else if (difference == Difference.ONLY_COMPARED) {
      surface.line(curve.points(), new Pen(inks.lost(), 6, 7, 5));
    }
    double size = head < SMALLEST_HEAD ? 0 : Math.min(head, curve.length() / 2.5);
    Curve shaft = curve;
    if (size > 0) {
      shaft = curve.shortened(0.85 * size);
      shaft = twoWay ? shaft.reversed().shortened(0.85 * size) : shaft;
    }
    if (kind == Kind.EXISTING) {
      surface.line(shaft.points(), new Pen(casing, pen.width() + (size > 0 ? 2.8 : 1.6)));
    }
    surface.line(shaft.points(), pen);
    if (size > 0 && area.contains(curve.end())) {
      paintHead(surface, curve, size);
    }
    if (size > 0 && twoWay && area.contains(curve.start())) {
      paintHead(surface, curve.reversed(), size);
    }
    if (kind == Kind.FORBIDDEN && size > 0) {
      paintCross(surface, curve.at(0.25), 0.45 * size);
    }
  }

  private void paintHead(Surface surface, Curve curve, double size) {
    Spot tip = curve.end();
    Spot base = curve.shortened(size).end();
    Spot wing = tip.minus(base).turned().times(0.36 + 0.02 * pen.width());
    List<Spot> corners = List.of(base.plus(wing), tip, base.minus(wing));
    if (kind == Kind.JOURNEY) {
      surface.line(corners, new Pen(pen.colour(), pen.width()));
    } else {
      surface.polygon(corners, kind == Kind.EXISTING ? casing : pen.colour());
    }
  }

  private void paintCross(Surface surface, Spot centre, double half) {
    for (Spot arm : List.of(new Spot(half, half), new Spot(half, -half))) {
      surface.line(List.of(centre.minus(arm), centre.plus(arm)), new Pen(inks.quiet(), 2));
    }
  }
}
