package org.hedgeway.network.internal.benders;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.contract.BruteForce;
import org.hedgeway.network.contract.RandomNetworks;
import org.hedgeway.network.contract.Solving;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkProgram;
import org.junit.jupiter.api.Test;

/** What a network tells the published Benders methods, on the fixture T4 and by enumeration. */
class FixedChargeTest {
  private static final double[] NONE = new double[0];

  private static final NetworkData T4 =
      new NetworkData(
          "T4",
          List.of("1", "2", "3", "4"),
          List.of(
              arc(1, 2, 20),
              arc(1, 3, 30),
              arc(2, 3, 10),
              arc(2, 4, 40),
              arc(3, 4, 25),
              arc(1, 4, 15)),
          List.of(
              new NetworkData.Good("14", 0, 3, Double.POSITIVE_INFINITY),
              new NetworkData.Good("24", 1, 3, Double.POSITIVE_INFINITY)),
          List.of(scenario(0.5, 4, 6), scenario(0.25, 8, 3), scenario(0.25, 6, 9)));

  private static NetworkData.Link arc(int tail, int head, double fixed) {
    return new NetworkData.Link(
        tail + ">" + head,
        tail - 1,
        head - 1,
        fixed,
        NetworkData.State.CANDIDATE,
        false,
        NONE,
        NONE);
  }

  private static NetworkData.Case scenario(double probability, double... demands) {
    return new NetworkData.Case(
        Arrays.toString(demands),
        probability,
        demands,
        new double[2][0],
        new double[] {10, 12, 8, 9, 14, 5},
        new double[] {1, 2, 1, 3, 1, 7});
  }

  private static FixedCharge of(NetworkData network) {
    return NetworkProgram.of(network).structure(FixedCharge.class).orElseThrow();
  }

  @Test
  void boundsTheScenariosOfT4() {
    assertArrayEquals(
        new double[] {59.357, 73.393, 89.036}, of(T4).totalBounds(Stop.NEVER).orElseThrow(), 1e-3);
    // The shortest paths cost 3 and 2.
    assertArrayEquals(new double[] {24, 30, 36}, of(T4).pathBounds().orElseThrow(), 1e-9);
  }

  @Test
  void findsThePeakDesignOfT4() {
    double[] use = of(T4).peakUse(Stop.NEVER).orElseThrow();
    assertArrayEquals(
        new double[] {0.5, 0.667, 0.75, 0.5, 1, 0.5},
        Arrays.stream(use).map(share -> Math.max(0.5, share)).toArray(),
        1e-3);
  }

  @Test
  void needsTwoArcsIntoTheLastNodeOfT4() {
    Cut row = of(T4).cardinalityRows().getLast();
    assertArrayEquals(new int[] {3, 4, 5}, row.columns());
    assertEquals(2, row.lower());
  }

  @Test
  void needsRoomForTheGreatestDemandIntoTheLastNodeOfT4() {
    Cut row = of(T4).cutsetRows().getLast();
    assertArrayEquals(new int[] {3, 4, 5}, row.columns());
    assertArrayEquals(new double[] {9, 14, 5}, row.values());
    assertEquals(15, row.lower(), 1e-4);
  }

  @Test
  void balanceRowsCutOffEveryFeasibleDesignOfT4() {
    BruteForce truth = new BruteForce(T4);
    List<Cut> rows = of(T4).balanceRows();
    assertEquals(2, rows.size());
    assertTrue(
        Arrays.stream(feasible(truth)).noneMatch(design -> meets(rows, truth.point(design))));
  }

  @Test
  void rowsAndBoundsKeepAnOptimumAndMergingKeepsEveryCost() {
    int[] seen = new int[4];
    for (int seed = 0; seed < 10 * Solving.SEEDS; seed++) {
      NetworkData network = RandomNetworks.mixed(seed);
      FixedCharge structure = of(network);
      BruteForce truth = new BruteForce(network);
      List<Cut> cardinality = structure.cardinalityRows();
      List<Cut> cutsets = structure.cutsetRows();
      List<Cut> transit = structure.transitRows();
      int[] loops = structure.loops();
      Optional<double[]> paths = structure.pathBounds();
      Optional<double[]> totals = structure.totalBounds(Stop.NEVER);
      LinearModel first = NetworkProgram.of(network).firstStage();
      double kept = Double.POSITIVE_INFINITY;
      for (int design : feasible(truth)) {
        double[] point = truth.point(design);
        assertTrue(meets(cardinality, point) && meets(cutsets, point), "seed " + seed);
        double fixed = first.cost(point);
        paths.ifPresent(bounds -> checkBelow(bounds, 0, truth, design));
        totals.ifPresent(bounds -> checkBelow(bounds, fixed, truth, design));
        if (meets(transit, point) && Arrays.stream(loops).allMatch(a -> point[a] == 0)) {
          kept = Math.min(kept, truth.cost(design));
        }
      }
      assertEquals(truth.optimum(), kept, 1e-9 * Math.min(1e12, Math.abs(kept)), "seed " + seed);
      structure.merger().ifPresent(merger -> checkSameCosts(truth, merger.program()));
      seen[0] += transit.size();
      seen[1] += loops.length;
      seen[2] += totals.isPresent() ? 1 : 0;
      seen[3] += structure.merger().isPresent() ? 1 : 0;
    }
    assertTrue(Arrays.stream(seen).allMatch(count -> count > 0), Arrays.toString(seen));
  }

  private static void checkBelow(double[] bounds, double fixed, BruteForce truth, int design) {
    for (int s = 0; s < bounds.length; s++) {
      double cost = fixed + truth.recourse(s, design);
      assertTrue(bounds[s] <= cost + 1e-8 * (1 + Math.abs(cost)), bounds[s] + " above " + cost);
    }
  }

  private static void checkSameCosts(BruteForce truth, StochasticProgram merged) {
    BruteForce other = new BruteForce(merged.structure(NetworkData.class).orElseThrow());
    for (int design : truth.designs().toArray()) {
      double cost = truth.cost(design);
      assertEquals(cost, other.cost(design), 1e-8 * Math.min(1e12, 1 + Math.abs(cost)));
    }
  }

  @Test
  void theWeakOracleAgreesWithTheEngineAndItsCutsHold() {
    int infeasible = 0;
    int optimal = 0;
    for (int seed = 0; seed < 15 * Solving.SEEDS; seed++) {
      NetworkData network = RandomNetworks.mixed(seed);
      Optional<RecourseOracle.Factory> factory = of(network).weakOracle();
      if (factory.isEmpty()) {
        continue;
      }
      BruteForce truth = new BruteForce(network);
      RecourseOracle oracle = factory.get().open(Stop.NEVER);
      SplittableRandom random = new SplittableRandom(seed);
      for (int trial = 0; trial < 6; trial++) {
        boolean whole = trial % 2 == 0;
        double[] point =
            random
                .doubles(network.arcs().size(), -0.2, 2)
                .map(y -> Math.clamp(whole ? Math.rint(y) : y, 0, 1))
                .toArray();
        Cluster first = new Cluster(~0, new int[] {0});
        oracle.moveTo(point);
        Answer answer = oracle.solve(first, List.of(first), Integer.MAX_VALUE);
        checkAnswer(network, truth, point, answer);
        infeasible += answer.state() == State.INFEASIBLE ? 1 : 0;
        optimal += answer.state() == State.OPTIMAL ? 1 : 0;
      }
    }
    assertTrue(infeasible > 20 && optimal > 20, infeasible + " and " + optimal);
  }

  private static void checkAnswer(
      NetworkData network, BruteForce truth, double[] point, Answer answer) {
    if (answer.state() == State.OPTIMAL) {
      try (LpSolver lp =
          Solving.engine("scip").lp(NetworkProgram.of(network).tree().block(0).at(point))) {
        assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.NEVER));
        assertEquals(lp.objective(), answer.value(), 1e-4 * answer.value());
        assertEquals(
            lp.objective(), answer.minorants().getFirst().at(point), 1e-4 * answer.value());
      }
    } else {
      assertTrue(answer.feasibilityCuts().getFirst().violation(point) > 0);
    }
    for (int design : feasible(truth)) {
      assertTrue(meets(answer.feasibilityCuts(), truth.point(design)));
      double[] values =
          answer.minorants().stream().mapToDouble(cut -> cut.at(truth.point(design))).toArray();
      checkBelow(values, 0, truth, design);
    }
  }

  @Test
  void dummyArcsServeEveryDesignAtNoMoreThanItsCost() {
    BruteForce truth = new BruteForce(T4);
    BruteForce relaxed =
        new BruteForce(
            of(T4).withDummyArcs().orElseThrow().structure(NetworkData.class).orElseThrow());
    assertEquals(64, feasible(relaxed).length);
    assertTrue(IntStream.range(0, 64).allMatch(d -> relaxed.cost(d) <= truth.cost(d) + 1e-9));
  }

  private static int[] feasible(BruteForce truth) {
    return truth.designs().filter(design -> Double.isFinite(truth.cost(design))).toArray();
  }

  private static boolean meets(List<Cut> rows, double[] point) {
    return rows.stream().allMatch(row -> row.violation(point) <= 1e-9);
  }
}
