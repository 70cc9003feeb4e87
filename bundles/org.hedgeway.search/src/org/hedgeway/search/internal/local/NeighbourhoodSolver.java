package org.hedgeway.search.internal.local;

import java.util.Optional;

/** Looks for the cheapest solution of a neighbourhood, by any method and within any limit. */
public interface NeighbourhoodSolver {
  /**
   * What a search found, and what it proved.
   *
   * @param point the best solution, from which the next centre is rounded
   * @param cost its cost, or infinity if there is none
   * @param bound no solution in the neighbourhood costs less; infinite only if it is proven to have
   *     none. Nothing but this ever counts as proof
   * @param finished false if the search was cut short, so that a larger ball is not worth trying
   */
  record Answer(Optional<double[]> point, double cost, double bound, boolean finished) {
    /** The neighbourhood is proven to hold no solution. */
    public static final Answer EMPTY =
        new Answer(Optional.empty(), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, true);

    /** The search was cut short, with no solution and nothing proven. */
    public static final Answer UNKNOWN =
        new Answer(Optional.empty(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);

    /** Whether the neighbourhood is proven to hold no solution. */
    public boolean isEmpty() {
      return bound == Double.POSITIVE_INFINITY;
    }
  }

  Answer solve(Neighbourhood neighbourhood);
}
