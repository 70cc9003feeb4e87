package org.hedgeway.decomposition.internal;

import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;

/**
 * The parts of the Benders loop that a method uses. Depths are those of the scenario hierarchy:
 * there are 2 to that power of clusters.
 *
 * @param familyOracle whether to use cluster means, and unless the method names another oracle the
 *     program's own
 * @param quickStart whether to begin from the oracle's own start, if it has one
 * @param denseMaster whether the master runs on the dense simplex and not on the engine
 * @param groupDepth the scenario groups, each with one cost column in the master
 * @param fineDepth the clusters solved late at the root and at fractional nodes; with 0, fractional
 *     points see the mean scenario alone
 * @param stabilisation the weight of the core point in the root's separation point; 0 for none
 * @param nodeShare the share of the groups that is separated at each fractional node
 * @param heuristicShare the heuristics' share of the work in the tree
 * @param candidates the columns tried in strong branching
 */
public record BendersPlan(
    boolean familyOracle,
    boolean quickStart,
    boolean denseMaster,
    int groupDepth,
    int fineDepth,
    double stabilisation,
    double nodeShare,
    double heuristicShare,
    int candidates) {

  /** The depth of the few cluster means that filter designs. */
  public static final int COARSE_DEPTH = 3;

  /** Whether fractional points see the mean scenario alone. */
  public boolean meanOnly() {
    return familyOracle && fineDepth == 0;
  }

  /** The depth at which a loop that wants this one can work: without means, single scenarios. */
  public int usable(int depth) {
    return familyOracle ? depth : ScenarioHierarchy.SCENARIOS;
  }
}
