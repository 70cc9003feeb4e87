package org.hedgeway.engine.scip.internal;

import org.hedgeway.engine.support.natives.NativeEngine;

/** The engine {@code scip}: the quickest of the three at solving small LPs again and again. */
public final class ScipEngine extends NativeEngine {
  public ScipEngine() {
    super("scip", Scip.LIBRARY, SoplexSimplex::new, ScipSearch::solve);
  }

  @Override
  public boolean canOmitCuts() {
    return true;
  }
}
