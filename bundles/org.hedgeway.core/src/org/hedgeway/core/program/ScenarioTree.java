package org.hedgeway.core.program;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The stages after the first. Its leaves are the scenarios; with two stages every node is a leaf.
 *
 * @param nodes every parent before its children
 * @param blocks makes the block of a node on demand, so that memory does not grow with the number
 *     of scenarios times the size of one; thread-safe
 * @param labels the label of a column, numbered along a path from the second stage on
 */
public record ScenarioTree(List<Node> nodes, IntFunction<Block> blocks, IntFunction<Label> labels) {
  /** The parent of the second stage's nodes. */
  public static final int ROOT = -1;

  /**
   * One outcome at one stage.
   *
   * @param probability of reaching this node from the root. At 0 the node must still be feasible.
   */
  public record Node(String name, int parent, double probability) {}

  /** Labels for a tree in which a column stands for another thing at each node. */
  public interface NodeLabels extends IntFunction<Label> {
    /** The label of a column along the path to this node. */
    Label at(int node, int column);
  }

  public ScenarioTree {
    nodes = List.copyOf(nodes);
  }

  public int size() {
    return nodes.size();
  }

  public Block block(int node) {
    return blocks.apply(node);
  }

  /** The label of a column, numbered along the path to a node. */
  public Label label(int node, int column) {
    return labels instanceof NodeLabels own ? own.at(node, column) : labels.apply(column);
  }

  public double probability(int node) {
    return nodes.get(node).probability();
  }

  /** The nodes with no children, ascending: one for each scenario. */
  public int[] leaves() {
    boolean[] inner = new boolean[size()];
    for (Node node : nodes) {
      if (node.parent() != ROOT) {
        inner[node.parent()] = true;
      }
    }
    return IntStream.range(0, size()).filter(n -> !inner[n]).toArray();
  }

  /** The costs of the columns along the path to a node, numbered as the labels are. */
  public double[] pathCosts(int node) {
    double[] own = block(node).model().costs();
    int parent = nodes.get(node).parent();
    return parent == ROOT
        ? own
        : DoubleStream.concat(Arrays.stream(pathCosts(parent)), Arrays.stream(own)).toArray();
  }

  /** The number of stages, the first included. */
  public int stages() {
    int[] stage = new int[size()];
    int last = 1;
    for (int n = 0; n < stage.length; n++) {
      int parent = nodes.get(n).parent();
      stage[n] = parent == ROOT ? 2 : stage[parent] + 1;
      last = Math.max(last, stage[n]);
    }
    return last;
  }
}
