package org.hedgeway.benders.internal.local;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersSearch;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;
import org.hedgeway.search.internal.local.Ball;
import org.hedgeway.search.internal.local.Descent;
import org.hedgeway.search.internal.local.Growth;
import org.hedgeway.search.internal.local.Move;

/**
 * The usual tree with local branching as a heuristic: a descent from each new incumbent, within a
 * share of the work. It gives designs and their cuts, and takes nothing out of the search.
 */
public final class LocalBranchingSearch extends BendersSearch {
  private static final Descent.Rules RULES =
      new Descent.Rules(4, Move.ON_IMPROVEMENT, Growth.BY_HALF, 2, false);
  private static final int STEPS_PER_COLUMN = 4;

  private final Benders.Parts parts;
  private final Incumbent incumbent;
  private final int[] binaries;
  private double bound;
  private double polished = Double.POSITIVE_INFINITY;

  /** The work of the descents: in the subproblems, which they share, and in their own masters. */
  private long sharedWork;

  private long ownWork;

  private LocalBranchingSearch(Benders.Parts parts, double bound) {
    super(parts, bound);
    this.parts = parts;
    this.bound = bound;
    incumbent = parts.incumbent();
    binaries = Ball.binaries(parts.firstStage());
  }

  /** This search if the first stage is binary and heuristics have a share; else the usual one. */
  public static BendersSearch of(Benders.Parts parts, double bound) {
    return NestedBenders.suits(parts.firstStage()) && parts.plan().heuristicShare() > 0
        ? new LocalBranchingSearch(parts, bound)
        : new BendersSearch(parts, bound);
  }

  @Override
  public List<Region> branch(Relaxation relaxation) {
    List<Region> regions = super.branch(relaxation);
    long others = parts.subproblems().work() - sharedWork + relaxation.work();
    if (incumbent.cost() < polished
        && bound < incumbent.cutoff()
        && sharedWork + ownWork <= parts.plan().heuristicShare() * others) {
      descend(relaxation);
    }
    return regions;
  }

  @Override
  public void advanced(double newBound) {
    bound = newBound;
    super.advanced(newBound);
  }

  /** The inner master starts from the cuts in the node's LP, without the node's bounds. */
  private void descend(Relaxation outer) {
    long start = System.nanoTime();
    long mark = parts.subproblems().work();
    double before = incumbent.cost();
    double[] centre = incumbent.design().orElseThrow();
    Descent descent =
        new Descent(RULES, binaries, centre, before, List.of(Ball.around(binaries, centre, 0)));
    NestedBenders.Limits limits =
        new NestedBenders.Limits(
            parts.context().gap() / 4,
            before,
            (long) STEPS_PER_COLUMN * binaries.length,
            Stop.when(() -> bound >= incumbent.cutoff()));
    try (NestedBenders nested =
        new NestedBenders(parts, outer.strengthened(), design -> price(design, outer), limits)) {
      descent.run(nested, Integer.MAX_VALUE, nested.stop());
      ownWork += nested.work();
    }
    sharedWork += parts.subproblems().work() - mark;
    polished = incumbent.cost();
    LocalPhase.count(descent, parts.context().monitor());
    parts.context().monitor().count("localImprovements", polished < before ? 1 : 0);
    parts.context().monitor().time("localBranching", (System.nanoTime() - start) * 1e-9);
  }

  private Judgement price(double[] design, Relaxation outer) {
    List<Cut> cuts = new ArrayList<>();
    double cost = parts.pricer().price(design, cuts, lower -> lower >= incumbent.cost());
    outer.addAll(cuts);
    return new Judgement(cuts, cost);
  }
}
