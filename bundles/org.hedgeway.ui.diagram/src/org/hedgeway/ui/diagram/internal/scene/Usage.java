package org.hedgeway.ui.diagram.internal.scene;

/**
 * What a run does with an arc.
 *
 * @param flow of the chosen commodity or of all, in both directions; NaN while it is not known
 * @param capacity that the flow is measured against
 */
public record Usage(boolean open, double flow, double capacity, Difference difference) {
  /** Which of two compared runs is alone in opening an arc. */
  public enum Difference {
    NONE,
    ONLY_SHOWN,
    ONLY_COMPARED
  }

  /** The share of the capacity that is used. An unlimited arc has none. */
  public double load() {
    return flow > 0 ? Math.min(1, flow / capacity) : 0;
  }
}
