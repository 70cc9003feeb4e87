package org.hedgeway.ui.diagram.internal.scene;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.force.options.ForceMetaDataProvider;
import org.eclipse.elk.alg.force.options.ForceOptions;
import org.eclipse.elk.alg.force.options.StressMetaDataProvider;
import org.eclipse.elk.alg.force.options.StressOptions;
import org.eclipse.elk.alg.force.stress.StressLayoutProvider;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places a graph with the stress layout of ELK. It sees no model, so it runs on any thread. */
public final class AutoLayout {
  /** The distance that neighbours should have. */
  public static final double EDGE = 140;

  /** The layout takes time and memory by the square of the nodes. More are put in rows. */
  private static final int MOST_NODES = 2500;

  private static final double NODE = 70;
  private static final double ROW = 80;

  static {
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new ForceMetaDataProvider(), new StressMetaDataProvider());
  }

  /** Two nodes that an arc joins, by their numbers. */
  public record Edge(int first, int second) {}

  private AutoLayout() {}

  /** A position for each node. The same graph always gets the same ones. */
  public static List<Spot> arrange(int nodes, Collection<Edge> edges) {
    if (nodes > MOST_NODES || edges.isEmpty()) {
      int columns = (int) Math.ceil(Math.sqrt(1.6 * nodes));
      return IntStream.range(0, nodes)
          .mapToObj(i -> new Spot(i % columns, i / columns).times(EDGE))
          .toList();
    }
    ElkNode graph = ElkGraphUtil.createGraph();
    // In a dense graph every node is near every other, so its edges need more length.
    double length = EDGE * Math.max(1, Math.sqrt((double) edges.size() / nodes));
    graph.setProperty(StressOptions.DESIRED_EDGE_LENGTH, length);
    graph.setProperty(StressOptions.ITERATION_LIMIT, nodes > 300 ? 60 : 500);
    graph.setProperty(ForceOptions.ITERATIONS, nodes > 300 ? 15 : 300);
    graph.setProperty(ForceOptions.RANDOM_SEED, 1);
    for (int i = 0; i < nodes; i++) {
      ElkGraphUtil.createNode(graph).setDimensions(NODE, NODE);
    }
    List<ElkNode> boxes = graph.getChildren();
    for (Edge edge : edges) {
      ElkGraphUtil.createSimpleEdge(boxes.get(edge.first()), boxes.get(edge.second()));
    }
    new StressLayoutProvider().layout(graph, new NullElkProgressMonitor());
    return level(boxes.stream().map(box -> new Spot(box.getX(), box.getY())).toList(), edges);
  }

  /**
   * Puts each node in the column of its layer. To spare crossings, a column is sorted by the mean
   * height of each node's neighbours to the left.
   */
  public static List<Spot> columns(List<Integer> layers, Collection<Edge> edges) {
    Map<Integer, List<Integer>> columns =
        IntStream.range(0, layers.size())
            .boxed()
            .collect(Collectors.groupingBy(layers::get, TreeMap::new, Collectors.toList()));
    double height = ROW * columns.values().stream().mapToInt(List::size).max().orElse(0);
    double apart = Math.max(1.5 * EDGE, 2.2 * height / Math.max(2, columns.size() - 1));
    double[] heights = new double[layers.size()];
    for (int layer : columns.keySet()) {
      double[] sums = new double[layers.size()];
      int[] counts = new int[layers.size()];
      for (Edge edge : edges) {
        if (layers.get(edge.second()) == layer && layers.get(edge.first()) < layer) {
          sums[edge.second()] += heights[edge.first()];
          counts[edge.second()]++;
        }
      }
      List<Integer> column = new ArrayList<>(columns.get(layer));
      column.sort(Comparator.comparingDouble(node -> sums[node] / Math.max(1, counts[node])));
      for (int row = 0; row < column.size(); row++) {
        heights[column.get(row)] = Math.rint(height * (row + 0.5) / column.size());
      }
    }
    return IntStream.range(0, layers.size())
        .mapToObj(node -> new Spot(Math.rint(apart) * layers.get(node), heights[node]))
        .toList();
  }

  /** Turns a layout so that it is widest from left to right, the way that most edges then run. */
  private static List<Spot> level(List<Spot> spots, Collection<Edge> edges) {
    Spot mean = spots.stream().reduce(Spot.ZERO, Spot::plus).times(1.0 / spots.size());
    double wide = 0;
    double slanted = 0;
    for (Spot spot : spots) {
      Spot step = spot.minus(mean);
      wide += step.x() * step.x() - step.y() * step.y();
      slanted += 2 * step.x() * step.y();
    }
    double angle = Math.atan2(slanted, wide) / 2;
    Spot axis = new Spot(Math.cos(angle), Math.sin(angle));
    double forward = 0;
    for (Edge edge : edges) {
      forward += spots.get(edge.second()).minus(spots.get(edge.first())).dot(axis);
    }
    Spot right = forward < 0 ? axis.times(-1) : axis;
    return spots.stream()
        .map(spot -> new Spot(spot.dot(right), spot.dot(right.turned())).snapped(1))
        .toList();
  }
}
