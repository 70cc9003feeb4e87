package org.hedgeway.benders.internal.accelerated;

import static org.hedgeway.benders.internal.Cases.count;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hedgeway.benders.internal.Cases;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each part runs when it is on and only then, and the optimum stays that of the extensive form. */
class AcceleratedTest {
  private static final String SOLVER = "benders-accelerated";

  /** With these off, infeasible designs and a gap are left for the other parts. */
  private static final String BARE = "partial=off cutsets=false connectivity=false ";

  private static final StochasticProgram TIGHT =
      Cases.generated("nodes=7 arcs=24 commodities=5 scenarios=5 tightness=4 seed=2");
  private static final double OPTIMUM = Cases.solve(TIGHT, "extensive", "").objective();

  /** T4 with a loop, and with its first commodity split in two. */
  private static final StochasticProgram REDUCIBLE =
      Cases.network(
          4, Cases.T4_ARCS + ",2 2 1 9 3", "1 4,2 4,1 4", "0.5 1 6 3,0.25 8 3 0,0.25 2 9 4");

  @ParameterizedTest
  @CsvSource({
    "lpRounds, , lp-phase=false",
    "partialCuts, , partial=off",
    "retainedScenarios, , retained=0",
    "createdScenarios, , created=0",
    "retainedScenarios, partial=flows, retained=0",
    "createdScenarios, partial=flows, created=0",
    "masterStrongCuts, partial=flows, master-strong=false",
    "masterStrongCuts, , master-strong=false",
    "strongPasses, , strong=false",
    "engineLps, flow-packs=false own-oracle=false, own-oracle=true",
    "pathBounds, , path-bound=false",
    "lowerBoundingRows, , lower-bounding=false",
    "liftedCoverCuts, , cutsets=false",
    "liftedCardinalityCuts, partial=off connectivity=false network.cuts.lifted-cover=off, cutsets=false",
    "cardinalityRows, , connectivity=false",
    "flowPackCuts, " + BARE + ", flow-packs=false",
    "subproblemCleanUps, " + BARE + "own-oracle=false, clean-up=false",
    "droppedCuts, , clean-up=false",
    "chosenCuts, cut=magnanti-wong, cut=plain",
    "chosenCuts, cut=fixing-static, cut=plain",
    "chosenCuts, cut=fixing-static own-oracle=false, cut=plain",
    "chosenCuts, cut=sherali-lunday, cut=plain",
    "corePointMoves, cut=fixing-moving, cut=fixing-static",
    "corePointCuts, cut=papadakos, cut=plain",
    "dummyArcCuts, "
        + BARE
        + "warm-start=off infeasibility=combinatorial, infeasibility=feasibility-cuts",
    "warmStartRounds, warm-start=core, warm-start=off",
    "peakStarts, , warm-start=core",
    "restoringLps, " + BARE + "warm-start=core, restore=false",
    "heuristicDesigns, heuristic=best, heuristic=off",
    "heuristicDesigns, heuristic=all, heuristic=off",
    "heuristicFaceCuts, , heuristic=off",
    "rootBranchColumns, " + BARE + "heuristic=off, root-branching=false",
    "reducedCostFixings, " + BARE + "lp-rounds=3, reduced-cost-fixing=false",
    "pinnedPotentials, own-oracle=false, pin-potentials=false",
  })
  void countsAPartOnlyWhileItIsOn(String counter, String on, String off) {
    checkSwitch(TIGHT, OPTIMUM, counter, on == null ? "" : on, off);
  }

  @ParameterizedTest
  @CsvSource({
    "droppedLoops, drop-loops=true, drop-loops=false",
    "mergedCommodities, merge-commodities=true, merge-commodities=false",
    "transitRows, connectivity=true, connectivity=false",
    "combinatorialCuts, "
        + BARE
        + "lp-phase=false infeasibility=combinatorial, infeasibility=no-good",
    "noGoodCuts, " + BARE + "lp-phase=false infeasibility=no-good, infeasibility=feasibility-cuts",
    "lpBalanceRounds, partial=off lp-balance=true, lp-balance=false",
  })
  void doesSoOnT4WithALoopAndASplitCommodity(String counter, String on, String off) {
    checkSwitch(REDUCIBLE, 127, counter, on, off);
  }

  private static void checkSwitch(
      StochasticProgram program, double optimum, String counter, String on, String off) {
    for (String settings : List.of(on, on + " " + off)) {
      Result result = Cases.solve(program, SOLVER, settings);
      assertEquals(Status.OPTIMAL, result.status(), settings);
      assertEquals(optimum, result.objective(), 1e-6 * optimum, settings);
      assertEquals(
          settings.equals(on), count(result, counter) > 0, settings + ": " + result.counters());
    }
  }

  /** min y + 3 x with x + y >= 4, where y has no upper bound. */
  @Test
  void takesPlainCutsWhereThereIsNoCorePoint() {
    LinearModel.Builder first = new LinearModel.Builder();
    first.column(1, 0, Double.POSITIVE_INFINITY, false);
    LinearModel.Builder second = new LinearModel.Builder();
    second
        .add(second.column(3, 0, Double.POSITIVE_INFINITY, false), 1)
        .endRow(4, Double.POSITIVE_INFINITY);
    Block block =
        new Block(
            second.build(), new SparseMatrix(new int[] {0, 1}, new int[] {0}, new double[] {1}));
    ScenarioTree tree =
        new ScenarioTree(
            List.of(new ScenarioTree.Node("s", ScenarioTree.ROOT, 1)),
            s -> block,
            j -> Label.of("x", "x"));
    Result result =
        Cases.solve(
            new StochasticProgram("open", first.build(), List.of(Label.of("y", "y")), tree),
            SOLVER,
            "cut=magnanti-wong");
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(4, result.objective(), 1e-6);
    assertEquals(0, count(result, "chosenCuts") + count(result, "chosenCutFallbacks"));
  }

  @Test
  void findsTheOptimumOfT4() {
    Result result = Cases.solve(Cases.T4, SOLVER, "");
    assertEquals(127, result.objective(), 1e-9);
    assertArrayEquals(Cases.T4_OPTIMUM, result.evaluation().design());
  }

  @Test
  void retainsTheScenariosThatCoverMostDemands() {
    // (6, 9) covers 2 + 3 demands, and (8, 3) the one that is left.
    assertEquals(List.of(2, 1), RowCovering.choose(Cases.T4, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "lp-phase=false warm-start=core",
        "lp-phase=false flow-packs=true",
        "warm-start=off restore=true",
        "partial=off retained=3"
      })
  void rejectsAPartThatNeedsOneThatIsOff(String settings) {
    InputException error =
        assertThrows(InputException.class, () -> Cases.solve(Cases.T4, SOLVER, settings));
    for (String setting : settings.split(" ")) {
      assertTrue(error.fault().contains("accelerated." + setting), error.getMessage());
    }
    assertTrue(error.remedy().contains("solver benders"), error.getMessage());
  }
}
