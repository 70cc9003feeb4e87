package org.hedgeway.core.internal.structure;

import java.io.Serializable;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/**
 * Solves one scenario with its own copy of the first stage, for dual decomposition. A scenario is a
 * node of the <em>second</em> stage with all its descendants, and is named by that node's index in
 * the tree. Its recourse cost Q(x) is weighted by the probabilities given that node; a scenario of
 * probability 0 is asked for like any other. Costs are those of the minimising program.
 *
 * <p>One thread uses it at a time. A scenario always goes to the same solver, which may keep cuts
 * or columns for it. It must not change the arrays that it gets, nor later those that it returns.
 */
public interface ScenarioSolver extends AutoCloseable {
  /** Structure: a family's own scenario solver. Without it the scenarios are solved as MIPs. */
  interface Factory {
    /** Opens the solver of one lane. It is called on any thread. */
    ScenarioSolver open(Engine engine);

    /**
     * Whether the search takes each {@code value} for the scenario's optimum, as a published
     * heuristic does, and prunes by it. Only the {@code bound}s are reported all the same, so the
     * run may end with a gap. If false, the search prunes by the bounds alone.
     */
    default boolean prunesByValue() {
      return false;
    }

    /** A quick proof that no design in this box is feasible. False if there is none. */
    default boolean excludes(double[] lower, double[] upper) {
      return false;
    }

    /** Whether {@code auto} should take dual decomposition for this program. */
    default boolean recommended() {
      return false;
    }
  }

  /**
   * What is known of {@code min costs . x + Q(x)}. The solver may work on a relaxation of Q, or
   * search only a part of it; bound and value then differ, or both lie below the true optimum.
   *
   * @param bound proven to be at most the true optimum, also after a stop. Positive infinity says
   *     that the box holds no feasible x, and negative infinity that nothing is known.
   * @param value {@code costs . copy} plus the cost of a recourse for the copy, in the model that
   *     was solved; positive infinity with no copy
   * @param copy the best x that was found: in the box, with whole numbers in integer columns
   */
  record Solution(double bound, double value, double @Nullable [] copy) implements Serializable {
    public static final Solution INFEASIBLE =
        new Solution(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null);
    public static final Solution UNKNOWN =
        new Solution(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, null);

    /** A proven optimum. */
    public static Solution exact(double value, double[] copy) {
      return new Solution(value, value, copy);
    }

    /** Whether the bound meets the value, up to rounding. */
    public boolean isExact() {
      return bound >= value || value - bound <= 1e-9 * Math.min(Math.abs(value), Math.abs(bound));
    }
  }

  /**
   * What is known of Q(x) at one design, without the first stage's cost.
   *
   * @param bound proven to be at most Q(x), also after a stop; positive infinity if x has no
   *     recourse
   * @param value the cost in the model that {@link #solve} works on. It counts only where {@link
   *     Factory#prunesByValue}, and differs from the cost only if that model is a relaxation.
   * @param cost of a recourse that is feasible in the program itself, after a <em>repair</em> if
   *     need be; positive infinity if none was found, which drops this design and nothing else
   * @param recourse that recourse, for the check: the columns of the scenario's nodes, one node
   *     after the other in ascending order. If null, the check solves the scenario itself.
   */
  record Price(double bound, double value, double cost, double @Nullable [] recourse)
      implements Serializable {
    public static final Price INFEASIBLE = exact(Double.POSITIVE_INFINITY, null);
    public static final Price UNKNOWN =
        new Price(
            Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null);

    /** A proven optimum. */
    public static Price exact(double cost, double @Nullable [] recourse) {
      return new Price(cost, cost, cost, recourse);
    }
  }

  /**
   * Minimises {@code costs . x + Q(x)} over the box and the first stage's rows.
   *
   * @param costs in place of the first stage's own; of any sign
   * @param gap the share of the value's size by which the bound may fall short of it
   */
  Solution solve(int node, double[] costs, double[] lower, double[] upper, double gap, Stop stop);

  /** Prices a design that keeps to the first stage's bounds and rows. */
  Price price(int node, double[] design, double gap, Stop stop);

  /** What it has counted since the last call, to be added to the result's counters. */
  default Map<String, Long> drainCounters() {
    return Map.of();
  }

  @Override
  default void close() {}
}
