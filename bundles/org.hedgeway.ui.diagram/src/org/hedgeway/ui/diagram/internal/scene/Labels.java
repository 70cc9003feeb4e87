package org.hedgeway.ui.diagram.internal.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.scene.Drawing.Stroke;
import org.hedgeway.ui.diagram.internal.scene.Drawing.Tag;

/** Places labels so that none covers a node or another label, leaving out those with no room. */
final class Labels {
  private static final int CELL = 64;

  /** Up to this many lines are checked one by one for running under the label of a node. */
  private static final int FEW_LINES = 200;

  /** The labels of so few nodes hide little, however close they are. */
  private static final int FEW_NODES = 25;

  /** Links get labels only if there are this many square pixels for each. */
  private static final double ROOM_FOR_LINK = 6000;

  private static final double[] STOPS = {0.5, 0.38, 0.62, 0.28, 0.72};
  private static final List<Spot> SIDES =
      List.of(
          new Spot(0, 1),
          new Spot(0, -1),
          new Spot(1, 0),
          new Spot(-1, 0),
          new Spot(1, 1).unit(),
          new Spot(-1, 1).unit(),
          new Spot(1, -1).unit(),
          new Spot(-1, -1).unit());

  private record Cell(long column, long row) {}

  private final Function<String, Spot> measure;
  private final double radius;
  private final Map<Cell, List<Box>> taken = new HashMap<>();
  private final Map<Cell, List<Spot>> nodes = new HashMap<>();
  private final List<Tag> tags = new ArrayList<>();
  private List<Stroke> avoided = List.of();
  private boolean overview;

  Labels(Function<String, Spot> measure, double radius) {
    this.measure = measure;
    this.radius = radius;
  }

  List<Tag> place(Scene scene, Map<Node, Spot> centres, List<Stroke> strokes, double markRadius) {
    avoided = strokes.size() <= FEW_LINES ? strokes : List.of();
    overview = radius < 0.45 * Drawing.FULL_RADIUS && centres.size() > FEW_NODES;
    Map<Node, double[]> crowding = new HashMap<>();
    centres.forEach((node, centre) -> {
      take(Box.centred(centre, 2 * radius, 2 * radius));
      nodes
          .computeIfAbsent(cells(Box.between(centre, centre)).getFirst(), _ -> new ArrayList<>())
          .add(centre);
      crowding.put(node, new double[SIDES.size()]);
    });
    for (Stroke stroke : strokes) {
      if (stroke.link().mark() != null) {
        take(Box.centred(stroke.markCentre(), 2 * markRadius, 2 * markRadius));
      }
      Node from = stroke.link().from();
      Node to = stroke.link().to();
      if (from == to) {
        crowd(crowding.get(from), stroke.curve().at(0.5).minus(centres.get(from)));
      }
      crowd(crowding.get(from), stroke.curve().start().minus(centres.get(from)));
      crowd(crowding.get(to), stroke.curve().end().minus(centres.get(to)));
    }
    centres.forEach((node, centre) ->
        placeNode(node, scene.places().get(node).label(), centre, crowding.get(node)));
    List<Stroke> labelled =
        strokes.reversed().stream().filter(stroke -> !stroke.link().label().isEmpty()).toList();
    Box extent = Box.around(centres.values()).grown(120);
    if (radius > 0.55 * Drawing.FULL_RADIUS
        && labelled.size() * ROOM_FOR_LINK <= extent.width() * extent.height()) {
      labelled.forEach(this::placeLink);
    }
    return tags;
  }

  /** Counts a line that leaves a node against the sides that it points to. */
  private static void crowd(double[] sides, Spot leaving) {
    Spot direction = leaving.unit();
    for (int i = 0; i < sides.length; i++) {
      double nearness = Math.max(0, 0.3 + direction.dot(SIDES.get(i)));
      sides[i] += nearness * nearness * nearness;
    }
  }

  private void placeNode(Node node, String text, Spot centre, double[] crowding) {
    if (text.isEmpty()) {
      return;
    }
    Spot size = plate(text);
    // In an overview, labels keep their distance so that the network shows between them.
    double margin = overview ? 2 * (Drawing.FULL_RADIUS - radius) : 0;
    List<Integer> order =
        IntStream.range(0, SIDES.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> crowding[i] + 0.04 * i))
            .toList();
    List<Box> boxes = new ArrayList<>();
    for (int i : order) {
      Spot side = SIDES.get(i);
      Spot half = new Spot(Math.signum(side.x()) * size.x(), Math.signum(side.y()) * size.y());
      Spot middle = centre.plus(side.times(1.42 * radius + 0.5)).plus(half.times(0.5));
      boxes.add(Box.centred(middle, size.x(), size.y()));
    }
    Map<Box, Integer> costs = new HashMap<>();
    boxes.forEach(box -> costs.put(box, covered(box) + (isAmbiguous(box, centre) ? 4 : 0)));
    boxes.sort(Comparator.comparing(costs::get));
    for (Box box : boxes) {
      if (put(node, text, box, margin)) {
        return;
      }
    }
  }

  /** The lines that a label here would cover. An open arc counts three times. */
  private int covered(Box box) {
    int count = 0;
    for (Stroke stroke : avoided) {
      if (stroke.curve().meets(box)) {
        count += stroke.link().usage() instanceof Usage usage && usage.open() ? 3 : 1;
      }
    }
    return count;
  }

  /** Whether a label here would be about as near to another node as to its own. */
  private boolean isAmbiguous(Box box, Spot own) {
    Box near = box.grown(1.42 * radius + 8);
    return cells(near).stream()
        .flatMap(cell -> nodes.getOrDefault(cell, List.of()).stream())
        .anyMatch(centre -> !centre.equals(own) && near.contains(centre));
  }

  private void placeLink(Stroke stroke) {
    String text = stroke.link().label();
    Spot size = plate(text);
    Curve curve = stroke.curve();
    Spot along = curve.end().minus(curve.start()).unit();
    if (curve.length() < Math.abs(along.x()) * size.x() + Math.abs(along.y()) * size.y() + 36) {
      return;
    }
    for (double stop : STOPS) {
      if (put(stroke.link().element(), text, Box.centred(curve.at(stop), size.x(), size.y()), 0)) {
        return;
      }
    }
  }

  private Spot plate(String text) {
    return measure.apply(text).plus(new Spot(6, 0));
  }

  private boolean put(Element element, String text, Box box, double margin) {
    for (Cell cell : cells(box)) {
      for (Box other : taken.getOrDefault(cell, List.of())) {
        if (other.meets(box)) {
          return false;
        }
      }
    }
    take(box.grown(margin));
    tags.add(new Tag(element, text, box));
    return true;
  }

  private void take(Box box) {
    for (Cell cell : cells(box)) {
      taken.computeIfAbsent(cell, _ -> new ArrayList<>()).add(box);
    }
  }

  private static List<Cell> cells(Box box) {
    List<Cell> cells = new ArrayList<>();
    long left = (long) Math.floor(box.left() / CELL);
    long top = (long) Math.floor(box.top() / CELL);
    for (int column = 0; column <= Math.floor(box.right() / CELL) - left; column++) {
      for (int row = 0; row <= Math.floor(box.bottom() / CELL) - top; row++) {
        cells.add(new Cell(left + column, top + row));
      }
    }
    return cells;
  }
}
