package org.hedgeway.engine;

import java.util.Optional;

/**
 * A linear program that is changed and solved again, from the last basis where the engine can. It
 * is used by one thread at a time, though not always the same one. Results are those of the last
 * solve, and may be read until the next change. Returned arrays belong to the caller.
 */
public interface LpSolver extends AutoCloseable {
  int columns();

  int rows();

  /** Replaces the bounds of all columns. It costs little where few of them differ. */
  void setBounds(double[] lower, double[] upper);

  /** Replaces the bounds of all rows. It costs little where few of them differ. */
  void setRowBounds(double[] lower, double[] upper);

  /** Replaces all costs. */
  void setCosts(double[] costs);

  /** Appends rows, whose slacks enter the basis. */
  void addRows(SparseMatrix rows, double[] lower, double[] upper);

  /** Removes the rows with these ascending indices. The others keep their order. */
  void deleteRows(int[] rows);

  /** Appends columns. Row j of {@code entries} holds new column j, indexed by this LP's rows. */
  void addColumns(double[] costs, double[] lower, double[] upper, SparseMatrix entries);

  /**
   * Solves by the dual simplex method, where the engine has one. Numerical trouble is the status
   * {@link LpStatus#FAILED}, not an exception.
   *
   * @param iterationLimit a hint, which an engine that cannot resume may ignore
   */
  LpStatus solve(Stop stop, int iterationLimit);

  /** Solves with no iteration limit. */
  default LpStatus solve(Stop stop) {
    return solve(stop, Integer.MAX_VALUE);
  }

  /** The optimal value, or the dual simplex's current one after an iteration limit. */
  double objective();

  /** The optimal column values. */
  double[] primal();

  /**
   * The row multipliers u of an optimum, or the current ones after an iteration limit. Reduced
   * costs are {@code c - u A}, so u is positive at a lower row bound and negative at an upper one.
   */
  double[] duals();

  /**
   * For an infeasible LP, row multipliers u signed as the duals are, such that the least {@code u .
   * r} over the row bounds exceeds the greatest {@code u A x} over the column bounds.
   */
  double[] farkas();

  /** The simplex iterations of the last solve, or an estimate. It never depends on the clock. */
  int iterations();

  /** The basis of the last solve, if the engine has one to give. */
  Optional<Basis> basis();

  /** Suggests where the next solve starts. A basis that the engine cannot use is ignored. */
  void setBasis(Basis basis);

  @Override
  void close();
}
