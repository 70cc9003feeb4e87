package org.hedgeway.ui.diagram.internal.paint;

import java.util.List;
import java.util.Set;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Drawing;
import org.hedgeway.ui.diagram.internal.scene.Drawing.Stroke;
import org.hedgeway.ui.diagram.internal.scene.Drawing.Tag;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Spot;
import org.hedgeway.ui.diagram.internal.scene.Usage;

/** Paints a drawing, with a halo round what is selected. */
public record Painter(Drawing drawing, Inks inks, Set<Object> selected) {
  /** No arrowhead or halo reaches further than this from a line or a centre. */
  private static final double OVERHANG = 17;

  /** Paints all that shows within an area. */
  public void paint(Surface surface, Box area) {
    Box near = area.grown(Math.max(10, OVERHANG * drawing.detail()));
    List<Stroke> strokes =
        drawing.strokes().stream().filter(stroke -> stroke.curve().meets(near)).toList();
    for (Stroke stroke : strokes) {
      if (selected.contains(stroke.link().element())) {
        look(stroke.link()).paintSelected(surface, stroke.curve());
      }
    }
    for (Stroke stroke : strokes) {
      look(stroke.link()).paint(surface, stroke.curve(), near.grown(8));
    }
    drawing
        .centres()
        .forEach((node, centre) -> {
          if (near.contains(centre) && drawing.scene().places().get(node).mark() == null) {
            paintNode(surface, centre, selected.contains(node));
          }
        });
    // What a run has chosen comes last, so that it shows in a crowd.
    paintMarks(surface, near.grown(4), strokes, false);
    paintMarks(surface, near.grown(4), strokes, true);
    for (Tag tag : drawing.tags()) {
      if (tag.box().meets(near)) {
        paintTag(surface, tag);
      }
    }
  }

  private void paintMarks(Surface surface, Box area, List<Stroke> strokes, boolean chosen) {
    for (Stroke stroke : strokes) {
      if (stroke.link().mark() instanceof Scene.Mark mark && isChosen(mark) == chosen) {
        look(mark).paint(surface, stroke.markCentre(), drawing.markRadius(), false);
      }
    }
    for (Scene.Place place : drawing.scene().places().values()) {
      if (place.mark() instanceof Scene.Mark mark && isChosen(mark) == chosen) {
        Spot centre = drawing.centres().get(place.node());
        if (area.contains(centre)) {
          double radius = Math.max(mark.shape() == Shape.DISC ? 3.5 : 5, drawing.radius());
          look(mark).paint(surface, centre, radius, selected.contains(place.node()));
        }
      }
    }
  }

  private static boolean isChosen(Scene.Mark mark) {
    return mark.usage() instanceof Usage usage && usage.open();
  }

  private LinkLook look(Link link) {
    // A tour has few lines, so it keeps its arrowheads in an overview.
    double detail = Math.max(link.isEditable() ? 0 : 0.6, drawing.detail());
    return LinkLook.of(
        link.kind(), link.twoWay(), link.usage(), drawing.scene().design(), detail, inks);
  }

  private MarkLook look(Scene.Mark mark) {
    return new MarkLook(
        mark, drawing.scene().design() instanceof Scene.Design design && design.stale(), inks);
  }

  private void paintNode(Surface surface, Spot centre, boolean chosen) {
    double radius = drawing.radius();
    if (chosen) {
      surface.disc(centre, radius + 4.5, inks.faded(inks.selection(), 0.55));
    }
    surface.disc(centre, radius, chosen ? inks.selection() : inks.faded(inks.text(), 0.15));
    if (radius > 4 && !chosen) {
      surface.disc(centre, radius - 1 - 0.6 * drawing.detail(), inks.node());
    }
  }

  private void paintTag(Surface surface, Tag tag) {
    boolean chosen = selected.contains(tag.element());
    surface.plate(tag.box(), chosen ? inks.faded(inks.selection(), 0.75) : inks.paper(), 0.93);
    int arcs = drawing.scene().design() == null ? inks.quiet() : inks.text();
    int colour =
        tag.element() instanceof Commodity || tag.element() instanceof Scenario
            ? inks.commodity()
            : arcs;
    surface.text(
        tag.text(),
        tag.box().corner().plus(new Spot(3, 0)),
        chosen || tag.element() instanceof Node ? inks.text() : colour);
  }
}
