package org.hedgeway.location.internal.transport;

import org.hedgeway.location.internal.program.LocationData;

/**
 * The bipartite graph at one first-stage point. The suppliers are the sites and one more, from
 * which the shortfalls come. The receivers are the customers and one more, the sink, which takes
 * what capacity is spare. Nodes are numbered in that order.
 */
final class OpenLinks {
  /** The supplier of shortfalls, which is also the number of sites. */
  final int outside;

  final int sink;
  final int[] supplier;
  final int[] receiver;
  final double[] cost;

  /** The link that an arc stands for, or -1. */
  final int[] link;

  /** The arcs of supplier i start at {@code first[i]}. If it has any, the last goes to the sink. */
  final int[] first;

  /**
   * The arcs of receiver r are {@code entering[start[r]]} up to the start of the next, the cheapest
   * first.
   */
  final int[] start;

  final int[] entering;
  double[] level = new double[0];
  int arcs;
  private final LocationData data;

  /** The place of each link among those of its site. */
  private final int[] rank;

  OpenLinks(LocationData data) {
    this.data = data;
    outside = data.sites().size();
    sink = outside + 1 + data.customers().size();
    int most = data.links().size() + sink;
    supplier = new int[most];
    receiver = new int[most];
    cost = new double[most];
    link = new int[most];
    entering = new int[most];
    first = new int[outside + 2];
    start = new int[sink + 2];
    rank = new int[data.links().size()];
    for (int[] links : data.links().ofSite()) {
      for (int p = 0; p < links.length; p++) {
        rank[links[p]] = p;
      }
    }
  }

  /** The node of a customer. */
  int node(int customer) {
    return outside + 1 + customer;
  }

  void moveTo(double[] point) {
    level = point;
    arcs = 0;
    LocationData.Routes links = data.links();
    for (int i = 0; i < outside; i++) {
      if (point[i] > 0) {
        for (int l : links.ofSite()[i]) {
          add(i, node(links.customer()[l]), links.cost()[l], l);
        }
        add(i, sink, 0, -1);
      }
      first[i + 1] = arcs;
    }
    int size = 0;
    for (int j = 0; j < data.customers().size(); j++) {
      start[node(j)] = size;
      for (int l : links.ofCustomer()[j]) {
        if (point[links.site()[l]] > 0) {
          entering[size++] = first[links.site()[l]] + rank[l];
        }
      }
      if (data.customers().get(j).mayFallShort()) {
        double penalty = data.customers().get(j).shortfallCost();
        int at = size++;
        for (; at > start[node(j)] && cost[entering[at - 1]] > penalty; at--) {
          entering[at] = entering[at - 1];
        }
        entering[at] = arcs;
        add(outside, node(j), penalty, -1);
      }
    }
    add(outside, sink, 0, -1);
    first[outside + 1] = arcs;
    start[sink] = size;
    for (int i = 0; i <= outside; i++) {
      if (first[i + 1] > first[i]) {
        entering[size++] = first[i + 1] - 1;
      }
    }
    start[sink + 1] = size;
  }

  private void add(int from, int to, double unitCost, int origin) {
    supplier[arcs] = from;
    receiver[arcs] = to;
    cost[arcs] = unitCost;
    link[arcs++] = origin;
  }
}
