package org.hedgeway.interdiction.internal.family;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EReference;
import org.hedgeway.model.CommonRules;
import org.hedgeway.model.Finding;
import org.hedgeway.model.interdiction.Arc;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.interdiction.InterdictionPackage.Literals;
import org.hedgeway.model.interdiction.Intrusion;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Scenario;

/** What an interdiction problem must satisfy to be compiled, and what is hardly meant. */
final class InterdictionRules {
  final Roster nodes;
  final Roster arcs;
  private final Roster scenarios;
  private final Interdiction problem;
  private final Consumer<Finding> findings;
  private final Rules rules;

  InterdictionRules(Interdiction problem, Consumer<Finding> findings) {
    this.problem = problem;
    this.findings = findings;
    nodes = new Roster("node", "", problem.getNodes());
    arcs = new Roster("arc", "a", problem.getArcs());
    scenarios = new Roster("scenario", "s", problem.getScenarios());
    rules = new Rules("network", scenarios, findings);
  }

  /** Reports all that keeps the problem from being compiled. */
  void check() {
    List.of(nodes, arcs, scenarios).forEach(roster -> roster.checkNames(findings));
    rules.number(problem, Literals.INTERDICTION__BUDGET, null, "the problem");
    problem.getArcs().forEach(arc -> arc(arc, arcs.describe(arcs.position(arc))));
    if (problem.getScenarios().isEmpty()) {
      rules.error(
          problem,
          null,
          "there is no intruder",
          "Add a scenario with an origin and a destination.");
    }
    for (Scenario scenario : problem.getScenarios()) {
      String owner = scenarios.describe(scenarios.position(scenario));
      if (scenario instanceof Intrusion) {
        rules.position(nodes, scenario, Literals.INTRUSION__ORIGIN, "origin", owner);
        rules.position(nodes, scenario, Literals.INTRUSION__DESTINATION, "destination", owner);
      } else {
        rules.error(scenario, null, owner + " is no intrusion", "Delete it and add it again.");
      }
    }
    CommonRules.probabilities(problem, findings);
  }

  private void arc(Arc arc, String owner) {
    rules.position(nodes, arc, Literals.ARC__FROM, "start", owner);
    rules.position(nodes, arc, Literals.ARC__TO, "end", owner);
    rules.number(arc, Literals.ARC__RELIABILITY, null, owner);
    rules.number(arc, Literals.ARC__RELIABILITY_WITH_SENSOR, null, owner);
    rules.number(arc, Literals.ARC__SENSOR_COST, null, owner);
    if (arc.getStatus() != ArcStatus.FORBIDDEN
        && arc.getReliabilityWithSensor() > arc.getReliability()) {
      rules.error(
          arc,
          Literals.ARC__RELIABILITY_WITH_SENSOR,
          "a sensor would raise the reliability of %s from %s to %s"
              .formatted(owner, arc.getReliability(), arc.getReliabilityWithSensor()),
          "Both are chances of passing undetected: give the smaller one for the sensor.");
    }
  }

  /** Warns of what makes a part of the problem idle. */
  void advise() {
    problem
        .getNodes()
        .forEach(node -> rules.coordinates(node, nodes.describe(nodes.position(node))));
    List<Arc> candidates =
        problem.getArcs().stream().filter(arc -> arc.getStatus() == ArcStatus.CANDIDATE).toList();
    if (!candidates.isEmpty()
        && candidates.stream().allMatch(arc -> arc.getSensorCost() > problem.getBudget())) {
      rules.warning(
          problem,
          Literals.INTERDICTION__BUDGET,
          "the budget pays for no sensor",
          "Raise it, or lower a sensor's cost.");
    }
    Map<Node, List<Node>> tails = new HashMap<>();
    for (Arc arc : problem.getArcs()) {
      if (arc.getReliability() > 0 && arc.getFrom() != null) {
        tails.computeIfAbsent(arc.getTo(), _ -> new ArrayList<>()).add(arc.getFrom());
      }
    }
    Map<Node, Set<Node>> reaching = new HashMap<>();
    for (Scenario scenario : problem.getScenarios()) {
      if (scenario instanceof Intrusion trip
          && trip.getOrigin() != null
          && trip.getDestination() != null) {
        String owner = "the intruder of " + scenarios.describe(scenarios.position(trip));
        EReference end = Literals.INTRUSION__DESTINATION;
        if (trip.getOrigin() == trip.getDestination()) {
          rules.warning(
              trip,
              end,
              owner + " starts at the destination, and is never detected",
              "Choose another destination.");
        } else if (!reaching
            .computeIfAbsent(trip.getDestination(), node -> reaching(node, tails))
            .contains(trip.getOrigin())) {
          rules.warning(
              trip,
              end,
              owner + " has no path to the destination",
              "Add arcs, or check their directions.");
        }
      }
    }
  }

  private static Set<Node> reaching(Node destination, Map<Node, List<Node>> tails) {
    Set<Node> reached = new HashSet<>(Set.of(destination));
    Deque<Node> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      tails.getOrDefault(waiting.pop(), List.of()).stream()
          .filter(reached::add)
          .forEach(waiting::add);
    }
    return reached;
  }
}
