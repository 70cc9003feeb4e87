package org.hedgeway.core.structure;

/** Structure: each scenario as a point, such that close points have similar recourse. */
public interface ScenarioFeatures {
  /** The scenario's coordinates, which must not be changed. */
  double[] features(int scenario);
}
