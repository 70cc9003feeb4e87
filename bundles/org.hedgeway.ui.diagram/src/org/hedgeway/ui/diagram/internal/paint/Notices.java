package org.hedgeway.ui.diagram.internal.paint;

import java.util.List;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** Paints the texts that stay in place over the diagram. */
public final class Notices {
  private static final double PADDING = 5;

  private Notices() {}

  /** Tells a newcomer how to begin, by a heading and some steps in the middle of an empty view. */
  public static void firstSteps(Surface surface, Box view, Inks inks, List<String> lines) {
    List<String> steps = lines.subList(1, lines.size());
    double line = 1.6 * surface.measure("M").y();
    double width = steps.stream().mapToDouble(text -> surface.measure(text).x()).max().orElse(0);
    Box card = Box.centred(view.centre(), width, line * (steps.size() + 1));
    surface.plate(card.grown(18), inks.surface(), 1);
    surface.text(lines.getFirst(), card.corner(), inks.text());
    for (int i = 0; i < steps.size(); i++) {
      surface.text(steps.get(i), card.corner().plus(new Spot(0, line * (i + 1.3))), inks.quiet());
    }
  }

  /** Paints the sign of an error or of a warning: an exclamation mark on a disc or a triangle. */
  public static void badge(Surface surface, Spot centre, boolean error, Inks inks) {
    Shape shape = error ? Shape.DISC : Shape.TRIANGLE;
    surface.polygon(shape.corners(centre, 8), inks.paper());
    surface.polygon(shape.corners(centre, 6.5), error ? inks.error() : inks.lost());
    surface.line(
        List.of(centre.plus(new Spot(0, -4)), centre.plus(new Spot(0, 0.5))),
        new Surface.Pen(inks.paper(), 2));
    surface.disc(centre.plus(new Spot(0, 3.2)), 1.1, inks.paper());
  }

  /** Paints a sentence in the middle of the view's top edge, or else of its bottom edge. */
  public static void banner(
      Surface surface, Box view, boolean top, String text, int fill, int ink) {
    Spot size = surface.measure(text);
    double inset = size.y() / 2 + 2 * PADDING;
    Spot centre = new Spot(view.centre().x(), top ? view.top() + inset : view.bottom() - inset);
    surface.plate(Box.centred(centre, size.x() + 4 * PADDING, size.y() + 2 * PADDING), fill, 1);
    surface.text(text, centre.minus(size.times(0.5)), ink);
  }
}
