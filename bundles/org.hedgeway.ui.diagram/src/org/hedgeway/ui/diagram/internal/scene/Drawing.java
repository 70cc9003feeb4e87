package org.hedgeway.ui.diagram.internal.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.Scene.Place;

/**
 * A scene at one zoom, in pixels. Zooming spreads the nodes; text keeps its size, and nodes and
 * lines shrink only where they would otherwise run together. Panning changes nothing in it.
 */
public final class Drawing {
  public static final double FULL_RADIUS = 11;
  private static final double LANE = 22;
  private static final double REACH = 5;

  /** A link and its line. */
  public record Stroke(Link link, Curve curve) {
    /** Where the link's mark sits, clear of its label and its arrowhead. */
    public Spot markCentre() {
      return curve.at(0.3);
    }
  }

  /** A line of text on a plate that covers no other. */
  public record Tag(Element element, String text, Box box) {}

  private final Scene scene;
  private final double radius;
  private final Map<Node, Spot> centres = new LinkedHashMap<>();
  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Tag> tags;

  /**
   * Lays a scene out.
   *
   * @param scale pixels for each unit of the scene
   * @param measure gives the width and height of a text
   */
  public Drawing(Scene scene, double scale, Function<String, Spot> measure) {
    this.scene = scene;
    radius = Math.clamp(0.16 * scene.spacing() * scale, 2.5, FULL_RADIUS);
    for (Place place : scene.places().values()) {
      centres.put(place.node(), place.at().times(scale));
    }
    for (Link link : scene.links()) {
      strokes.add(new Stroke(link, curve(link)));
    }
    strokes.sort(Comparator.comparingInt(stroke -> layer(stroke.link())));
    tags = new Labels(measure, radius).place(scene, centres, strokes, markRadius());
  }

  private static int layer(Link link) {
    Usage usage = link.usage();
    if (usage != null && usage.open()) {
      return 2;
    }
    return link.kind() == Kind.JOURNEY ? 1 : 0;
  }

  private Curve curve(Link link) {
    Spot from = centres.get(link.from());
    Spot to = centres.get(link.to());
    double rim = radius + 1.5;
    if (from.distance(to) < 1) {
      return Curve.loop(from, rim * (1.3 + 0.8 * Math.abs(link.lane())), rim);
    }
    double lane = Math.clamp(0.2 * from.distance(to), 4, Math.max(5, LANE * detail()));
    return Curve.between(from, to, link.lane() * lane, rim);
  }

  public Scene scene() {
    return scene;
  }

  public double radius() {
    return radius;
  }

  /** 1 if there is room to draw everything at full size, and less in a crowded overview. */
  public double detail() {
    return radius / FULL_RADIUS;
  }

  /** The size of the mark on a link. */
  public double markRadius() {
    return Math.max(3, 0.55 * radius);
  }

  public Map<Node, Spot> centres() {
    return centres;
  }

  /** From the bottom to the top. */
  public List<Stroke> strokes() {
    return strokes;
  }

  public List<Tag> tags() {
    return tags;
  }

  /** The box around everything. */
  public Box bounds() {
    Box all = Box.around(centres.values()).grown(radius);
    for (Stroke stroke : strokes) {
      all = all.union(stroke.curve().bounds());
    }
    for (Tag tag : tags) {
      all = all.union(tag.box());
    }
    return all;
  }

  public Optional<Stroke> stroke(Object element) {
    return strokes.stream()
        .filter(stroke -> stroke.link().element() == element && stroke.link().isEditable())
        .findFirst();
  }

  /** The centre of a node or the middle of a link, if it is drawn. */
  public Optional<Spot> anchor(Object element) {
    return element instanceof Node node
        ? Optional.ofNullable(centres.get(node))
        : stroke(element).map(stroke -> stroke.curve().at(0.5));
  }

  /** The nearest node that is at most this far from a point, measured from its rim. */
  public @Nullable Node nodeAt(Spot spot, double reach) {
    Node found = null;
    double nearest = radius + reach;
    for (Map.Entry<Node, Spot> entry : centres.entrySet()) {
      double distance = entry.getValue().distance(spot);
      if (distance <= nearest) {
        nearest = distance;
        found = entry.getKey();
      }
    }
    return found;
  }

  /** What a click at this point means: a node, else a label's owner, else the nearest link. */
  public @Nullable Element elementAt(Spot spot) {
    Element found = nodeAt(spot, 2);
    if (found != null) {
      return found;
    }
    for (Tag tag : tags) {
      if (tag.box().contains(spot)) {
        return tag.element();
      }
    }
    double nearest = REACH;
    Box near = Box.centred(spot, 2 * REACH, 2 * REACH);
    for (Stroke stroke : strokes) {
      if (stroke.link().isEditable()
          && stroke.curve().bounds().meets(near)
          && stroke.curve().distance(spot) <= nearest) {
        nearest = stroke.curve().distance(spot);
        found = stroke.link().element();
      }
    }
    return found;
  }

  /** The nodes whose centres are in a box, and the links that lie in it or join two of them. */
  public List<Element> within(Box box) {
    List<Element> found = new ArrayList<>();
    centres.forEach((node, centre) -> {
      if (box.contains(centre)) {
        found.add(node);
      }
    });
    for (Stroke stroke : strokes) {
      Link link = stroke.link();
      boolean inside =
          box.contains(stroke.curve().bounds())
              || box.contains(centres.get(link.from())) && box.contains(centres.get(link.to()));
      if (inside && link.isEditable()) {
        found.add(link.element());
      }
    }
    return found;
  }

  /** The node that an arrow key leads to from a point: a near one, close to that direction. */
  public @Nullable Node towards(Spot start, Spot direction) {
    Node found = null;
    double best = Double.POSITIVE_INFINITY;
    for (Map.Entry<Node, Spot> entry : centres.entrySet()) {
      Spot step = entry.getValue().minus(start);
      double ahead = step.dot(direction);
      double effort = ahead + 2.5 * Math.abs(step.dot(direction.turned()));
      if (ahead > 0.5 && effort < best) {
        best = effort;
        found = entry.getKey();
      }
    }
    return found;
  }
}
