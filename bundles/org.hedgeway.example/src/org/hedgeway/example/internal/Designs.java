package org.hedgeway.example.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;

/** Prices candidate designs, and reports those that are feasible in every scenario. */
final class Designs {
  private final StochasticProgram program;
  private final SolveContext context;
  private final LinearModel first;
  private double[] best = new double[0];
  private double bestCost = Double.POSITIVE_INFINITY;

  Designs(StochasticProgram program, SolveContext context) {
    this.program = program;
    this.context = context;
    first = program.firstStage();
  }

  /** Reports the design if it is the best so far. Its integer columns hold whole numbers. */
  void offer(double[] design) {
    if (Arrays.equals(design, best) && Double.isFinite(bestCost) || !isAllowed(design)) {
      return;
    }
    double cost = price(design);
    if (cost < bestCost) {
      best = design;
      bestCost = cost;
      context.monitor().design(design, cost);
    }
  }

  /** Tries the best design with one less of each whole decision, the dearest first. */
  void dropWhatDoesNotPay() {
    List<Integer> order =
        IntStream.range(0, best.length)
            .filter(j -> first.integer()[j] && first.costs()[j] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> -first.costs()[j]))
            .toList();
    for (int j : order) {
      if (context.stop().requested()) {
        return;
      }
      double[] design = best.clone();
      design[j]--;
      offer(design);
    }
  }

  private boolean isAllowed(double[] design) {
    return IntStream.range(0, first.columns())
            .allMatch(j -> design[j] >= first.lower()[j] && design[j] <= first.upper()[j])
        && IntStream.range(0, first.rows())
            .allMatch(i -> {
              double sum = first.matrix().dot(i, design);
              return sum >= first.rowLower()[i] - 1e-9 && sum <= first.rowUpper()[i] + 1e-9;
            });
  }

  /** The expected total cost. Infinite unless every scenario is known to be served. */
  private double price(double[] design) {
    ScenarioTree tree = program.tree();
    double cost = first.cost(design);
    for (int s = 0; s < tree.size(); s++) {
      if (context.stop().requested()) {
        return Double.POSITIVE_INFINITY;
      }
      try (LpSolver lp = context.engine().lp(tree.block(s).at(design))) {
        switch (lp.solve(context.stop())) {
          case OPTIMAL -> cost += tree.probability(s) * lp.objective();
          case UNBOUNDED -> cost += tree.probability(s) > 0 ? Double.NEGATIVE_INFINITY : 0;
          default -> {
            return Double.POSITIVE_INFINITY;
          }
        }
      }
    }
    return cost;
  }
}
