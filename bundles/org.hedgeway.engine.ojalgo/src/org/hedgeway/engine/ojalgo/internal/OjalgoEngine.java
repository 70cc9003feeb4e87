package org.hedgeway.engine.ojalgo.internal;

import java.util.Optional;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.VerifiedLp;
import org.hedgeway.engine.support.VerifiedMip;

/** The engine {@code ojalgo}: slow, but it runs wherever Java does. */
public final class OjalgoEngine implements Engine {
  @Override
  public String id() {
    return "ojalgo";
  }

  @Override
  public Optional<String> whyUnavailable() {
    return Optional.empty();
  }

  @Override
  public LpSolver lp(LinearModel model) {
    return new VerifiedLp(OjalgoSimplex::new, model);
  }

  @Override
  public MipResult mip(LinearModel model, MipSettings settings, Stop stop, MipListener listener) {
    return VerifiedMip.solve(
        new BranchAndBound(), OjalgoSimplex::new, model, settings, stop, listener);
  }

  @Override
  public boolean canOmitCuts() {
    return true;
  }
}
