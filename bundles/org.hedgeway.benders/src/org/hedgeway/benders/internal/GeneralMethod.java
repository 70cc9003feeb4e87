package org.hedgeway.benders.internal;

import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersMethod;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.LevelLoop;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.search.internal.Region;

/**
 * The steps of {@code benders}.
 *
 * @param level whether the root is the level method, and not in-out separation
 */
record GeneralMethod(BendersPlan plan, OracleChoice choice, boolean level)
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
}
