package org.hedgeway.search.internal.local;

import java.util.function.IntUnaryOperator;

/** The published rules for the next radius, after a neighbourhood that gave no new centre. */
public enum Growth implements IntUnaryOperator {
  /** k + 1. */
  BY_ONE,
  /** k + ceil(k / 2). */
  BY_HALF;

  @Override
  public int applyAsInt(int radius) {
    return radius + (this == BY_ONE ? 1 : Math.ceilDiv(radius, 2));
  }
}
