package org.hedgeway.search.internal;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LpStatus;

/**
 * What makes the tree a particular method: its cuts, its candidates, its columns and branches.
 *
 * @param <L> the LP that it works on
 */
public interface TreeMethod<L extends NodeLp> {
  /**
   * The verdict on an integer point.
   *
   * @param cuts globally valid rows
   * @param bound no solution with the point's integer values costs less: infinite if there is none,
   *     negative infinity if nothing is known
   */
  record Judgement(List<Cut> cuts, double bound) {}

  /** A region whose bound reaches this value is not searched. It never rises. */
  double cutoff();

  /**
   * Judges an optimum of the relaxation whose integer columns are whole, and keeps it if it is a
   * solution worth keeping. While the answer is pending the node waits and the search goes on; when
   * the node is taken up again, the same point must be answered at once.
   *
   * @param again whether these integer values were the node's last ones too, so that a cheap
   *     partial answer will not do
   */
  CompletableFuture<Judgement> judge(double[] point, boolean again);

  /**
   * Adds rows to the relaxation at a fractional optimum.
   *
   * @param round counts the calls at this node, from 0
   * @return whether to solve again
   */
  default boolean separate(L relaxation, int round) {
    return false;
  }

  /**
   * Adds columns after an optimal or infeasible solve. The relaxation's answer counts only once
   * this returns false.
   */
  default boolean price(L relaxation, LpStatus status) {
    return false;
  }

  /**
   * Splits a fractional node, which is the place for heuristics too. The regions, any number of
   * them, must together hold all the node's solutions; the search dives into the first. With none,
   * the tree branches on a column.
   */
  default List<Region> branch(L relaxation) {
    return List.of();
  }

  /** Whether a node fixes the columns whose reduced costs reach the cutoff. */
  default boolean fixesByReducedCost() {
    return true;
  }

  /** Hears how many columns a node has fixed so. */
  default void fixed(int columns) {}

  /** Hears the bound that a node reached after a branch on one column: infinite if it is empty. */
  default void stepped(Step step, double bound) {}

  /** Hears, after each node, a bound on the optimum of the whole search. */
  default void advanced(double bound) {}
}
