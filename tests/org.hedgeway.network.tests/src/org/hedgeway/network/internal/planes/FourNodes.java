package org.hedgeway.network.internal.planes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.network.internal.program.NetworkData;

/** Two networks with the arcs 12, 13, 14, 23, 24 and 34, and demands from 1 and from 2 to 4. */
public final class FourNodes {
  private static final int[][] ENDS = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

  public static final NetworkData A =
      of(
          7,
          new double[][] {{3, 15, 1}, {3, 30, 1}, {7, 45, 3}, {9, 40, 2}, {10, 20, 2}, {4, 10, 1}});
  public static final NetworkData B =
      of(
          8,
          new double[][] {{9, 15, 1}, {8, 35, 3}, {6, 45, 1}, {4, 35, 3}, {6, 45, 2}, {6, 15, 1}});

  private FourNodes() {}

  /** Each arc is its capacity, fixed cost and unit cost. */
  private static NetworkData of(double firstDemand, double[][] arcs) {
    double[] none = {};
    double must = Double.POSITIVE_INFINITY;
    return new NetworkData(
        "four nodes",
        List.of("1", "2", "3", "4"),
        IntStream.range(0, arcs.length)
            .mapToObj(a ->
                new NetworkData.Link(
                    "a" + a,
                    ENDS[a][0],
                    ENDS[a][1],
                    arcs[a][1],
                    NetworkData.State.CANDIDATE,
                    false,
                    none,
                    none))
            .toList(),
        List.of(new NetworkData.Good("14", 0, 3, must), new NetworkData.Good("24", 1, 3, must)),
        List.of(
            new NetworkData.Case(
                "s1",
                1,
                new double[] {firstDemand, 3},
                new double[2][0],
                Arrays.stream(arcs).mapToDouble(arc -> arc[0]).toArray(),
                Arrays.stream(arcs).mapToDouble(arc -> arc[2]).toArray())));
  }
}
