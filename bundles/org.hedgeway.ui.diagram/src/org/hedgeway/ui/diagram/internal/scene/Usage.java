package org.hedgeway.ui.diagram.internal.scene;

/**
 * What a run does with an arc, a site or a sensor.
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

  /** Such as "30 / 40". It is empty for what is closed, or has no known flow. */
  public String label() {
    String limit = Double.isFinite(capacity) ? " / " + Words.number(capacity) : "";
    return open && !Double.isNaN(flow) ? Words.number(flow) + limit : "";
  }

  /** Such as "Open, flow 30, load 75%". */
  public String sentence() {
    if (!open || Double.isNaN(flow)) {
      return open ? "Open" : "Not opened";
    }
    String share = Double.isFinite(capacity) ? ", load " + Math.round(100 * load()) + "%" : "";
    return "Open, flow " + Words.number(flow) + share;
  }
}
