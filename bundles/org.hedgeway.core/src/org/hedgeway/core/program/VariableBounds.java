package org.hedgeway.core.program;

/**
 * Bounds {@code x[columns[i]] <= factors[i] * y[controls[i]]} on a block's columns x by first-stage
 * columns y. They tighten the relaxation, and change neither the cost nor the feasibility of any
 * design. Each bounded column comes once and has the lower bound 0; factors and controls are never
 * negative.
 */
public record VariableBounds(int[] columns, int[] controls, double[] factors) {
  public static final VariableBounds NONE =
      new VariableBounds(new int[0], new int[0], new double[0]);

  public int size() {
    return columns.length;
  }
}
