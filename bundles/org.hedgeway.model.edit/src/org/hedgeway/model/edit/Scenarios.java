package org.hedgeway.model.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyPackage;

/** Keeps every series of a problem as long as its list of scenarios. */
public final class Scenarios {
  private Scenarios() {}

  /** The class of a problem's scenarios: its family's own, if the family's package has one. */
  public static EClass type(Problem problem) {
    for (EClassifier classifier : problem.eClass().getEPackage().getEClassifiers()) {
      if (classifier instanceof EClass own
          && !own.isAbstract()
          && StudyPackage.Literals.SCENARIO.isSuperTypeOf(own)) {
        return own;
      }
    }
    return StudyPackage.Literals.SCENARIO;
  }

  /** The reference by which scenarios of a class form a tree: one called {@code parent}. */
  public static Optional<EReference> parentReference(EClass type) {
    return StudyPackage.Literals.SCENARIO.isSuperTypeOf(type)
            && type.getEStructuralFeature("parent") instanceof EReference reference
            && !reference.isMany()
            && StudyPackage.Literals.SCENARIO.isSuperTypeOf(reference.getEReferenceType())
        ? Optional.of(reference)
        : Optional.empty();
  }

  /** The scenario that this one follows, or null if it follows the first stage. */
  public static @Nullable Scenario parent(Scenario scenario) {
    Optional<EReference> reference = parentReference(scenario.eClass());
    return reference.isPresent() ? (Scenario) scenario.eGet(reference.get()) : null;
  }

  /** The scenarios with the same parent as this one, itself included. */
  public static List<Scenario> siblings(Problem problem, Scenario scenario) {
    Scenario parent = parent(scenario);
    return problem.getScenarios().stream().filter(other -> parent(other) == parent).toList();
  }

  /** The groups of scenarios that have the same parent. The probabilities of each sum to 1. */
  public static List<List<Scenario>> branchings(Problem problem) {
    Map<@Nullable Scenario, List<Scenario>> groups = new LinkedHashMap<>();
    for (Scenario scenario : problem.getScenarios()) {
      groups.computeIfAbsent(parent(scenario), _ -> new ArrayList<>()).add(scenario);
    }
    return List.copyOf(groups.values());
  }

  /** Every series of the problem. */
  public static List<Series> series(Problem problem) {
    List<Series> all = new ArrayList<>();
    for (Iterator<EObject> contents = problem.eAllContents(); contents.hasNext(); ) {
      if (contents.next() instanceof Series series) {
        all.add(series);
      }
    }
    return all;
  }

  /** A copy of the values, cut or filled up with base values (NaN) to this length. */
  public static double[] values(@Nullable Series series, int length) {
    double[] values = new double[length];
    Arrays.fill(values, Double.NaN);
    double[] old = series == null ? null : series.getValues();
    if (old != null) {
      System.arraycopy(old, 0, values, 0, Math.min(length, old.length));
    }
    return values;
  }

  /**
   * Appends scenarios that have the base values. If the others have probabilities, the new ones
   * have probability 0.
   */
  public static List<Scenario> add(Changes changes, Problem problem, int count) {
    List<Scenario> scenarios = problem.getScenarios();
    boolean weighted = scenarios.stream().anyMatch(Scenario::isSetProbability);
    EClass type = type(problem);
    Set<String> taken = Elements.names(scenarios);
    List<Scenario> added = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Scenario scenario = (Scenario) EcoreUtil.create(type);
      scenario.setId(Elements.newId());
      scenario.setName(Elements.freeName(taken, "s", scenarios.size() + 1));
      taken.add(scenario.getName());
      if (weighted) {
        scenario.setProbability(0);
      }
      changes.add(scenarios, scenario);
      added.add(scenario);
    }
    for (Series series : series(problem)) {
      changes.set(series, StudyPackage.Literals.SERIES__VALUES, values(series, scenarios.size()));
    }
    return added;
  }

  /** Takes the values of scenarios that are about to go out of every series. */
  static void dropValues(Changes changes, Problem problem, Set<EObject> going) {
    List<Scenario> scenarios = problem.getScenarios();
    int[] kept =
        IntStream.range(0, scenarios.size())
            .filter(s -> !going.contains(scenarios.get(s)))
            .toArray();
    for (Series series : series(problem)) {
      if (kept.length == 0) {
        changes.unset(series.eContainer(), series.eContainmentFeature());
      } else {
        double[] old = values(series, scenarios.size());
        double[] values = Arrays.stream(kept).mapToDouble(s -> old[s]).toArray();
        changes.set(series, StudyPackage.Literals.SERIES__VALUES, values);
      }
    }
    if (kept.length == 0) {
      changes.unset(problem, StudyPackage.Literals.PROBLEM__SAMPLING);
    }
  }
}
