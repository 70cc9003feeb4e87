package org.hedgeway.network.internal.flow;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkLayout;

/** The directions of a network's arcs, as {@link NetworkLayout} numbers them. Immutable. */
public record FlowGraph(int nodes, int arcs, int[] tail, int[] head, int[] arc) {
  public static FlowGraph of(NetworkData network) {
    NetworkLayout layout = new NetworkLayout(network);
    int count = layout.directions();
    return new FlowGraph(
        network.nodes().size(),
        network.arcs().size(),
        IntStream.range(0, count).map(layout::tail).toArray(),
        IntStream.range(0, count).map(layout::head).toArray(),
        IntStream.range(0, count).map(layout::arc).toArray());
  }

  public int directions() {
    return tail.length;
  }

  /** The row {@code sum y_a >= 1} over the arcs that lead out of a set of nodes. */
  public Cut connectivityCut(BitSet inside) {
    double[] row = new double[arcs];
    for (int e = 0; e < directions(); e++) {
      if (inside.get(tail[e]) && !inside.get(head[e])) {
        row[arc[e]] = 1;
      }
    }
    return Cut.dense(row, 1);
  }
}
