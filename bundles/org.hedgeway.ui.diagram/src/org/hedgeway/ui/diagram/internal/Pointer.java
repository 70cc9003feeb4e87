package org.hedgeway.ui.diagram.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.paint.Inks;
import org.hedgeway.ui.diagram.internal.paint.Painter;
import org.hedgeway.ui.diagram.internal.paint.Surface;
import org.hedgeway.ui.diagram.internal.paint.Surface.Pen;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Drawing;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** What the mouse does on the canvas. */
final class Pointer {
  /** A press that moves no further than this is a click. */
  private static final double SLACK = 4;

  private static final double WHEEL_ZOOM = 1.2;

  private enum Drag {
    NONE,
    PAN,
    MARQUEE,
    MOVE,
    CONNECT,
    RENAME
  }

  private final Diagram diagram;
  private final DiagramCanvas canvas;
  private final Renamer renamer;
  private Drag drag = Drag.NONE;
  private Spot start = Spot.ZERO;
  private Spot now = Spot.ZERO;
  private boolean moved;
  private boolean spaceDown;
  private @Nullable Element pressed;

  /** The whole scene, while the canvas shows it without the nodes that are being moved. */
  private @Nullable Scene lifted;

  Pointer(Diagram diagram, Renamer renamer) {
    this.diagram = diagram;
    this.renamer = renamer;
    canvas = diagram.canvas;
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseMove, this::move);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseHover, this::hover);
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(
        SWT.MouseHorizontalWheel, event -> canvas.pan(new Spot(-16.0 * event.count, 0)));
    canvas.addListener(SWT.KeyDown, event -> spaceDown |= event.character == ' ');
    canvas.addListener(SWT.KeyUp, event -> spaceDown &= event.character != ' ');
    canvas.addListener(SWT.FocusOut, _ -> spaceDown = false);
    canvas.addOverlay(this::paint);
    diagram.observe(() -> {
      if (lifted != null && canvas.scene().places().containsKey(pressed)) {
        cancel();
      }
    });
  }

  /** Gives up a drag, and tells whether there was one. */
  boolean cancel() {
    boolean dragging = drag != Drag.NONE;
    drag = Drag.NONE;
    if (lifted != null) {
      lifted = null;
      diagram.refresh();
    }
    canvas.redraw();
    return dragging;
  }

  private void press(Event event) {
    canvas.setFocus();
    if (cancel() && event.button != 1) {
      return;
    }
    start = canvas.pixel(event.x, event.y);
    now = start;
    moved = false;
    Element hit = canvas.drawing().elementAt(start);
    pressed = hit;
    if (event.button == 2 || event.button == 1 && (spaceDown || diagram.tool() == Tool.PAN)) {
      drag = Drag.PAN;
    } else if (event.button == 3) {
      diagram.connector.cancel();
      if (hit != null && !canvas.selected().contains(hit)) {
        diagram.select(List.of(hit));
      }
    } else if (event.button == 1) {
      pressWithTool(event, hit);
    }
  }

  private void pressWithTool(Event event, @Nullable Element hit) {
    Tool tool = diagram.tool();
    Part part = tool.part();
    Node near = canvas.drawing().nodeAt(start, Connector.REACH);
    if (diagram.connector.isActive()) {
      diagram.connector.aim(start);
      diagram.connector.finish();
    } else if (part != null && !part.isNode()) {
      if (near != null) {
        diagram.connector.begin(part, near);
        drag = Drag.CONNECT;
      }
    } else if (part != null && !(hit instanceof Node) && near == null) {
      diagram.edits.addNode(diagram.nodePart(), canvas.snap(start));
    } else if (event.count == 2 && tool == Tool.SELECT && !adds(event)) {
      if (hit == null) {
        diagram.edits.addNode(diagram.nodePart(), canvas.snap(start));
      } else {
        drag = Drag.RENAME;
      }
    } else if (diagram.connector.grab(start)) {
      drag = Drag.CONNECT;
    } else if (hit == null) {
      drag = Drag.MARQUEE;
    } else if (adds(event)) {
      List<Element> selection = new ArrayList<>(diagram.edits.selected(Element.class));
      if (!selection.remove(hit)) {
        selection.add(hit);
      }
      diagram.select(selection);
    } else {
      if (!(hit instanceof Node && canvas.selected().contains(hit))) {
        diagram.select(List.of(hit));
      }
      drag = hit instanceof Node ? Drag.MOVE : Drag.NONE;
    }
  }

  private static boolean adds(Event event) {
    return (event.stateMask & (SWT.MOD1 | SWT.SHIFT)) != 0;
  }

  private void move(Event event) {
    now = canvas.pixel(event.x, event.y);
    moved |= now.distance(start) > SLACK;
    if (canvas.getToolTipText() != null) {
      canvas.setToolTipText(null);
    }
    if (drag == Drag.PAN) {
      canvas.pan(start.minus(now));
    } else if (diagram.connector.isActive()) {
      diagram.connector.aim(now);
    } else if (drag != Drag.NONE && moved) {
      if (drag == Drag.MOVE && lifted == null) {
        lifted = canvas.scene();
        canvas.hold();
        canvas.setScene(canvas.scene().without(movingNodes()));
      }
      canvas.redraw();
    }
  }

  private void release(Event event) {
    if (drag != Drag.NONE && drag != Drag.PAN) {
      move(event);
    }
    Drag ended = drag;
    drag = Drag.NONE;
    if (ended == Drag.CONNECT) {
      // A click on the first node leaves the link loose, for a click on the second.
      if (moved || !diagram.connector.isAtAnchor()) {
        diagram.connector.finish();
      }
    } else if (ended == Drag.RENAME && pressed instanceof Element element) {
      renamer.open(element);
    } else if (ended == Drag.MARQUEE) {
      Set<Element> chosen =
          new LinkedHashSet<>(adds(event) ? diagram.edits.selected(Element.class) : List.of());
      chosen.addAll(canvas.drawing().within(Box.between(start, now)));
      diagram.select(List.copyOf(chosen));
    } else if (lifted instanceof Scene whole) {
      lifted = null;
      canvas.setScene(whole);
      diagram.edits.move(whole, movingNodes(), step(whole));
    } else if (ended == Drag.MOVE && pressed instanceof Node node) {
      diagram.select(List.of(node));
    }
    canvas.redraw();
  }

  private Set<Node> movingNodes() {
    return new LinkedHashSet<>(diagram.edits.selected(Node.class));
  }

  /** The step that brings the node under the pointer onto the grid. The others keep formation. */
  private Spot step(Scene whole) {
    Spot from = whole.places().get(pressed).at();
    return canvas.snap(from.times(canvas.scale()).plus(now.minus(start))).minus(from);
  }

  private void wheel(Event event) {
    event.doit = false;
    if ((event.stateMask & SWT.SHIFT) != 0) {
      canvas.pan(new Spot(0, -16.0 * event.count));
    } else if (drag == Drag.NONE) {
      canvas.zoom(
          Math.pow(WHEEL_ZOOM, Math.clamp(event.count / 3.0, -2, 2)),
          canvas.pixel(event.x, event.y));
    }
  }

  private void hover(Event event) {
    if (drag == Drag.NONE
        && canvas.drawing().elementAt(canvas.pixel(event.x, event.y)) instanceof Element element
        && !isNamedInFull(element)) {
      canvas.setToolTipText(
          LegacyActionTools.escapeMnemonics(String.join("\n", diagram.describe(element))));
    }
  }

  /** A tooltip would tell nothing new of such a node, and would cover it. */
  private boolean isNamedInFull(Element element) {
    return element instanceof Node
        && diagram.describe(element).size() == 1
        && canvas.drawing().tags().stream()
            .anyMatch(tag -> tag.element() == element && tag.text().equals(element.getName()));
  }

  private void paint(Surface surface) {
    Inks inks = canvas.inks();
    if (lifted instanceof Scene whole) {
      Drawing moving =
          new Drawing(whole.moving(movingNodes(), step(whole)), canvas.scale(), surface::measure);
      new Painter(moving, inks, canvas.selected()).paint(surface, canvas.view());
    } else if (drag == Drag.MARQUEE && moved) {
      surface.plate(Box.between(start, now), inks.selection(), 0.12);
      surface.line(
          List.of(start, new Spot(now.x(), start.y()), now, new Spot(start.x(), now.y()), start),
          new Pen(inks.selection(), 1));
    }
  }
}
