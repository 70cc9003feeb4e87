package org.hedgeway.ui.diagram.internal.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Run;

/**
 * A problem as it is shown, at any zoom. It does not change when the model does.
 *
 * @param spacing the usual distance from a node to its nearest neighbour
 * @param design the run that is drawn, or null
 */
public record Scene(
    SequencedMap<Node, Place> places,
    List<Link> links,
    double spacing,
    @Nullable Design design,
    Vocabulary vocabulary) {
  public static final Scene EMPTY =
      new Scene(new LinkedHashMap<>(), List.of(), 100, null, Vocabulary.NETWORK);

  /** A node and its label. If it is itself a decision, it has a mark. */
  public record Place(Node node, String label, Spot at, @Nullable Mark mark) {}

  /** A decision that is no line, such as a site or a sensor, and what the run does with it. */
  public record Mark(Shape shape, Kind kind, @Nullable Usage usage) {}

  /** What a link or a mark stands for. */
  public enum Kind {
    CANDIDATE,
    EXISTING,
    FORBIDDEN,
    /** A site that is not opened now, but once some scenario has come true. */
    LATER,
    /** A way or a place that is there whatever is decided. */
    PLAIN,
    /** From an origin to a destination, by any way. */
    JOURNEY
  }

  /**
   * An arc or a journey.
   *
   * @param element what it stands for; or the run, for a line that only the run has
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
      @Nullable Usage usage,
      @Nullable Mark mark) {
    /** Whether it is a part of the problem, and so can be selected. */
    public boolean isEditable() {
      return !(element instanceof Run);
    }
  }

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

  /** The line of an element, if it is drawn. */
  public Optional<Link> link(Element element) {
    return links.stream().filter(link -> link.element() == element).findFirst();
  }

  /** What the run does on an element's line, if there is a run and a line. */
  public @Nullable Usage usage(Element element) {
    return link(element).isPresent() ? link(element).orElseThrow().usage() : null;
  }

  /** What the run does with an element's mark, if there is a run and a mark. */
  public @Nullable Usage decision(Element element) {
    Mark mark = places.get(element) instanceof Place place ? place.mark() : null;
    if (link(element).isPresent()) {
      mark = link(element).orElseThrow().mark();
    }
    return mark == null ? null : mark.usage();
  }

  /** The marks of the nodes, and then those of the links. */
  public List<Mark> marks() {
    return Stream.<@Nullable Object>concat(
            places.values().stream().map(Place::mark), links.stream().map(Link::mark))
        .filter(Mark.class::isInstance)
        .map(Mark.class::cast)
        .toList();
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
        part.put(node, new Place(node, place.label(), place.at().plus(step), place.mark()));
      }
    }
    for (Link link : touching) {
      for (Node end : List.of(link.from(), link.to())) {
        part.putIfAbsent(end, new Place(end, "", places.get(end).at(), places.get(end).mark()));
      }
    }
    return new Scene(part, touching, spacing, design, vocabulary);
  }

  /** The scene without some nodes and the links that touch them. */
  public Scene without(Set<Node> nodes) {
    SequencedMap<Node, Place> rest = new LinkedHashMap<>(places);
    rest.keySet().removeAll(nodes);
    return new Scene(
        rest,
        links.stream().filter(link -> !touches(link, nodes)).toList(),
        spacing,
        design,
        vocabulary);
  }

  private static boolean touches(Link link, Set<Node> nodes) {
    return nodes.contains(link.from()) || nodes.contains(link.to());
  }
}
