package org.hedgeway.network.internal.single;

import java.util.Optional;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;

/** The best design of a solve, and the cutoff that follows from it and the gap. */
public final class Incumbent {
  private final SolveContext context;
  private Optional<double[]> design = Optional.empty();
  private double cost = Double.POSITIVE_INFINITY;

  public Incumbent(SolveContext context) {
    this.context = context;
  }

  /** Keeps and reports a feasible design if it is the best, and returns whether it is. */
  public boolean offer(double[] candidate, double candidateCost) {
    if (!(candidateCost < cost)) {
      return false;
    }
    cost = candidateCost;
    design = Optional.of(candidate.clone());
    context.monitor().design(candidate, cost);
    return true;
  }

  public Optional<double[]> design() {
    return design;
  }

  public double cost() {
    return cost;
  }

  /** A bound that reaches this value meets the gap, with room for rounding. */
  public double cutoff() {
    return design.isEmpty() ? cost : cost - 0.999 * context.gap() * Math.abs(cost);
  }

  /** Reports the bound of a search. One that has lost a design is left for the check to see. */
  public Outcome conclude(double bound) {
    if (bound == Double.POSITIVE_INFINITY && design.isEmpty()) {
      return Outcome.INFEASIBLE;
    }
    context.monitor().bound(bound);
    return Outcome.FINISHED;
  }
}
