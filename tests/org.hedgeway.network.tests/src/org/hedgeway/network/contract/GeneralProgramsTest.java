package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the seeded general programs are too small or too tame to show. */
class GeneralProgramsTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final Path SMPS =
      Path.of(System.getProperty("hedgeway.root")).resolve("../shared/instances/smps");

  /**
   * Sell any amount y ahead at 1 a unit. The harvest is 1e9 or 3e9, and what is missing is bought
   * at a price, up to a limit.
   */
  private static Problem harvest(double price, double limit, boolean whole, double optimum) {
    LinearModel.Builder first = new LinearModel.Builder();
    first.column(-1, -INF, INF, whole);
    ScenarioTree tree =
        new ScenarioTree(
            List.of(
                new ScenarioTree.Node("poor", ScenarioTree.ROOT, 0.5),
                new ScenarioTree.Node("rich", ScenarioTree.ROOT, 0.5)),
            s -> {
              LinearModel.Builder model = new LinearModel.Builder();
              model.add(model.column(price, 0, limit, false), 1).endRow(s == 0 ? -1e9 : -3e9, INF);
              return new Block(
                  model.build(),
                  new SparseMatrix(new int[] {0, 1}, new int[] {0}, new double[] {-1}));
            },
            j -> Label.of("bought", "amounts"));
    return Problem.of(
        "harvest at " + price + " up to " + limit,
        new StochasticProgram("harvest", first.build(), List.of(Label.of("sold", "amounts")), tree),
        _ -> optimum);
  }

  /** Only the recourse ends the master's descent, by its cost or by its limit, and far away. */
  @ParameterizedTest
  @MethodSource(Contract.SOLVERS)
  void putsNoBoxAroundAnUnboundedMaster(Solver solver) {
    for (boolean whole : new boolean[] {false, true}) {
      for (Problem problem :
          List.of(
              harvest(3, INF, whole, -1e9),
              harvest(1.5, INF, whole, -1.5e9),
              harvest(1, INF, whole, -2e9),
              harvest(0.5, 1e9, whole, -1.75e9),
              harvest(0.999, INF, whole, -INF))) {
        if (problem.suits(solver)) {
          Contract.check(problem, Contract.request(solver));
        }
      }
    }
  }

  /**
   * Sell {@code y <= gain z} at 1 a unit. The scenario needs {@code x >= use z} of a stock of 1,
   * and z has a limit of its own.
   */
  private static Problem lever(double gain, double use, double limit) {
    LinearModel.Builder first = new LinearModel.Builder();
    first.add(first.column(-1, 0, INF, false), 1);
    first.add(first.column(0, 0, limit, false), -gain).endRow(-INF, 0);
    LinearModel.Builder model = new LinearModel.Builder();
    model.add(model.column(0, 0, 1, false), 1).endRow(0, INF);
    Block block =
        new Block(
            model.build(), new SparseMatrix(new int[] {0, 1}, new int[] {1}, new double[] {-use}));
    return Problem.of(
        "lever of " + gain + " that uses " + use + " up to " + limit,
        new StochasticProgram(
            "lever",
            first.build(),
            List.of(Label.of("y", "amounts"), Label.of("z", "amounts")),
            new ScenarioTree(
                List.of(new ScenarioTree.Node("only", ScenarioTree.ROOT, 1)),
                _ -> block,
                _ -> Label.of("x", "amounts"))),
        _ -> -gain * Math.min(limit, 1 / use));
  }

  /** A unit step in y breaks a limit by less than an engine's tolerance. */
  @ParameterizedTest
  @CsvSource({"1e6, 1e-4, Infinity", "1e10, 1, Infinity", "1e11, 1e-3, 1"})
  void bendersTakesNoToleranceForAWayDown(double gain, double use, double limit) {
    for (String engine : List.of("scip", "highs")) {
      Contract.check(
          lever(gain, use, limit), Request.defaults().withSolver("benders").withEngine(engine));
    }
  }

  @Test
  void autoLeavesASmallProgramToTheExtensiveForm() {
    assertEquals(
        "extensive",
        Solving.solve(harvest(3, INF, false, 0).program(), Request.defaults()).solver());
  }

  private static StochasticProgram read(String core, String stoch, Settings settings) {
    assumeTrue(Files.isDirectory(SMPS), "The benchmark instances are not beside the checkout");
    return Solving.STUDIES.compile(
        Solving.STUDIES.read(SMPS.resolve(core), SMPS.resolve(stoch), null, settings, _ -> {}),
        settings);
  }

  @ParameterizedTest
  @CsvSource({
    "cargo/4node.cor, cargo/4node-1024.sto, 434.112",
    "environ/env.cor, environ/env-1200.sto, 22428.9",
    "stormg2/stormg2.cor, stormg2/stormg2-27.sto, 15508982.306"
  })
  void autoDecomposesALargeProgram(String core, String stoch, double published) {
    Result result = Solving.solve(read(core, stoch, Settings.DEFAULTS), Request.defaults());
    assertEquals("benders", result.solver());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(published, result.objective(), 1e-5 * published);
    assertEquals(0, result.counters().get("subproblemFallbacks"));
  }

  /** Its columns have no upper bound and no cost, so a slightly wrong dual spoils a bound. */
  @Test
  void theLevelMethodEndsWithoutTheTree() {
    StochasticProgram program =
        read("20term/20.cor", "20term/20.sto", Solving.settings("smps.sample=100"));
    Result result = Solving.solve(program, Request.defaults().withSolver("benders").withThreads(1));
    assertEquals(0, result.counters().get("nodes"));
    assertTrue(result.gap() <= 1e-5, "gap " + result.gap());
  }
}
