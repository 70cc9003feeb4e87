package org.hedgeway.interdiction.internal.program;

import java.util.Arrays;
import org.hedgeway.interdiction.internal.program.InterdictionData.Way;
import org.hedgeway.model.internal.family.NodeHeap;

/**
 * The optimum of the recourse for one destination and all origins: the least pi with {@code pi_i >=
 * max(q pi_j, r pi_j - (r - q) psi_j y)} on every arc. The right side grows with pi_j and is never
 * above it, so Dijkstra's method applies at fractional points too.
 */
final class PathTree {
  final double[] value;

  /** For each node the arc on which its path leaves; -1 at the destination, and where pi is 0. */
  final int[] next;

  /** Whether it is the term with q that holds with equality on that arc. */
  final boolean[] watched;

  PathTree(PathGraph graph, int destination, double[] point, double[] psi) {
    value = new double[graph.entering.length];
    next = new int[value.length];
    watched = new boolean[value.length];
    Arrays.fill(next, -1);
    NodeHeap heap = new NodeHeap(graph.arcs.length + 1);
    value[destination] = 1;
    heap.add(destination, -1);
    while (!heap.isEmpty()) {
      double here = -heap.leastKey();
      int node = heap.removeLeast();
      if (here < value[node]) {
        continue;
      }
      for (int a : graph.entering[node]) {
        Way arc = graph.arcs[a];
        double level = arc.sensor() < 0 ? 0 : point[arc.sensor()];
        double past = arc.open() * here;
        boolean caught = false;
        if (level > 0) {
          past -= (arc.open() - arc.watched()) * psi[node] * level;
          caught = level >= 1 || past < arc.watched() * here;
        }
        double there = caught ? arc.watched() * here : past;
        if (there > value[arc.tail()]) {
          value[arc.tail()] = there;
          next[arc.tail()] = a;
          watched[arc.tail()] = caught;
          heap.add(arc.tail(), -there);
        }
      }
    }
  }
}
