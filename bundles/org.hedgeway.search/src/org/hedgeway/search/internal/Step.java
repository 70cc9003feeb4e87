package org.hedgeway.search.internal;

import java.io.Serializable;

/**
 * The branch on one column that made a node.
 *
 * @param distance from the parent's optimum to the new bound: negative downwards
 * @param from the value of the parent's LP
 */
public record Step(int column, double distance, double from) implements Serializable {
  /** The node was not made by moving one column. */
  public static final Step NONE = new Step(-1, 0, 0);

  /** The step from an optimum into a box. */
  static Step into(Box box, double[] point, double from) {
    if (box.columns().length != 1) {
      return NONE;
    }
    double value = point[box.columns()[0]];
    double distance = Math.min(Math.max(value, box.lower()[0]), box.upper()[0]) - value;
    return distance == 0 ? NONE : new Step(box.columns()[0], distance, from);
  }
}
