package org.hedgeway.core.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.engine.LinearModel;

/**
 * Minimise the first stage's cost plus the expected cost of the later stages. A family that
 * maximises negates its costs and says so; solvers only ever minimise. Immutable and thread-safe.
 *
 * <p>A family may add <em>structure</em>: implementations of the interfaces in {@code
 * org.hedgeway.core.structure}, or data for its own separators and heuristics.
 */
public final class StochasticProgram {
  private final String name;
  private final LinearModel firstStage;
  private final List<Label> labels;
  private final ScenarioTree tree;
  private final boolean maximises;
  private final List<Object> structures;

  /**
   * A program that minimises and has no structure.
   *
   * @param labels one for each first-stage column
   */
  public StochasticProgram(
      String name, LinearModel firstStage, List<Label> labels, ScenarioTree tree) {
    this(name, firstStage, List.copyOf(labels), tree, false, List.of());
    if (labels.size() != firstStage.columns()) {
      throw new IllegalArgumentException(
          labels.size() + " labels for " + firstStage.columns() + " columns");
    }
  }

  private StochasticProgram(
      String name,
      LinearModel firstStage,
      List<Label> labels,
      ScenarioTree tree,
      boolean maximises,
      List<Object> structures) {
    this.name = name;
    this.firstStage = firstStage;
    this.labels = labels;
    this.tree = tree;
    this.maximises = maximises;
    this.structures = structures;
  }

  /** This program with one more piece of structure, which hides any earlier one of its type. */
  public StochasticProgram with(Object structure) {
    List<Object> more = new ArrayList<>(structures);
    more.addFirst(structure);
    return new StochasticProgram(name, firstStage, labels, tree, maximises, List.copyOf(more));
  }

  /** This program, marked as holding the negated costs of a maximisation. */
  public StochasticProgram maximising() {
    return new StochasticProgram(name, firstStage, labels, tree, true, structures);
  }

  public String name() {
    return name;
  }

  public LinearModel firstStage() {
    return firstStage;
  }

  /** The labels of the first-stage columns. */
  public List<Label> labels() {
    return labels;
  }

  public ScenarioTree tree() {
    return tree;
  }

  public boolean maximises() {
    return maximises;
  }

  /** A value of this program in the user's sense: negated if the user maximises. */
  public double reported(double value) {
    return maximises ? 0.0 - value : value;
  }

  /** Whether a later stage has integer columns. All nodes of a stage agree on that. */
  public boolean hasIntegerRecourse() {
    for (int n = tree.size() - 1; n != ScenarioTree.ROOT; n = tree.nodes().get(n).parent()) {
      if (tree.block(n).model().hasIntegers()) {
        return true;
      }
    }
    return false;
  }

  /** The structure of this type, if the family offers it for this problem. */
  public <T> Optional<T> structure(Class<T> type) {
    for (Object structure : structures) {
      if (type.isInstance(structure)) {
        return Optional.of(type.cast(structure));
      }
    }
    return Optional.empty();
  }
}
