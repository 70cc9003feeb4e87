package org.hedgeway.engine.tests;

import static org.hedgeway.engine.tests.RandomModels.INF;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeout;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.internal.Certificates;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;

/** What {@link Engine#mip} promises. */
class MipContractTest {
  private static final MipSettings EXACT = new MipSettings(1e-9, 0, false);

  /** Holds all that is streamed to the model and its known optimum. */
  private static final class Witness implements MipListener {
    private final LinearModel model;
    private final List<double[]> solutions = new ArrayList<>();
    private double bound = -INF;

    Witness(LinearModel model) {
      this.model = model;
    }

    @Override
    public void solution(double[] values, double objective) {
      assertTrue(Certificates.feasible(model, values), Arrays.toString(values));
      assertEquals(model.cost(values), objective, 1e-12 * Math.abs(objective));
      assertTrue(solutions.isEmpty() || objective < model.cost(solutions.getLast()));
      solutions.add(values);
    }

    @Override
    public void progress(double newBound, long nodes) {
      bound = Math.max(bound, newBound);
    }
  }

  private static void assertSolves(
      Engine engine, LinearModel model, MipSettings settings, double optimum, String label) {
    Witness witness = new Witness(model);
    MipResult result = engine.mip(model, settings, Stop.NEVER, witness);
    if (optimum == INF) {
      assertEquals(MipResult.End.INFEASIBLE, result.end(), label);
      assertNull(result.solution(), label);
      return;
    }
    double noise = 1e-8 * (Math.abs(optimum) + model.costUnit());
    assertEquals(MipResult.End.OPTIMAL, result.end(), label);
    assertArrayEquals(witness.solutions.getLast(), result.solution(), label);
    assertTrue(result.objective() >= optimum - noise, label);
    assertTrue(Math.max(witness.bound, result.bound()) <= optimum + noise, label);
    assertTrue(
        result.objective() - result.bound()
            <= settings.gap() * Math.abs(result.objective()) + noise,
        label);
  }

  private static double bruteForce(LinearModel model, double[] x, int column) {
    if (column == x.length) {
      boolean feasible =
          IntStream.range(0, model.rows())
              .allMatch(i ->
                  model.matrix().dot(i, x) >= model.rowLower()[i]
                      && model.matrix().dot(i, x) <= model.rowUpper()[i]);
      return feasible ? model.cost(x) : INF;
    }
    double least = INF;
    for (x[column] = Math.ceil(model.lower()[column]);
        x[column] <= model.upper()[column];
        x[column]++) {
      least = Math.min(least, bruteForce(model, x, column + 1));
    }
    return least;
  }

  @EachEngine
  void agreesWithBruteForce(Engine engine) {
    for (int seed = 0; seed < 150; seed++) {
      LinearModel model =
          RandomModels.integers(new Random(seed), new double[] {1, 1e-8, 1e9}[seed % 3]);
      MipSettings settings = new MipSettings(seed % 4 == 0 ? 0.3 : 0, seed - 75, seed % 5 == 0);
      assertSolves(
          engine,
          model,
          settings,
          bruteForce(model, new double[model.columns()], 0),
          "seed " + seed);
    }
  }

  /**
   * Sites with a huge capacity serve a large customer and small ones, which tolerances let leak.
   */
  @EachEngine
  void nothingLeaksThroughAClosedSite(Engine engine) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      double[] demands = {Math.pow(10, 5 + seed % 4), 1, 2, 0.5};
      double[] fixed = random.doubles(5, 20, 60).toArray();
      double[][] price = new double[fixed.length][];
      LinearModel.Builder model = new LinearModel.Builder();
      for (int s = 0; s < fixed.length; s++) {
        model.add(model.column(fixed[s], 0, 1, true), -2 * demands[0]);
        price[s] = random.doubles(demands.length, 1, 100).toArray();
        for (int c = 0; c < demands.length; c++) {
          model.add(model.column(price[s][c] / demands[c], 0, INF, false), 1);
        }
        model.endRow(-INF, 0);
      }
      for (int c = 0; c < demands.length; c++) {
        for (int s = 0; s < fixed.length; s++) {
          model.add(s * (1 + demands.length) + 1 + c, 1);
        }
        model.endRow(demands[c], demands[c]);
      }
      assertSolves(engine, model.build(), EXACT, cheapestSites(fixed, price), "seed " + seed);
    }
  }

  private static double cheapestSites(double[] fixed, double[][] price) {
    double least = INF;
    for (int open = 1; open < 1 << fixed.length; open++) {
      int[] sites = BitSet.valueOf(new long[] {open}).stream().toArray();
      double cost = Arrays.stream(sites).mapToDouble(s -> fixed[s]).sum();
      for (int c = 0; c < price[0].length; c++) {
        int customer = c;
        cost += Arrays.stream(sites).mapToDouble(s -> price[s][customer]).min().orElseThrow();
      }
      least = Math.min(least, cost);
    }
    return least;
  }

  @EachEngine
  void solvesPureLinearPrograms(Engine engine) {
    for (int seed = 0; seed < 120; seed++) {
      LinearModel model = RandomModels.lp(new Random(seed), 8, 1);
      MipSettings settings = new MipSettings(1e-9, 0, seed % 2 == 0);
      String label = "seed " + seed;
      try (LpSolver lp = engine.lp(model)) {
        LpStatus status = Evidence.solveAndProve(engine, lp, model, label);
        if (status == LpStatus.UNBOUNDED) {
          assertEquals(
              MipResult.End.UNBOUNDED,
              engine.mip(model, settings, Stop.NEVER, MipListener.NONE).end(),
              label);
        } else {
          assertSolves(
              engine, model, settings, status == LpStatus.OPTIMAL ? lp.objective() : INF, label);
        }
      }
    }
  }

  @EachEngine
  void tellsUnboundedFromInfeasibleWhereTheRelaxationIsUnbounded(Engine engine) {
    for (int total : new int[] {7, 8}) {
      LinearModel.Builder model = new LinearModel.Builder();
      int x = model.column(0, 0, 3, true);
      int y = model.column(0, 0, 3, true);
      int z = model.column(-1, 0, INF, true);
      model.add(x, 3).add(y, 5).endRow(total, total);
      model.add(z, 1).add(x, -1).endRow(0, INF);
      assertEquals(
          total == 8 ? MipResult.End.UNBOUNDED : MipResult.End.INFEASIBLE,
          engine.mip(model.build(), EXACT, Stop.NEVER, MipListener.NONE).end());
    }
  }

  @EachEngine
  void stopsWithASolutionAndAValidBound(Engine engine) {
    LinearModel model = RandomModels.marketSplit(new Random(1), 6, 50);
    Witness witness = new Witness(model);
    Stop enough = Stop.when(() -> witness.bound > -INF && !witness.solutions.isEmpty());
    MipResult result =
        assertTimeout(Duration.ofSeconds(10), () -> engine.mip(model, EXACT, enough, witness));
    assertEquals(MipResult.End.STOPPED, result.end());
    assertArrayEquals(witness.solutions.getLast(), result.solution());
    assertTrue(result.bound() > -INF && Math.max(witness.bound, result.bound()) <= 1 + 1e-9);
  }

  @EachEngine
  void stopsByTheClockAndByAnotherThread(Engine engine) {
    LinearModel model = RandomModels.marketSplit(new Random(2), 6, 50);
    List<Supplier<Stop>> stops =
        List.of(() -> Stop.after(0), () -> Stop.after(0.15), Engines::cancelledSoon);
    for (Supplier<Stop> stop : stops) {
      MipResult result =
          assertTimeout(
              Duration.ofSeconds(3), () -> engine.mip(model, EXACT, stop.get(), MipListener.NONE));
      assertEquals(MipResult.End.STOPPED, result.end());
      assertTrue(result.bound() <= 1 + 1e-9);
    }
  }

  @EachEngine
  void aListenerMayUseTheEngineAndMayThrow(Engine engine) {
    LinearModel model = RandomModels.marketSplit(new Random(3), 2, 10);
    MipListener nested =
        new MipListener() {
          @Override
          public void solution(double[] values, double objective) {
            try (LpSolver lp = engine.lp(model)) {
              assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.after(60)));
            }
          }
        };
    assertEquals(1, engine.mip(model, EXACT, Stop.NEVER, nested).objective(), 1e-9);
    MipListener broken =
        new MipListener() {
          @Override
          public void solution(double[] values, double objective) {
            throw new ArithmeticException();
          }
        };
    assertThrows(ArithmeticException.class, () -> engine.mip(model, EXACT, Stop.NEVER, broken));
  }

  @EachEngine
  void concurrentSolvesTakeTheSamePath(Engine engine) {
    LinearModel model = RandomModels.marketSplit(new Random(4), 2, 12);
    try (ExecutorService pool = Executors.newFixedThreadPool(3)) {
      Supplier<MipResult> solve = () -> engine.mip(model, EXACT, Stop.after(60), MipListener.NONE);
      List<CompletableFuture<MipResult>> runs =
          Stream.generate(() -> CompletableFuture.supplyAsync(solve, pool)).limit(3).toList();
      for (CompletableFuture<MipResult> run : runs) {
        assertEquals(1, run.join().objective(), 1e-9);
        assertEquals(runs.getFirst().join().nodes(), run.join().nodes());
        assertArrayEquals(runs.getFirst().join().solution(), run.join().solution());
      }
    }
  }
}
