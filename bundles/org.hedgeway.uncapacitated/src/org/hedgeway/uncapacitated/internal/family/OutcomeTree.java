package org.hedgeway.uncapacitated.internal.family;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.model.internal.family.Fields;
import org.hedgeway.model.internal.family.Roster;
import org.hedgeway.model.internal.family.Rules;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.StudyPackage;
import org.hedgeway.uncapacitated.internal.uncapacitated.Outcome;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedPackage.Literals;

/** The tree that a problem's scenarios form by their parents. Nodes go by their positions. */
final class OutcomeTree {
  /** How far the probabilities of siblings may be from summing to 1. */
  private static final double ROUNDING = 1e-6;

  private static final EAttribute PROBABILITY = StudyPackage.Literals.SCENARIO__PROBABILITY;

  private final List<Scenario> scenarios;
  private final Roster roster;
  private final Map<Integer, List<Integer>> children = new HashMap<>();

  OutcomeTree(List<Scenario> scenarios, Roster roster) {
    this.scenarios = scenarios;
    this.roster = roster;
    for (int s = 0; s < scenarios.size(); s++) {
      Scenario parent = parent(scenarios.get(s));
      if (parent == null || roster.position(parent) >= 0) {
        int node = parent == null ? ScenarioTree.ROOT : roster.position(parent);
        children.computeIfAbsent(node, _ -> new ArrayList<>()).add(s);
      }
    }
  }

  private static @Nullable Scenario parent(Scenario scenario) {
    return scenario instanceof Outcome outcome ? outcome.getParent() : null;
  }

  /** The children of a node, or of {@link ScenarioTree#ROOT}. */
  List<Integer> children(int node) {
    return children.getOrDefault(node, List.of());
  }

  String name(int node) {
    return roster.names().get(node);
  }

  /** The probability of one of these siblings, given their parent. */
  double share(int node, List<Integer> siblings) {
    Scenario scenario = scenarios.get(node);
    return scenario.isSetProbability() ? scenario.getProbability() : 1.0 / siblings.size();
  }

  /** Reports all that keeps this from being a tree of two or of three stages. */
  void check(Rules rules) {
    for (int s = 0; s < scenarios.size(); s++) {
      Scenario scenario = scenarios.get(s);
      Scenario parent = parent(scenario);
      if (parent == null) {
        continue;
      }
      String owner = roster.describe(s);
      int position = rules.position(roster, scenario, Literals.OUTCOME__PARENT, "parent", owner);
      if (position >= 0 && parent(parent) != null) {
        rules.error(
            scenario,
            Literals.OUTCOME__PARENT,
            owner + " follows " + roster.describe(position) + ", which has a parent itself",
            "Choose a parent that has none: there are at most three stages.");
      }
    }
    List<Integer> second = children(ScenarioTree.ROOT);
    boolean third = second.stream().anyMatch(children::containsKey);
    probabilities(second, third ? " of the second stage" : "", rules);
    for (int s : second) {
      if (third && children(s).isEmpty()) {
        rules.error(
            scenarios.get(s),
            null,
            roster.describe(s) + " has no outcome in the third stage, but others have",
            "Add a scenario that has it as its parent.");
      }
      probabilities(children(s), " that follow " + roster.describe(s), rules);
    }
  }

  private void probabilities(List<Integer> siblings, String which, Rules rules) {
    if (siblings.stream().map(scenarios::get).noneMatch(Scenario::isSetProbability)) {
      return;
    }
    double sum = 0;
    for (int s : siblings) {
      Scenario scenario = scenarios.get(s);
      double probability = scenario.getProbability();
      if (!scenario.isSetProbability()) {
        rules.error(
            scenario,
            PROBABILITY,
            roster.describe(s) + " has no probability, but other scenarios" + which + " have",
            "Give one to each of them, or to none if they are equally likely.");
        return;
      }
      if (!(probability >= 0 && probability <= 1 + ROUNDING)) {
        String fault = "the probability of " + roster.describe(s) + " is " + probability;
        rules.error(scenario, PROBABILITY, fault, "Give a number from 0 to 1.");
        return;
      }
      sum += probability;
    }
    if (Math.abs(sum - 1) > ROUNDING) {
      Scenario first = scenarios.get(siblings.getFirst());
      String total = Fields.plain(new BigDecimal(sum, new MathContext(8)));
      rules.error(
          first,
          PROBABILITY,
          "the probabilities of the scenarios" + which + " sum to " + total + ", not 1",
          parent(first) == null
              ? "Give probabilities that sum to 1."
              : "Give each its probability given the parent, so that they sum to 1.");
    }
  }
}
