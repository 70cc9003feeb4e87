package org.hedgeway.core.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.internal.structure.RecourseProver;
import org.hedgeway.engine.LinearModel;

/**
 * Verifies a branching proof by plain arithmetic. Splits on integer columns lose no solution, so
 * once every box is closed, none costs less than the least of their dual bounds.
 */
final class TreeAudit implements RecourseProver.Audit {
  /** A column's bounds before a split, and those of the side that has not been entered, if any. */
  private record Split(int column, double lower, double upper, double @Nullable [] waiting) {}

  private final LinearModel model;
  private final LinearModel box;
  private final Deque<Split> splits = new ArrayDeque<>();
  private double bound = Double.POSITIVE_INFINITY;
  private boolean complete;

  TreeAudit(LinearModel model) {
    this.model = model;
    box = model.withBounds(model.lower().clone(), model.upper().clone());
  }

  @Override
  public void split(int column, int most, boolean upperFirst) {
    if (complete || column < 0 || column >= model.columns() || !model.integer()[column]) {
      bound = Double.NEGATIVE_INFINITY;
      return;
    }
    double lower = box.lower()[column];
    double upper = box.upper()[column];
    double[] below = {lower, Math.min(upper, most)};
    double[] above = {Math.max(lower, most + 1.0), upper};
    splits.push(new Split(column, lower, upper, upperFirst ? below : above));
    enter(column, upperFirst ? above : below);
  }

  @Override
  public void close(double[] duals) {
    bound = Math.min(bound, Certificates.bound(box, duals));
    while (!splits.isEmpty()) {
      Split split = splits.pop();
      if (split.waiting instanceof double[] side) {
        splits.push(new Split(split.column, split.lower, split.upper, null));
        enter(split.column, side);
        return;
      }
      enter(split.column, new double[] {split.lower, split.upper});
    }
    complete = true;
  }

  private void enter(int column, double[] side) {
    box.lower()[column] = side[0];
    box.upper()[column] = side[1];
  }

  /** A bound on the model's least cost; negative infinity while a box is open. */
  double bound() {
    return complete ? bound : Double.NEGATIVE_INFINITY;
  }
}
