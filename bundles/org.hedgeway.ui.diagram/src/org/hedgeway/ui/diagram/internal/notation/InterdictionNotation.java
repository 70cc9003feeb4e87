package org.hedgeway.ui.diagram.internal.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.interdiction.Arc;
import org.hedgeway.model.interdiction.Interdiction;
import org.hedgeway.model.interdiction.InterdictionPackage.Literals;
import org.hedgeway.model.interdiction.Intrusion;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.ui.diagram.internal.scene.RunReading;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Scene.Kind;
import org.hedgeway.ui.diagram.internal.scene.Scene.Link;
import org.hedgeway.ui.diagram.internal.scene.SceneBuilder;
import org.hedgeway.ui.diagram.internal.scene.Shape;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.diagram.internal.scene.Vocabulary;
import org.hedgeway.ui.diagram.internal.scene.Words;

/** Interdiction: sensors as diamonds on arcs, and the paths that intruders take past them. */
final class InterdictionNotation extends Notation {
  private static final Vocabulary WORDS =
      new Vocabulary(
          "Interdiction diagram",
          "Intrusions",
          "arc",
          "intrusion",
          "sensor",
          "placed",
          new Vocabulary.Scales("Share of intruders", "", true),
          Map.of());

  private final Interdiction problem;

  InterdictionNotation(Interdiction problem) {
    super(
        problem,
        WORDS,
        Part.node("Node", 'N', "node", Literals.INTERDICTION__NODES),
        Part.arc(Literals.INTERDICTION__ARCS, Literals.ARC__FROM, Literals.ARC__TO),
        Part.journey(
            "Intrusion",
            'I',
            StudyPackage.Literals.PROBLEM__SCENARIOS,
            Literals.INTRUSION__ORIGIN,
            Literals.INTRUSION__DESTINATION));
    this.problem = problem;
  }

  @Override
  public List<String> firstSteps() {
    return List.of(
        "Draw the network to guard",
        "1.  Double-click here to add a node, or press N.",
        "2.  Choose Arc, and drag from node to node for each way an intruder could go.",
        "3.  Choose Intrusion, and drag from an origin to a destination: each is a scenario.",
        "4.  Enter the budget on the Problem page, then press F9 to solve.");
  }

  @Override
  protected void draw(
      SceneBuilder scene, List<? extends Element> extras, @Nullable RunReading run) {
    IntruderPaths paths = run == null ? null : new IntruderPaths(problem, run);
    for (Node node : problem.getNodes()) {
      double chance = paths == null ? Double.NaN : paths.chanceFrom(node);
      scene.place(node, Double.isNaN(chance) ? "" : " (" + Words.percent(chance) + " pass)", null);
    }
    for (Arc arc : problem.getArcs()) {
      if (scene.has(arc.getFrom(), arc.getTo())) {
        scene.add(link(arc, run, paths == null ? 0 : paths.share(arc)));
      }
    }
    extras.stream()
        .map(Intrusion.class::cast)
        .forEach(trip -> scene.journey(trip, trip.getOrigin(), trip.getDestination()));
    if (run != null) {
      scene.show(run.design(1, ""));
    }
  }

  private static Link link(Arc arc, @Nullable RunReading run, double share) {
    boolean existing = arc.getStatus() == ArcStatus.EXISTING;
    Scene.Mark sensor =
        arc.getStatus() == ArcStatus.FORBIDDEN
            ? null
            : new Scene.Mark(
                Shape.DIAMOND,
                kind(arc.getStatus()),
                run == null ? null : run.usage(arc, existing, Double.NaN, 1));
    Usage usage =
        run == null ? null : new Usage(share > 0, Math.min(1, share), 1, Usage.Difference.NONE);
    String label = Words.number(existing ? arc.getReliabilityWithSensor() : arc.getReliability());
    if (run != null) {
      label = share > 0 ? Words.percent(share) : "";
    }
    return new Link(arc, arc.getFrom(), arc.getTo(), Kind.PLAIN, false, 0, label, usage, sensor);
  }

  @Override
  protected List<String> details(Element element, Scene scene) {
    List<String> lines = new ArrayList<>();
    if (element instanceof Arc arc) {
      String sensor =
          arc.getStatus() == ArcStatus.FORBIDDEN
              ? ", no sensor possible"
              : ", or "
                  + Words.number(arc.getReliabilityWithSensor())
                  + " with a sensor that costs "
                  + Words.number(arc.getSensorCost());
      lines.add("Reliability " + Words.number(arc.getReliability()) + sensor);
      if (scene.decision(arc) instanceof Usage usage) {
        lines.add(usage.open() ? "Has a sensor" : "Has no sensor");
      }
      if (scene.usage(arc) instanceof Usage usage) {
        lines.add("Taken by " + Words.percent(usage.flow()) + " of intruders");
      }
    }
    return lines;
  }
}
