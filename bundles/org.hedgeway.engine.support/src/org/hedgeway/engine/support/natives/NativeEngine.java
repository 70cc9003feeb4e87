package org.hedgeway.engine.support.natives;

import java.util.Optional;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.MipSearch;
import org.hedgeway.engine.support.Simplex;
import org.hedgeway.engine.support.VerifiedLp;
import org.hedgeway.engine.support.VerifiedMip;

/** An engine made of the LP and MIP solvers of one C library. */
public abstract class NativeEngine implements Engine {
  private final String id;
  private final NativeLibrary library;
  private final Simplex.Factory simplex;
  private final MipSearch search;

  protected NativeEngine(
      String id, NativeLibrary library, Simplex.Factory simplex, MipSearch search) {
    this.id = id;
    this.library = library;
    this.simplex = simplex;
    this.search = search;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final Optional<String> whyUnavailable() {
    return library.whyUnavailable();
  }

  @Override
  public final LpSolver lp(LinearModel model) {
    library.require();
    return new VerifiedLp(simplex, model);
  }

  @Override
  public final MipResult mip(
      LinearModel model, MipSettings settings, Stop stop, MipListener listener) {
    library.require();
    return VerifiedMip.solve(search, simplex, model, settings, stop, listener);
  }
}
