package org.hedgeway.ui.diagram.internal.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.interdiction.Arc;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.interdiction.Intrusion;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;
import org.hedgeway.ui.diagram.internal.scene.RunReading;

/** The most reliable paths past the sensors of a run, in the scenarios that are shown. */
final class IntruderPaths {
  /** The best way on from a node: its chance, and its first arc unless it is the destination. */
  private record Way(Node node, double chance, @Nullable Arc first) {}

  private final RunReading run;
  private final Map<Node, List<Arc>> entering = new HashMap<>();
  private final Map<Arc, Double> shares = new HashMap<>();
  private final Map<Node, Double> starting = new HashMap<>();
  private final Map<Node, Double> passing = new HashMap<>();

  IntruderPaths(Interdiction problem, RunReading run) {
    this.run = run;
    for (Arc arc : problem.getArcs()) {
      entering.computeIfAbsent(arc.getTo(), _ -> new ArrayList<>()).add(arc);
    }
    Map<Node, Map<Node, Way>> byDestination = new HashMap<>();
    run.weights()
        .forEach((scenario, weight) -> {
          if (scenario instanceof Intrusion trip
              && trip.getOrigin() != null
              && trip.getDestination() != null) {
            follow(
                trip.getOrigin(),
                weight,
                byDestination.computeIfAbsent(trip.getDestination(), this::waysTo));
          }
        });
  }

  /** The probability that the intruder takes an arc. */
  double share(Arc arc) {
    return shares.getOrDefault(arc, 0.0);
  }

  /**
   * The chance that an intruder who starts at a node is never detected; NaN if none starts there.
   */
  double chanceFrom(Node origin) {
    return passing.getOrDefault(origin, 0.0) / starting.getOrDefault(origin, 0.0);
  }

  private void follow(Node origin, double weight, Map<Node, Way> ways) {
    starting.merge(origin, weight, Double::sum);
    if (ways.get(origin) instanceof Way start) {
      passing.merge(origin, weight * start.chance, Double::sum);
      for (Arc arc = start.first; arc != null; arc = ways.get(arc.getTo()).first) {
        shares.merge(arc, weight, Double::sum);
      }
    }
  }

  /** Dijkstra's search, backwards. Values that the problem's rules refuse are clamped. */
  private Map<Node, Way> waysTo(Node destination) {
    Map<Node, Way> ways = new HashMap<>();
    PriorityQueue<Way> waiting = new PriorityQueue<>((a, b) -> Double.compare(b.chance, a.chance));
    waiting.add(new Way(destination, 1, null));
    while (!waiting.isEmpty()) {
      Way way = waiting.remove();
      if (ways.putIfAbsent(way.node, way) != null) {
        continue;
      }
      for (Arc arc : entering.getOrDefault(way.node, List.of())) {
        boolean watched = arc.getStatus() == ArcStatus.EXISTING || run.opens(arc);
        double chance =
            way.chance
                * Math.min(1, watched ? arc.getReliabilityWithSensor() : arc.getReliability());
        if (chance > 0 && arc.getFrom() != null && !ways.containsKey(arc.getFrom())) {
          waiting.add(new Way(arc.getFrom(), chance, arc));
        }
      }
    }
    return ways;
  }
}
