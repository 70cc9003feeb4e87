package org.hedgeway.network.internal.cuts;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.hedgeway.network.internal.flow.FlowGraph;

/**
 * The network inequalities of one commodity on a set of nodes. With R some of the arcs inside, C
 * some that enter, and alpha_j the demand that node j reaches along R:
 *
 * <pre>x(C) &lt;= sum_{(i,j) in C} alpha_j y_ij + x(inner arcs not in R) + x(leaving arcs)</pre>
 *
 * What enters must end along R, take another inner arc, or leave. That holds with any number of
 * origins, with shortfalls and with cycles. With one origin and one destination the strong
 * inequalities imply it, so only commodities with balances are searched.
 */
final class NetworkInequalities {
  private final Flows flows;
  private final Cutsets cutsets;
  private final FlowGraph graph;
  private final int[] commodities;

  NetworkInequalities(Flows flows, Cutsets cutsets) {
    this.flows = flows;
    this.cutsets = cutsets;
    graph = cutsets.graph();
    commodities = cutsets.balanced();
  }

  /** Tries R empty, and as the arcs that carry the commodity. */
  void separate(Cutset cutset, Harvest harvest) {
    for (int k : commodities) {
      separate(cutset, k, _ -> false, harvest);
      separate(cutset, k, e -> flows.flow(k, e) > Flows.ZERO, harvest);
    }
  }

  private void separate(Cutset cutset, int k, IntPredicate inR, Harvest harvest) {
    BitSet inside = cutset.inside();
    FlowRow row = new FlowRow(flows);
    double violation = 0;
    for (int e : cutset.backward()) {
      if (flows.flow(k, e) > Flows.ZERO) {
        double alpha = reachable(graph.head()[e], k, inside, inR);
        if (flows.flow(k, e) > alpha * flows.open(e)) {
          violation += flows.flow(k, e) - alpha * flows.open(e);
          row.flow(k, e, 1);
          row.open(e, -alpha);
        }
      }
    }
    for (int i = inside.nextSetBit(0); i >= 0 && violation > 0; i = inside.nextSetBit(i + 1)) {
      for (int e : cutsets.links(i)) {
        if (graph.tail()[e] == i && !(inside.get(graph.head()[e]) && inR.test(e))) {
          violation -= flows.flow(k, e);
          row.flow(k, e, -1);
        }
      }
    }
    if (harvest.counts(violation, 1)) {
      harvest.offer(Family.NETWORK, row.cut());
    }
  }

  private double reachable(int from, int k, BitSet inside, IntPredicate inR) {
    BitSet unseen = (BitSet) inside.clone();
    unseen.clear(from);
    Deque<Integer> stack = new ArrayDeque<>();
    stack.push(from);
    double demand = 0;
    while (!stack.isEmpty()) {
      int i = stack.pop();
      demand += cutsets.demand(k, i);
      for (int e : cutsets.links(i)) {
        if (unseen.get(graph.head()[e]) && inR.test(e)) {
          unseen.clear(graph.head()[e]);
          stack.push(graph.head()[e]);
        }
      }
    }
    return demand;
  }
}
