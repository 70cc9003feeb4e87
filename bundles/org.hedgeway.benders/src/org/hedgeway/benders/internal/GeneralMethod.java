package org.hedgeway.benders.internal;

import org.hedgeway.benders.internal.local.LocalBranchingSearch;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersMethod;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.LevelLoop;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.SearchMethod;

/**
 * The steps of {@code benders}.
 *
 * @param level whether the root is the level method, and not in-out separation
 * @param localBranching whether the tree searches around each new incumbent
 */
record GeneralMethod(BendersPlan plan, OracleChoice choice, boolean level, boolean localBranching)
    implements BendersMethod {
  @Override
  public OracleChoice oracle(StochasticProgram program) {
    return choice;
  }

  @Override
  public Region root(Benders.Parts parts, double bound) {
    return level
        ? Region.ALL.raised(new LevelLoop(parts, bound).run())
        : BendersMethod.super.root(parts, bound);
  }

  @Override
  public SearchMethod search(Benders.Parts parts, double bound) {
    return localBranching
        ? LocalBranchingSearch.of(parts, bound)
        : BendersMethod.super.search(parts, bound);
  }
}
