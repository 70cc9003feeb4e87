package org.hedgeway.network.internal.cuts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.KnapsackRounding;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.network.contract.BruteForce;
import org.hedgeway.network.contract.RandomNetworks;
import org.hedgeway.network.contract.Solving;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Test;

/** No row of the separator cuts off a design that enumeration finds feasible. */
class CutsetValidityTest {
  private static final String EVERYTHING =
      "cover=on lifted-cover=on cardinality=on lifted-cardinality=on knapsack-cover=on"
          + " singletons=off multi-sets=on add-drop=on";

  @Test
  void cutsKeepEveryFeasibleDesign() {
    int found = 0;
    int rounded = 0;
    for (int seed = 0; seed < 15 * Solving.SEEDS; seed++) {
      NetworkData network = RandomNetworks.mixed(seed);
      BruteForce truth = new BruteForce(network);
      List<double[]> feasible =
          truth
              .designs()
              .filter(design -> Double.isFinite(truth.cost(design)))
              .mapToObj(truth::point)
              .toList();
      CutsetSession session =
          new CutsetSession(network, Bench.with(seed % 2 == 0 ? "" : EVERYTHING));
      SplittableRandom random = new SplittableRandom(seed);
      for (int trial = 0; trial < 20 && !feasible.isEmpty(); trial++) {
        double[] point = feasible.get(random.nextInt(feasible.size())).clone();
        Arrays.setAll(
            point,
            a ->
                network.arcs().get(a).state() != NetworkData.State.CANDIDATE
                        || random.nextInt(3) == 0
                    ? point[a]
                    : random.nextDouble());
        for (Cut cut : session.separate(point)) {
          assertTrue(cut.violation(point) > 0, "seed " + seed);
          assertTrue(
              feasible.stream().allMatch(design -> cut.violation(design) <= 1e-9), "seed " + seed);
          session.learn(cut);
          found++;
          rounded += cut.lower() != 1 ? 1 : 0;
        }
      }
      assertTrue(feasible.stream().noneMatch(session::refutes), "seed " + seed);
    }
    assertTrue(found > 500 && rounded > 50, found + " cuts, " + rounded + " of them rounded");
  }

  @Test
  void roundingKeepsEveryPointOfItsKnapsack() {
    SplittableRandom random = new SplittableRandom(1);
    KnapsackRounding rounding = new KnapsackRounding(7);
    int found = 0;
    for (int trial = 0; trial < 3000; trial++) {
      Cut row = Cut.dense(random.ints(7, 1, 21).mapToDouble(w -> w / 40.0).toArray(), 1);
      Optional<Cut> cut =
          rounding.best(
              row, random.doubles(7).map(y -> Math.clamp(2 * y - 0.5, 0, 1)).toArray(), 0);
      for (int mask = 0; mask < 128 && cut.isPresent(); mask++) {
        int bits = mask;
        double[] design = IntStream.range(0, 7).mapToDouble(a -> bits >> a & 1).toArray();
        assertTrue(
            row.violation(design) > 1e-12 || cut.get().violation(design) <= 1e-9, "trial " + trial);
      }
      found += cut.isPresent() ? 1 : 0;
    }
    assertTrue(found > 1000);
  }

  @Test
  void threeEqualArcsForOneAndAHalfLoadsNeedTwo() {
    Cut cut =
        new KnapsackRounding(3)
            .best(
                Cut.dense(new double[] {2 / 3.0, 2 / 3.0, 2 / 3.0}, 1),
                new double[] {0.5, 0.5, 0.5},
                0)
            .orElseThrow();
    assertArrayEquals(new double[] {1, 1, 1}, cut.values(), 1e-12);
    assertEquals(2, cut.lower(), 1e-12);
  }
}
