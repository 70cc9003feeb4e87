package org.hedgeway.engine;

/**
 * How a MIP is solved.
 *
 * @param gap the solve ends when |objective - bound| is at most this share of |objective|
 * @param interiorPoint whether to prefer an interior point method for LPs, if the engine has one
 * @param cuts whether the engine may add cuts of its own; see {@link Engine#canOmitCuts}
 */
public record MipSettings(double gap, int seed, boolean interiorPoint, boolean cuts) {
  /** With the engine's own cuts. */
  public MipSettings(double gap, int seed, boolean interiorPoint) {
    this(gap, seed, interiorPoint, true);
  }
}
