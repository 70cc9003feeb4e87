package org.hedgeway.network.internal.flow;

/** A binary heap of nodes by distance. A node may be in it several times. */
final class NodeHeap {
  private final double[] keys;
  private final int[] nodes;
  private int size;

  NodeHeap(int capacity) {
    keys = new double[capacity];
    nodes = new int[capacity];
  }

  void clear() {
    size = 0;
  }

  boolean isEmpty() {
    return size == 0;
  }

  double leastKey() {
    return keys[0];
  }

  void add(int node, double key) {
    int at = size++;
    for (int up = (at - 1) >> 1; at > 0 && keys[up] > key; up = (at - 1) >> 1) {
      keys[at] = keys[up];
      nodes[at] = nodes[up];
      at = up;
    }
    keys[at] = key;
    nodes[at] = node;
  }

  int removeLeast() {
    int least = nodes[0];
    double key = keys[--size];
    int at = 0;
    for (int down = 1; down < size; down = 2 * at + 1) {
      if (down + 1 < size && keys[down + 1] < keys[down]) {
        down++;
      }
      if (keys[down] >= key) {
        break;
      }
      keys[at] = keys[down];
      nodes[at] = nodes[down];
      at = down;
    }
    keys[at] = key;
    nodes[at] = nodes[size];
    return least;
  }
}
