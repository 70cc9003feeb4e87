package org.hedgeway.network.contract;

import static org.hedgeway.network.contract.Solving.SEEDS;
import static org.hedgeway.network.contract.Solving.solve;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every installed solver owes its users. A solver that is not exact may miss the optimum, but
 * nothing that it says may be false.
 */
class SolverContractTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  /** Far beyond what any solver proves in the time that the tests give it. */
  private static final String HARD =
      "nodes=20 arcs=220 commodities=100 scenarios=16 tightness=8 fixed-cost-ratio=10";

  /** Settings that take other paths through a solver than its defaults do. */
  private static final Map<String, List<String>> VARIANTS =
      Map.of(
          "extensive", List.of("extensive.form=weak"),
          "benders",
              List.of(
                  "benders.subproblem=engine benders.master=engine",
                  "benders.groups=1 benders.stabilisation=0 benders.node-share=0 benders.heuristic-share=0 network.cutsets=false"));

  static List<String> solvers() {
    return Solving.PLUGINS.solvers().stream().map(Solver::id).toList();
  }

  /** Every solver with its defaults, in its variants and on the other engines. */
  private static List<Request> requests() {
    List<Request> requests = new ArrayList<>();
    for (String solver : solvers()) {
      Request request = Request.defaults().withSolver(solver).withGap(0).withThreads(1);
      requests.add(request.withThreads(2));
      for (String variant : VARIANTS.getOrDefault(solver, List.of())) {
        for (Engine engine : Solving.PLUGINS.engines()) {
          requests.add(request.withSettings(Solving.settings(variant)).withEngine(engine.id()));
        }
      }
    }
    return requests;
  }

  @ParameterizedTest
  @EnumSource(RandomNetworks.Feature.class)
  void solvesNetworksWithOneFeature(RandomNetworks.Feature feature) {
    for (int seed = 0; seed < SEEDS; seed++) {
      checkAll(
          RandomNetworks.of(1000L * feature.ordinal() + seed, Set.of(feature)), "seed " + seed);
    }
  }

  @Test
  void solvesNetworksWithMixedFeatures() {
    int infeasible = 0;
    for (int seed = 0; seed < 10 * SEEDS; seed++) {
      infeasible += checkAll(RandomNetworks.mixed(seed), "seed " + seed) == NONE ? 1 : 0;
    }
    assertTrue(infeasible > SEEDS / 2 && infeasible < 5 * SEEDS, infeasible + " were infeasible");
  }

  @Test
  void solvesNetworksWithNoArcsOrNoCommodities() {
    NetworkData full = RandomNetworks.of(1, Set.of(RandomNetworks.Feature.NEGATIVE_FIXED_COSTS));
    NetworkData.Case bare =
        new NetworkData.Case(
            "s", 1, new double[] {2}, new double[1][0], new double[0], new double[0]);
    for (double penalty : new double[] {7, NONE}) {
      List<NetworkData.Good> goods = List.of(new NetworkData.Good("k", 0, 1, penalty));
      assertEquals(
          2 * penalty,
          checkAll(new NetworkData("", full.nodes(), List.of(), goods, List.of(bare)), "no arcs"));
    }
    checkAll(
        new NetworkData("", full.nodes(), full.arcs(), List.of(), full.scenarios()),
        "no commodities");
  }

  /**
   * Each arc is tail, head, fixed cost, capacity, unit cost; each commodity origin, destination,
   * demand, shortfall cost.
   */
  static Stream<Arguments> extremeScales() {
    return Stream.of(
        Arguments.of(
            1e12,
            new double[][] {
              {0, 1, 8e11, NONE, 0},
              {1, 2, 8e11, NONE, 0},
              {1, 0, 1, NONE, 0},
              {2, 0, 1, NONE, 0},
              {2, 1, 1, NONE, 0}
            },
            new double[][] {{0, 2, 1000, 1e9}}),
        Arguments.of(
            1e6 + 1,
            new double[][] {{0, 1, 10, 1e9, 1e-9}, {0, 1, 1e6, NONE, 1e-9}},
            new double[][] {{0, 1, 1e9, 1e9}, {0, 1, 0.005, 1e9}}),
        Arguments.of(
            NONE,
            new double[][] {{0, 1, 10, NONE, 0}, {1, 2, 10, 5e-4, 0}},
            new double[][] {{0, 1, 1e9, NONE}, {1, 2, 1e-3, NONE}}),
        Arguments.of(
            70,
            new double[][] {{0, 1, 10, NONE, 0}, {1, 2, 10, 5e-4, 0}},
            new double[][] {{0, 1, 1e9, NONE}, {1, 2, 1e-3, 1e5}}),
        Arguments.of(
            NONE, new double[][] {{0, 1, 10, 999_999_999, 1}}, new double[][] {{0, 1, 1e9, NONE}}),
        Arguments.of(
            10.3,
            new double[][] {{0, 1, 10, 0.3, 1}},
            new double[][] {{0, 1, 0.1, NONE}, {0, 1, 0.2, NONE}}));
  }

  /** The optima are worked out by hand. */
  @ParameterizedTest
  @MethodSource("extremeScales")
  void saysNothingFalseAtExtremeScales(double optimum, double[][] arcs, double[][] goods) {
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
    check(NetworkProgram.of(network), Request.defaults().withGap(1e-6), optimum, "");
  }

  private static double[] column(double[][] rows, int index) {
    return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void solvesGeneralProgramsAndKnowsInfeasibleAndUnboundedOnes(boolean mixed) {
    Set<Double> kinds = new HashSet<>();
    for (int seed = 0; seed < 6 * SEEDS; seed++) {
      StochasticProgram program = RandomPrograms.of(seed, mixed);
      double optimum = RandomPrograms.optimum(program);
      kinds.add(Double.isFinite(optimum) ? 0 : optimum);
      for (Request request : requests()) {
        if (solver(request).refusal(program).isEmpty()) {
          check(program, request.withGap(1e-6), optimum, "seed " + seed);
        }
      }
    }
    assertEquals(Set.of(-NONE, 0.0, NONE), kinds);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void keepsItsBoundsValidWhereverItIsStopped(String solver) {
    StochasticProgram program =
        Solving.generated("nodes=7 arcs=26 commodities=8 scenarios=9 seed=3");
    Request request = Request.defaults().withGap(0).withThreads(1);
    double optimum = solve(program, request.withSolver("extensive")).objective();
    int stopped = 0;
    for (long polls = 1; polls < 3000; polls += polls / 2 + 1) {
      AtomicLong left = new AtomicLong(polls);
      Result result =
          solve(program, request.withSolver(solver), Stop.when(() -> left.decrementAndGet() < 0));
      checkClaims(result, optimum, solver + " after " + polls);
      stopped += result.status() == Status.OPTIMAL ? 0 : 1;
    }
    assertTrue(stopped > 0);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void endsAtItsTimeLimitOrWhenCancelled(String solver) {
    StochasticProgram program = Solving.generated(HARD);
    Request request = Request.defaults().withSolver(solver).withGap(0);
    for (Result result :
        List.of(
            solve(program, request.withTimeLimit(0.5)),
            solve(program, request, Stop.after(0.5)),
            solve(program, request.withTimeLimit(0)))) {
      assertTrue(
          result.status() == Status.FEASIBLE || result.status() == Status.UNKNOWN,
          result.status().id());
      assertFalse(result.bound() > result.objective());
      // Not a speed target: a solver that ignored the stop would run for hours.
      assertTrue(result.seconds() < 60);
    }
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void repeatsARunThatEndsByItsGap(String solver) {
    boolean decomposes = !solver.equals("extensive");
    StochasticProgram program =
        Solving.generated(
            decomposes
                ? "nodes=10 arcs=50 commodities=15 scenarios=100"
                : "nodes=7 arcs=26 commodities=8 scenarios=9");
    Request request = Request.defaults().withSolver(solver).withGap(0.005).withThreads(2);
    assumeTrue(solver(request).exact());
    Result first = solve(program, request);
    Result second = solve(program, request);
    assertEquals(Status.OPTIMAL, first.status());
    assertArrayEquals(first.evaluation().design(), second.evaluation().design());
    assertEquals(first.objective(), second.objective());
    assertEquals(first.bound(), second.bound());
    assertEquals(first.counters(), second.counters());
  }

  /** Runs every request on a network, and returns its optimum. */
  private static double checkAll(NetworkData network, String where) {
    BruteForce truth = new BruteForce(network);
    StochasticProgram program = NetworkProgram.of(network);
    for (Request request : requests()) {
      Result result = check(program, request, truth.optimum(), where);
      if (result.evaluation() != null) {
        assertEquals(
            truth.cost(BruteForce.design(result.evaluation().design())),
            result.objective(),
            tolerance(result.objective()),
            where);
      } else if (result.status() == Status.INFEASIBLE) {
        int named = Integer.parseInt(result.unservedScenario().replaceAll("\\D", "0"));
        assertTrue(
            truth.designs().allMatch(design -> truth.recourse(named, design) == NONE), where);
      }
    }
    return truth.optimum();
  }

  private static Result check(
      StochasticProgram program, Request request, double optimum, String seed) {
    String where = seed + ", " + request;
    Result result = assertDoesNotThrow(() -> solve(program, request), where);
    checkClaims(result, optimum, where);
    if (solver(request).exact()) {
      assertEquals(
          optimum == NONE
              ? Status.INFEASIBLE
              : optimum == -NONE ? Status.UNBOUNDED : Status.OPTIMAL,
          result.status(),
          where);
    }
    return result;
  }

  private static void checkClaims(Result result, double optimum, String where) {
    assertFalse(
        result.bound() > optimum + tolerance(optimum),
        where + ": bound " + result.bound() + " above " + optimum);
    assertFalse(
        result.objective() < optimum - tolerance(optimum), where + ": design below " + optimum);
    switch (result.status()) {
      case OPTIMAL -> assertEquals(optimum, result.objective(), tolerance(optimum), where);
      case INFEASIBLE -> assertEquals(NONE, optimum, where);
      case UNBOUNDED -> assertEquals(-NONE, optimum, where);
      case FEASIBLE -> assertNotNull(result.evaluation(), where);
      case UNKNOWN -> assertNull(result.evaluation(), where);
    }
  }

  private static double tolerance(double value) {
    return Double.isFinite(value) ? 2e-6 * Math.abs(value) + 1e-8 : 0;
  }

  private static Solver solver(Request request) {
    return Plugins.find(Solving.PLUGINS.solvers(), "solver", request.solver());
  }
}
