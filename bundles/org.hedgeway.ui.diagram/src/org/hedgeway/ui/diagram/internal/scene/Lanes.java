package org.hedgeway.ui.diagram.internal.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hedgeway.model.network.Node;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.Scene.Place;

/** Keeps apart the links between the same two nodes, and leads them round nodes in their way. */
final class Lanes {
  /** The most pairs of a node and a link that are checked for lying on each other. */
  private static final long DETOUR_CHECKS = 100_000;

  private Lanes() {}

  static List<Link> assign(List<Link> links, Map<Node, Place> places, double spacing) {
    Map<Set<Node>, List<Link>> bundles = new LinkedHashMap<>();
    for (Link link : links) {
      Set<Node> ends =
          link.from() == link.to() ? Set.of(link.from()) : Set.of(link.from(), link.to());
      bundles.computeIfAbsent(ends, _ -> new ArrayList<>()).add(link);
    }
    boolean detours = (long) bundles.size() * places.size() <= DETOUR_CHECKS;
    List<Link> assigned = new ArrayList<>(links.size());
    for (List<Link> bundle : bundles.values()) {
      double detour = detours ? detour(bundle.getFirst(), places, spacing) : 0;
      spread(bundle, detour, assigned);
    }
    return assigned;
  }

  /** Arcs lie round the middle, each direction keeping right. Journeys lie outside them. */
  private static void spread(List<Link> bundle, double detour, List<Link> assigned) {
    Node first = bundle.getFirst().from();
    List<Link> arcs =
        bundle.stream()
            .filter(link -> link.kind() != Kind.JOURNEY)
            .sorted(Comparator.comparing(link -> link.from() == first))
            .toList();
    double half = Math.max(0, arcs.size() - 1) / 2.0;
    double middle = detour * (half + 1.25);
    int[] outside = new int[2];
    for (int i = 0; i < bundle.size(); i++) {
      Link link = bundle.get(i);
      int side = link.from() == first ? 1 : -1;
      double lane;
      if (link.from() == link.to()) {
        lane = i;
      } else if (link.kind() == Kind.JOURNEY) {
        lane = Math.max(0, side * middle + half) + 1.75 + outside[(side + 1) / 2]++;
      } else {
        lane = side * (middle + arcs.indexOf(link) - half);
      }
      assigned.add(
          new Link(
              link.element(),
              link.from(),
              link.to(),
              link.kind(),
              link.twoWay(),
              lane,
              link.label(),
              link.usage(),
              link.mark()));
    }
  }

  /** 1 to pass a node on the right, -1 to pass it on the left, and 0 if the way is free. */
  private static double detour(Link link, Map<Node, Place> places, double spacing) {
    Spot from = places.get(link.from()).at();
    Spot to = places.get(link.to()).at();
    for (Place place : places.values()) {
      if (place.node() != link.from()
          && place.node() != link.to()
          && place.at().distance(from, to) < 0.08 * spacing) {
        return place.at().minus(from).dot(to.minus(from).turned()) >= 0 ? -1 : 1;
      }
    }
    return 0;
  }
}
