package org.hedgeway.uncapacitated.internal.program;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.program.ScenarioTree;

/**
 * A problem as plain data. No cost or demand is negative.
 *
 * @param nodes of the tree: those of the second stage, then their children
 * @param periods by node
 * @param children by node of the second stage, ascending; all are empty or none is
 */
public record UncapacitatedData(
    Region region, List<ScenarioTree.Node> nodes, List<Period> periods, int[][] children) {

  /** What is the same in every scenario. */
  public record Region(
      String name,
      List<Facility> sites,
      List<String> clients,
      Links links,
      boolean integerService) {}

  /** A site, with the cost and the bounds of opening it now. */
  public record Facility(String name, double fixedCost, double lower, double upper) {}

  /** The links, each with the positions of its ends. */
  public record Links(List<String> names, int[] site, int[] client) {
    public int size() {
      return site.length;
    }
  }

  public int sites() {
    return region.sites.size();
  }

  /** The columns of one period: an opening for each site, then a flow for each link. */
  public int width() {
    return sites() + region.links.size();
  }

  public boolean hasThirdStage() {
    return nodes.size() > children.length;
  }

  /** The most children that a node has. */
  public int mostChildren() {
    return Arrays.stream(children).mapToInt(nodes -> nodes.length).max().orElse(0);
  }
}
