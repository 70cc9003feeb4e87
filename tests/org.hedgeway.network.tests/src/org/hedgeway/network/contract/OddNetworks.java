package org.hedgeway.network.contract;

import static org.hedgeway.network.contract.Contract.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkProgram;

/** Networks at the edges of what is valid. */
final class OddNetworks {
  private OddNetworks() {}

  /** With no arcs, or no commodities. */
  static List<Problem> empty() {
    NetworkData full = RandomNetworks.of(1, Set.of(RandomNetworks.Feature.NEGATIVE_FIXED_COSTS));
    return List.of(
        byHand(14, new double[0][], new double[][] {{0, 1, 2, 7}}),
        byHand(NONE, new double[0][], new double[][] {{0, 1, 2, NONE}}),
        Problem.of(
            "no commodities",
            new NetworkData("", full.nodes(), full.arcs(), List.of(), full.scenarios())),
        byHand(-3, new double[][] {{0, 1, -3, 5, 1}, {1, 2, 4, 5, 1}}, new double[0][]));
  }

  /**
   * The optima are worked out by arithmetic. Each arc is tail, head, fixed cost, capacity, unit
   * cost; each commodity origin, destination, demand, shortfall cost.
   */
  static List<Problem> extremeScales() {
    return List.of(
        byHand(
            1e12,
            new double[][] {
              {0, 1, 8e11, NONE, 0},
              {1, 2, 8e11, NONE, 0},
              {1, 0, 1, NONE, 0},
              {2, 0, 1, NONE, 0},
              {2, 1, 1, NONE, 0}
            },
            new double[][] {{0, 2, 1000, 1e9}}),
        byHand(
            1e6 + 1,
            new double[][] {{0, 1, 10, 1e9, 1e-9}, {0, 1, 1e6, NONE, 1e-9}},
            new double[][] {{0, 1, 1e9, 1e9}, {0, 1, 0.005, 1e9}}),
        byHand(
            NONE,
            new double[][] {{0, 1, 10, NONE, 0}, {1, 2, 10, 5e-4, 0}},
            new double[][] {{0, 1, 1e9, NONE}, {1, 2, 1e-3, NONE}}),
        byHand(
            70,
            new double[][] {{0, 1, 10, NONE, 0}, {1, 2, 10, 5e-4, 0}},
            new double[][] {{0, 1, 1e9, NONE}, {1, 2, 1e-3, 1e5}}),
        byHand(
            NONE, new double[][] {{0, 1, 10, 999_999_999, 1}}, new double[][] {{0, 1, 1e9, NONE}}),
        byHand(
            10.3,
            new double[][] {{0, 1, 10, 0.3, 1}},
            new double[][] {{0, 1, 0.1, NONE}, {0, 1, 0.2, NONE}}));
  }

  private static Problem byHand(double optimum, double[][] arcs, double[][] goods) {
    double[] none = new double[0];
    NetworkData network =
        new NetworkData(
            "",
            List.of("a", "b", "c"),
            Arrays.stream(arcs)
                .map(a ->
                    new NetworkData.Link(
                        Arrays.toString(a),
                        (int) a[0],
                        (int) a[1],
                        a[2],
                        NetworkData.State.CANDIDATE,
                        false,
                        none,
                        none))
                .toList(),
            Arrays.stream(goods)
                .map(k -> new NetworkData.Good(Arrays.toString(k), (int) k[0], (int) k[1], k[3]))
                .toList(),
            List.of(
                new NetworkData.Case(
                    "s",
                    1,
                    column(goods, 2),
                    new double[goods.length][0],
                    column(arcs, 3),
                    column(arcs, 4))));
    return Problem.of(
        "arcs " + Arrays.deepToString(arcs) + ", commodities " + Arrays.deepToString(goods),
        NetworkProgram.of(network),
        program -> optimum);
  }

  private static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }
}
