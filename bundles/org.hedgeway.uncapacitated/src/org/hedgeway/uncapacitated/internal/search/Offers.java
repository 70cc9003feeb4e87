package org.hedgeway.uncapacitated.internal.search;

import java.util.stream.IntStream;
import org.hedgeway.model.internal.family.NodeHeap;
import org.hedgeway.uncapacitated.internal.program.Period;
import org.hedgeway.uncapacitated.internal.program.UncapacitatedData.Links;

/**
 * What each site asks for the whole demand of each client in one period, cheapest first. Clients
 * with no demand are left out. The offers to the k-th are those from {@code start[k]} up to {@code
 * start[k + 1]}.
 */
final class Offers {
  final Period period;
  final int[] client;
  final int[] start;
  final int[] link;
  final int[] site;
  final double[] cost;

  Offers(Links links, Period period) {
    this.period = period;
    double[] demand = period.demand();
    client = IntStream.range(0, demand.length).filter(j -> demand[j] > 0).toArray();
    int[] next = new int[demand.length];
    for (int j : links.client()) {
      next[j]++;
    }
    start = new int[client.length + 1];
    for (int k = 0; k < client.length; k++) {
      start[k + 1] = start[k] + next[client[k]];
      next[client[k]] = start[k];
    }
    link = new int[start[client.length]];
    for (int l = 0; l < links.size(); l++) {
      if (demand[links.client()[l]] > 0) {
        link[next[links.client()[l]]++] = l;
      }
    }
    site = new int[link.length];
    cost = new double[link.length];
    for (int k = 0; k < client.length; k++) {
      NodeHeap heap = new NodeHeap(start[k + 1] - start[k]);
      for (int p = start[k]; p < start[k + 1]; p++) {
        heap.add(link[p], period.unitCost()[link[p]]);
      }
      for (int p = start[k]; p < start[k + 1]; p++) {
        link[p] = heap.removeLeast();
        site[p] = links.site()[link[p]];
        cost[p] = demand[client[k]] * period.unitCost()[link[p]];
      }
    }
  }

  int clients() {
    return client.length;
  }

  /** The cheapest offer of an open site to the k-th client, or -1. */
  int cheapest(int k, boolean[] open) {
    for (int p = start[k]; p < start[k + 1]; p++) {
      if (open[site[p]]) {
        return p;
      }
    }
    return -1;
  }

  /** The cost of serving all clients from these sites; infinite if they cannot. */
  double service(boolean[] open) {
    double sum = 0;
    for (int k = 0; k < client.length; k++) {
      int p = cheapest(k, open);
      if (p < 0) {
        return Double.POSITIVE_INFINITY;
      }
      sum += cost[p];
    }
    return sum;
  }

  /** The period's columns, where these sites serve all clients and some were open before. */
  double[] columns(boolean[] open, boolean[] before) {
    double[] columns = new double[open.length + period.unitCost().length];
    for (int i = 0; i < open.length; i++) {
      columns[i] = open[i] && !before[i] ? 1 : 0;
    }
    for (int k = 0; k < client.length; k++) {
      columns[open.length + link[cheapest(k, open)]] = period.demand()[client[k]];
    }
    return columns;
  }
}
