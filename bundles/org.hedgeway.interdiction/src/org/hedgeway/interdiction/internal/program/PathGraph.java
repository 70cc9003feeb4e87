package org.hedgeway.interdiction.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The arcs by their heads, and each destination's reliabilities with no sensor. Thread-safe. */
final class PathGraph {
  final InterdictionData data;

  /** For each node the arcs that enter it. Loops never help an intruder, and are left out. */
  final int[][] entering;

  final InterdictionData.Way[] arcs;
  private final Map<Integer, double[]> unwatched = new ConcurrentHashMap<>();

  PathGraph(InterdictionData data) {
    this.data = data;
    arcs = data.arcs().toArray(InterdictionData.Way[]::new);
    Map<Integer, List<Integer>> byHead =
        IntStream.range(0, arcs.length)
            .filter(a -> arcs[a].tail() != arcs[a].head())
            .boxed()
            .collect(Collectors.groupingBy(a -> arcs[a].head()));
    entering = new int[data.nodes().size()][];
    Arrays.setAll(
        entering, node -> byHead.getOrDefault(node, List.of()).stream().mapToInt(a -> a).toArray());
  }

  /**
   * For each node psi, the reliability of its best path to the destination with no sensor at all.
   */
  double[] unwatched(int destination) {
    return unwatched.computeIfAbsent(
        destination,
        _ ->
            new PathTree(
                    this,
                    destination,
                    new double[data.sensors().size()],
                    new double[entering.length])
                .value);
  }

  /** The best paths to a destination at a first-stage point. */
  PathTree tree(int destination, double[] point) {
    return new PathTree(this, destination, point, unwatched(destination));
  }
}
