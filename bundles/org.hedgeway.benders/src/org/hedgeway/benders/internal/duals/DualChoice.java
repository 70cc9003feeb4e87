package org.hedgeway.benders.internal.duals;

import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.decomposition.internal.recourse.Lane;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;

/**
 * How one round of subproblems is solved.
 *
 * @param core the core point, unless the rule is plain
 * @param dummyArcs whether an infeasible scenario is solved again with dummy arcs
 * @param design whether the point is a design, whose values must be exact and cuts tight
 */
public record DualChoice(
    Form form, RecourseRows.Use rows, Rule rule, double[] core, boolean dummyArcs, boolean design)
    implements OracleChoice {

  /** The LP's own duals and rays, and nothing else. */
  public static DualChoice plain(Form form) {
    return new DualChoice(form, RecourseRows.Use.NONE, Rule.PLAIN, new double[0], false, true);
  }

  @Override
  public RecourseOracle oracle(Lane lane) {
    return new ChoosingOracle(this, lane);
  }
}
