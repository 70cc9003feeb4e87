package org.hedgeway.interdiction.internal.family;

import java.util.SortedMap;
import java.util.TreeMap;
import org.hedgeway.model.interdiction.Arc;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.interdiction.InterdictionFactory;
import org.hedgeway.model.interdiction.Intrusion;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;

/** Builds an interdiction problem whose elements are named by their numbers: 1, a1 and s1. */
final class InterdictionBuilder {
  private final Interdiction problem = InterdictionFactory.eINSTANCE.createInterdiction();
  private final SortedMap<Integer, Node> nodes = new TreeMap<>();

  InterdictionBuilder(String name, double budget) {
    problem.setName(name);
    problem.setBudget(budget);
  }

  /** The node with this number, which is made when it is first asked for. */
  Node node(int number) {
    return nodes.computeIfAbsent(number, Parts::node);
  }

  boolean has(int node) {
    return nodes.containsKey(node);
  }

  int nodes() {
    return nodes.size();
  }

  /** Adds an arc that can have no sensor. */
  Arc arc(int from, int to, double reliability) {
    Arc arc = InterdictionFactory.eINSTANCE.createArc();
    arc.setFrom(node(from));
    arc.setTo(node(to));
    arc.setReliability(reliability);
    arc.setStatus(ArcStatus.FORBIDDEN);
    return Parts.append(problem.getArcs(), arc, "a");
  }

  /** Adds an arc that may get a sensor at the cost 1. */
  void candidate(int from, int to, double reliability, double withSensor) {
    Arc arc = arc(from, to, reliability);
    arc.setReliabilityWithSensor(withSensor);
    arc.setStatus(ArcStatus.CANDIDATE);
  }

  Intrusion intrusion(int origin, int destination) {
    Intrusion intrusion = InterdictionFactory.eINSTANCE.createIntrusion();
    intrusion.setOrigin(node(origin));
    intrusion.setDestination(node(destination));
    return Parts.append(problem.getScenarios(), intrusion, "s");
  }

  /** The problem, with its nodes in the order of their numbers. */
  Interdiction build() {
    problem.getNodes().addAll(nodes.values());
    return problem;
  }
}
