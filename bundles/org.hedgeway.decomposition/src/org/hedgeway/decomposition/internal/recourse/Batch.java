package org.hedgeway.decomposition.internal.recourse;

import java.io.Serializable;
import java.util.List;
import org.hedgeway.core.structure.RecourseOracle.Cluster;

/**
 * A request to one lane: clusters to solve at one first-stage point.
 *
 * @param untilInfeasible whether to skip the rest once a cluster is infeasible
 */
record Batch(
    OracleChoice oracle, double[] point, List<Job> jobs, int pivotLimit, boolean untilInfeasible)
    implements Serializable {
  /**
   * One cluster to solve.
   *
   * @param parts the clusters for which a minorant is wanted
   * @param shares where each of those minorants goes
   */
  record Job(Cluster cluster, double probability, List<Cluster> parts, List<Share> shares)
      implements Serializable {}

  /** A part's place in the cut of a scenario group. */
  record Share(int group, double probability) implements Serializable {}
}
