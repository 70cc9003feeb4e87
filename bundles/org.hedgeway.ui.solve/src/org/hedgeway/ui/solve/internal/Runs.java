package org.hedgeway.ui.solve.internal;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hedgeway.core.run.Progress;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Run;

/** What can be read from saved runs, which may come from a file and lack any of their parts. */
public final class Runs {
  /** A decision on which two designs disagree. The value is 0 where a design leaves it out. */
  public record Difference(Decision decision, double first, double second) {}

  private Runs() {}

  public static String name(Run run) {
    return run.getName() instanceof String name && !name.isBlank() ? name : "Unnamed run";
  }

  public static Status status(Run run) {
    return Stream.of(Status.values())
        .filter(status -> status.id().equals(run.getStatus()))
        .findFirst()
        .orElse(Status.UNKNOWN);
  }

  public static boolean hasDesign(Run run) {
    return Double.isFinite(run.getObjective());
  }

  /** What the run's amounts are: "cost", or "value" where more is better. */
  public static String measure(Run run) {
    return run.isMaximised() ? "value" : "cost";
  }

  /**
   * Whether its decisions are about elements, such as arcs or sites, that cost something to have.
   */
  public static boolean builds(Run run) {
    return !run.isMaximised()
        && !run.getScenarios().isEmpty()
        && run.getDesign().stream().allMatch(decision -> decision.getElement() != null);
  }

  /** The title of the first stage's share of the objective. */
  public static String firstStage(Run run) {
    return builds(run) ? "Build" : isTour(run) ? "Tour" : "First stage";
  }

  /** Whether its decisions are legs, each of which has the ids of two places. */
  public static boolean isTour(Run run) {
    return !run.getDesign().isEmpty()
        && run.getDesign().stream().allMatch(leg -> String.valueOf(leg.getElement()).contains(" "));
  }

  public static double gap(Run run) {
    return new Progress(0, run.getObjective(), run.getBound(), 0).gap();
  }

  /** The position in the other run of one of this run's scenarios, or -1 if it has none such. */
  public static int counterpart(Run run, int scenario, Run other) {
    String id = run.getScenarios().get(scenario).getScenario();
    return IntStream.range(0, other.getScenarios().size())
        .filter(s -> Objects.equals(id, other.getScenarios().get(s).getScenario()))
        .findFirst()
        .orElse(-1);
  }

  /** What identifies a decision across runs, even if its element was renamed between them. */
  public static String key(Decision decision) {
    return decision.getElement() == null
        ? "name " + decision.getName()
        : "id " + decision.getElement();
  }

  /** Where two designs differ: first what the first has, then what only the second has. */
  public static List<Difference> differences(Run first, Run second) {
    Map<String, Difference> all = new LinkedHashMap<>();
    first.getDesign().forEach(d -> all.put(key(d), new Difference(d, d.getValue(), 0)));
    for (Decision decision : second.getDesign()) {
      all.merge(
          key(decision),
          new Difference(decision, 0, decision.getValue()),
          (a, b) -> new Difference(a.decision(), a.first(), b.second()));
    }
    return all.values().stream()
        .filter(d -> Math.abs(d.first() - d.second()) > 1e-6 * Math.max(1, Math.abs(d.first())))
        .toList();
  }

  /** The element that a decision is about, if the problem still has it. */
  public static Optional<Element> element(Problem problem, Decision decision) {
    for (Iterator<EObject> all = problem.eAllContents(); all.hasNext(); ) {
      if (all.next() instanceof Element element
          && element.getId() != null
          && element.getId().equals(decision.getElement())) {
        return Optional.of(element);
      }
    }
    return Optional.empty();
  }
}
