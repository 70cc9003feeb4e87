package org.hedgeway.ui.diagram.internal.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.scene.Scene.Design;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.Scene.Mark;
import org.hedgeway.ui.diagram.internal.scene.Scene.Place;

/** Collects a scene: its nodes, and then its links. What has no position is left out. */
public final class SceneBuilder {
  /** The spacing is judged from about this many nodes. */
  private static final int SAMPLE = 100;

  private final Map<Node, Spot> positions;
  private final Vocabulary vocabulary;
  private final SequencedMap<Node, Place> places = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private @Nullable Design design;

  public SceneBuilder(Map<Node, Spot> positions, Vocabulary vocabulary) {
    this.positions = positions;
    this.vocabulary = vocabulary;
  }

  /** Adds a node, whose label is its name and then a note. */
  public void place(Node node, String note, @Nullable Mark mark) {
    if (positions.get(node) instanceof Spot at) {
      places.put(node, new Place(node, Words.brief(node.getName()) + note, at, mark));
    }
  }

  /** Whether a link between these ends can be drawn. */
  public boolean has(@Nullable Node from, @Nullable Node to) {
    return places.containsKey(from) && places.containsKey(to);
  }

  /** Adds a link whose ends it {@link #has}. */
  public void add(Link link) {
    links.add(link);
  }

  /** Adds a dotted line, if it can be drawn. */
  public void journey(Element element, @Nullable Node origin, @Nullable Node destination) {
    if (origin != null && destination != null && has(origin, destination)) {
      add(
          new Link(
              element,
              origin,
              destination,
              Kind.JOURNEY,
              false,
              0,
              Words.brief(element.getName()),
              null,
              null));
    }
  }

  public void show(Design shown) {
    design = shown;
  }

  public Scene build() {
    double spacing = spacing(List.copyOf(positions.values()));
    return new Scene(places, Lanes.assign(links, places, spacing), spacing, design, vocabulary);
  }

  /** The median distance from a point to the nearest other. */
  public static double spacing(List<Spot> spots) {
    List<Double> nearest = new ArrayList<>();
    for (int i = 0; i < spots.size(); i += 1 + spots.size() / SAMPLE) {
      Spot spot = spots.get(i);
      spots.stream()
          .mapToDouble(spot::distance)
          .filter(distance -> distance > 1e-9)
          .min()
          .ifPresent(nearest::add);
    }
    Collections.sort(nearest);
    return nearest.isEmpty() ? AutoLayout.EDGE : nearest.get(nearest.size() / 2);
  }
}
