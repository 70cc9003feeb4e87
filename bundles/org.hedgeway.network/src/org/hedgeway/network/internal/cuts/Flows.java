package org.hedgeway.network.internal.cuts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkLayout;

/**
 * One scenario's flows at a point, and their bounds. The bounds are those of the block's strong
 * form, so they are finite and allow for cycles of negative cost, and every inequality that follows
 * from them keeps an optimal flow of each design.
 */
final class Flows {
  /** A flow or an opening up to this is none. */
  static final double ZERO = 1e-9;

  private final FlowGraph graph;
  private final int[] all;

  /** By flow column of the block. */
  private final double[] bounds;

  // By direction.
  private final double[] capacity;
  private final double[] total;
  private final int[][] carried;

  private double[] point = {};

  Flows(NetworkData network, FlowGraph graph, Block block) {
    this.graph = graph;
    all = IntStream.range(0, network.commodities().size()).toArray();
    bounds = block.strengthening().factors();
    NetworkLayout layout = new NetworkLayout(network);
    double[] ones = new double[graph.arcs()];
    Arrays.fill(ones, 1);
    capacity = new double[graph.directions()];
    Arrays.setAll(capacity, e -> -block.linking().dot(layout.capacityRow(graph.arc()[e]), ones));
    total = new double[graph.directions()];
    carried = new int[graph.directions()][0];
  }

  /** Moves to a point, which is read until the next move. */
  void moveTo(double[] newPoint) {
    point = newPoint;
    int[] found = new int[all.length];
    for (int e = 0; e < total.length; e++) {
      int count = 0;
      double sum = 0;
      // The point meets the capacity rows, so a closed arc carries nothing.
      for (int k = open(e) > 0 ? 0 : all.length; k < all.length; k++) {
        if (flow(k, e) > ZERO) {
          found[count++] = k;
          sum += flow(k, e);
        }
      }
      total[e] = sum;
      carried[e] = Arrays.copyOf(found, count);
    }
  }

  /** The strong inequalities {@code x_ek <= b_ek y_e} that the point violates. */
  void separateStrong(Harvest harvest) {
    for (int e = 0; e < total.length; e++) {
      for (int k : carried[e]) {
        double bound = bound(k, e);
        if (harvest.counts(flow(k, e) - bound * open(e), Math.max(1, bound))) {
          harvest.take(
              Family.STRONG,
              bound > 0
                  ? new Cut(new int[] {arc(e), column(k, e)}, new double[] {bound, -1}, 0)
                  : new Cut(new int[] {column(k, e)}, new double[] {-1}, 0));
        }
      }
    }
  }

  /** Every commodity. */
  int[] all() {
    return all;
  }

  int arc(int direction) {
    return graph.arc()[direction];
  }

  /** The flow's column in a point. */
  int column(int commodity, int direction) {
    return graph.arcs() + commodity * total.length + direction;
  }

  /** y. */
  double open(int direction) {
    return point[arc(direction)];
  }

  double flow(int commodity, int direction) {
    return point[column(commodity, direction)];
  }

  /** The flow of some commodities together. */
  double flow(int[] some, int direction) {
    if (some.length == all.length || total[direction] == 0) {
      return total[direction];
    }
    double sum = 0;
    for (int k : some) {
      sum += flow(k, direction);
    }
    return sum;
  }

  /** The flow of all commodities. */
  double total(int direction) {
    return total[direction];
  }

  /** The commodities with a flow, in order. */
  int[] carried(int direction) {
    return carried[direction];
  }

  double capacity(int direction) {
    return capacity[direction];
  }

  double bound(int commodity, int direction) {
    return bounds[commodity * total.length + direction];
  }

  /** The most that these commodities send together. */
  double bound(int[] some, int direction) {
    double sum = 0;
    for (int i = 0; i < some.length && sum < capacity[direction]; i++) {
      sum += bound(some[i], direction);
    }
    return Math.min(sum, capacity[direction]);
  }
}
