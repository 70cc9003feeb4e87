package org.hedgeway.engine.tests;

import static org.hedgeway.engine.tests.RandomModels.INF;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTimeout;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/** What {@link LpSolver} promises. */
class LpContractTest {
  /** Minimise -3x - 5y with x <= 4, 2y <= 12, 3x + 2y <= 18 and x, y >= 0. */
  private static LinearModel textbook() {
    LinearModel.Builder model = new LinearModel.Builder();
    int x = model.column(-3, 0, INF, false);
    int y = model.column(-5, 0, INF, false);
    model.add(x, 1).endRow(-INF, 4);
    model.add(y, 2).endRow(-INF, 12);
    model.add(x, 3).add(y, 2).endRow(-INF, 18);
    return model.build();
  }

  @EachEngine
  void givesTheKnownOptimumAndDuals(Engine engine) {
    try (LpSolver lp = engine.lp(textbook())) {
      assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.NEVER));
      assertEquals(-36, lp.objective(), 1e-9);
      lp.primal()[0] = 99;
      assertArrayEquals(new double[] {2, 6}, lp.primal(), 1e-9);
      assertArrayEquals(new double[] {0, -1.5, -1}, lp.duals(), 1e-9);
    }
  }

  @EachEngine
  void provesEveryAnswerOnRandomPrograms(Engine engine) {
    Set<LpStatus> seen = new HashSet<>();
    for (int seed = 0; seed < 600; seed++) {
      double scale = new double[] {1, 1e-7, 1e9}[seed % 3];
      LinearModel model = RandomModels.lp(new Random(seed), seed % 5 == 0 ? 25 : 6, scale);
      try (LpSolver lp = engine.lp(model)) {
        seen.add(Evidence.solveAndProve(engine, lp, model, "seed " + seed));
      }
    }
    assertEquals(Set.of(LpStatus.OPTIMAL, LpStatus.INFEASIBLE, LpStatus.UNBOUNDED), seen);
  }

  @EachEngine
  void followsAnySequenceOfChanges(Engine engine) {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      try (LpSolver lp = engine.lp(new LinearModel.Builder().build())) {
        EditedLp edited = new EditedLp(random, lp);
        for (int step = 0; step < 30; step++) {
          for (int k = random.nextInt(3); k >= 0; k--) {
            edited.change();
          }
          Evidence.solveAndProve(engine, lp, edited.model(), "seed " + seed + ", step " + step);
        }
      }
    }
  }

  @EachEngine
  void crossedBoundsAreInfeasibleUntilTheyAreMended(Engine engine) {
    LinearModel model = textbook();
    try (LpSolver lp = engine.lp(model.withBounds(new double[] {3, 0}, new double[] {2, 9}))) {
      assertEquals(LpStatus.INFEASIBLE, lp.solve(Stop.NEVER));
      lp.setBounds(model.lower(), model.upper());
      assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.NEVER));
      lp.setRowBounds(new double[] {-INF, 13, -INF}, model.rowUpper());
      assertEquals(LpStatus.INFEASIBLE, lp.solve(Stop.NEVER));
      assertEquals(3, lp.farkas().length);
      lp.setRowBounds(model.rowLower(), model.rowUpper());
      assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.NEVER));
      assertEquals(-36, lp.objective(), 1e-9);
    }
  }

  @EachEngine
  void aProgramWithAnInfeasibleDualTooIsInfeasible(Engine engine) {
    LinearModel.Builder builder = new LinearModel.Builder();
    int x = builder.column(-1, 0, INF, false);
    int y = builder.column(-1, 0, INF, false);
    builder.add(x, 1).add(y, -1).endRow(1, INF);
    builder.add(x, -1).add(y, 1).endRow(1, INF);
    LinearModel model = builder.build();
    try (LpSolver lp = engine.lp(model)) {
      assertEquals(LpStatus.INFEASIBLE, Evidence.solveAndProve(engine, lp, model, "both"));
    }
  }

  @EachEngine
  void seesChangesToAnArrayThatTheCallerReuses(Engine engine) {
    double[] lower = {0, 0};
    double[] upper = {9, 5};
    try (LpSolver lp = engine.lp(textbook())) {
      lp.setBounds(lower, upper);
      lp.solve(Stop.NEVER);
      upper[1] = 1;
      lp.setBounds(lower, upper);
      assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.NEVER));
      assertEquals(-17, lp.objective(), 1e-9);
    }
  }

  @EachEngine
  void misuseIsAnExceptionAndNotACrash(Engine engine) {
    LpSolver lp = engine.lp(textbook());
    lp.solve(Stop.NEVER);
    SparseMatrix.Builder wide = new SparseMatrix.Builder();
    wide.add(2, 1).endRow();
    assertThrows(
        IndexOutOfBoundsException.class,
        () -> lp.addRows(wide.build(), new double[1], new double[1]));
    assertThrows(IllegalArgumentException.class, () -> lp.setCosts(new double[3]));
    assertThrows(IllegalArgumentException.class, () -> lp.deleteRows(new int[] {3}));
    assertThrows(IllegalStateException.class, lp::farkas);
    lp.close();
    lp.close();
    assertThrows(IllegalStateException.class, () -> lp.solve(Stop.NEVER));
  }

  @EachNativeEngine
  void anOptimalBasisSavesAllPivotsElsewhere(Engine engine) {
    LinearModel model = RandomModels.packing(new Random(1), 80);
    try (LpSolver first = engine.lp(model);
        LpSolver second = engine.lp(model)) {
      assertEquals(LpStatus.OPTIMAL, first.solve(Stop.NEVER));
      assertTrue(first.iterations() > 20);
      second.setBasis(first.basis().orElseThrow());
      assertEquals(LpStatus.OPTIMAL, Evidence.solveAndProve(engine, second, model, "moved"));
      assertEquals(0, second.iterations());
    }
  }

  @EachNativeEngine
  void changesThatKeepTheOptimumCostNoPivot(Engine engine) {
    LinearModel model = RandomModels.packing(new Random(2), 80);
    try (LpSolver lp = engine.lp(model)) {
      lp.solve(Stop.NEVER);
      double optimum = lp.objective();
      byte[] rows = lp.basis().orElseThrow().rows();
      int[] slack = IntStream.range(0, rows.length).filter(i -> rows[i] == Basis.BASIC).toArray();
      assertTrue(slack.length > 2);
      lp.deleteRows(slack);
      SparseMatrix.Builder loose = new SparseMatrix.Builder();
      loose.add(0, 1).add(1, 1).endRow();
      lp.addRows(loose.build(), new double[] {-INF}, new double[] {50});
      lp.setCosts(Arrays.stream(model.costs()).map(cost -> 3 * cost).toArray());
      assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.NEVER));
      assertEquals(0, lp.iterations());
      assertEquals(3 * optimum, lp.objective(), 1e-7);
    }
  }

  @EachNativeEngine
  void anIterationLimitLeavesABoundAndCanBeResumed(Engine engine) {
    LinearModel model = RandomModels.packing(new Random(3), 80);
    try (LpSolver lp = engine.lp(model)) {
      lp.solve(Stop.NEVER);
      double before = lp.objective();
      LinearModel tighter =
          model.withBounds(model.lower(), Arrays.stream(model.upper()).map(_ -> 0.6).toArray());
      lp.setBounds(tighter.lower(), tighter.upper());
      assertEquals(LpStatus.ITERATION_LIMIT, lp.solve(Stop.NEVER, 3));
      assertTrue(lp.iterations() <= 3);
      assertEquals(model.rows(), lp.duals().length);
      double between = lp.objective();
      assertEquals(LpStatus.OPTIMAL, Evidence.solveAndProve(engine, lp, tighter, "resumed"));
      assertTrue(before < between && between <= lp.objective() + 1e-6, before + " " + between);
    }
  }

  @EachEngine
  void ignoresABasisThatIsNone(Engine engine) {
    try (LpSolver lp = engine.lp(textbook())) {
      byte basic = Basis.BASIC;
      for (Basis basis :
          List.of(
              new Basis(new byte[7], new byte[1]),
              new Basis(new byte[2], new byte[3]),
              new Basis(new byte[] {basic, Basis.AT_UPPER}, new byte[] {basic, 9, basic}))) {
        lp.setBasis(basis);
        assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.NEVER));
        assertEquals(-36, lp.objective(), 1e-9);
      }
    }
  }

  @EachEngine
  void stopsByTheClockAndByAnotherThreadAndStaysUsable(Engine engine) {
    LinearModel model = RandomModels.packing(new Random(4), 4000);
    try (LpSolver lp = engine.lp(model)) {
      assertTimeout(
          Duration.ofSeconds(3), () -> assertEquals(LpStatus.STOPPED, lp.solve(Stop.after(0.15))));
      assertTimeout(
          Duration.ofSeconds(3),
          () -> assertEquals(LpStatus.STOPPED, lp.solve(Engines.cancelledSoon())));
      lp.deleteRows(IntStream.range(5, model.rows()).toArray());
      assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.after(60)));
    }
  }

  @EachEngine
  void givesTheSameBitsOnAnyThread(Engine engine) {
    LinearModel model = RandomModels.packing(new Random(5), 60);
    try (ExecutorService pool = Executors.newFixedThreadPool(4)) {
      List<CompletableFuture<double[]>> runs = new ArrayList<>();
      for (int k = 0; k < 12; k++) {
        LpSolver lp = engine.lp(model);
        runs.add(
            CompletableFuture.runAsync(() -> lp.solve(Stop.after(60)), pool)
                .thenRunAsync(() -> lp.deleteRows(new int[] {0, 7, 8}), pool)
                .thenRunAsync(() -> lp.solve(Stop.NEVER), pool)
                .thenApply(_ -> lp.duals())
                .whenCompleteAsync((_, _) -> lp.close(), pool));
      }
      runs.forEach(run -> assertArrayEquals(runs.getFirst().join(), run.join()));
    }
  }
}
