package org.hedgeway.example.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The heuristic on site location problems, against the optimum found by trying every design. */
class SlopeScalingSolverTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final int SITES = 5;
  private static final Runner RUNNER = new Runner(Plugins.installed(Assertions::fail));
  private static final Request REQUEST = Request.defaults().withSolver("slope-scaling");

  /** At most so many sites of capacity 10 serve one demand in each scenario. */
  private static StochasticProgram sites(int seed, int most, double probability, double... demand) {
    Random random = new Random(seed);
    LinearModel.Builder first = new LinearModel.Builder();
    for (int j = 0; j < SITES; j++) {
      first.add(first.column(20 + random.nextInt(60), 0, 1, true), 1);
    }
    first.endRow(-INF, most);
    double[] unitCosts = random.doubles(SITES, 1, 6).toArray();
    IntFunction<Block> blocks =
        s -> {
          LinearModel.Builder second = new LinearModel.Builder();
          SparseMatrix.Builder linking = new SparseMatrix.Builder();
          for (int j = 0; j < SITES; j++) {
            second.add(second.column(unitCosts[j], 0, INF, false), 1).endRow(-INF, 0);
            linking.add(j, -10).endRow();
          }
          IntStream.range(0, SITES).forEach(j -> second.add(j, 1));
          second.endRow(demand[s], demand[s]);
          linking.endRow();
          return new Block(second.build(), linking.build());
        };
    IntFunction<Label> label = j -> Label.of("site " + j, "sites");
    List<ScenarioTree.Node> nodes =
        IntStream.range(0, demand.length)
            .mapToObj(s -> new ScenarioTree.Node("s" + s, ScenarioTree.ROOT, probability))
            .toList();
    return new StochasticProgram(
        "sites",
        first.build(),
        IntStream.range(0, SITES).mapToObj(label).toList(),
        new ScenarioTree(nodes, blocks, label));
  }

  private static double optimum(StochasticProgram program) {
    return IntStream.range(0, 1 << SITES)
        .mapToObj(bits -> IntStream.range(0, SITES).mapToDouble(j -> bits >> j & 1).toArray())
        .mapToDouble(y -> RUNNER.evaluate(program, y, REQUEST, RunListener.NONE).objective())
        .min()
        .orElseThrow();
  }

  private static Result solve(StochasticProgram program, Request request) {
    return RUNNER.solve(program, request, Stop.NEVER, RunListener.NONE);
  }

  @ParameterizedTest
  @CsvSource({"1, 0.25", "2, 0.25", "3, 0.1", "4, 0.6"})
  void bracketsTheOptimumWhateverTheProbabilitiesSumTo(int seed, double probability) {
    StochasticProgram program = sites(seed, SITES, probability, 4, 11, 17, 23);
    double optimum = optimum(program);
    Result result = solve(program, REQUEST);
    assertTrue(result.bound() > 0 && result.bound() <= optimum, result.bound() + " > " + optimum);
    assertEquals(optimum, result.objective(), 0.1 * optimum);
  }

  @Test
  void reportsNoDesignThatBreaksAFirstStageRow() {
    StochasticProgram program =
        sites(1, 2, 0.5, 20, 3).with(new SafeDesign(new double[] {1, 1, 1, 1, 1}));
    Result result = solve(program, REQUEST);
    assertEquals(2, Arrays.stream(result.evaluation().design()).sum());
  }

  @Test
  void provesThatTooMuchDemandIsInfeasible() {
    assertEquals(Status.INFEASIBLE, solve(sites(1, SITES, 0.5, 5, 51), REQUEST).status());
  }

  @Test
  void readsItsOptions() {
    Request request = REQUEST.withSettings(Settings.DEFAULTS.with("slope-scaling.rounds", "3"));
    assertEquals(3, solve(sites(1, SITES, 1, 12), request).counters().get("rounds"));
  }

  @Test
  void claimsNothingWhenStoppedAtOnce() {
    Result result = solve(sites(1, SITES, 1, 12), REQUEST.withTimeLimit(0));
    assertEquals(Status.UNKNOWN, result.status());
    assertEquals(-INF, result.bound());
  }
}
