package org.hedgeway.search.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

/** The order of the open nodes, and their memory. */
class FrontierTest {
  @Test
  void takesTheChildrenOfTheLastNodeInOrderWhenDepthFirst() {
    Frontier frontier = new Frontier(NodeOrder.DEPTH_FIRST, Frontier.MOST_BYTES);
    branch(frontier, 1, 5, 1, 3);
    assertEquals(5, frontier.next().orElseThrow().bound());
    branch(frontier, 2, 7, 6);
    assertEquals(1, frontier.bound());
    List<Double> order = new ArrayList<>();
    while (!frontier.isEmpty()) {
      order.add(frontier.next().orElseThrow().bound());
    }
    assertEquals(List.of(7.0, 6.0, 1.0, 3.0), order);
  }

  @Test
  void searchesAWholeTreeWithFewOpenNodesOnceMemoryIsShort() {
    assertTrue(mostOpen(Frontier.MOST_BYTES) > 1000);
    assertTrue(mostOpen(10_000) < 100);
  }

  /** Searches a full binary tree whose bounds rise with depth, so that the best are shallow. */
  private static int mostOpen(long bytes) {
    Frontier frontier = new Frontier(NodeOrder.BEST_BOUND, bytes);
    frontier.add(0, Region.ALL);
    int open = 1;
    int most = 0;
    int leaves = 0;
    for (; !frontier.isEmpty(); open--) {
      int depth = frontier.next().orElseThrow().depth() + 1;
      if (depth > 13) {
        leaves++;
      } else {
        branch(frontier, depth, depth, depth);
        open += 2;
        most = Math.max(most, open);
      }
    }
    assertEquals(1 << 13, leaves);
    return most;
  }

  private static void branch(Frontier frontier, int depth, double... bounds) {
    List<Region> children = DoubleStream.of(bounds).mapToObj(Region.ALL::raised).toList();
    List<Step> steps = children.stream().map(_ -> Step.NONE).toList();
    frontier.addChildren(depth, children, steps, WarmStart.NONE, 13.5);
  }
}
