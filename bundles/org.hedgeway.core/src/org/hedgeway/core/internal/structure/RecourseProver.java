package org.hedgeway.core.internal.structure;

import java.util.Optional;
import org.hedgeway.engine.Stop;

/**
 * Structure: solves the integer recourse of a two-stage program by branching, and shows the check
 * each step. The check trusts none of them, and solves the scenario itself if they prove too
 * little. Thread-safe.
 */
public interface RecourseProver {
  /** Follows a depth-first search, which starts at the bounds of the scenario's columns. */
  interface Audit {
    /**
     * Splits the current box into that where an integer column is at most a value, and that where
     * it is more. One becomes the current box and the other waits.
     */
    void split(int column, int most, boolean upperFirst);

    /** Bounds the current box by these duals of the rows, and goes on to the last that waits. */
    void close(double[] duals);
  }

  /** The best values that it found for the scenario's columns at this design, if any. */
  Optional<double[]> solve(int node, double[] design, Audit audit, Stop stop);
}
