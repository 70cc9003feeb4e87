package org.hedgeway.multiplant.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.hedgeway.location.internal.program.TotalCapacity;
import org.hedgeway.location.internal.search.CapacityRounding;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.multiplant.internal.cuts.Part;
import org.hedgeway.multiplant.internal.cuts.Pathways;
import org.hedgeway.multiplant.internal.cuts.Plants;
import org.hedgeway.multiplant.internal.cuts.Rankings;
import org.hedgeway.multiplant.internal.cuts.Service;
import org.hedgeway.multiplant.internal.cuts.Transports;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.hedgeway.multiplant.internal.program.PlantData.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cuts of both models, against worked examples, LPs and enumeration. */
class CutsTest {
  @ParameterizedTest
  @CsvSource({"10, 16, 30, 2 1 0 0", "12, 26, 60, 4 3 2 0"})
  void theWorkedExampleHasItsCut(double demand, double cost, double constant, String duals) {
    Answer answer =
        oneClient(
            demand,
            new double[] {1, 2, 3, 5},
            new double[] {4, 6, 0, 8},
            new double[] {3, 3, 5, 4},
            null);
    assertEquals(cost, answer.value(), 1e-12);
    assertEquals(constant, answer.minorants().getFirst().constant(), 1e-12);
    // The third site is closed. A cut with no dual for it would be invalid.
    assertArrayEquals(
        Stream.of(duals.split(" ")).mapToDouble(w -> -Double.parseDouble(w)).toArray(),
        answer.minorants().getFirst().slopes(),
        1e-12);
  }

  @Test
  void theClosedFormSolvesTheLpsOfBendersAndOfMagnantiAndWong() {
    int chosen = 0;
    for (int seed = 0; seed < 10 * Desk.SEEDS; seed++) {
      Random random = Parts.random(seed);
      double[] costs = Samples.draw(7, () -> random.nextInt(12) - 2);
      double[] capacity = Samples.draw(7, () -> random.nextInt(3));
      double[] core = Samples.draw(7, () -> 0.1 + 3 * random.nextDouble());
      double demand = Math.min(1 + random.nextInt(6), Arrays.stream(capacity).sum());
      if (demand > 0 && demand < Arrays.stream(core).sum()) {
        double cost = dual(demand, costs, capacity, capacity, -Desk.NONE);
        double best = dual(demand, costs, capacity, core, cost - 1e-9);
        Answer closed = oneClient(demand, costs, capacity, core, null);
        Minorant cut = closed.minorants().getFirst();
        Minorant plain =
            oneClient(demand, costs, capacity, core, Desk.HIGHS).minorants().getFirst();
        assertEquals(cost, closed.value(), 1e-7, "seed " + seed);
        assertEquals(cost, cut.at(capacity), 1e-7, "seed " + seed);
        assertEquals(cost, plain.at(capacity), 1e-7, "seed " + seed);
        assertEquals(best, cut.at(core), 1e-6, "seed " + seed);
        chosen += best > plain.at(core) + 1e-6 ? 1 : 0;
      }
    }
    assertTrue(chosen > 0, "The core point never mattered");
  }

  /** Plants of capacity 1, so that their numbers are the sites' capacities. */
  private static Answer oneClient(
      double demand, double[] costs, double[] built, double[] core, Engine engine) {
    double[] ones = Samples.draw(costs.length, () -> 1);
    Rankings rankings = Desk.rankings(Samples.of(ones, ones, 9, new double[] {demand}, costs));
    Plants plants = Plants.of(rankings.data(), rankings.data().cases().getFirst(), false, demand);
    try (Service service = new Pathways(rankings, plants.at(core), false, engine, (_, _) -> {})) {
      return service.solve(new Part(0, 0, 1), plants.at(built), true, Stop.NEVER);
    }
  }

  /** The greatest {@code v - weights . w} among the duals that are worth so much at a capacity. */
  private static double dual(
      double demand, double[] costs, double[] capacity, double[] weights, double worth) {
    LinearModel.Builder model = new LinearModel.Builder();
    int v = model.column(-1, -Desk.NONE, Desk.NONE, false);
    for (int i = 0; i < costs.length; i++) {
      int w = model.column(weights[i], 0, Desk.NONE, false);
      model.add(v, 1).add(w, -demand).endRow(-Desk.NONE, costs[i] * demand);
    }
    for (int i = 0; i < costs.length; i++) {
      model.add(1 + i, -capacity[i]);
    }
    model.add(v, 1).endRow(worth, Desk.NONE);
    try (LpSolver lp = Desk.HIGHS.lp(model.build())) {
      assertEquals(LpStatus.OPTIMAL, lp.solve(Stop.NEVER));
      return -lp.objective();
    }
  }

  @ParameterizedTest
  @CsvSource({"true, false", "true, true", "false, false", "false, true"})
  void everyCutHoldsAtEveryDesignAndIsTightAtItsOwn(boolean relaxed, boolean later) {
    int refuted = 0;
    for (int seed = 0; seed < Desk.SEEDS; seed++) {
      MultiPlantLocation problem = Samples.random(seed, relaxed, 0, later);
      Rankings rankings = Desk.rankings(problem);
      Case only = rankings.data().cases().getFirst();
      Plants plants = Plants.of(rankings.data(), only, later, only.totalDemand());
      List<double[]> designs = designs(plants);
      if (designs.size() > 15 * Desk.SEEDS) {
        continue;
      }
      double[] costs =
          designs.stream()
              .map(plants::at)
              .mapToDouble(built -> Reference.service(problem, built.x(), built.u()))
              .toArray();
      Random random = Parts.random(seed);
      for (boolean strengthened : new boolean[] {false, true}) {
        Service service =
            relaxed
                ? new Pathways(
                    rankings, plants.core(only.totalDemand()), strengthened, null, (_, _) -> {})
                : new Transports(rankings, strengthened);
        Part all = new Part(0, 0, only.demand().length);
        for (int d = 0; d < costs.length; d++) {
          double[] design = designs.get(d);
          Answer answer = service.solve(all, plants.at(design), true, Stop.NEVER);
          if (costs[d] == Desk.NONE) {
            assertTrue(answer.feasibilityCuts().getFirst().violation(design) > 0, "seed " + seed);
            refuted++;
          } else {
            assertEquals(costs[d], answer.value(), Desk.slack(costs[d]), "seed " + seed);
            assertEquals(costs[d], answer.minorants().getFirst().at(design), Desk.slack(costs[d]));
          }
          requireValid(answer, designs, costs);
          double[] other = designs.get(random.nextInt(costs.length));
          double share = random.nextDouble();
          double[] between = new double[design.length];
          Arrays.setAll(between, k -> share * design[k] + (1 - share) * other[k]);
          requireValid(service.solve(all, plants.at(between), true, Stop.NEVER), designs, costs);
        }
      }
    }
    assertTrue(refuted > 0);
  }

  @Test
  void aSiteThatServesEveryoneWithRoomToSpareHasNoPrice() {
    MultiPlantLocation problem =
        Samples.of(
            new double[] {1, 1},
            new double[] {4, 4},
            3,
            new double[] {3, 3},
            new double[] {1, 5},
            new double[] {1, 5});
    Rankings rankings = Desk.rankings(problem);
    Plants plants = Plants.of(rankings.data(), rankings.data().cases().getFirst(), false, 6);
    Service service = new Transports(rankings, false);
    // The first site is full, and its price is where the next solve starts.
    service.solve(new Part(0, 0, 2), plants.at(new double[] {1, 1}), true, Stop.NEVER);
    double[] design = {3, 1};
    Answer answer = service.solve(new Part(0, 0, 2), plants.at(design), true, Stop.NEVER);
    assertEquals(6, answer.minorants().getFirst().at(design), 1e-9);
  }

  private static void requireValid(Answer answer, List<double[]> designs, double[] costs) {
    for (int d = 0; d < costs.length; d++) {
      for (Minorant minorant : answer.minorants()) {
        assertTrue(minorant.at(designs.get(d)) <= costs[d] + Desk.slack(costs[d]));
      }
      for (Cut cut : answer.feasibilityCuts()) {
        assertTrue(costs[d] == Desk.NONE || cut.violation(designs.get(d)) <= 1e-9);
      }
    }
  }

  @Test
  void roundingTheTotalCapacityRemovesNoDesignOfItsBox() {
    int found = 0;
    for (int seed = 0; seed < 20 * Desk.SEEDS; seed++) {
      Random random = Parts.random(seed);
      double[] weights = Samples.draw(4, () -> 1 + 9 * random.nextDouble());
      Plants plants =
          new Plants(weights, new double[4], Samples.draw(4, () -> 1 + random.nextInt(4)), false);
      double[] point = new double[4];
      LinearModel.Builder model = new LinearModel.Builder();
      for (int i = 0; i < 4; i++) {
        int low = random.nextInt(2);
        model.column(0, low, plants.most()[i], true);
        double value = low + random.nextDouble() * (plants.most()[i] - low);
        point[i] = i == 0 ? value : Math.rint(value);
      }
      LinearModel box = model.build();
      double demand = plants.at(point).total();
      for (Cut cut : CapacityRounding.separate(new TotalCapacity(weights, demand), box, point)) {
        found++;
        for (double[] design : designs(plants)) {
          boolean inside = IntStream.range(0, 4).allMatch(i -> design[i] >= box.lower()[i]);
          assertFalse(
              inside && plants.at(design).total() >= demand && cut.violation(design) > 1e-9);
        }
      }
    }
    assertTrue(found > Desk.SEEDS);
  }

  private static List<double[]> designs(Plants plants) {
    List<double[]> designs = List.of(new double[plants.columns()]);
    for (int k = 0; k < plants.columns(); k++) {
      int site = k % plants.sites();
      List<double[]> longer = new ArrayList<>();
      for (double[] start : designs) {
        double room = k == site || plants.later()[site] > 0 ? plants.most()[site] - start[site] : 0;
        for (int count = 0; count <= room; count++) {
          longer.add(start.clone());
          longer.getLast()[k] = count;
        }
      }
      designs = longer;
    }
    return designs;
  }
}
