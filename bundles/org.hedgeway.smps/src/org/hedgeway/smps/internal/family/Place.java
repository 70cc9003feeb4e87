package org.hedgeway.smps.internal.family;

/**
 * Where one number of the core stands. As in MPS, the objective and the bounds count as rows, and
 * the right-hand side and the ranges as columns. The objective's right-hand side is minus its
 * constant.
 */
public record Place(int row, int column) {
  public static final int OBJECTIVE = -1;
  public static final int LOWER = -2;
  public static final int UPPER = -3;
  public static final int RIGHT_SIDE = -1;
  public static final int RANGE = -2;

  public boolean isEntry() {
    return row >= 0 && column >= 0;
  }

  /** Whether it holds a bound of a column or a row, which may be infinite. */
  public boolean isBound() {
    return row < OBJECTIVE || row >= 0 && column < 0;
  }
}
