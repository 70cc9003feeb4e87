package org.hedgeway.benders.internal.local;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.BranchAndCut;
import org.hedgeway.search.internal.Relaxation;
import org.hedgeway.search.internal.SearchMethod;
import org.hedgeway.search.internal.TreeMethod.Judgement;
import org.hedgeway.search.internal.local.Ball;
import org.hedgeway.search.internal.local.Neighbourhood;
import org.hedgeway.search.internal.local.NeighbourhoodSolver;

/**
 * Solves neighbourhoods by Benders decomposition, on the shared tree and an inner master of its
 * own. Its cuts carry over from one neighbourhood to the next, since no dual depends on a ball.
 */
final class NestedBenders implements NeighbourhoodSolver, AutoCloseable {
  /** Costs and bounds of one design differ by about this share. */
  private static final double LEAST_GAP = 1e-7;

  /**
   * When to leave off.
   *
   * @param gap relative to the best design of a neighbourhood
   * @param ceiling only designs that cost less are of interest
   * @param steps the most nodes and priced designs, in all neighbourhoods together
   */
  record Limits(double gap, double ceiling, long steps, Stop stop) {}

  private final Benders.Parts parts;
  private final Relaxation inner;
  private final Function<double[], Judgement> pricer;
  private final Limits limits;
  private final Stop stop;
  private long steps;

  /**
   * A solver for the neighbourhoods of one descent.
   *
   * @param master the columns of the outer master, and rows that are valid everywhere
   * @param pricer gives a design's cuts, and its cost; a bound will do for a design not to move to
   */
  NestedBenders(
      Benders.Parts parts,
      LinearModel master,
      Function<double[], Judgement> pricer,
      Limits limits) {
    this.parts = parts;
    this.pricer = pricer;
    this.limits = limits;
    Stop run = parts.context().stop();
    stop = run.or(limits.stop()).or(Stop.when(() -> steps >= limits.steps()));
    boolean dense = parts.plan().denseMaster() && Double.isFinite(master.leastCost());
    inner = new Relaxation(master, parts.master().unit(), dense, parts.context().engine(), run);
  }

  /** Whether each column is binary or fixed, so that the binary ones make the whole design. */
  static boolean suits(LinearModel first) {
    long fixed = IntStream.range(0, first.columns()).filter(j -> isFixed(first, j)).count();
    return Ball.binaries(first).length + fixed == first.columns();
  }

  private static boolean isFixed(LinearModel first, int j) {
    return first.integer()[j]
        ? Math.ceil(first.lower()[j]) >= Math.floor(first.upper()[j])
        : first.lower()[j] >= first.upper()[j];
  }

  /** Adds cuts. Those of the second list wait in the pool, unless the first lets them bite. */
  void start(List<Cut> tight, List<Cut> others) {
    inner.addAll(tight);
    inner.solve();
    inner.addAll(others);
  }

  /** Requested once a limit is reached, or the run is stopped. */
  Stop stop() {
    return stop;
  }

  /** The arithmetic of the inner master so far. */
  long work() {
    return inner.work();
  }

  @Override
  public Answer solve(Neighbourhood neighbourhood) {
    Search search = new Search();
    double bound =
        new BranchAndCut(inner, search, parts.plan().candidates(), stop)
            .search(neighbourhood.region());
    return new Answer(search.best, search.cost, bound, bound >= search.cutoff());
  }

  @Override
  public void close() {
    inner.close();
  }

  /** The tree's method in one neighbourhood. Its bounds are never those of the whole problem. */
  private final class Search implements SearchMethod {
    private Optional<double[]> best = Optional.empty();
    private double cost = Double.POSITIVE_INFINITY;

    @Override
    public double cutoff() {
      double gap = Math.max(limits.gap(), LEAST_GAP);
      return best.isEmpty() ? limits.ceiling() : cost - gap * Math.abs(cost);
    }

    @Override
    public CompletableFuture<Judgement> judge(double[] point, boolean again) {
      double[] design = parts.master().design(point);
      Judgement verdict = pricer.apply(design);
      steps++;
      parts.context().monitor().count("neighbourhoodDesigns", 1);
      if (Double.isFinite(verdict.bound()) && verdict.bound() < Math.min(cost, limits.ceiling())) {
        best = Optional.of(design);
        cost = verdict.bound();
      }
      return CompletableFuture.completedFuture(verdict);
    }

    @Override
    public void advanced(double bound) {
      steps++;
      parts.context().monitor().count("neighbourhoodNodes", 1);
    }
  }
}
