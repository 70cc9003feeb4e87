package org.hedgeway.benders.internal.duals;

import java.util.List;
import org.hedgeway.core.structure.Separation;

/** Structure that a solver adds to its program: the separators of rows for the subproblems. */
public interface RecourseRows {
  /** What a solve in the engine does about such rows. */
  enum Use {
    /** Leaves them out. */
    NONE,
    /** Keeps those found so far. */
    KEEP,
    /** Adds one round of them. */
    SEPARATE
  }

  /** New sessions in one scenario's space. Thread-safe. */
  List<Separation> open(int scenario);
}
