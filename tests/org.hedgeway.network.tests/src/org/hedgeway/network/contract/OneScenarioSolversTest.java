package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.network.internal.planes.FourNodes;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.program.NetworkProgram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solvers for deterministic networks: their worked examples, parts and refusals. */
class OneScenarioSolversTest {
  private static final StochasticProgram A = NetworkProgram.of(FourNodes.A);
  private static final StochasticProgram B = NetworkProgram.of(FourNodes.B);

  /** Tight and dear enough for every part to have work. */
  private static final StochasticProgram TIGHT = generated(10, 35, 8, 1);

  private static final StochasticProgram TIGHTER =
      Solving.generated(
          "nodes=12 arcs=60 commodities=8 scenarios=1 tightness=12 fixed-cost-ratio=20");

  private static final String ONLY_STRONG =
      " network.cuts.lifted-cover=off network.cuts.lifted-cardinality=off network.cuts.gnci=off";

  @Test
  void solvesTheWeakAndTheStrongLp() {
    assertEquals(78, planes(A, "variant=weak-lp").bound(), 1e-6);
    assertEquals(614 / 7.0, planes(A, "variant=strong-lp").bound(), 1e-6);
    assertEquals(101.25, planes(B, "variant=weak-lp").bound(), 1e-6);
    assertEquals(108.125, planes(B, "variant=strong-lp").bound(), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "engine"})
  void closesTheGapsOfTheExamples(String lp) {
    assertEquals(108.125, planes(B, "lp=" + lp + ONLY_STRONG).bound(), 1e-5);
    for (String variant : List.of("scp-nci", "scp-gnci", "acp-nci", "acp-gnci")) {
      Result a = planes(A, "lp=" + lp + " variant=" + variant);
      assertEquals(Status.OPTIMAL, a.status(), variant);
      assertEquals(92, a.objective(), 1e-6, variant);
      assertEquals(1, count(a, "integralDesigns"));
      double bound = planes(B, "lp=" + lp + " variant=" + variant).bound();
      assertTrue(bound > 120 - 1e-5 && bound < 123 + 1e-5, variant + ": " + bound);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut-and-branch", "branch-and-cut", "branch-and-price"})
  void findsTheOptimaOfTheExamples(String solver) {
    assertArrayEquals(new double[] {0, 0, 1, 0, 1, 0}, solve(A, solver, "").evaluation().design());
    Result b = solve(B, solver, "");
    assertArrayEquals(new double[] {1, 0, 1, 0, 1, 0}, b.evaluation().design());
    assertEquals(123, b.bound(), 1e-4);
  }

  @Test
  void reachesTheStrongLpOnDemandEvenIfEveryRoundStalls() {
    double strong = planes(TIGHT, "variant=strong-lp").bound();
    Result stalled = planes(TIGHT, "lp=engine variant=scp-gnci least-gain=1e12" + ONLY_STRONG);
    assertEquals(strong, stalled.bound(), 1e-5 * strong);
    assertTrue(count(stalled, "closingRounds") > 0);
  }

  @Test
  void givesNoDesignForAFractionalOptimumUnlessItMayRoundUp() {
    assertEquals(Status.FEASIBLE, planes(B, "variant=weak-lp").status());
    assertNull(planes(B, "variant=weak-lp round-up=false").evaluation());
  }

  /** A part's counter counts with the first settings, and stays at 0 with the second ones too. */
  @ParameterizedTest
  @CsvSource({
    "cutting-planes, strongCuts, '', network.cuts.strong=off",
    "cutting-planes, singletonRounds, '', variant=strong-lp",
    "cutting-planes, passes, '', variant=scp-gnci",
    "cutting-planes, partitionRounds, lp=engine, largest-set=1",
    "cutting-planes, addDropNodeSets, '', perturbations=0",
    "cutting-planes, auxiliaryColumns, '', variant=acp-nci",
    "cutting-planes, nciCuts, variant=scp-nci, variant=scp-gnci",
    "cutting-planes, paths, '', lp=engine",
    "cutting-planes, droppedCuts, most-cuts=0, most-cuts=20000",
    "cutting-planes, droppedCuts, lp=engine most-cuts=0, most-cuts=20000",
    "branch-and-cut, fourWayBranches, cuts=root, branching=two-way",
    "branch-and-cut, strongBranches, branching=strong, branching=four-way",
    "branch-and-cut, priorityBranches, '', priority=false",
    "branch-and-cut, nodesWithCutting, '', cuts=root",
    "branch-and-cut, passes, '', cuts=simple",
    "branch-and-cut, rememberedCovers, order=best-bound, network.cuts.lifted-cover=off",
    "branch-and-cut, heuristicDesigns, alpha=0.1, alpha=0.45 heuristic=false",
    "branch-and-cut, repairedArcs, alpha=1 beta=0.9, repair=false",
    "branch-and-cut, fixedArcs, reduced-cost-fixing=true, reduced-cost-fixing=false",
    "branch-and-price, flowPackCuts, '', cuts=design",
    "branch-and-price, roundedCutsetCuts, cuts=design, cuts=none",
    "branch-and-price, branchingTrials, cuts=none, reliability=0",
    "branch-and-price, neighbourhoodNodes, cuts=none, heuristic-share=0",
    "branch-and-price, volumeAscents, quick-start=0, quick-start=20000"
  })
  void countsEachPartOnlyWhileItIsOn(String solver, String counter, String on, String off) {
    StochasticProgram program = solver.equals("cutting-planes") ? TIGHTER : TIGHT;
    Result with = solve(program, solver, on);
    Result without = solve(program, solver, on + " " + off);
    assertTrue(count(with, counter) > 0, with.counters().toString());
    assertEquals(0, count(without, counter));
    assertTrue(with.bound() <= without.objective() * (1 + 1e-6));
    assertTrue(without.bound() <= with.objective() * (1 + 1e-6));
  }

  @Test
  void turnsTheEnginesCutsOffWhereItCan() {
    Result with = solve(TIGHT, "cut-and-branch", "variant=weak-lp", "scip");
    Result without = solve(TIGHT, "cut-and-branch", "variant=weak-lp engine-cuts=false");
    assertEquals("scip", without.engine());
    assertEquals(with.objective(), without.objective(), 1e-6 * with.objective());
    assertTrue(count(without, "nodes") > count(with, "nodes"));
    InputException refused =
        assertThrows(
            InputException.class, () -> solve(A, "cut-and-branch", "engine-cuts=false", "highs"));
    assertTrue(refused.remedy().contains("scip"), refused.getMessage());
  }

  @ParameterizedTest
  @CsvSource({
    "cutting-planes, variant=strong-lp, network.cuts.nci=on",
    "cutting-planes, variant=weak-lp, least-gain=5",
    "cutting-planes, variant=scp-nci, passes=2",
    "cut-and-branch, variant=scp-gnci, network.cuts.add-drop=on",
    "branch-and-cut, cuts=none, network.cuts.strong=on",
    "branch-and-cut, cuts=simple, largest-set=3",
    "branch-and-cut, heuristic=false, alpha=0.6",
    "branch-and-cut, repair=false, score=shifted"
  })
  void rejectsOptionsThatContradictEachOther(String solver, String one, String other) {
    String message =
        assertThrows(InputException.class, () -> solve(A, solver, one + " " + other)).getMessage();
    for (String part : List.of(one, other, "use the solver ")) {
      assertTrue(message.contains(part), message);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cutting-planes", "cut-and-branch", "branch-and-cut", "branch-and-price"})
  void refusesSeveralScenariosAndOtherProblems(String solver) {
    StochasticProgram several = Solving.generated("nodes=5 arcs=14 commodities=4 scenarios=4");
    String message =
        assertThrows(InputException.class, () -> solve(several, solver, "")).getMessage();
    assertTrue(message.contains("4 scenarios") && message.contains("solver benders"), message);
    StochasticProgram other = RandomPrograms.of(0, false);
    message = assertThrows(InputException.class, () -> solve(other, solver, "")).getMessage();
    assertTrue(message.contains("not a network"), message);
  }

  @Test
  void autoTakesPathsForAllButSmallNetworks() {
    assertEquals("branch-and-price", solve(generated(12, 60, 10, 1), "auto", "").solver());
    assertEquals("benders", solve(A, "auto", "").solver());
  }

  /** Such cuts have negative tolls, so pricing meets negative arcs and cycles. */
  @Test
  void pathsFindTheOptimumOfTheExtensiveFormUnderCutsOnFlows() {
    for (int seed = 0; seed < Solving.SEEDS / 2; seed++) {
      StochasticProgram program = withFeatures(generated(8, 26, 7, seed), seed);
      double optimum = solve(program, "extensive", "").objective();
      Result paths = solve(program, "branch-and-price", "quick-start=" + 1000 * (seed % 2));
      assertEquals(Status.OPTIMAL, paths.status(), "seed " + seed);
      assertEquals(optimum, paths.objective(), 2e-6 * optimum, "seed " + seed);
      double strong = planes(program, "variant=strong-lp").bound();
      double cut = planes(program, "network.cuts.flow-pack=on network.cuts.mnci=on").bound();
      assertTrue(cut > strong * (1 - 1e-6) && cut < optimum * (1 + 1e-6), "seed " + seed);
    }
  }

  /** The network with some two-way arcs, a shortfall cost, and a probability that is not 1. */
  private static StochasticProgram withFeatures(StochasticProgram program, int seed) {
    NetworkData data = program.structure(NetworkData.class).orElseThrow();
    NetworkData.Case s = data.scenarios().getFirst();
    Set<Object> changed = Set.of(data.arcs().get(seed % 9), data.arcs().get(9 + seed % 9));
    NetworkData.Good first = data.commodities().getFirst();
    return NetworkProgram.of(
        new NetworkData(
            "",
            data.nodes(),
            data.arcs().stream()
                .map(a ->
                    new NetworkData.Link(
                        a.name(),
                        a.tail(),
                        a.head(),
                        a.fixedCost(),
                        a.state(),
                        changed.contains(a),
                        a.commodityCosts(),
                        a.commodityCapacities()))
                .toList(),
            data.commodities().stream()
                .map(k ->
                    k == first
                        ? new NetworkData.Good(k.name(), k.origin(), k.destination(), 500)
                        : k)
                .toList(),
            List.of(
                new NetworkData.Case(
                    s.name(), 0.5, s.demands(), s.balances(), s.capacities(), s.unitCosts()))));
  }

  private static StochasticProgram generated(int nodes, int arcs, int commodities, int seed) {
    return Solving.generated(
        "nodes=%d arcs=%d commodities=%d seed=%d scenarios=1 tightness=4 fixed-cost-ratio=10"
            .formatted(nodes, arcs, commodities, seed));
  }

  private static long count(Result result, String counter) {
    return result.counters().getOrDefault(counter, 0L);
  }

  private static Result planes(StochasticProgram program, String settings) {
    return solve(program, "cutting-planes", settings);
  }

  private static Result solve(StochasticProgram program, String solver, String settings) {
    return Solving.solve(program, request(solver, settings));
  }

  private static Result solve(
      StochasticProgram program, String solver, String settings, String engine) {
    return Solving.solve(program, request(solver, settings).withEngine(engine));
  }

  /** A key with no dot is the cutting-plane loop's, or else the solver's own. */
  private static Request request(String solver, String settings) {
    String keys =
        settings
            .replaceAll("(^| )(variant|passes|largest-set)=", " cutting-planes.$2=")
            .replaceAll("(^| )([a-z-]+)=", " " + solver + ".$2=");
    return Request.defaults()
        .withSolver(solver)
        .withGap(1e-6)
        .withThreads(1)
        .withSettings(Solving.settings(keys));
  }
}
