package org.hedgeway.dual.internal;

/**
 * The depth above which the dynamic search does not bound a node. It sinks after each bound that
 * failed to prune, and rises after each that did.
 */
final class Threshold {
  private static final int JUMP_BELOW_HALF = 2;
  private static final int JUMP_ABOVE_HALF = 3;

  private final int half;
  private int deepest;
  private int depth;

  Threshold(Domain root, boolean[] integer) {
    int columns = 0;
    for (int j = 0; j < integer.length; j++) {
      if (integer[j] && root.width(j) > 0) {
        columns++;
        // The halvings that leave one of its values.
        deepest += Math.getExponent(root.width(j)) + 1;
      }
    }
    half = columns / 2;
    depth = half;
  }

  boolean skips(int nodeDepth) {
    return nodeDepth < depth;
  }

  void pruned() {
    depth = Math.max(0, depth - 1);
  }

  void failed() {
    depth = Math.min(deepest, depth + (depth >= half ? JUMP_BELOW_HALF : JUMP_ABOVE_HALF));
  }
}
