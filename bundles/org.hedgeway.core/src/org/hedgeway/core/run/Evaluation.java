package org.hedgeway.core.run;

import java.util.List;

/**
 * A design and its checked price, in the user's sense of the objective.
 *
 * @param design the value of each first-stage column
 * @param objective the first stage's cost plus the expected recourse. Infinite if the design fails
 *     in a scenario or the recourse is unbounded.
 * @param scenarios the leaves of the scenario tree, in its order; empty where the recourse is a
 *     formula
 */
public record Evaluation(
    double[] design, double firstStageCost, double objective, List<Scenario> scenarios) {

  /**
   * The best recourse in one scenario.
   *
   * @param served whether any recourse is feasible
   * @param cost of the recourse alone, over all later stages; infinite if there is none or it is
   *     unbounded
   * @param columns the recourse columns that are not zero, named by the scenario tree's labels
   * @param values of those columns
   */
  public record Scenario(
      String name,
      double probability,
      boolean served,
      double cost,
      int[] columns,
      double[] values) {}

  /** Whether the design serves every scenario. */
  public boolean feasible() {
    return scenarios.stream().allMatch(Scenario::served);
  }
}
