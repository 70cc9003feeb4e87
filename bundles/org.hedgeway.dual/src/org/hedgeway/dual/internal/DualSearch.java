package org.hedgeway.dual.internal;

import java.util.List;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.decomposition.internal.integer.ScenarioMip;
import org.hedgeway.search.internal.BoundingSearch;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.NodeLp;
import org.hedgeway.search.internal.NodeOrder;
import org.hedgeway.search.internal.Region;

/** Branch and bound on the first stage, with the Lagrangian dual as the bound of a box. */
final class DualSearch implements BoundingSearch.Method {
  private static final double INFEASIBLE = Double.POSITIVE_INFINITY;

  private final Parts parts;
  private final Plan plan;
  private final Designs designs;
  private final NodeDual.Ascent ascent;
  private final Branching branching;
  private final Threshold threshold;
  private final Prices zero;
  private Consensus atRoot;
  private Prices prices;
  private boolean unbounded;

  /** The most by which a value that the tree was given exceeds its proven bound. */
  private double doubt;

  DualSearch(Parts parts, Plan plan) {
    this.parts = parts;
    this.plan = plan;
    designs = parts.designs();
    ascent =
        plan.multipliers() == Plan.Multipliers.BUNDLE
            ? new BundleAscent(parts, plan)
            : new SubgradientAscent(parts, plan);
    branching = new Branching(parts, plan);
    threshold = new Threshold(parts.root(), parts.program().firstStage().integer());
    atRoot = Consensus.blind(parts.root());
    zero = parts.lagrangian().zero();
    prices = zero;
  }

  Outcome run() {
    designs.trySafeDesign();
    NodeOrder order =
        plan.order() == Plan.Order.DEPTH_FIRST ? NodeOrder.DEPTH_FIRST : NodeOrder.BEST_BOUND;
    double bound = BoundingSearch.run(this, order, parts.context().stop());
    advanced(bound);
    if (unbounded) {
      return Outcome.UNBOUNDED;
    }
    return bound == INFEASIBLE && designs.cost() == INFEASIBLE
        ? Outcome.INFEASIBLE
        : Outcome.FINISHED;
  }

  @Override
  public double cutoff() {
    return unbounded ? Double.NEGATIVE_INFINITY : designs.cutoff();
  }

  @Override
  public void advanced(double bound) {
    parts.report(bound - doubt);
  }

  @Override
  public BoundingSearch.Visit visit(Region region, NodeLp.Start start) {
    prices = start instanceof Prices inherited ? inherited : prices;
    Domain box = parts.root().and(region.box());
    int depth = region.box().columns().length;
    parts.count("nodes");
    if (parts.excludes(box)) {
      return end(INFEASIBLE, INFEASIBLE, List.of());
    }
    if (box.isPoint()) {
      threshold.pruned();
      return point(box.lower());
    }
    boolean skipped =
        plan.skipping() != Plan.Skipping.OFF
            && !plan.rootOnly()
            && threshold.skips(depth)
            && branching.widestInteger(box) >= 0;
    if (skipped) {
      parts.count("skippedNodes");
    }
    if (skipped && depth > 0 && plan.skipping() == Plan.Skipping.ON) {
      return end(-INFEASIBLE, -INFEASIBLE, branching.splitUnseen(box, atRoot));
    }
    return bound(box, depth, skipped);
  }

  private BoundingSearch.Visit bound(Domain box, int depth, boolean skipped) {
    NodeDual dual =
        new NodeDual(
            parts,
            box,
            depth,
            skipped ? zero : prices,
            each -> parts.report(depth == 0 ? each.bound() : Double.NEGATIVE_INFINITY));
    Lagrangian.Sweep first = dual.sweep(dual.prices());
    boolean late = parts.scenarios().wasLate();
    if (first.copies().isPresent()) {
      if (depth == 0) {
        atRoot = first.copies().get();
        parts.candidates().suggest(atRoot, box);
      }
      if (!skipped && !dual.isOver()) {
        ascent.run(dual, first);
        prices = dual.prices();
      }
    }
    Consensus copies = dual.consensus().orElseGet(() -> Consensus.blind(box));
    if (!dual.isOver()) {
      parts.candidates().suggest(copies, box);
    }
    if (dual.isOver() || plan.rootOnly()) {
      threshold.pruned();
      return end(dual.bound(), dual.guide(), List.of());
    }
    if (!skipped) {
      threshold.failed();
    }
    // A scenario with time enough and no bound is unbounded, which no branch can change.
    boolean hopeless =
        dual.bound() == Double.NEGATIVE_INFINITY && first.copies().isEmpty() && !late;
    List<Box> split = hopeless ? List.of() : branching.split(box, copies);
    if (!split.isEmpty() || !plan.finish() || late) {
      return end(dual.bound(), dual.guide(), split);
    }
    WholeProgram.End finished = designs.finish(box);
    unbounded |= finished.unbounded();
    double bound = Math.max(dual.bound(), finished.bound());
    return end(bound, bound, List.of());
  }

  private BoundingSearch.Visit point(double[] design) {
    Designs.Worth worth = designs.price(design);
    if (worth.guide() < designs.cutoff() && !parts.context().stop().requested()) {
      worth = designs.price(design, ScenarioMip.EXACT);
      if (worth.bound() == Double.NEGATIVE_INFINITY
          && plan.finish()
          && !parts.scenarios().wasLate()
          && !parts.context().stop().requested()) {
        WholeProgram.End finished = designs.finish(new Domain(design, design));
        unbounded |= finished.unbounded();
        return end(finished.bound(), finished.bound(), List.of());
      }
    }
    return end(worth.bound(), worth.guide(), List.of());
  }

  private BoundingSearch.Visit end(double bound, double guide, List<Box> split) {
    doubt = guide > bound ? Math.max(doubt, guide - bound) : doubt;
    return new BoundingSearch.Visit(guide, split, prices);
  }
}
