package org.hedgeway.network.internal.paths;

import org.hedgeway.search.internal.sparse.Variable;

/**
 * The column of one path of a commodity. With no directions, it is the commodity's shortfall. It
 * may also be a cycle, which delivers nothing, and which only a cut's negative toll can make pay.
 */
final class Path extends Variable {
  private static final long serialVersionUID = 1L;

  final int commodity;
  final int[] directions;
  final double cost;
  final boolean cycle;

  /** The solves since it was last basic. */
  int idle;

  Path(int commodity, int[] directions, double cost, boolean cycle) {
    this.commodity = commodity;
    this.directions = directions;
    this.cost = cost;
    this.cycle = cycle;
  }
}
