package org.hedgeway.benders.internal.steps;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.decomposition.internal.Pricer;
import org.hedgeway.engine.LinearModel;

/**
 * Prices a design by one pass over every scenario, with no filter before it.
 *
 * @param allowed whether a design meets the first stage's own constraints
 */
public record PassPricer(
    LinearModel first,
    Predicate<double[]> allowed,
    Function<double[], Pass> passes,
    Incumbent incumbent)
    implements Pricer {

  @Override
  public double estimate(double[] design, double cutoff) {
    return price(design, new ArrayList<>(), _ -> false);
  }

  @Override
  public double price(double[] design, List<Cut> cuts, DoublePredicate enough) {
    if (!allowed.test(design)) {
      return Double.POSITIVE_INFINITY;
    }
    Pass pass = passes.apply(design);
    cuts.addAll(pass.cuts());
    double cost = pass.cost(first);
    if (Double.isFinite(cost)) {
      incumbent.offer(design, cost);
    }
    return cost;
  }
}
