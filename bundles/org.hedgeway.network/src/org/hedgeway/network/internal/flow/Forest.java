package org.hedgeway.network.internal.flow;

import java.util.Arrays;

/**
 * A spanning tree for each commodity, rooted at its origin. Arrays are indexed by {@code commodity
 * * nodes + node}. Each tree is kept in preorder, so that a subtree is a range of it.
 */
final class Forest {
  final int nodes;
  final int[] parent;

  /** The slot of the variable that joins a node to its parent; -1 at the root. */
  final int[] slot;

  /** 1 if that variable's flow runs from the parent to the node, else -1. */
  final byte[] sign;

  /** The nodes in preorder. */
  final int[] order;

  private final int[] rank;
  private final int[] size;

  Forest(int commodities, int nodes) {
    this.nodes = nodes;
    parent = new int[commodities * nodes];
    slot = new int[parent.length];
    sign = new byte[parent.length];
    order = new int[parent.length];
    rank = new int[parent.length];
    size = new int[parent.length];
  }

  void copyFrom(Forest other) {
    System.arraycopy(other.parent, 0, parent, 0, parent.length);
    System.arraycopy(other.slot, 0, slot, 0, parent.length);
    System.arraycopy(other.sign, 0, sign, 0, parent.length);
    System.arraycopy(other.order, 0, order, 0, parent.length);
    System.arraycopy(other.rank, 0, rank, 0, parent.length);
    System.arraycopy(other.size, 0, size, 0, parent.length);
  }

  /** Whether a node lies in the subtree of another, in the tree that starts at {@code base}. */
  boolean below(int base, int node, int top) {
    return Integer.compareUnsigned(rank[base + node] - rank[base + top], size[base + top]) < 0;
  }

  /**
   * How the flow above {@code top} changes when a unit goes from tail to head and back by the tree.
   */
  int incidence(int base, int top, int tail, int head) {
    return sign[base + top] * ((below(base, tail, top) ? 1 : 0) - (below(base, head, top) ? 1 : 0));
  }

  /**
   * Replaces the variable above {@code top} by one that crosses the same cut.
   *
   * @param scratch room for twice the nodes
   */
  void exchange(int base, int top, int newSlot, int tail, int head, int[] scratch) {
    boolean headBelow = below(base, head, top);
    int node = headBelow ? head : tail;
    int above = headBelow ? tail : head;
    int joining = newSlot;
    int way = headBelow ? 1 : -1;
    // The path from the new variable up to the old one turns round.
    while (true) {
      int oldParent = parent[base + node];
      int oldSlot = slot[base + node];
      int oldWay = sign[base + node];
      parent[base + node] = above;
      slot[base + node] = joining;
      sign[base + node] = (byte) way;
      if (node == top) {
        break;
      }
      above = node;
      joining = oldSlot;
      way = -oldWay;
      node = oldParent;
    }
    index(base, order[base], scratch);
  }

  /** Computes the preorder of one tree from its parents. */
  void index(int base, int root, int[] scratch) {
    // The first half of the scratch holds each node's first child, the second its next sibling.
    Arrays.fill(scratch, 0, nodes, -1);
    for (int i = 0; i < nodes; i++) {
      if (i != root) {
        scratch[nodes + i] = scratch[parent[base + i]];
        scratch[parent[base + i]] = i;
      }
    }
    int node = root;
    for (int next = 0; ; ) {
      rank[base + node] = next;
      order[base + next++] = node;
      if (scratch[node] >= 0) {
        node = scratch[node];
        continue;
      }
      for (; ; node = parent[base + node]) {
        size[base + node] = next - rank[base + node];
        if (node == root) {
          return;
        }
        if (scratch[nodes + node] >= 0) {
          node = scratch[nodes + node];
          break;
        }
      }
    }
  }
}
