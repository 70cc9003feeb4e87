package org.hedgeway.interdiction.internal.family;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hedgeway.interdiction.internal.program.InterdictionData;
import org.hedgeway.model.Finding;
import org.hedgeway.model.interdiction.Arc;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.interdiction.Intrusion;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.network.ArcStatus;

/** Turns the model of an interdiction problem into plain data. */
final class InterdictionCompiler {
  private InterdictionCompiler() {}

  /**
   * The data, which later edits do not change.
   *
   * @throws InputException if the problem breaks a rule
   */
  static InterdictionData compile(Interdiction problem) {
    InterdictionRules rules = new InterdictionRules(problem, Finding::enforce);
    rules.check();
    Roster nodes = rules.nodes;
    List<InterdictionData.Way> arcs = new ArrayList<>();
    List<InterdictionData.Sensor> sensors = new ArrayList<>();
    for (Arc arc : problem.getArcs()) {
      boolean forbidden = arc.getStatus() == ArcStatus.FORBIDDEN;
      if (!forbidden) {
        boolean existing = arc.getStatus() == ArcStatus.EXISTING;
        sensors.add(
            new InterdictionData.Sensor(arcs.size(), existing ? 0 : arc.getSensorCost(), existing));
      }
      arcs.add(
          new InterdictionData.Way(
              rules.arcs.names().get(arcs.size()),
              nodes.position(arc.getFrom()),
              nodes.position(arc.getTo()),
              arc.getReliability(),
              forbidden ? arc.getReliability() : arc.getReliabilityWithSensor(),
              forbidden ? -1 : sensors.size() - 1));
    }
    List<InterdictionData.Trip> trips =
        problem.getScenarios().stream()
            .map(Intrusion.class::cast)
            .map(s ->
                new InterdictionData.Trip(
                    nodes.position(s.getOrigin()), nodes.position(s.getDestination())))
            .toList();
    return new InterdictionData(
        Objects.requireNonNullElse(problem.getName(), "interdiction"),
        problem.getBudget(),
        nodes.names(),
        arcs,
        sensors,
        Parts.leaves(problem),
        trips);
  }
}
