package org.hedgeway.ui.diagram.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.hedgeway.model.edit.Changes;
import org.hedgeway.model.edit.Edit;
import org.hedgeway.model.network.NetworkPackage;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Placement;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.diagram.internal.notation.Notation;
import org.hedgeway.ui.diagram.internal.notation.Notation.Ends;
import org.hedgeway.ui.diagram.internal.scene.AutoLayout;
import org.hedgeway.ui.diagram.internal.scene.AutoLayout.Edge;
import org.hedgeway.ui.diagram.internal.scene.Box;
import org.hedgeway.ui.diagram.internal.scene.Frame;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Spot;

/**
 * Knows where each node is: at its coordinates, else where the study's layout puts it, else where
 * the automatic layout does. The last is provisional, so that merely looking changes no study.
 */
public final class Positions {
  private record Graph(List<Node> nodes, Set<Edge> edges, List<Integer> layers) {}

  private final StudyContext context;
  private final Notation notation;
  private final Runnable arranged;
  private Frame frame = Frame.FREE;
  private Map<Node, Spot> provisional = Map.of();
  private Graph requested = new Graph(List.of(), Set.of(), List.of());
  private int running;
  private boolean layered;

  /** Calls {@code arranged} on the UI thread whenever an automatic layout has ended. */
  public Positions(StudyContext context, Notation notation, Runnable arranged) {
    this.context = context;
    this.notation = notation;
    this.arranged = arranged;
  }

  public Frame frame() {
    return frame;
  }

  public boolean isArranging() {
    return running > 0;
  }

  /** Whether all nodes are shown in the columns of their layers, wherever they are otherwise. */
  public boolean isLayered() {
    return layered;
  }

  /** Turns that view on or off. While it is on, no position is stored. */
  public void setLayered(boolean on) {
    layered = on;
  }

  /** The positions known now. Starts a layout of the nodes that have none of their own. */
  public Map<Node, Spot> read() {
    if (layered) {
      frame = Frame.FREE;
      return inColumns();
    }
    frame = notation.frame();
    Map<Node, Spot> positions = stored();
    Graph loose = graph(node -> !positions.containsKey(node));
    if (!loose.nodes().isEmpty() && !loose.equals(requested)) {
      requested = loose;
      layOut(
          loose,
          List.copyOf(positions.values()),
          found -> {
            if (requested == loose) {
              provisional = found;
            }
          });
    }
    for (Node node : loose.nodes()) {
      if (provisional.get(node) instanceof Spot spot) {
        positions.put(node, spot);
      }
    }
    return positions;
  }

  private Map<Node, Spot> inColumns() {
    Graph all = graph(_ -> true);
    List<Spot> spots = AutoLayout.columns(all.layers(), all.edges());
    Map<Node, Spot> positions = new LinkedHashMap<>();
    all.nodes().forEach(node -> positions.put(node, spots.get(positions.size())));
    return positions;
  }

  private Map<Node, Spot> stored() {
    Map<Element, Placement> placements = placements();
    Map<Node, Spot> positions = new LinkedHashMap<>();
    for (Node node : notation.nodes()) {
      if (frame.position(node) instanceof Spot spot) {
        positions.put(node, spot);
      } else if (placements.get(node) instanceof Placement placement
          && Frame.isUsable(placement.getX(), placement.getY())) {
        positions.put(node, new Spot(placement.getX(), placement.getY()));
      }
    }
    return positions;
  }

  private Map<Element, Placement> placements() {
    Map<Element, Placement> placements = new HashMap<>();
    context
        .study()
        .getLayout()
        .forEach(placement -> placements.put(placement.getElement(), placement));
    return placements;
  }

  public boolean canArrange() {
    return !layered && notation.nodes().stream().anyMatch(node -> frame.position(node) == null);
  }

  /** Lays out afresh all nodes that have no coordinates, and then runs {@code done}. */
  public void arrange(Runnable done) {
    List<Spot> fixed = new ArrayList<>();
    for (Node node : notation.nodes()) {
      if (frame.position(node) instanceof Spot spot) {
        fixed.add(spot);
      }
    }
    layOut(
        graph(node -> frame.position(node) == null),
        fixed,
        found -> {
          found
              .keySet()
              .removeIf(
                  node -> node.eContainer() != notation.problem() || frame.position(node) != null);
          context.execute(new Edit("Arrange", changes -> move(changes, found)));
          done.run();
        });
  }

  private Graph graph(Predicate<Node> included) {
    List<Node> nodes = notation.nodes().stream().filter(included).toList();
    Map<Node, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    Set<Edge> edges = new LinkedHashSet<>();
    for (Ends ends : nodes.isEmpty() ? List.<Ends>of() : notation.skeleton()) {
      int from = numbers.getOrDefault(ends.from(), -1);
      int to = numbers.getOrDefault(ends.to(), -1);
      if (from >= 0 && to >= 0 && from != to && !edges.contains(new Edge(to, from))) {
        edges.add(new Edge(from, to));
      }
    }
    return new Graph(nodes, edges, notation.layers(nodes));
  }

  /** Lays a graph out in the background, below the points that stay where they are. */
  private void layOut(Graph graph, List<Spot> fixed, Consumer<Map<Node, Spot>> receiver) {
    Display display = Display.getCurrent();
    double size = frame == Frame.FREE ? 1 : SceneBuilder.spacing(fixed) / AutoLayout.EDGE;
    Box above = Box.around(fixed);
    Spot corner = new Spot(above.left(), above.bottom() + AutoLayout.EDGE * size);
    running++;
    Job.createSystem(
            "Arranging the diagram",
            (ICoreRunnable)
                _ -> {
                  Map<Node, Spot> found = new LinkedHashMap<>();
                  try {
                    List<Spot> spots =
                        graph.layers().isEmpty()
                            ? AutoLayout.arrange(graph.nodes().size(), graph.edges())
                            : AutoLayout.columns(graph.layers(), graph.edges());
                    Spot least = Box.around(spots).corner();
                    for (int i = 0; i < spots.size(); i++) {
                      found.put(
                          graph.nodes().get(i), spots.get(i).minus(least).times(size).plus(corner));
                    }
                  } finally {
                    if (!display.isDisposed()) {
                      display.asyncExec(() -> deliver(found, receiver));
                    }
                  }
                })
        .schedule();
  }

  private void deliver(Map<Node, Spot> found, Consumer<Map<Node, Spot>> receiver) {
    running--;
    if (!context.isClosed()) {
      receiver.accept(found);
      arranged.run();
    }
  }

  /** Stores the provisional positions, so that an edit does not make the other nodes jump. */
  void pin(Changes changes) {
    Map<Node, Spot> loose = new LinkedHashMap<>(provisional);
    loose.keySet().removeAll(stored().keySet());
    loose.keySet().removeIf(node -> node.eContainer() != notation.problem());
    move(changes, loose);
  }

  /** Moves nodes: by their coordinates if they have some, and else in the layout. */
  void move(Changes changes, Map<Node, Spot> targets) {
    if (layered) {
      return;
    }
    Map<Element, Placement> placements = placements();
    targets.forEach((node, spot) -> {
      if (frame.position(node) != null) {
        setCoordinates(changes, node, spot);
      } else if (placements.get(node) instanceof Placement placement) {
        changes.set(placement, StudyPackage.Literals.PLACEMENT__X, spot.x());
        changes.set(placement, StudyPackage.Literals.PLACEMENT__Y, spot.y());
      } else {
        Placement placement = StudyFactory.eINSTANCE.createPlacement();
        placement.setElement(node);
        placement.setX(spot.x());
        placement.setY(spot.y());
        changes.add(context.study().getLayout(), placement);
      }
    });
  }

  /** Places new nodes, giving them coordinates of the kind that the others have. */
  void introduce(Changes changes, Map<Node, Spot> targets) {
    if (frame == Frame.FREE) {
      move(changes, targets);
    } else {
      targets.forEach((node, spot) -> setCoordinates(changes, node, spot));
    }
  }

  private void setCoordinates(Changes changes, Node node, Spot spot) {
    Spot pair = frame.coordinates(spot);
    boolean plane = frame == Frame.PLANE;
    changes.set(
        node,
        plane ? NetworkPackage.Literals.NODE__X : NetworkPackage.Literals.NODE__LONGITUDE,
        pair.x());
    changes.set(
        node,
        plane ? NetworkPackage.Literals.NODE__Y : NetworkPackage.Literals.NODE__LATITUDE,
        pair.y());
  }
}
