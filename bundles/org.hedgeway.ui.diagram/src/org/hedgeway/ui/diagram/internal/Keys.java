package org.hedgeway.ui.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.notation.Part;
import org.hedgeway.ui.diagram.internal.scene.AutoLayout;
import org.hedgeway.ui.diagram.internal.scene.Drawing;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/** What the keys do on the canvas. Those of the Edit menu are bound by the workbench. */
final class Keys {
  private static final double PAN_STEP = 48;
  private static final Map<Integer, Spot> ARROWS =
      Map.of(
          SWT.ARROW_LEFT,
          new Spot(-1, 0),
          SWT.ARROW_RIGHT,
          new Spot(1, 0),
          SWT.ARROW_UP,
          new Spot(0, -1),
          SWT.ARROW_DOWN,
          new Spot(0, 1));

  private final Diagram diagram;
  private final DiagramCanvas canvas;
  private final Actions actions;
  private final Pointer pointer;

  /** The node whose links L goes through. */
  private @Nullable Node hub;

  Keys(Diagram diagram, Actions actions, Pointer pointer) {
    this.diagram = diagram;
    this.actions = actions;
    this.pointer = pointer;
    canvas = diagram.canvas;
    canvas.addListener(SWT.KeyDown, this::press);
    canvas.addListener(
        SWT.Traverse,
        event -> {
          if (event.widget == canvas && canvas.isFocusControl()) {
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT
                    || event.detail == SWT.TRAVERSE_TAB_PREVIOUS
                    || event.detail == SWT.TRAVERSE_PAGE_NEXT
                    || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS;
          }
        });
  }

  private void press(Event event) {
    if (ARROWS.get(event.keyCode) instanceof Spot direction) {
      arrow(direction, event.stateMask & SWT.MODIFIER_MASK);
      event.doit = false;
    } else if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0) {
      switch (event.keyCode) {
        case SWT.ESC -> escape();
        case SWT.CR, SWT.KEYPAD_CR -> enter();
        case SWT.DEL, SWT.BS -> run(actions.delete);
        case SWT.F2 -> run(actions.rename);
        case SWT.PAGE_DOWN -> cycle(actions.everything(), 1);
        case SWT.PAGE_UP -> cycle(actions.everything(), -1);
        default -> type(Character.toUpperCase(event.character), (event.stateMask & SWT.SHIFT) != 0);
      }
    }
  }

  private void type(char key, boolean shift) {
    for (Tool tool : diagram.tools) {
      if (tool.key() == key) {
        apply(tool);
        return;
      }
    }
    switch (key) {
      case 'J' -> run(actions.linkToAll);
      case 'L' -> cycleLinks(shift ? -1 : 1);
      case 'F' -> diagram.connector.loosen(false);
      case 'T' -> diagram.connector.loosen(true);
      case 'R' -> run(actions.reverse);
      case 'W' -> run(actions.twoWay);
      case 'E' -> run(actions.layers);
      case 'G' -> run(actions.snap);
      case 'K' -> run(actions.extras);
      case '+', '=' -> run(actions.zoomIn);
      case '-' -> run(actions.zoomOut);
      case '0' -> run(actions.fit);
      default -> {}
    }
  }

  private static void run(IAction action) {
    if (action.isEnabled()) {
      if (action.getStyle() == IAction.AS_CHECK_BOX) {
        action.setChecked(!action.isChecked());
      }
      action.run();
    }
  }

  private void escape() {
    if (pointer.cancel() || diagram.connector.isActive()) {
      diagram.connector.cancel();
    } else if (diagram.tool() != Tool.SELECT) {
      diagram.use(Tool.SELECT);
    } else {
      diagram.select(List.of());
    }
  }

  private void enter() {
    if (diagram.connector.isActive()) {
      diagram.connector.finish();
    } else if (diagram.tool().part() != null) {
      apply(diagram.tool());
    } else {
      run(actions.rename);
    }
  }

  private void arrow(Spot direction, int modifiers) {
    Element current = diagram.current();
    if (modifiers == SWT.MOD3) {
      canvas.pan(direction.times(PAN_STEP));
    } else if (diagram.connector.isActive()) {
      diagram.connector.step(direction);
    } else if ((modifiers & SWT.MOD1) != 0) {
      nudge(direction, (modifiers & SWT.SHIFT) != 0 ? 5 : 1);
    } else if (neighbour(current, direction) instanceof Node next) {
      List<Element> selection =
          new ArrayList<>(
              modifiers == SWT.SHIFT ? diagram.edits.selected(Element.class) : List.of());
      selection.remove(next);
      selection.add(next);
      diagram.select(selection);
      canvas.reveal(next);
    }
  }

  private @Nullable Node neighbour(@Nullable Element current, Spot direction) {
    Drawing drawing = canvas.drawing();
    Optional<Spot> from = current == null ? Optional.empty() : drawing.anchor(current);
    return from.isPresent()
        ? drawing.towards(from.get(), direction)
        : drawing.nodeAt(canvas.view().centre(), Double.POSITIVE_INFINITY);
  }

  private void nudge(Spot direction, int steps) {
    List<Node> nodes = diagram.edits.selected(Node.class);
    if (!nodes.isEmpty()
        && canvas.scene().places().get(nodes.getLast()) instanceof Scene.Place place) {
      Spot target = place.at().plus(direction.times(steps * canvas.gridStep()));
      diagram.edits.move(
          canvas.scene(), nodes, canvas.snap(target.times(canvas.scale())).minus(place.at()));
      canvas.reveal(place.node());
    }
  }

  /** Adds a node to the right of the current one, or below that if the place is taken. */
  private void addNode(Part part) {
    Spot at = canvas.view().centre();
    if (diagram.current() instanceof Node node) {
      at = canvas.drawing().anchor(node).orElse(at).plus(new Spot(AutoLayout.EDGE, 0));
    }
    while (canvas.drawing().nodeAt(at, 30) != null) {
      at = at.plus(new Spot(0, 100));
    }
    diagram.edits.addNode(part, canvas.snap(at));
    if (diagram.current() instanceof Node added) {
      canvas.reveal(added);
    }
  }

  /** Adds a node or starts a link at once, or else takes up the tool. */
  private void apply(Tool tool) {
    Part part = tool.part();
    if (part != null && part.isNode()) {
      addNode(part);
    } else if (part != null && diagram.current() instanceof Node from) {
      diagram.connector.begin(part, from);
    } else {
      diagram.use(tool);
    }
  }

  private void cycleLinks(int step) {
    if (diagram.current() instanceof Node node) {
      hub = node;
    }
    cycle(
        canvas.scene().links().stream()
            .filter(link -> link.isEditable() && (link.from() == hub || link.to() == hub))
            .map(Link::element)
            .toList(),
        step);
  }

  private void cycle(List<Element> elements, int step) {
    if (!elements.isEmpty()) {
      int at = diagram.current() instanceof Element current ? elements.indexOf(current) : -1;
      diagram.visit(
          elements.get(Math.floorMod(at < 0 ? Math.min(0, step) : at + step, elements.size())));
    }
  }
}
