package org.hedgeway.ui.diagram.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.edit.Edits;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.paint.Inks;
import org.hedgeway.ui.diagram.internal.paint.Surface;
import org.hedgeway.ui.diagram.internal.paint.Surface.Pen;
import org.hedgeway.ui.diagram.internal.scene.Curve;
import org.hedgeway.ui.diagram.internal.scene.Drawing.Stroke;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** A link with one loose end, which the pointer or the keys lead to a node. */
final class Connector {
  /** How far from its rim a node still catches the loose end. */
  static final double REACH = 10;

  private static final double HANDLE = 5;

  private record Pending(Node anchor, Element subject, Consumer<Node> finish) {}

  private final DiagramCanvas canvas;
  private final Edits edits;
  private @Nullable Pending pending;
  private @Nullable Node target;
  private Spot loose = Spot.ZERO;

  Connector(DiagramCanvas canvas, Edits edits) {
    this.canvas = canvas;
    this.edits = edits;
    canvas.addOverlay(this::paint);
  }

  boolean isActive() {
    return pending != null;
  }

  /** Starts a new link. */
  void begin(Part part, Node from) {
    pending = new Pending(from, from, to -> edits.addLink(part, from, to));
    aim(from);
  }

  /** Loosens the head or the tail of the one selected link, if there is one. */
  void loosen(boolean head) {
    selectedStroke()
        .map(Stroke::link)
        .ifPresent(link -> {
          pending =
              new Pending(
                  head ? link.from() : link.to(),
                  link.element(),
                  node -> edits.reconnect(link.element(), head, node));
          aim(head ? link.to() : link.from());
        });
  }

  /** Loosens the end whose handle is at this pixel, and tells whether there is one. */
  boolean grab(Spot pixel) {
    selectedStroke()
        .map(Stroke::curve)
        .ifPresent(curve -> {
          double toHead = handle(curve).distance(pixel);
          double toTail = handle(curve.reversed()).distance(pixel);
          if (Math.min(toHead, toTail) <= HANDLE + 2) {
            loosen(toHead <= toTail);
          }
        });
    return isActive();
  }

  private static Spot handle(Curve curve) {
    return curve.shortened(HANDLE - 1).end();
  }

  private Optional<Stroke> selectedStroke() {
    Set<Object> selected = canvas.selected();
    return selected.size() == 1
        ? canvas.drawing().stroke(selected.iterator().next())
        : Optional.empty();
  }

  void aim(Spot pixel) {
    loose = pixel.times(1 / canvas.scale());
    target = canvas.drawing().nodeAt(pixel, REACH);
    canvas.redraw();
  }

  private void aim(Node node) {
    canvas.drawing().anchor(node).ifPresent(this::aim);
    target = node;
    canvas.reveal(node);
  }

  /** Leads the loose end to the next node in a direction. */
  void step(Spot direction) {
    if (canvas.drawing().towards(end(), direction) instanceof Node next) {
      aim(next);
    }
  }

  /** Whether the loose end is on the node at the other end. */
  boolean isAtAnchor() {
    return pending instanceof Pending link && link.anchor() == target;
  }

  /** Makes the link if its loose end is on another node, and gives it up otherwise. */
  void finish() {
    Pending link = pending;
    cancel();
    if (link != null && target instanceof Node node && node != link.anchor()) {
      link.finish().accept(node);
    }
  }

  void cancel() {
    pending = null;
    canvas.redraw();
  }

  /** Gives up if an undo has taken away what the link needs. */
  void cancelIfGone() {
    if (pending instanceof Pending link
        && (link.anchor().eContainer() == null
            || link.subject().eContainer() == null
            || target instanceof Node node && node.eContainer() == null)) {
      cancel();
    }
  }

  private Spot end() {
    Spot free = loose.times(canvas.scale());
    return target instanceof Node node ? canvas.drawing().anchor(node).orElse(free) : free;
  }

  private void paint(Surface surface) {
    Inks inks = canvas.inks();
    if (pending instanceof Pending link) {
      Spot end = end();
      canvas
          .drawing()
          .anchor(link.anchor())
          .ifPresent(
              start -> surface.line(List.of(start, end), new Pen(inks.selection(), 2, 6, 3)));
      surface.disc(end, target == null ? 4 : canvas.drawing().radius() + 2, inks.selection());
      return;
    }
    selectedStroke()
        .map(Stroke::curve)
        .ifPresent(curve -> {
          for (Spot at : List.of(handle(curve), handle(curve.reversed()))) {
            surface.disc(at, HANDLE - 1, inks.selection());
            surface.disc(at, HANDLE - 2.5, inks.paper());
          }
        });
  }
}
