package org.hedgeway.core.solver;

import org.hedgeway.core.structure.RecourseWitness;

/**
 * Where a solver reports, as soon as it knows: a solver that does not heed the stop is abandoned,
 * and what it reported stands. Values are those of the minimising program. Thread-safe.
 */
public interface Monitor {
  /**
   * A design that is feasible in every scenario. The cheapest is kept.
   *
   * @param cost the expected total cost, or an upper bound on it
   */
  void design(double[] design, double cost);

  /**
   * The same, with the recourse that the solver found, by node of the scenario tree. The check
   * verifies it and saves the time of solving again. For integer recourse no duals are needed: the
   * check then looks for a better solution only until shortly after the stop.
   */
  default void design(double[] design, double cost, RecourseWitness recourse) {
    design(design, cost);
  }

  /** A lower bound on the optimum. The highest is kept. */
  void bound(double bound);

  /** Adds to a counter of the result. The counter "nodes" is shown with the progress. */
  void count(String counter, long amount);

  /** Adds to a timer of the result. */
  void time(String timer, double seconds);

  /** A sentence for the user, kept in the result. */
  void note(String sentence);

  /** A scenario that no design seems to serve. The check looks there first. */
  void unserved(int scenario);
}
