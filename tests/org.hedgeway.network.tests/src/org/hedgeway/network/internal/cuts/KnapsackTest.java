package org.hedgeway.network.internal.cuts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.KnapsackRounding;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.network.contract.Solving;
import org.junit.jupiter.api.Test;

/** Covers, cardinalities and lifting, against Chouman's examples and against enumeration. */
class KnapsackTest {
  private static final Cut THESIS = row(22, 13, 7, 6, 4, 3, 11, 22);
  private static final double[] POINT = {0, .5, .5, .6, .7, 1, 0};

  private static Cut row(double demand, double... weights) {
    return Cut.dense(weights, demand);
  }

  private static void assertCut(Cut cut, double lower, double... coefficients) {
    double[] dense = new double[coefficients.length];
    for (int p = 0; p < cut.columns().length; p++) {
      dense[cut.columns()[p]] = cut.values()[p];
    }
    assertArrayEquals(coefficients, dense, 1e-9);
    assertEquals(lower, cut.lower(), 1e-9);
  }

  @Test
  void theExampleOfTheThesis() {
    Knapsack knapsack = new Knapsack(THESIS, POINT);
    Knapsack.Face face = knapsack.openClose(.1, .6);
    assertArrayEquals(new int[] {6, 0}, face.closed());
    assertArrayEquals(new int[] {4, 5}, face.open());
    assertEquals(8, face.need(), 1e-4);
    Knapsack.Lifted lifted = knapsack.liftedCover(face, false).orElseThrow();
    assertArrayEquals(new int[] {1, 2}, lifted.cover());
    assertCut(lifted.cut(), 4, 3, 1, 1, 1, 0, 2, 4);
    assertEquals(.4, lifted.cut().violation(POINT), 1e-9);
    assertCut(knapsack.liftedCardinality(face).orElseThrow(), 4, 3, 1, 1, 1, 0, 2, 4);
  }

  @Test
  void theExampleWithOtherStrategiesAndThresholds() {
    Knapsack knapsack = new Knapsack(THESIS, POINT);
    assertCut(knapsack.coverInequality(false).cut(), 1, 1, 1, 1, 0, 0, 0, 1);
    assertTrue(knapsack.liftedCover(knapsack.whole(), false).isEmpty());
    Knapsack.Face face = knapsack.openClose(.01, .7);
    assertCut(knapsack.liftedCover(face, false).orElseThrow().cut(), 4, 3, 1, 1, 1, 0, 2, 4);
    assertTrue(knapsack.liftedCardinality(face).isEmpty());
    // The same face, at a point that violates its cut.
    Knapsack lower = new Knapsack(THESIS, new double[] {0, .1, .1, .1, .1, 1, 0});
    assertCut(lower.liftedCardinality(face).orElseThrow(), 5, 3, 1, 1, 1, 1, 3, 5);
  }

  @Test
  void cardinalityDominatesRounding() {
    Cut row = row(30, 15, 5, 3, 2, 1, 5);
    assertCut(new Knapsack(row, new double[6]).cardinality(), 5, 1, 1, 1, 1, 1, 1);
  }

  @Test
  void neitherFamilyDominates() {
    Cut row = row(10, 3, 3, 3, 4, 5);
    double[] first = {.1, .9, .9, .1, .9};
    double[] second = {.1, .99, .99, .1, .85};
    Knapsack knapsack = new Knapsack(row, second);
    Cut cover = knapsack.liftedCover(knapsack.whole(), false).orElseThrow().cut();
    assertCut(cover, 1, 0, 0, 0, 1, 1);
    assertCut(knapsack.cardinality(), 3, 1, 1, 1, 1, 1);
    assertEquals(.05, cover.violation(second), 1e-9);
    assertEquals(.1, knapsack.cardinality().violation(first), 1e-9);
    assertTrue(knapsack.liftedCardinality(knapsack.whole()).isEmpty());
    assertTrue(cover.violation(first) < 1e-9);
  }

  @Test
  void coversAreStrictEvenWithRoundingError() {
    double[] point = {.2, .3};
    assertCut(new Knapsack(row(5, 5, 5), point).coverInequality(false).cut(), 1, 1, 1);
    assertCut(new Knapsack(row(.1 + .2, .3, .3), point).coverInequality(true).cut(), 1, 1, 1);
    assertCut(new Knapsack(row(.1 + .2, .3, .3), point).cardinality(), 1, 1, 1);
  }

  /** 5 z1 + 5 z2 + 5 z3 + 8 z4 <= 12 gives z1 + z2 + z3 + 2 z4 <= 2, with z = 1 - y. */
  @Test
  void theTextbookLiftedCover() {
    for (boolean simple : new boolean[] {true, false}) {
      Knapsack knapsack = new Knapsack(row(23 - 12, 5, 5, 5, 8), new double[] {.2, .2, .2, 1});
      assertCut(knapsack.liftedKnapsackCover(true, simple).cut(), 5 - 2, 1, 1, 1, 2);
    }
  }

  /** A demand of 23 on facilities of the sizes 1, 10 and 20. */
  @Test
  void roundingGivesTheLoadingCutsets() {
    KnapsackRounding rounding = new KnapsackRounding(4);
    double[] point = {1, 1, .3, 0};
    Cut oneType = row(1, 10 / 23.0, 10 / 23.0, 10 / 23.0, 10 / 23.0);
    assertCut(rounding.uncomplemented(oneType, point).orElseThrow(), 3, 1, 1, 1, 1);
    Cut threeTypes = row(1, 10 / 23.0, 20 / 23.0, 1 / 23.0, 10 / 23.0);
    assertCut(
        rounding.uncomplemented(threeTypes, new double[] {.3, 1, 0, 0}).orElseThrow(),
        9 / 3.0,
        3 / 3.0,
        6 / 3.0,
        1 / 3.0,
        3 / 3.0);
  }

  /** Each cut is valid and touches the knapsack, and the exact cover is the cheapest of all. */
  @Test
  void randomKnapsacks() {
    int size = 8;
    List<double[]> corners =
        IntStream.range(0, 1 << size)
            .mapToObj(bits -> IntStream.range(0, size).mapToDouble(a -> bits >> a & 1).toArray())
            .toList();
    SplittableRandom random = new SplittableRandom(1);
    int lifted = 0;
    for (int trial = 0; trial < 200 * Solving.SEEDS; trial++) {
      double[] weights = random.ints(size, 1, 25).mapToDouble(w -> w / 10.0).toArray();
      int total = (int) Math.round(10 * Arrays.stream(weights).sum());
      Cut row = row(random.nextInt(1, total + 1) / 10.0, weights);
      double[] point = random.doubles(size).map(y -> Math.clamp(1.6 * y - .4, 0, 1)).toArray();
      Knapsack knapsack = new Knapsack(row, point);
      boolean exact = random.nextBoolean();
      Knapsack.Face face = random.nextInt(4) == 0 ? knapsack.whole() : knapsack.openClose(.01, .7);
      List<Cut> cuts = new ArrayList<>();
      knapsack.liftedCover(face, exact).ifPresent(cover -> cuts.add(cover.cut()));
      knapsack.liftedCardinality(face).ifPresent(cuts::add);
      lifted += cuts.size();
      cuts.add(knapsack.coverInequality(exact).cut());
      cuts.add(knapsack.cardinality());
      cuts.add(knapsack.liftedKnapsackCover(exact, random.nextBoolean()).cut());
      List<double[]> feasible = corners.stream().filter(y -> row.violation(y) < 1e-9).toList();
      for (Cut cut : cuts) {
        double worst = feasible.stream().mapToDouble(cut::violation).max().orElseThrow();
        assertEquals(0, worst, 1e-9, "trial " + trial);
      }
      // The arcs that an infeasible design leaves closed are a cover.
      double most =
          corners.stream()
              .filter(y -> row.violation(y) > 1e-9)
              .mapToDouble(
                  y -> Cut.dense(Arrays.stream(y).map(v -> 1 - v).toArray(), 1).violation(point))
              .max()
              .orElseThrow();
      assertEquals(most, knapsack.coverInequality(true).cut().violation(point), 1e-9);
    }
    assertTrue(lifted > 100 * Solving.SEEDS, lifted + " lifted cuts");
  }
}
