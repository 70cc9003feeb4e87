package org.hedgeway.dual.internal;

import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.dual.internal.scenario.JointModel;
import org.hedgeway.dual.internal.scenario.Vectors;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.search.internal.Box;

/** Bounds on every first-stage column, whole in the integer ones. The arrays are never changed. */
record Domain(double[] lower, double[] upper) {
  private static final int PASSES = 20;

  /** How many scenarios are searched for bounds that the first stage's rows do not give. */
  private static final int SEARCHED = 20;

  /** The program's own bounds, and in place of the missing ones those that its rows imply. */
  static Domain of(StochasticProgram program) {
    LinearModel first = program.firstStage();
    Domain domain = new Domain(first.lower().clone(), first.upper().clone());
    if (domain.open().isPresent()) {
      domain.complete(first);
    }
    ScenarioTree tree = program.tree();
    for (int n = 0; n < Math.min(SEARCHED, tree.size()) && domain.open().isPresent(); n++) {
      if (tree.nodes().get(n).parent() == ScenarioTree.ROOT) {
        domain.complete(
            JointModel.of(program, new int[] {n}, 0).within(domain.lower, domain.upper));
      }
    }
    for (int j = 0; j < first.columns(); j++) {
      if (first.integer()[j]) {
        domain.lower[j] = Math.ceil(domain.lower[j] - 1e-9) + 0.0;
        domain.upper[j] = Math.floor(domain.upper[j] + 1e-9) + 0.0;
      }
    }
    return domain;
  }

  /** Why the program's first stage cannot be branched on, as a clause. */
  static Optional<String> refusal(StochasticProgram program) {
    return of(program)
        .open()
        .map(j ->
            "its first-stage column "
                + program.labels().get(j).name()
                + " lacks a bound and the rows imply none, so it would have to be given one");
  }

  private Optional<Integer> open() {
    return IntStream.range(0, lower.length)
        .filter(j -> Double.isInfinite(lower[j]) || Double.isInfinite(upper[j]))
        .boxed()
        .findFirst();
  }

  /** Fills in the missing bounds from a model whose first columns are the first stage's. */
  private void complete(LinearModel model) {
    double[] low = model.lower().clone();
    double[] high = model.upper().clone();
    boolean found = true;
    for (int pass = 0; pass < PASSES && found; pass++) {
      found = false;
      for (int i = 0; i < model.rows(); i++) {
        found |= propagate(model.matrix(), i, 1, model.rowUpper()[i], low, high);
        found |= propagate(model.matrix(), i, -1, -model.rowLower()[i], low, high);
      }
    }
    System.arraycopy(low, 0, lower, 0, lower.length);
    System.arraycopy(high, 0, upper, 0, upper.length);
  }

  /**
   * In {@code sign * row <= side}, a term is at most the side less the least of the others. Only
   * infinite bounds are replaced, and never so that they cross: infeasibility is left to be proven.
   */
  private static boolean propagate(
      SparseMatrix matrix, int row, int sign, double side, double[] low, double[] high) {
    double least = 0;
    double size = Math.abs(side);
    int open = 0;
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      double term = leastTerm(sign * matrix.values()[p], matrix.indices()[p], low, high);
      open += Double.isFinite(term) ? 0 : 1;
      least += Double.isFinite(term) ? term : 0;
      size += Double.isFinite(term) ? Math.abs(term) : 0;
    }
    boolean found = false;
    for (int p = matrix.starts()[row]; p < matrix.starts()[row + 1]; p++) {
      int j = matrix.indices()[p];
      double entry = sign * matrix.values()[p];
      double term = leastTerm(entry, j, low, high);
      if (entry != 0 && Double.isFinite(side) && open == (Double.isFinite(term) ? 0 : 1)) {
        double limit = (side - least + (open == 0 ? term : 0) + 1e-14 * size) / entry;
        if (entry > 0 && high[j] == Double.POSITIVE_INFINITY) {
          high[j] = Math.max(limit, low[j]);
          found = true;
        } else if (entry < 0 && low[j] == Double.NEGATIVE_INFINITY) {
          low[j] = Math.min(limit, high[j]);
          found = true;
        }
      }
    }
    return found;
  }

  private static double leastTerm(double entry, int column, double[] low, double[] high) {
    return entry == 0 ? 0 : entry * (entry > 0 ? low[column] : high[column]);
  }

  Domain and(Box box) {
    Domain both = new Domain(lower.clone(), upper.clone());
    box.tighten(both.lower, both.upper);
    return both;
  }

  int columns() {
    return lower.length;
  }

  double width(int column) {
    return upper[column] - lower[column];
  }

  boolean isEmpty() {
    return IntStream.range(0, columns()).anyMatch(j -> width(j) < 0);
  }

  boolean isPoint() {
    return IntStream.range(0, columns()).allMatch(j -> width(j) == 0);
  }

  boolean contains(double[] point) {
    return Vectors.inside(point, lower, upper);
  }
}
