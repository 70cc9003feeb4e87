package org.hedgeway.ui.diagram.internal.paint;

import java.util.List;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** Paints the texts that stay in place over the diagram. */
public final class Notices {
  private static final double PADDING = 5;
  private static final List<String> FIRST_STEPS =
      List.of(
          "1.  Double-click here to add a node, or press N.",
          "2.  Choose Arc, and drag from node to node for each link you could build.",
          "3.  Choose Commodity, and drag from an origin to a destination.",
          "4.  Add scenarios on their page, then pick a solver from the Solve menu.");

  private Notices() {}

  /** Tells a newcomer how to begin, in the middle of an empty view. */
  public static void firstSteps(Surface surface, Box view, Inks inks) {
    double line = 1.6 * surface.measure("M").y();
    double width =
        FIRST_STEPS.stream().mapToDouble(text -> surface.measure(text).x()).max().orElse(0);
    Box card = Box.centred(view.centre(), width, line * (FIRST_STEPS.size() + 1));
    surface.plate(card.grown(18), inks.surface(), 1);
    surface.text("Draw your network", card.corner(), inks.text());
    for (int i = 0; i < FIRST_STEPS.size(); i++) {
      surface.text(
          FIRST_STEPS.get(i), card.corner().plus(new Spot(0, line * (i + 1.3))), inks.quiet());
    }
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
