package org.hedgeway.dual.tests;

import static org.hedgeway.decomposition.internal.integer.Programs.NONE;
import static org.hedgeway.decomposition.internal.integer.Runs.assertProves;
import static org.hedgeway.decomposition.internal.integer.Runs.count;
import static org.hedgeway.decomposition.internal.integer.Runs.solve;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.decomposition.internal.integer.Enumeration;
import org.hedgeway.decomposition.internal.integer.Programs;
import org.hedgeway.decomposition.internal.integer.Runs;
import org.hedgeway.engine.LinearModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each part of dual decomposition and progressive hedging, on programs with no structure. */
class DualDecompositionTest {
  private static final double[] DEMANDS = {0.35, 1.9, 2.55, 3.2, 3.75, 4.1, 5.45, 6.8};

  @ParameterizedTest
  @CsvSource({
    "d3, d3.form=matrix, -54.325",
    "d3, d3.form=constant, -55.1833",
    "dual-decomposition, dual-decomposition.skipping=off, -55.1833",
    "d3, d3.multipliers=subgradient d3.steps=1, -56.1125"
  })
  void reachesTheRootBoundsOfTheThesisExample(String solver, String options, double bound) {
    Result root = solve(Examples.packing(), solver, options + " " + solver + ".root-only=true");
    assertEquals(bound, root.bound(), 1e-4);
    assertEquals(1, count(root, "nodes"));
    Result whole = solve(Examples.packing(), solver, options);
    assertProves(-54.325, whole, options);
    assertArrayEquals(new double[] {0, 0, 0, 1}, whole.evaluation().design());
  }

  @ParameterizedTest
  @CsvSource({"matrix, -54.325", "constant, -55.1833"})
  void subgradientStepsApproachTheDualOfTheirForm(String form, double dual) {
    Result result =
        solve(
            Examples.packing(),
            "d3",
            "d3.multipliers=subgradient d3.steps=100 d3.root-only=true d3.form=" + form);
    assertTrue(result.bound() <= dual + 1e-4 && result.bound() > dual - 0.2, "" + result.bound());
    assertTrue(count(result, "subgradientSteps") > 0);
    assertEquals(0, count(result, "bundleSteps"));
  }

  @Test
  void everySearchFindsTheOptimumOfEnumeration() {
    for (int seed = 0; seed < Runs.SEEDS; seed++) {
      StochasticProgram program = Programs.random(seed, seed % 3 > 0);
      double optimum = Enumeration.optimum(program);
      for (String form : new String[] {"constant", "matrix"}) {
        for (String skipping : new String[] {"off", "on", "fresh"}) {
          for (String method : new String[] {"bundle", "subgradient"}) {
            String options =
                "d3.form=%s d3.skipping=%s d3.multipliers=%s".formatted(form, skipping, method);
            Result result = solve(program, "d3", options);
            assertProves(optimum, result, seed + " " + options);
            assertEquals(0, count(result, "finishedBoxes"), seed + " " + options);
          }
        }
      }
    }
  }

  @Test
  void skipsNodesOnlyWhenAskedAndGivesDeeperOnesMoreSteps() {
    String plain = "d3.multipliers=subgradient d3.form=constant d3.steps=1 d3.skipping=";
    Result flat = solve(Programs.t4(), "d3", plain + "off d3.steps-per-level=0");
    Result deep = solve(Programs.t4(), "d3", plain + "off");
    Result dynamic = solve(Programs.t4(), "d3", plain + "on");
    for (Result result : new Result[] {flat, deep, dynamic}) {
      assertProves(127, result, result.counters().toString());
    }
    assertEquals(0, count(flat, "subgradientSteps"));
    assertTrue(count(flat, "skippedScenarios") > 0, "A copy inside the child's box stands");
    assertTrue(count(deep, "subgradientSteps") > 0);
    assertEquals(0, count(deep, "skippedNodes"));
    assertTrue(count(dynamic, "skippedNodes") > 0);
  }

  @Test
  void branchesOnIntervals() {
    long splits = 0;
    long moves = 0;
    for (int seed = 0; seed < Runs.SEEDS; seed++) {
      double[] demands = new Random(seed).doubles(12, 0, 7).toArray();
      Result result = solve(Examples.lots(10, demands), "d3", "");
      assertProves(Examples.lotsOptimum(demands), result, "seed " + seed);
      splits += count(result, "intervalSplits");
      moves += count(result, "designMoves");
    }
    assertTrue(splits > 0 && moves > 0);
  }

  @Test
  void leavesTheGapOfAnIntervalThatIsNeitherSplitNorFinished() {
    StochasticProgram program = Examples.lots(10, DEMANDS);
    double optimum = Examples.lotsOptimum(DEMANDS);
    Result open = solve(program, "d3", "d3.interval=1 d3.finish=false");
    assertEquals(Status.FEASIBLE, open.status());
    assertTrue(open.bound() < optimum && open.objective() >= optimum - 1e-9);
    assertTrue(count(open, "polishedDesigns") > 0);
    Result finished = solve(program, "d3", "d3.interval=1");
    assertProves(optimum, finished, "finished");
    assertEquals(1, count(finished, "finishedBoxes"));
  }

  @Test
  void derivesMissingBoundsFromTheRowsOfEitherStage() {
    LinearModel.Builder first = new LinearModel.Builder();
    first.column(1, -NONE, NONE, false);
    first.column(0, 0, 1, true);
    first.add(0, 1).add(1, -9).endRow(-NONE, 0);
    first.add(0, 2).endRow(0, NONE);
    assertProves(
        Examples.lotsOptimum(DEMANDS), solve(Examples.lots(first.build(), DEMANDS), "d3", ""), "");

    // Sell y at 1 a unit, where the scenarios allow y + x <= 7 and y + x <= 4.5.
    LinearModel.Builder sale = new LinearModel.Builder();
    sale.column(-1, 0, NONE, true);
    Block rich = Programs.covering(false, Programs.row(0), Programs.row(-1, -1, -7));
    Block poor = Programs.covering(false, Programs.row(0), Programs.row(-1, -1, -4.5));
    assertProves(-4, solve(Programs.of(sale.build(), rich, poor), "d3", ""), "second stage");
  }

  @ParameterizedTest
  @CsvSource({"d3", "dual-decomposition", "progressive-hedging"})
  void refusesAnUnboundedFirstStageWithTheRemedy(String solver) {
    String message =
        assertThrows(InputException.class, () -> solve(Examples.lots(NONE, DEMANDS), solver, ""))
            .getMessage();
    assertTrue(message.contains("column y0 lacks a bound"), message);
    assertTrue(message.contains("solver extensive"), message);
  }

  @Test
  void autoTakesD3ForManyIntegerScenariosAfterAFirstStageThatIsNotBinary() {
    double[] many = new Random(1).doubles(50, 0, 7).toArray();
    Result result = solve(Examples.lots(10, many), "auto", "");
    assertEquals("d3", result.solver());
    assertProves(Examples.lotsOptimum(many), result, "many");
    assertEquals("extensive", solve(Examples.lots(10, DEMANDS), "auto", "").solver());
    assertEquals(
        "integer-l-shaped", solve(Examples.lots(Programs.binary(1), many), "auto", "").solver());
  }

  @Test
  void progressiveHedgingRaisesTheBoundAndFindsTheDesign() {
    Result start =
        solve(
            Examples.packing(),
            "progressive-hedging",
            "progressive-hedging.rounds=0 progressive-hedging.fix=false");
    assertEquals(-56.1125, start.bound(), 1e-6);
    assertEquals(-47.525, start.objective(), 1e-6);
    assertEquals(Status.FEASIBLE, start.status());
    Result result = solve(Examples.packing(), "progressive-hedging", "");
    assertEquals(-54.325, result.objective(), 1e-6);
    assertEquals(-54.325, result.bound(), 0.05);
  }

  /** Fixing narrows the box, whose bound then says nothing of the optimum. */
  @Test
  void progressiveHedgingReportsNoBoundOnceItFixesColumns() {
    Result result =
        solve(Examples.packing(), "progressive-hedging", "progressive-hedging.rounds=0");
    assertTrue(count(result, "fixings") > 0);
    assertEquals(-56.1125, result.bound(), 1e-6);
  }
}
