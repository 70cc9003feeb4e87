package org.hedgeway.benders.internal.accelerated;

import java.util.List;
import org.hedgeway.core.structure.Cut;

/**
 * Partial decomposition (Crainic, Hewitt, Maggioni and Rei): the scenarios that are part of the
 * master. Points are the master's own, with all its columns.
 */
interface MasterScenarios {
  MasterScenarios NONE = new MasterScenarios() {};

  /** Rows that stand for the scenarios, and that the point violates. They hold at every node. */
  default List<Cut> violated(double[] point) {
    return List.of();
  }

  /** Strong inequalities on the scenarios' columns that the point violates, for the LP phase. */
  default List<Cut> strongRows(double[] point) {
    return List.of();
  }
}
