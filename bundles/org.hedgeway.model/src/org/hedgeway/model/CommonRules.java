package org.hedgeway.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.StudyPackage;

/** The rules that hold for problems of every family. */
public final class CommonRules {
  /** How far the sum of the probabilities may be from 1. */
  private static final double ROUNDING = 1e-6;

  private CommonRules() {}

  /** Checks all that the metamodel shows: names, required references and probabilities. */
  public static void all(Problem problem, Consumer<Finding> findings) {
    features(problem, findings);
    problem.eAllContents().forEachRemaining(object -> features(object, findings));
    probabilities(problem, findings);
  }

  /** The name of an element, or for one that has none the prefix and its position from 1. */
  public static String name(Element element, String prefix, int position) {
    String given = element.getName();
    return given == null || given.isBlank() ? prefix + (position + 1) : given;
  }

  /** Checks that no two elements of a kind, such as "arc", have the same {@link #name}. */
  public static void names(
      String kind, String prefix, List<? extends Element> elements, Consumer<Finding> findings) {
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < elements.size(); i++) {
      String name = name(elements.get(i), prefix, i);
      if (!taken.add(name)) {
        findings.accept(
            Finding.error(
                elements.get(i),
                StudyPackage.Literals.ELEMENT__NAME,
                "more than one " + kind + " is called '" + name + "'",
                "Give each " + kind + " a name of its own."));
      }
    }
  }

  /** Checks that all scenarios have a probability or none has, and that they sum to 1. */
  public static void probabilities(Problem problem, Consumer<Finding> findings) {
    List<Scenario> scenarios = problem.getScenarios();
    if (scenarios.stream().noneMatch(Scenario::isSetProbability)) {
      return;
    }
    EAttribute feature = StudyPackage.Literals.SCENARIO__PROBABILITY;
    double sum = 0;
    for (int s = 0; s < scenarios.size(); s++) {
      Scenario scenario = scenarios.get(s);
      double probability = scenario.isSetProbability() ? scenario.getProbability() : Double.NaN;
      if (probability >= 0 && Double.isFinite(probability)) {
        sum += probability;
        continue;
      }
      sum = Double.NaN;
      String owner = "scenario '" + name(scenario, "s", s) + "'";
      findings.accept(
          scenario.isSetProbability()
              ? Finding.error(
                  scenario,
                  feature,
                  "the probability of " + owner + " is " + probability,
                  "Give a number from 0 to 1.")
              : Finding.error(
                  scenario,
                  feature,
                  owner + " has no probability, but others have",
                  "Give one to every scenario, or to none if they are equally likely."));
    }
    String remedy = "Give probabilities that sum to 1.";
    if (sum == 0) {
      findings.accept(
          Finding.error(scenarios.getFirst(), feature, "every scenario has probability 0", remedy));
    } else if (Double.isFinite(sum) && Math.abs(sum - 1) > ROUNDING) {
      String total = new BigDecimal(sum, new MathContext(8)).stripTrailingZeros().toPlainString();
      findings.accept(
          Finding.warning(
              scenarios.getFirst(),
              feature,
              "the probabilities sum to " + total + ", not 1",
              remedy));
    }
  }

  private static void features(EObject object, Consumer<Finding> findings) {
    for (EReference reference : object.eClass().getEAllReferences()) {
      if (reference.isRequired() && !object.eIsSet(reference)) {
        String kind = words(object.eClass());
        String owner =
            object instanceof Element element && element.getName() != null
                ? kind + " '" + element.getName() + "'"
                : "one " + kind;
        findings.accept(
            Finding.error(
                object,
                reference,
                "the " + words(reference) + " of " + owner + " is missing",
                "Choose one."));
      } else if (reference.isContainment() && object.eGet(reference) instanceof List<?> list) {
        List<Element> elements =
            list.stream().filter(Element.class::isInstance).map(Element.class::cast).toList();
        names(words(reference.getEReferenceType()), "", elements, findings);
      }
    }
  }

  private static String words(ENamedElement named) {
    return named.getName().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
  }
}
