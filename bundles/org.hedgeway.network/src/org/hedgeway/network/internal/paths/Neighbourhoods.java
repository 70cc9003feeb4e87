package org.hedgeway.network.internal.paths;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.internal.single.Designs;
import org.hedgeway.network.internal.single.Incumbent;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.BranchAndCut;
import org.hedgeway.search.internal.NodeLp;
import org.hedgeway.search.internal.NodeOrder;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.TreeMethod;

/**
 * Short searches among the designs that agree with the incumbent wherever a relaxation does too
 * (Danna, Rothberg and Le Pape, "Exploring relaxation induced neighborhoods to improve MIP
 * solutions"). They borrow the tree's LP, and put it back.
 */
final class Neighbourhoods implements TreeMethod<PathLp> {
  private static final double AGREEMENT = 0.1;
  private static final int MOST_NODES = 100;

  private final SolveContext context;
  private final PathLp lp;
  private final Incumbent incumbent;
  private final Designs designs;
  private final ReliabilityBranching branching;
  private int nodesLeft;
  private long work;

  Neighbourhoods(
      SolveContext context,
      PathLp lp,
      Incumbent incumbent,
      Designs designs,
      ReliabilityBranching branching) {
    this.context = context;
    this.lp = lp;
    this.incumbent = incumbent;
    this.designs = designs;
    this.branching = branching;
  }

  /** Searches between the incumbent and a point. It must not run while a node is being solved. */
  void search(double[] point) {
    double[] best = incumbent.design().orElse(point);
    int[] arcs =
        IntStream.range(0, point.length)
            .filter(a -> Math.abs(Math.rint(best[a]) - point[a]) < AGREEMENT)
            .toArray();
    double[] values = Arrays.stream(arcs).mapToDouble(a -> Math.rint(best[a])).toArray();
    NodeLp.Start start = lp.warmStart();
    double cost = incumbent.cost();
    work -= lp.work();
    nodesLeft = MOST_NODES;
    Stop stop = context.stop().or(Stop.when(() -> nodesLeft <= 0));
    new BranchAndCut(lp, this, 1, NodeOrder.DEPTH_FIRST, stop)
        .search(new Region(new Box(arcs, values, values), List.of(), Double.NEGATIVE_INFINITY));
    work += lp.work();
    lp.enter(Region.ALL, start);
    context.monitor().count("neighbourhoodNodes", MOST_NODES - nodesLeft);
    context.monitor().count("neighbourhoodDesigns", incumbent.cost() < cost ? 1 : 0);
  }

  /** The part of the LP's work that was done here. */
  long work() {
    return work;
  }

  @Override
  public double cutoff() {
    return incumbent.cutoff();
  }

  @Override
  public CompletableFuture<Judgement> judge(double[] point, boolean again) {
    return CompletableFuture.completedFuture(designs.judge(point));
  }

  @Override
  public List<Region> branch(PathLp relaxation) {
    return branching.branch(lp, false);
  }

  @Override
  public void advanced(double bound) {
    nodesLeft--;
  }
}
