package org.hedgeway.decomposition.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;
import org.hedgeway.search.internal.SearchMethod;

/**
 * Branch-and-Benders-cut: what the shared tree does at fractional and at integer points. A preset
 * overrides what it does otherwise.
 */
public class BendersSearch implements SearchMethod {
  /** The weight of the core point in the separation point of a node. */
  private static final double STABILISATION = 0.5;

  /** Subproblems at a fractional node stop here: their cuts are valid all the same. */
  private final int pivotLimit;

  private final Benders.Parts parts;
  private final Master master;
  private final int groups;
  private final int groupsPerNode;
  private int nextGroup;
  private boolean solvedSubproblems;
  private double bound;

  public BendersSearch(Benders.Parts parts, double bound) {
    this.parts = parts;
    this.bound = bound;
    master = parts.master();
    pivotLimit = Math.max(20, parts.firstStage().columns() / 3);
    groups = parts.subproblems().groups().size();
    groupsPerNode = (int) Math.ceil(parts.plan().nodeShare() * groups);
  }

  @Override
  public double cutoff() {
    return parts.incumbent().cutoff();
  }

  @Override
  public CompletableFuture<Judgement> judge(double[] point, boolean again) {
    double[] design = master.design(point);
    List<Cut> cuts = new ArrayList<>(master.separate(design));
    double cost = Double.NEGATIVE_INFINITY;
    if (again || cuts.isEmpty()) {
      cost =
          parts.pricer().price(design, cuts, lower -> !again && lower >= parts.incumbent().cost());
    }
    // With continuous columns, the integer values leave more than this one design.
    LinearModel first = parts.firstStage();
    boolean alone =
        IntStream.range(0, design.length)
            .allMatch(j -> first.integer()[j] || first.lower()[j] == first.upper()[j]);
    return CompletableFuture.completedFuture(
        new Judgement(cuts, alone ? cost : Double.NEGATIVE_INFINITY));
  }

  @Override
  public boolean separate(Relaxation relaxation, int round) {
    solvedSubproblems &= round > 0;
    if (solvedSubproblems) {
      return false;
    }
    double[] design = master.design(relaxation.point());
    if (round < RootLoop.CHEAP_ROUNDS && relaxation.addAll(master.separate(design))) {
      return true;
    }
    solvedSubproblems = true;
    if (groupsPerNode == 0) {
      return false;
    }
    BendersPlan plan = parts.plan();
    double[] point =
        parts.core().above(design, plan.stabilisation() > 0 ? STABILISATION : 0, relaxation);
    int firstGroup = nextGroup;
    nextGroup = (nextGroup + groupsPerNode) % groups;
    Subproblems subproblems = parts.subproblems();
    boolean cutOff =
        master.add(subproblems.probe(point, plan.familyOracle() ? RootLoop.PROBES : 0, pivotLimit));
    return cutOff
        | master.add(
            subproblems.separate(
                point,
                plan.usable(plan.fineDepth()),
                g -> Math.floorMod(g - firstGroup, groups) < groupsPerNode,
                pivotLimit));
  }

  @Override
  public List<Region> branch(Relaxation relaxation) {
    parts.heuristics().run(master.design(relaxation.point()), parts.plan().heuristicShare(), bound);
    return List.of();
  }

  @Override
  public void advanced(double newBound) {
    bound = newBound;
    parts.incumbent().bound(bound);
    parts.context().monitor().count("nodes", 1);
  }
}
