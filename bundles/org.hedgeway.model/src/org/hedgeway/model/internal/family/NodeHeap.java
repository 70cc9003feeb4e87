package org.hedgeway.model.internal.family;

/** A binary heap of nodes by distance. A node may be in it several times. */
public final class NodeHeap {
  private final double[] keys;
  private final int[] nodes;
  private int size;

  public NodeHeap(int capacity) {
    keys = new double[capacity];
    nodes = new int[capacity];
  }

  public void clear() {
    size = 0;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public double leastKey() {
    return keys[0];
  }

  public void add(int node, double key) {
    int at = size++;
    for (int up = (at - 1) >> 1; at > 0 && keys[up] > key; up = (at - 1) >> 1) {
      keys[at] = keys[up];
      nodes[at] = nodes[up];
      at = up;
    }
    keys[at] = key;
    nodes[at] = node;
  }

  public int removeLeast() {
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
