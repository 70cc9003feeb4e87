package org.hedgeway.decomposition.internal.integer;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoublePredicate;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersSearch;

/** The tree's verdict on a design whose recourse is integer, with as few MIPs as will do. */
final class IntegerSearch extends BendersSearch {
  /** A cut of length 1 that is missed by this much is sure to move the master. */
  private static final double CLEAR_VIOLATION = 1e-6;

  private final Benders.Parts parts;
  private final IntegerPricer pricer;
  private final IntegerLShaped.Patience patience;
  private final Set<BitSet> postponed = new HashSet<>();
  private Runnable requeue = () -> {};
  private double leastBound;

  IntegerSearch(
      Benders.Parts parts, double bound, IntegerPricer pricer, IntegerLShaped.Patience patience) {
    super(parts, bound);
    this.parts = parts;
    this.pricer = pricer;
    this.patience = patience;
    leastBound = bound;
  }

  @Override
  public CompletableFuture<Judgement> judge(double[] point, boolean again) {
    double[] design = parts.master().design(point);
    List<Cut> cuts = new ArrayList<>();
    DoublePredicate removed = _ -> patience.alternate() && separates(cuts);
    double bound = pricer.relax(design, cuts, removed);
    if (bound >= cutoff() || removed.test(bound)) {
      parts.context().monitor().count("separatedDesigns", bound < cutoff() ? 1 : 0);
      return CompletableFuture.completedFuture(new Judgement(cuts, bound));
    }
    if (!patience.postpone()
        || bound <= leastBound + 1e-9 * Math.abs(bound)
        || !postponed.add(IntegerPricer.key(design))) {
      return CompletableFuture.completedFuture(new Judgement(cuts, pricer.settle(cuts, false)));
    }
    // Other nodes have lower bounds, and may rule this design out before its turn comes. It is
    // priced roughly meanwhile if that could halve the gap.
    parts.context().monitor().count("postponedDesigns", 1);
    if (bound - leastBound <= parts.incumbent().cost() - bound) {
      pricer.settle(cuts, true);
    }
    CompletableFuture<Judgement> later =
        new CompletableFuture<>() {
          /** Where its LP has failed, the tree cannot set the node aside and asks at once. */
          @Override
          public Judgement join() {
            if (!isDone()) {
              complete(new Judgement(cuts, pricer.settle(cuts, false)));
            }
            return super.join();
          }
        };
    requeue = () -> later.complete(new Judgement(cuts, bound));
    return later;
  }

  @Override
  public void advanced(double bound) {
    super.advanced(bound);
    leastBound = bound;
    requeue.run();
  }

  private boolean separates(List<Cut> cuts) {
    double[] optimum = parts.master().relaxation().point();
    return optimum.length > 0
        && cuts.stream().anyMatch(cut -> cut.violation(optimum) > CLEAR_VIOLATION * cut.norm());
  }
}
