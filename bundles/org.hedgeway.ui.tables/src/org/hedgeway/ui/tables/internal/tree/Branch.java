package org.hedgeway.ui.tables.internal.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.ui.tables.internal.sheet.Uncertain;
import org.hedgeway.ui.tables.internal.sheet.Words;

/**
 * A node of a scenario tree. Two are equal if they stand for the same, before and after an edit.
 */
final class Branch {
  private static final String FIRST = "First stage";

  /** The scenario of the problem, or else a position in the tree of its program. */
  final Object key;

  final String name;
  final @Nullable Branch parent;
  final List<Branch> children = new ArrayList<>();
  final int stage;

  /** Of reaching it from the root. */
  final double probability;

  /** Of reaching it from its parent. */
  final double conditional;

  double demand = Double.NaN;

  /** The position of a leaf among the leaves. */
  private int rank = -1;

  private Branch(Object key, String name, @Nullable Branch parent, double conditional) {
    this.key = key;
    this.name = name;
    this.parent = parent;
    this.conditional = conditional;
    stage = parent == null ? 1 : parent.stage + 1;
    probability = parent == null ? 1 : parent.probability * conditional;
    if (parent != null) {
      parent.children.add(this);
    }
  }

  /** A tree of the first stage alone. */
  static Branch root() {
    return new Branch(FIRST, FIRST, null, 1);
  }

  /** The tree of a problem's scenarios. Those that follow each other in a circle are left out. */
  static Branch of(Problem problem) {
    Map<@Nullable Object, List<Scenario>> children = new HashMap<>();
    Scenarios.branchings(problem)
        .forEach(group -> children.put(Scenarios.parent(group.getFirst()), group));
    Map<Scenario, Double> demands = demands(problem);
    Branch root = root();
    for (Deque<Branch> waiting = new ArrayDeque<>(List.of(root)); !waiting.isEmpty(); ) {
      Branch parent = waiting.pop();
      List<Scenario> group = children.getOrDefault(parent == root ? null : parent.key, List.of());
      boolean even = group.stream().noneMatch(Scenario::isSetProbability);
      for (Scenario scenario : group) {
        double given = even ? 1.0 / group.size() : scenario.getProbability();
        Branch branch = new Branch(scenario, Words.name(scenario), parent, given);
        branch.demand = demands.getOrDefault(scenario, Double.NaN);
        waiting.add(branch);
      }
    }
    return root;
  }

  private static Map<Scenario, Double> demands(Problem problem) {
    Map<Scenario, Double> sums = new HashMap<>();
    List<Scenario> scenarios = problem.getScenarios();
    for (Uncertain demand : Uncertain.of(problem).stream().filter(Uncertain::isDemand).toList()) {
      double[] values = Scenarios.values(demand.series(), scenarios.size());
      for (int s = 0; s < values.length; s++) {
        sums.merge(
            scenarios.get(s),
            Double.isNaN(values[s]) ? demand.baseValue() : values[s],
            Double::sum);
      }
    }
    return sums;
  }

  /** The tree of a program. */
  static Branch of(ScenarioTree tree) {
    Branch root = root();
    List<Branch> made = new ArrayList<>();
    for (ScenarioTree.Node node : tree.nodes()) {
      Branch parent = node.parent() == ScenarioTree.ROOT ? root : made.get(node.parent());
      double given = parent.probability > 0 ? node.probability() / parent.probability : 0;
      made.add(new Branch(made.size(), node.name(), parent, given));
    }
    int[] leaves = tree.leaves();
    for (int rank = 0; rank < leaves.length; rank++) {
      made.get(leaves[rank]).rank = rank;
    }
    return root;
  }

  /** This branch and all below it, parents first. */
  List<Branch> all() {
    List<Branch> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }

  /** For each leaf below that a run has solved, its position among the run's scenarios. */
  Map<Branch, Integer> positionsIn(Run run) {
    Map<@Nullable String, Integer> byId = new HashMap<>();
    for (int s = 0; s < run.getScenarios().size(); s++) {
      byId.put(run.getScenarios().get(s).getScenario(), s);
    }
    Map<Branch, Integer> positions = new HashMap<>();
    for (Branch each : all()) {
      int at =
          each.key instanceof Scenario scenario
              ? byId.getOrDefault(scenario.getId(), -1)
              : each.rank;
      if (each.children.isEmpty() && at >= 0 && at < run.getScenarios().size()) {
        positions.put(each, at);
      }
    }
    return positions;
  }

  /**
   * What a run of this very problem costs in all, on average over the scenarios below each branch.
   */
  Map<Branch, Double> costsIn(Run run) {
    Map<Branch, Double> costs = new HashMap<>();
    positionsIn(run)
        .forEach((leaf, s) ->
            costs.put(leaf, run.getFirstStageCost() + run.getScenarios().get(s).getCost()));
    for (Branch each : all().reversed()) {
      if (!each.children.isEmpty()) {
        costs.put(
            each,
            each.children.stream()
                .mapToDouble(child -> child.conditional * costs.getOrDefault(child, Double.NaN))
                .sum());
      }
    }
    costs.put(this, run.getObjective());
    return costs;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Branch branch && key.equals(branch.key);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(key);
  }
}
