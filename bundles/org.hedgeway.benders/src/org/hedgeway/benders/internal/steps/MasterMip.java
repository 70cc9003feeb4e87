package org.hedgeway.benders.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.BranchAndCut;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;
import org.hedgeway.search.internal.SearchMethod;

/**
 * Solves the master as it stands, with its integrality, on the shared tree. No design is priced.
 */
public final class MasterMip implements SearchMethod {
  /**
   * The end of a solve.
   *
   * @param bound no design in the region costs less
   * @param pool the master's points that were the best at some time; the last is the best
   */
  public record Solved(double bound, List<double[]> pool) {}

  private final Benders.Parts parts;
  private final double gap;
  private final Function<double[], List<Cut>> implicitRows;
  private final List<double[]> pool = new ArrayList<>();
  private double cutoff;
  private long nodes;

  /**
   * A single solve.
   *
   * @param gap relative to the master's best value
   * @param implicitRows those rows of the master that a point violates and the LP does not hold
   */
  public MasterMip(Benders.Parts parts, double gap, Function<double[], List<Cut>> implicitRows) {
    this.parts = parts;
    this.gap = gap;
    this.implicitRows = implicitRows;
    cutoff = parts.incumbent().cutoff();
  }

  /** Searches a region for points below the incumbent's cutoff, in at most so many nodes. */
  public Solved solve(Region region, long mostNodes) {
    Stop stop = parts.context().stop().or(Stop.when(() -> nodes >= mostNodes));
    double bound =
        new BranchAndCut(parts.master().relaxation(), this, parts.plan().candidates(), stop)
            .search(region);
    parts.context().monitor().count("masterSolves", 1);
    parts.context().monitor().count("masterNodes", nodes);
    return new Solved(bound, List.copyOf(pool));
  }

  @Override
  public double cutoff() {
    return cutoff;
  }

  @Override
  public CompletableFuture<Judgement> judge(double[] point, boolean again) {
    List<Cut> cuts = again ? List.of() : implicitRows.apply(point);
    if (cuts.isEmpty()) {
      double value = parts.firstStage().cost(point);
      for (int g = 0; g < parts.subproblems().groups().size(); g++) {
        value += parts.master().unit() * point[parts.firstStage().columns() + g];
      }
      cutoff = Math.min(cutoff, value - gap * Math.abs(value));
      pool.add(point);
    }
    return CompletableFuture.completedFuture(new Judgement(cuts, Double.NEGATIVE_INFINITY));
  }

  @Override
  public boolean separate(Relaxation relaxation, int round) {
    return round == 0 && relaxation.addAll(implicitRows.apply(relaxation.point()));
  }

  @Override
  public void advanced(double bound) {
    nodes++;
  }
}
