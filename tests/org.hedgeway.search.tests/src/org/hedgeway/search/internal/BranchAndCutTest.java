package org.hedgeway.search.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each way of using the tree, against enumeration. */
class BranchAndCutTest {
  private static final int COLUMNS = 10;

  /** Knows the rows, and hands each to the tree only when an integer point violates it. */
  private static class LazyRows implements SearchMethod {
    final LinearModel model;
    final List<Cut> rows;
    double best = Double.POSITIVE_INFINITY;
    double highestBound = Double.NEGATIVE_INFINITY;

    LazyRows(LinearModel model, List<Cut> rows) {
      this.model = model;
      this.rows = rows;
    }

    @Override
    public double cutoff() {
      return best - 1e-6;
    }

    @Override
    public CompletableFuture<Judgement> judge(double[] point, boolean again) {
      List<Cut> violated = rows.stream().filter(row -> row.violation(point) > 1e-9).toList();
      double cost = violated.isEmpty() ? model.cost(point) : Double.POSITIVE_INFINITY;
      best = Math.min(best, cost);
      return CompletableFuture.completedFuture(new Judgement(violated, cost));
    }

    @Override
    public void advanced(double bound) {
      highestBound = Math.max(highestBound, bound);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsTheOptimumWithLazyRows(boolean dense) {
    check(dense, LazyRows::new);
  }

  @Test
  void findsTheOptimumWhenVerdictsBringNoCuts() {
    check(
        true,
        (model, rows) ->
            new LazyRows(model, rows) {
              @Override
              public CompletableFuture<Judgement> judge(double[] point, boolean again) {
                return super.judge(point, again)
                    .thenApply(verdict -> new Judgement(List.of(), verdict.bound()));
              }
            });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void branchesThreeWaysOnRowsThatStayLocal(boolean dense) {
    AtomicInteger branchings = new AtomicInteger();
    check(
        dense,
        (model, rows) ->
            new LazyRows(model, rows) {
              @Override
              public List<Region> branch(Relaxation relaxation) {
                // The number of ones among the first six columns is below, at or above its rounded
                // value.
                double sum = Arrays.stream(relaxation.point(), 0, 6).sum();
                if (!StrongBranching.isFractional(sum)) {
                  return List.of();
                }
                branchings.incrementAndGet();
                double middle = Math.rint(sum);
                return List.of(
                    between(middle, middle), between(0, middle - 1), between(middle + 1, 6));
              }
            });
    assertTrue(branchings.get() > 20);
  }

  @Test
  void searchesOnWhileVerdictsArePending() {
    AtomicInteger mostPending = new AtomicInteger();
    Executor later = CompletableFuture.delayedExecutor(1, TimeUnit.MILLISECONDS);
    check(
        true,
        (model, rows) ->
            new LazyRows(model, rows) {
              private final Map<String, CompletableFuture<Judgement>> asked = new HashMap<>();

              @Override
              public CompletableFuture<Judgement> judge(double[] point, boolean again) {
                mostPending.accumulateAndGet(
                    (int) asked.values().stream().filter(answer -> !answer.isDone()).count(),
                    Math::max);
                return asked.computeIfAbsent(
                    Arrays.toString(point),
                    key -> super.judge(point, again).thenApplyAsync(verdict -> verdict, later));
              }
            });
    assertTrue(mostPending.get() > 0);
  }

  @Test
  void pricesColumnsBeforeItBelievesABoundOrAnInfeasibility() {
    // 2 x0 + 3 x1 + 4 x2 >= 5 at costs 3, 4 and 4: x0 and either other, or the last two, and 7 is
    // best.
    double[] weights = {2, 3, 4};
    double[] costs = {3, 4, 4};
    LinearModel.Builder start = new LinearModel.Builder();
    start.add(start.column(costs[0], 0, 1, true), weights[0]).endRow(5, Double.POSITIVE_INFINITY);
    LinearModel model = start.build();
    LazyRows method =
        new LazyRows(model, List.of()) {
          @Override
          public boolean price(Relaxation relaxation, LpStatus status) {
            int next = relaxation.columns();
            boolean pays =
                next < 3
                    && relaxation.multiplier(0) * weights[next]
                        > (status == LpStatus.OPTIMAL ? costs[next] : 0);
            return pays
                && relaxation.addColumn(
                        costs[next], 0, 1, true, new int[] {0}, new double[] {weights[next]})
                    == next;
          }

          @Override
          public CompletableFuture<Judgement> judge(double[] point, boolean again) {
            best =
                Math.min(
                    best,
                    IntStream.range(0, point.length).mapToDouble(j -> costs[j] * point[j]).sum());
            return CompletableFuture.completedFuture(new Judgement(List.of(), best));
          }
        };
    assertEquals(7, search(model, method, true), 1e-5);
    assertEquals(7, method.best);
  }

  private static Region between(double least, double most) {
    int[] columns = {0, 1, 2, 3, 4, 5};
    return new Region(
        Box.ALL,
        List.of(
            new Cut(columns, new double[] {1, 1, 1, 1, 1, 1}, least),
            new Cut(columns, new double[] {-1, -1, -1, -1, -1, -1}, -most)),
        Double.NEGATIVE_INFINITY);
  }

  private static void check(boolean dense, BiFunction<LinearModel, List<Cut>, LazyRows> methods) {
    int infeasible = 0;
    for (int seed = 0; seed < 80; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      LinearModel model = CoveringProblems.columns(random, COLUMNS);
      List<Cut> rows = CoveringProblems.rows(random, COLUMNS, 6);
      double optimum = CoveringProblems.optimum(model, rows);
      LazyRows method = methods.apply(model, rows);
      assertEquals(
          optimum, Math.min(search(model, method, dense), method.best), 1e-5, "seed " + seed);
      assertEquals(optimum, method.best, "seed " + seed);
      assertTrue(Math.min(method.highestBound, method.best) <= optimum + 1e-9, "seed " + seed);
      infeasible += Double.isFinite(optimum) ? 0 : 1;
    }
    assertTrue(infeasible > 0 && infeasible < 40, infeasible + " were infeasible");
  }

  private static double search(LinearModel model, SearchMethod method, boolean dense) {
    try (Relaxation relaxation =
        new Relaxation(model, 10, dense, CoveringProblems.ENGINE, Stop.NEVER)) {
      return new BranchAndCut(relaxation, method, 3, Stop.NEVER).search(Region.ALL);
    }
  }
}
