package org.hedgeway.ui.diagram.internal.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;

/**
 * A network as it is shown, at any zoom. It does not change when the model does.
 *
 * @param spacing the usual distance from a node to its nearest neighbour
 * @param design the run that is drawn, or null
 */
public record Scene(
    SequencedMap<Node, Place> places, List<Link> links, double spacing, @Nullable Design design) {

  public static final Scene EMPTY = new Scene(new LinkedHashMap<>(), List.of(), 100, null);

  /** A node and its label. */
  public record Place(Node node, String label, Spot at) {}

  /** What a link stands for. */
  public enum Kind {
    CANDIDATE,
    EXISTING,
    FORBIDDEN,
    COMMODITY
  }

  /**
   * An arc or a commodity.
   *
   * @param lane its rank to the right of the straight line, among the links of the same two nodes
   * @param label empty if it has none
   */
  public record Link(
      Element element,
      Node from,
      Node to,
      Kind kind,
      boolean twoWay,
      double lane,
      String label,
      @Nullable Usage usage) {}

  /**
   * The run that is drawn.
   *
   * @param view the scenario and commodity, in words
   * @param compared the name of the run that it is compared with, or null
   */
  public record Design(
      String name, String view, @Nullable String compared, double largestFlow, boolean stale) {
    public static final String STALE = "Stale: the model has changed since this run.";
  }

  /** Whether a node is this near to a point. */
  public boolean isTaken(Spot spot, double reach) {
    return places.values().stream().anyMatch(place -> place.at().distance(spot) < reach);
  }

  /** The box around the centres of the nodes. */
  public Box extent() {
    return Box.around(places.values().stream().map(Place::at).toList());
  }

  /** The scene with some nodes moved by a step, and with only the links that touch them. */
  public Scene moving(Set<Node> nodes, Spot step) {
    List<Link> touching = links.stream().filter(link -> touches(link, nodes)).toList();
    SequencedMap<Node, Place> part = new LinkedHashMap<>();
    for (Node node : nodes) {
      Place place = places.get(node);
      if (place != null) {
        part.put(node, new Place(node, place.label(), place.at().plus(step)));
      }
    }
    for (Link link : touching) {
      for (Node end : List.of(link.from(), link.to())) {
        part.putIfAbsent(end, new Place(end, "", places.get(end).at()));
      }
    }
    return new Scene(part, touching, spacing, design);
  }

  /** The scene without some nodes and the links that touch them. */
  public Scene without(Set<Node> nodes) {
    SequencedMap<Node, Place> rest = new LinkedHashMap<>(places);
    rest.keySet().removeAll(nodes);
    return new Scene(
        rest, links.stream().filter(link -> !touches(link, nodes)).toList(), spacing, design);
  }

  private static boolean touches(Link link, Set<Node> nodes) {
    return nodes.contains(link.from()) || nodes.contains(link.to());
  }
}
