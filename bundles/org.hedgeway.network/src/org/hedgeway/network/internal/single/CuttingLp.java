package org.hedgeway.network.internal.single;

import java.util.List;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LpStatus;

/**
 * A network's relaxation as a cutting-plane loop sees it. Its columns are the arcs, the flows, and
 * then the auxiliary ones.
 */
public interface CuttingLp {
  /** OPTIMAL, INFEASIBLE, STOPPED or FAILED. */
  LpStatus solve();

  /** The last optimum, with 0 for columns that have come since. It must not be changed. */
  double[] point();

  /** The verified value of the last optimum. */
  double bound();

  /** Adds a valid cut, and returns whether it cuts off the last optimum. */
  boolean add(Cut cut);

  /** Adds continuous columns in [0, 1] with no cost, and the rows that tie them to the others. */
  void addAuxiliaries(int count, List<Cut> definitions);

  /** How many cuts have been forgotten to make room. */
  long dropped();
}
