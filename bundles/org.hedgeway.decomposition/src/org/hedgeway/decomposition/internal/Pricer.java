package org.hedgeway.decomposition.internal;

import java.util.List;
import java.util.function.DoublePredicate;
import org.hedgeway.core.structure.Cut;

/** What a method does with an integer design. */
public interface Pricer {
  /**
   * A quick lower bound on the design's cost, or infinity. It adds no cuts.
   *
   * @param cutoff once the bound reaches this, it need not be refined
   */
  double estimate(double[] design, double cutoff);

  /**
   * Prices a design, offers it to the incumbent if its cost is known, and collects the cuts.
   *
   * @param enough whether the cuts so far and the bound on the cost make further work needless
   * @return a lower bound on the design's cost, which is the cost unless the work ended early
   */
  double price(double[] design, List<Cut> cuts, DoublePredicate enough);
}
