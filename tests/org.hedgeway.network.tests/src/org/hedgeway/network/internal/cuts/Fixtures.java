package org.hedgeway.network.internal.cuts;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.network.internal.program.NetworkData;

/** Small networks with known answers. Nodes count from 1 here, as in their sources. */
final class Fixtures {
  private static final String FOUR_NODES = "12 13 14 23 24 34";

  /** Weak LP 78, strong LP 87.714, optimum 92. */
  static final NetworkData A =
      network(
          FOUR_NODES,
          new double[][] {{3, 15, 1}, {3, 30, 1}, {7, 45, 3}, {9, 40, 2}, {10, 20, 2}, {4, 10, 1}},
          "14 24",
          new double[] {7, 3});

  /** Weak LP 101.25, strong LP 108.125, optimum 123. */
  static final NetworkData B =
      network(
          FOUR_NODES,
          new double[][] {{9, 15, 1}, {8, 35, 3}, {6, 45, 1}, {4, 35, 3}, {6, 45, 2}, {6, 15, 1}},
          "14 24",
          new double[] {8, 3});

  /** Three scenarios, which matter here only by their demands. */
  static final NetworkData T4 =
      network(
          "12 13 23 24 34 14",
          new double[][] {
            {10, 20, 1}, {12, 30, 2}, {8, 10, 1}, {9, 40, 3}, {14, 25, 1}, {5, 15, 7}
          },
          "14 24",
          new double[][] {{4, 6}, {8, 3}, {6, 9}});

  private Fixtures() {}

  /**
   * A network with equally likely scenarios.
   *
   * @param arcs such as "12 23"
   * @param data by arc: the capacity, then perhaps the fixed cost and the unit cost
   * @param goods origins and destinations, written as the arcs are
   */
  static NetworkData network(String arcs, double[][] data, String goods, double[]... demands) {
    String[] ends = arcs.split(" ");
    double[][] full = Arrays.stream(data).map(a -> Arrays.copyOf(a, 3)).toArray(double[][]::new);
    double[] capacities = Arrays.stream(full).mapToDouble(a -> a[0]).toArray();
    double[] costs = Arrays.stream(full).mapToDouble(a -> a[2]).toArray();
    return new NetworkData(
        "fixture",
        IntStream.rangeClosed('1', (arcs + goods).chars().max().orElseThrow())
            .mapToObj(Character::toString)
            .toList(),
        IntStream.range(0, ends.length)
            .mapToObj(a ->
                new NetworkData.Link(
                    "a" + a,
                    ends[a].charAt(0) - '1',
                    ends[a].charAt(1) - '1',
                    full[a][1],
                    NetworkData.State.CANDIDATE,
                    false,
                    new double[0],
                    new double[0]))
            .toList(),
        List.of(goods.split(" ")).stream()
            .map(k ->
                new NetworkData.Good(
                    k, k.charAt(0) - '1', k.charAt(1) - '1', Double.POSITIVE_INFINITY))
            .toList(),
        Arrays.stream(demands)
            .map(d ->
                new NetworkData.Case(
                    Arrays.toString(d),
                    1.0 / demands.length,
                    d,
                    new double[d.length][0],
                    capacities,
                    costs))
            .toList());
  }
}
