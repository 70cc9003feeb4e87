package org.hedgeway.extensive.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.run.Status;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is particular to the extensive form. */
class ExtensiveSolverTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  private static StochasticProgram program(
      LinearModel first, int scenarios, IntFunction<Block> blocks) {
    IntFunction<Label> label = j -> Label.of("c" + j, "columns");
    List<ScenarioTree.Node> nodes =
        IntStream.range(0, scenarios)
            .mapToObj(s -> new ScenarioTree.Node("s" + s, ScenarioTree.ROOT, 1.0 / scenarios))
            .toList();
    return new StochasticProgram(
        "test",
        first,
        IntStream.range(0, first.columns()).mapToObj(label).toList(),
        new ScenarioTree(nodes, blocks, label));
  }

  /** Buy any stock y at a price; meet the rest of a demand of 3 or 10 in crates of 4 at 6 each. */
  private static StochasticProgram crates(double price) {
    LinearModel.Builder first = new LinearModel.Builder();
    first.column(price, 0, INF, false);
    return program(
        first.build(),
        2,
        s -> {
          LinearModel.Builder second = new LinearModel.Builder();
          second.add(second.column(6, 0, INF, true), 4).endRow(s == 0 ? 3 : 10, INF);
          return new Block(
              second.build(), new SparseMatrix(new int[] {0, 1}, new int[] {0}, new double[] {1}));
        });
  }

  /** Open a site of capacity 100 for 50, and send it a demand of 2 at no cost. */
  private static StochasticProgram site(int scenarios) {
    LinearModel.Builder first = new LinearModel.Builder();
    first.column(50, 0, 1, true);
    LinearModel.Builder second = new LinearModel.Builder();
    second.add(second.column(0, 0, INF, false), 1).endRow(-INF, 0);
    second.add(0, 1).endRow(2, 2);
    Block block =
        new Block(
            second.build(),
            new SparseMatrix(new int[] {0, 1, 1}, new int[] {0}, new double[] {-100}),
            new VariableBounds(new int[] {0}, new int[] {0}, new double[] {2}));
    return program(first.build(), scenarios, _ -> block);
  }

  private static Result solve(StochasticProgram program, String engine) {
    Request request = Request.defaults().withSolver("extensive").withEngine(engine);
    return new Runner(Plugins.installed(warning -> fail(warning)))
        .solve(program, request, Stop.NEVER, new RunListener() {});
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "ojalgo"})
  void solvesIntegerRecourseOverAnUnboundedFirstStage(String engine) {
    // Stocks of 0, 2, 3, 6 and 10 cost 12, 11, 9, 9 and 10 at a price of 1; at 1.25, 3 is best.
    Result result = solve(crates(1.25), engine);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(9.75, result.objective(), 1e-7);
    assertTrue(result.timers().get("engine") > 0);
    assertEquals(Status.UNBOUNDED, solve(crates(-1), engine).status());
  }

  @ParameterizedTest
  @CsvSource({"true, 50", "false, 1"})
  void onlyTheStrongFormHasATightRelaxation(boolean strong, double bound) {
    LinearModel form = ExtensiveForm.of(site(3), strong, Stop.NEVER).orElseThrow().model();
    try (LpSolver lp = Plugins.installed(warning -> fail(warning)).engines().getFirst().lp(form)) {
      lp.solve(Stop.NEVER);
      assertEquals(bound, lp.objective(), 1e-9);
    }
  }

  /**
   * Buy stock at 1 now, at 2 in the second stage and at 5 in the third, against a demand of 1 or 3
   * after "low" and of 5 or 7 after "high". Foreseeing the demand would cost 6.5, not 8.
   */
  private static StochasticProgram threeStages(boolean whole) {
    LinearModel.Builder first = new LinearModel.Builder();
    first.column(1, 0, 2, false);
    List<ScenarioTree.Node> nodes =
        List.of(
            new ScenarioTree.Node("low", ScenarioTree.ROOT, 0.5),
            new ScenarioTree.Node("high", ScenarioTree.ROOT, 0.5),
            new ScenarioTree.Node("1", 0, 0.25),
            new ScenarioTree.Node("5", 1, 0.25),
            new ScenarioTree.Node("3", 0, 0.25),
            new ScenarioTree.Node("7", 1, 0.25));
    IntFunction<Block> blocks =
        n -> {
          LinearModel.Builder model = new LinearModel.Builder();
          SparseMatrix.Builder linking = new SparseMatrix.Builder();
          int bought = model.column(n < 2 ? 2 : 5, 0, INF, whole);
          if (n >= 2) {
            model.add(bought, 1).endRow(Double.parseDouble(nodes.get(n).name()), INF);
            linking.add(0, 1).add(1, 1).endRow();
          }
          return new Block(model.build(), linking.build());
        };
    IntFunction<Label> label = j -> Label.of("c" + j, "columns");
    return new StochasticProgram(
        "stages", first.build(), List.of(label.apply(0)), new ScenarioTree(nodes, blocks, label));
  }

  @ParameterizedTest
  @CsvSource({"highs, false", "highs, true", "scip, true", "ojalgo, false"})
  void decidesEachStageBeforeTheNextOutcome(String engine, boolean whole) {
    // 2 now, and then up to the larger demand, since 2 is less than half of 5: 2 + (2 + 10) / 2.
    Result result = solve(threeStages(whole), engine);
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(8, result.objective(), 1e-9);
    assertEquals(
        List.of("1 costs 2.0", "5 costs 10.0", "3 costs 2.0", "7 costs 10.0"),
        result.evaluation().scenarios().stream()
            .map(scenario -> scenario.name() + " costs " + (float) scenario.cost())
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "ojalgo"})
  void findsAScenarioWithCrossedBoundsInfeasible(String engine) {
    StochasticProgram sound = site(2);
    Block block = sound.tree().block(0);
    LinearModel model = block.model();
    for (LinearModel crossed :
        List.of(
            model.withBounds(new double[] {3}, new double[] {2}),
            model.withRowBounds(new double[] {-INF, 2}, new double[] {0, 1}))) {
      StochasticProgram program =
          program(sound.firstStage(), 2, s -> s == 0 ? block : new Block(crossed, block.linking()));
      assertEquals(Status.INFEASIBLE, solve(program, engine).status());
      Evaluation priced =
          new Runner(Plugins.installed(warning -> fail(warning)))
              .evaluate(
                  program,
                  new double[] {1},
                  Request.defaults().withEngine(engine),
                  RunListener.NONE);
      assertEquals(
          List.of(true, false),
          priced.scenarios().stream().map(Evaluation.Scenario::served).toList());
    }
  }

  @Test
  void buildsNothingAfterTheStop() {
    assertTrue(ExtensiveForm.of(site(3), true, Stop.after(0)).isEmpty());
  }

  @Test
  void refusesAFormTooLargeBeforeAllocatingIt() {
    double[] zeros = new double[100_000];
    LinearModel wide =
        new LinearModel(
            zeros,
            zeros,
            zeros,
            new boolean[zeros.length],
            SparseMatrix.empty(0),
            new double[0],
            new double[0]);
    Block block = new Block(wide, SparseMatrix.empty(0));
    StochasticProgram huge = program(site(1).firstStage(), 30_000, _ -> block);
    String message = assertThrows(InputException.class, () -> solve(huge, "highs")).getMessage();
    assertTrue(message.contains("benders"), message);
  }
}
