package org.hedgeway.search.internal.sparse;

/** A basis of the simplex with its primal and dual values. */
final class Iterate {
  /** By row: its basic variable. */
  int[] head = new int[0];

  // By variable.
  boolean[] basic = new boolean[0];
  double[] value = new double[0];
  double[] reduced = new double[0];
  double[] weight = new double[0];

  /** Where a variable can move: 1 from its lower bound, -1 from its upper, 0 if basic or fixed. */
  int[] direction = new int[0];

  double objective;

  /** Makes room, which may lose the contents. */
  void reserve(int variables, int rows) {
    if (value.length < variables) {
      basic = new boolean[2 * variables];
      value = new double[2 * variables];
      reduced = new double[2 * variables];
      weight = new double[2 * variables];
      direction = new int[2 * variables];
    }
    if (head.length < rows) {
      head = new int[2 * rows];
    }
  }

  void copy(Iterate other, int variables, int rows) {
    reserve(variables, rows);
    System.arraycopy(other.head, 0, head, 0, rows);
    System.arraycopy(other.basic, 0, basic, 0, variables);
    System.arraycopy(other.value, 0, value, 0, variables);
    System.arraycopy(other.reduced, 0, reduced, 0, variables);
    System.arraycopy(other.weight, 0, weight, 0, variables);
    System.arraycopy(other.direction, 0, direction, 0, variables);
    objective = other.objective;
  }
}
