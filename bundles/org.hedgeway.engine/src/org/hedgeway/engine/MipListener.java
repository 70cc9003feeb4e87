package org.hedgeway.engine;

/** Hears how a MIP solve advances, on the solving thread. */
public interface MipListener {
  /** Ignores everything. */
  MipListener NONE = new MipListener() {};

  /** A solution better than all before it. The array belongs to the listener. */
  default void solution(double[] values, double objective) {}

  /** A valid lower bound, which may be infinite, and the nodes searched so far. */
  default void progress(double bound, long nodes) {}
}
