package org.hedgeway.core.structure;

import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;

/**
 * Looks for good designs inside a solver. Contributed to the extension point {@code
 * org.hedgeway.core.heuristics}.
 */
public interface Heuristic extends Extension {
  /** Prepares for one solve. Empty if it is switched off, or does not suit this program. */
  Optional<Session> open(StochasticProgram program, SolveContext context);

  /** The heuristic's state during one solve, used by one thread. */
  interface Session {
    /** Searches from a first-stage point of the relaxation, and submits what it finds. */
    void search(double[] relaxation, Host host);
  }

  /** The solver, as a heuristic sees it. */
  interface Host {
    /** The best design so far, which must not be changed. */
    Optional<double[]> incumbent();

    /** Its cost, or infinity. */
    double incumbentCost();

    /**
     * A quick lower estimate of a design's total cost, infinite if it is seen to be infeasible.
     *
     * @param cutoff once the estimate reaches this, it is not refined
     */
    double estimate(double[] design, double cutoff);

    /**
     * Prices a design in every scenario, unless it is refuted before, and keeps it if it is the
     * best so far.
     *
     * @return its cost; or a lower bound that is no better than the incumbent; or infinity
     */
    double submit(double[] design);

    /** Counts work that the heuristic has done on its own, in rough arithmetic operations. */
    default void spend(long work) {}

    /** Whether the heuristic should return: its share of work is used up, or the solve is over. */
    boolean exhausted();
  }
}
