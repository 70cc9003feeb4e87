package org.hedgeway.engine.highs.internal;

import org.hedgeway.engine.support.natives.NativeEngine;

/** The engine {@code highs}: the strongest of the three on MIPs. */
public final class HighsEngine extends NativeEngine {
  public HighsEngine() {
    super("highs", Highs.LIBRARY, HighsSimplex::new, new HighsSearch());
  }
}
