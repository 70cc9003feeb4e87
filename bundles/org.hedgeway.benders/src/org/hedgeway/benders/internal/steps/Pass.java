package org.hedgeway.benders.internal.steps;

import java.util.List;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.engine.LinearModel;

/**
 * A pass over every scenario at one first-stage point.
 *
 * @param cuts the master's rows that follow from it
 */
public record Pass(double[] point, Round round, List<Cut> cuts) {
  /** The total cost: infinite if a scenario is infeasible, negative infinity if it is not known. */
  public double cost(LinearModel first) {
    if (round.infeasible()) {
      return Double.POSITIVE_INFINITY;
    }
    return round.exact() ? first.cost(point) + round.value() : Double.NEGATIVE_INFINITY;
  }
}
