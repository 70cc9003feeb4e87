package org.hedgeway.search.internal;

import java.io.Serializable;
import java.util.Comparator;

/**
 * An open node of the tree, as plain data.
 *
 * @param id rises with the time of creation, and breaks ties
 */
public record Node(long id, int depth, Region region, NodeLp.Start start, Step step)
    implements Serializable {
  /** Least bound first; among equals the youngest, which is the deepest. */
  static final Comparator<Node> BEST_FIRST =
      Comparator.<Node>comparingDouble(Node::bound).thenComparingLong(node -> -node.id);

  public double bound() {
    return region.bound();
  }

  /** Roughly the memory that it keeps alive. */
  long bytes() {
    return 200 + 20L * region.box().columns().length + 8L * region.rows().size() + start.bytes();
  }
}
