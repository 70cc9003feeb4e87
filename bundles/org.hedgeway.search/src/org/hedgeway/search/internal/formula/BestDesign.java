package org.hedgeway.search.internal.formula;

import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import org.hedgeway.core.solver.SolveContext;

/** The cheapest solution that a search has seen, and the cutoff that follows from it. */
public final class BestDesign {
  private final double gap;
  private final Predicate<double[]> admitted;
  private final ObjDoubleConsumer<double[]> listener;
  private Optional<double[]> design = Optional.empty();
  private double cost = Double.POSITIVE_INFINITY;

  private BestDesign(
      double gap, Predicate<double[]> admitted, ObjDoubleConsumer<double[]> listener) {
    this.gap = gap;
    this.admitted = admitted;
    this.listener = listener;
  }

  /** That of a whole solve, whose monitor hears of each improvement. */
  public static BestDesign of(SolveContext context) {
    return new BestDesign(context.gap(), _ -> true, context.monitor()::design);
  }

  /** That of a subproblem, which has only some of the solutions. */
  public static BestDesign among(Predicate<double[]> admitted, double gap) {
    return new BestDesign(gap, admitted, (_, _) -> {});
  }

  /** Keeps a solution if it is the best so far. */
  public void offer(double[] candidate, double candidateCost) {
    if (candidateCost < cost && admitted.test(candidate)) {
      design = Optional.of(candidate);
      cost = candidateCost;
      listener.accept(candidate, cost);
    }
  }

  public Optional<double[]> design() {
    return design;
  }

  /** Infinite while there is no design. */
  public double cost() {
    return cost;
  }

  /** A region with this bound holds nothing that the gap asks for. */
  public double cutoff() {
    return Double.isFinite(cost) ? cost - gap * Math.abs(cost) : cost;
  }
}
