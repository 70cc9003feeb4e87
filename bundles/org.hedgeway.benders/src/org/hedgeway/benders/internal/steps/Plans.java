package org.hedgeway.benders.internal.steps;

import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.engine.LinearModel;

/** The plans of the presets. */
public final class Plans {
  /** A dense tableau with more columns than this is slower than a sparse engine. */
  private static final int WIDEST_DENSE_MASTER = 3000;

  private static final int CANDIDATES = 8;

  private Plans() {}

  /** A plan with no cluster means, no stabilisation and no heuristics. */
  public static BendersPlan bare(LinearModel first, int groups) {
    return new BendersPlan(
        false,
        false,
        suitsDenseSimplex(first),
        depth(groups),
        ScenarioHierarchy.SCENARIOS,
        0,
        0,
        0,
        CANDIDATES);
  }

  public static boolean suitsDenseSimplex(LinearModel first) {
    return first.columns() + first.rows() <= WIDEST_DENSE_MASTER;
  }

  /** The least depth of the scenario hierarchy that has this many clusters. */
  public static int depth(int clusters) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(clusters - 1);
  }
}
