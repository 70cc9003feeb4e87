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
    LinearModel form = ExtensiveForm.of(site(3), strong, Stop.NEVER).orElseThrow();
    try (LpSolver lp = Plugins.installed(warning -> fail(warning)).engines().getFirst().lp(form)) {
      lp.solve(Stop.NEVER);
      assertEquals(bound, lp.objective(), 1e-9);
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
