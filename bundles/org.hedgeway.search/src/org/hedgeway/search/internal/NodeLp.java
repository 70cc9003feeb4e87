package org.hedgeway.search.internal;

import java.io.Serializable;
import java.util.List;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LpStatus;

/**
 * The LP that the tree moves from node to node. {@link Relaxation} serves any model; a problem may
 * bring its own. The tree prunes on what it reports, so every bound and infeasibility is verified.
 */
public interface NodeLp {
  /** Where the LP of a node starts, as plain data. */
  interface Start extends Serializable {
    /** Roughly the memory that it keeps alive. */
    long bytes();
  }

  /**
   * Moves to a region. Returns false if its box is empty.
   *
   * @param start one of this LP's own, or {@link WarmStart#NONE}
   */
  boolean enter(Region region, Start start);

  /** OPTIMAL, INFEASIBLE, STOPPED or FAILED. A bound beyond the cutoff may count as an optimum. */
  LpStatus solve();

  /** The last optimum, which must not be changed. */
  double[] point();

  /** The value of the last optimum. */
  double bound();

  /** What moving a column one unit off its bound adds to {@link #bound}, at least. */
  double reducedCost(int column);

  /** A bound inside a box, from a few pivots. The last optimum stays as it is. */
  double probe(Box box, int pivots);

  /** The start for the children of the last optimum. */
  Start warmStart();

  /** Adds globally valid cuts, and returns whether any cuts off the last optimum. */
  boolean addAll(List<Cut> cuts);

  double lower(int column);

  double upper(int column);

  boolean isInteger(int column);

  int columns();
}
