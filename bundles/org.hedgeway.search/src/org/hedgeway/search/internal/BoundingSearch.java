package org.hedgeway.search.internal;

import java.util.Collections;
import java.util.List;
import org.hedgeway.engine.Stop;

/**
 * The tree for a method whose bound comes from no LP, and which therefore makes its own branches.
 * Its nodes, their order, their memory and the bound of the whole are those of {@link
 * BranchAndCut}.
 */
public final class BoundingSearch {
  /**
   * What a method found of a region.
   *
   * @param bound no solution in the region costs less
   * @param parts together hold all its solutions, and the search dives into the first. With none,
   *     the region leaves the search at its bound.
   * @param start for the parts
   */
  public record Visit(double bound, List<Box> parts, NodeLp.Start start) {}

  /** Bounds and splits regions. */
  public interface Method {
    /** A region whose bound reaches this value is not searched. It never rises. */
    double cutoff();

    /**
     * Bounds a region, as far as the stop allows.
     *
     * @param start its parent's, or {@link WarmStart#NONE} to go on from the last region
     */
    Visit visit(Region region, NodeLp.Start start);

    /** Hears, after each node, a bound on the optimum of the whole search. */
    void advanced(double bound);
  }

  private BoundingSearch() {}

  /**
   * Searches until nothing below the cutoff is left, or until the stop.
   *
   * @return a bound on the cost of all solutions; infinite if there is proven to be none
   */
  public static double run(Method method, NodeOrder order, Stop stop) {
    Frontier frontier = new Frontier(order, Frontier.MOST_BYTES);
    frontier.add(0, Region.ALL);
    while (!frontier.isEmpty() && !stop.requested()) {
      Node node = frontier.next().orElseThrow();
      if (node.bound() >= method.cutoff()) {
        frontier.close(node.bound());
        continue;
      }
      Visit visit = method.visit(node.region(), node.start());
      Region region = node.region().raised(visit.bound());
      if (visit.parts().isEmpty()) {
        frontier.close(region.bound());
      } else {
        frontier.addChildren(
            node.depth() + 1,
            visit.parts().stream()
                .map(box -> region.and(new Region(box, List.of(), region.bound())))
                .toList(),
            Collections.nCopies(visit.parts().size(), Step.NONE),
            visit.start(),
            method.cutoff());
      }
      method.advanced(frontier.bound());
    }
    return frontier.bound();
  }
}
