package org.hedgeway.network.internal.flow;

import java.util.Arrays;

/**
 * Chooses what leaves the basis: the largest violation over an estimate of the length of its row of
 * the basis inverse (dual steepest edge). For an extra variable that row is known from the working
 * inverse. A tree variable or an arc's load is a sum of the extra variables whose cycles pass it,
 * and their squared lengths are added as if they were orthogonal.
 */
final class FlowPricing {
  /** What was chosen. */
  enum Kind {
    NOTHING,
    TREE,
    EXTRA,
    ARC
  }

  /**
   * A tight arc's entry in a row counts this much, for the potentials that it moves in all trees.
   */
  private static final double COUPLING = 8;

  /** The squared length of the row of an arc's load that no cycle passes. */
  private static final double LOAD_LENGTH = 5 * COUPLING;

  /** The node below the tree variable, the extra variable, or the arc. */
  int index;

  /** The commodity of a tree variable. */
  int commodity;

  private final Slots slots;
  private final FlowPrimal primal;
  private final int[] steps;

  // The squared lengths: by variable, valid for the commodities that have cycles, and by arc.
  private final double[] variableLength;
  private final double[] arcLength;
  private final boolean[] coupled;

  // By commodity: the best score in its tree, and where.
  private final double[] treeScore;
  private final int[] treeNode;

  FlowPricing(PlainNetwork network, Slots slots, FlowPrimal primal) {
    this.slots = slots;
    this.primal = primal;
    steps = new int[network.graph.nodes() + 1];
    variableLength = new double[network.commodities() * slots.count];
    arcLength = new double[network.graph.arcs() + 1];
    coupled = new boolean[network.commodities()];
    treeScore = new double[coupled.length];
    treeNode = new int[coupled.length];
  }

  Kind choose(FlowBasis basis, OpenGraph open) {
    WorkingBasis working = basis.working;
    Arrays.fill(arcLength, LOAD_LENGTH);
    Kind kind = Kind.NOTHING;
    double best = 0;
    for (int c = 0; c < working.size; c++) {
      double length = COUPLING * working.squaredLength(c);
      spread(basis, c, length);
      double violation = Math.abs(primal.violation(working.commodity[c], working.slot[c]));
      if (violation > primal.tolerance() && violation * violation > best * length) {
        best = violation * violation / length;
        kind = Kind.EXTRA;
        index = c;
      }
    }
    for (int k = 0; k < coupled.length; k++) {
      if (primal.takeChange(k) || coupled[k]) {
        scanTree(basis.forest, k);
      }
      if (treeScore[k] > best) {
        best = treeScore[k];
        kind = Kind.TREE;
        index = treeNode[k];
        commodity = k;
      }
    }
    for (int q = 0; q < open.edges; q++) {
      int arc = open.arc[q];
      double overload = primal.overload(arc);
      if (overload > primal.tolerance()
          && overload * overload > best * arcLength[arc]
          && working.placeOf[arc] < 0) {
        best = overload * overload / arcLength[arc];
        kind = Kind.ARC;
        index = arc;
      }
    }
    return kind;
  }

  /** Adds an extra variable's squared length to the tree variables and the arcs of its cycle. */
  private void spread(FlowBasis basis, int c, double length) {
    int k = basis.working.commodity[c];
    coupled[k] = true;
    int size = basis.cycle(k, basis.working.slot[c], steps);
    arcLength[slots.arc[steps[0]]] += length;
    for (int p = 1; p < size; p++) {
      int slot = FlowBasis.slotOf(steps[p]);
      variableLength[k * slots.count + slot] += length;
      arcLength[slots.arc[slot]] += length;
    }
  }

  /** Finds a tree's best score, and clears its lengths for the next pivot. */
  private void scanTree(Forest forest, int k) {
    double best = 0;
    for (int i = 0; i < forest.nodes; i++) {
      int slot = forest.slot[k * forest.nodes + i];
      if (slot >= 0) {
        double violation = primal.violation(k, slot);
        double length = 1 + variableLength[k * slots.count + slot];
        variableLength[k * slots.count + slot] = 0;
        if (Math.abs(violation) > primal.tolerance() && violation * violation > best * length) {
          best = violation * violation / length;
          treeNode[k] = i;
        }
      }
    }
    treeScore[k] = best;
    coupled[k] = false;
  }
}
