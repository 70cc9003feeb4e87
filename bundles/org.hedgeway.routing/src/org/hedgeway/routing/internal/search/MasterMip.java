package org.hedgeway.routing.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.BranchAndCut;
import org.hedgeway.search.internal.NodeOrder;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.TreeMethod;
import org.hedgeway.search.internal.formula.ColumnBranching;
import org.hedgeway.search.internal.formula.SparseRelaxation;
import org.hedgeway.search.internal.local.NeighbourhoodSolver.Answer;

/**
 * The rows that an LP has now, as a MIP that separates nothing. Its solutions need not be tours.
 */
final class MasterMip implements TreeMethod<SparseRelaxation> {
  private final SparseRelaxation lp;
  private final DoubleSupplier outerCutoff;
  private final Plan plan;
  private final Stop stop;
  private Optional<double[]> solution = Optional.empty();
  private double value = Double.POSITIVE_INFINITY;
  private int nodes;

  MasterMip(SparseRelaxation source, DoubleSupplier cutoff, Plan plan, Stop stop) {
    outerCutoff = cutoff;
    this.plan = plan;
    this.stop = stop;
    lp = source.fork(this::cutoff, stop);
  }

  SparseRelaxation lp() {
    return lp;
  }

  /** Looks below the cutoff, within the limits of the plan. */
  Answer solve(Region region) {
    solution = Optional.empty();
    value = Double.POSITIVE_INFINITY;
    nodes = 0;
    Stop limit =
        stop.or(Stop.after(plan.neighbourhoodSeconds()))
            .or(Stop.when(() -> nodes >= plan.neighbourhoodNodes()));
    double bound = new BranchAndCut(lp, this, 1, NodeOrder.BEST_BOUND, limit).search(region);
    return new Answer(solution, value, bound, bound >= cutoff());
  }

  @Override
  public double cutoff() {
    return Math.min(value, outerCutoff.getAsDouble());
  }

  @Override
  public CompletableFuture<Judgement> judge(double[] point, boolean again) {
    // The tree asks again only where its LP has failed, and then nothing is known.
    if (!again) {
      solution = Optional.of(point);
      value = lp.bound();
    }
    return CompletableFuture.completedFuture(new Judgement(List.of(), Double.NEGATIVE_INFINITY));
  }

  @Override
  public List<Region> branch(SparseRelaxation relaxation) {
    return ColumnBranching.branch(lp, 1, cutoff());
  }

  @Override
  public boolean fixesByReducedCost() {
    return lp.isNarrow();
  }

  @Override
  public void advanced(double bound) {
    nodes++;
  }
}
