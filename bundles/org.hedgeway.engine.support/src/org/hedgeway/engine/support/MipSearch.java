package org.hedgeway.engine.support;

import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;

/** A library's branch-and-bound, which works to tolerances. {@link VerifiedMip} drives it. */
public interface MipSearch {
  /**
   * Solves a model that has columns, and whose bounds do not cross. The end {@code UNBOUNDED} may
   * also stand for "infeasible or unbounded".
   *
   * @param strict whether to use the tightest tolerances, because the usual ones misled it
   * @throws EngineException if the library fails
   */
  MipResult run(
      LinearModel model, MipSettings settings, boolean strict, Stop stop, MipListener listener);
}
