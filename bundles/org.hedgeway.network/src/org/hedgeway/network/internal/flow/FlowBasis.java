package org.hedgeway.network.internal.flow;

import java.util.Arrays;
import org.hedgeway.model.internal.family.NodeHeap;

/**
 * A basis of the multicommodity flow LP under primal partitioning: a tree for each commodity and a
 * small working basis. All variables have two bounds and costs never change, so a basis stays dual
 * feasible at every first-stage point and for all demands.
 */
final class FlowBasis {
  static final byte BASIC = 0;
  static final byte AT_LOWER = 1;
  static final byte AT_UPPER = -1;

  final Forest forest;
  final WorkingBasis working;

  /** By {@code commodity * slots + slot}: which is also the way in which the variable may move. */
  final byte[] state;

  private final PlainNetwork network;
  private final Slots slots;

  /** A basis that is to be filled by {@link #copyFrom} or {@link #reset}. */
  FlowBasis(PlainNetwork network, Slots slots) {
    this.network = network;
    this.slots = slots;
    forest = new Forest(network.commodities(), network.graph.nodes());
    working = new WorkingBasis(network.graph.arcs() + 1);
    state = new byte[network.commodities() * slots.count];
  }

  void copyFrom(FlowBasis other) {
    forest.copyFrom(other.forest);
    working.copyFrom(other.working);
    System.arraycopy(other.state, 0, state, 0, state.length);
  }

  /** Roughly the memory that it takes. */
  long bytes() {
    return 21L * forest.parent.length
        + state.length
        + 4L * working.placeOf.length
        + 12L * working.size * working.size
        + 1000;
  }

  /** Becomes the shortest path trees of the open graph, with no tight arc. */
  void reset(OpenGraph open) {
    working.clear();
    Arrays.fill(state, AT_LOWER);
    int nodes = forest.nodes;
    double[] distance = new double[nodes];
    NodeHeap heap = new NodeHeap(open.edges + 1);
    int[] scratch = new int[2 * nodes];
    for (int k = 0; k < network.commodities(); k++) {
      int base = k * nodes;
      int origin = network.origin[k];
      for (int i = 0; i < nodes; i++) {
        forest.parent[base + i] = origin;
        forest.slot[base + i] = i == origin ? -1 : slots.artificial(i);
        forest.sign[base + i] = 1;
        distance[i] = i == origin ? 0 : Double.POSITIVE_INFINITY;
      }
      heap.add(origin, 0);
      while (!heap.isEmpty()) {
        double here = heap.leastKey();
        int i = heap.removeLeast();
        for (int p = open.out.start()[i]; p < open.out.start()[i + 1] && here == distance[i]; p++) {
          int slot = open.direction[open.out.edge()[p]];
          int j = open.out.other()[p];
          if (here + slots.cost(k, slot) < distance[j]) {
            distance[j] = here + slots.cost(k, slot);
            forest.parent[base + j] = i;
            forest.slot[base + j] = slot;
            heap.add(j, distance[j]);
          }
        }
      }
      for (int i = 0; i < nodes; i++) {
        if (i != origin) {
          state[k * slots.count + forest.slot[base + i]] = BASIC;
        }
      }
      forest.index(base, origin, scratch);
    }
  }

  /**
   * Lists the cycle that a variable outside the tree closes, itself first: each slot as it is where
   * the cycle runs with it, and complemented where it runs against it.
   *
   * @return the length
   */
  int cycle(int commodity, int slot, int[] steps) {
    int base = commodity * forest.nodes;
    int tail = slots.tail(commodity, slot);
    int length = 0;
    steps[length++] = slot;
    int apex = slots.head(commodity, slot);
    for (; !forest.below(base, tail, apex); apex = forest.parent[base + apex]) {
      steps[length++] =
          forest.sign[base + apex] > 0 ? ~forest.slot[base + apex] : forest.slot[base + apex];
    }
    for (int i = tail; i != apex; i = forest.parent[base + i]) {
      steps[length++] = forest.sign[base + i] > 0 ? forest.slot[base + i] : ~forest.slot[base + i];
    }
    return length;
  }

  /** The slot of one step of a cycle. */
  static int slotOf(int step) {
    return step ^ step >> 31;
  }

  /** Computes the working inverse afresh. False if the basis has become singular. */
  boolean refactor() {
    double[][] matrix = new double[working.size][working.size];
    int[] steps = new int[forest.nodes + 1];
    for (int c = 0; c < working.size; c++) {
      int length = cycle(working.commodity[c], working.slot[c], steps);
      for (int p = 0; p < length; p++) {
        int place = working.placeOf[slots.arc[slotOf(steps[p])]];
        if (place >= 0) {
          matrix[place][c] += steps[p] < 0 ? -1 : 1;
        }
      }
    }
    return working.invert(matrix);
  }
}
