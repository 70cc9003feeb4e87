package org.hedgeway.ui.families.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Run;
import org.hedgeway.routing.internal.routing.Place;
import org.hedgeway.routing.internal.routing.Routing;

/** The edges of a run's tour whose ends the problem still has. */
final class Legs {
  private final Routing problem;
  private final List<List<Place>> all = new ArrayList<>();
  private final Map<Place, List<Place>> neighbours = new HashMap<>();

  /** A decision on an edge names the ids of its ends, with a blank between them. */
  Legs(Routing problem, @Nullable Run run) {
    this.problem = problem;
    Map<String, Place> places = new HashMap<>();
    problem.getDepots().forEach(place -> places.put(place.getId(), place));
    problem.getCustomers().forEach(place -> places.put(place.getId(), place));
    for (Decision decision : run == null ? List.<Decision>of() : run.getDesign()) {
      String[] ends = String.valueOf(decision.getElement()).split(" ");
      if (ends.length == 2
          && places.get(ends[0]) instanceof Place from
          && places.get(ends[1]) instanceof Place to) {
        all.add(List.of(from, to));
        neighbours.computeIfAbsent(from, _ -> new ArrayList<>()).add(to);
        neighbours.computeIfAbsent(to, _ -> new ArrayList<>()).add(from);
      }
    }
  }

  List<List<Place>> all() {
    return all;
  }

  /** Whether the two places are joined, in either direction. */
  boolean has(List<Place> leg) {
    return neighbours.getOrDefault(leg.getFirst(), List.of()).contains(leg.getLast());
  }

  /** The customers in one of the two directions, if the edges lead past all of them and back. */
  Optional<List<Place>> order() {
    if (problem.getDepots().size() != 1) {
      return Optional.empty();
    }
    List<Place> order = new ArrayList<>(problem.getDepots());
    Set<Place> seen = new HashSet<>(order);
    for (int i = 0; i < order.size(); i++) {
      neighbours.getOrDefault(order.get(i), List.of()).stream()
          .filter(next -> !seen.contains(next))
          .findFirst()
          .ifPresent(next -> {
            seen.add(next);
            order.add(next);
          });
    }
    return order.size() == problem.getCustomers().size() + 1
            && has(List.of(order.getLast(), order.getFirst()))
        ? Optional.of(order.subList(1, order.size()))
        : Optional.empty();
  }
}
