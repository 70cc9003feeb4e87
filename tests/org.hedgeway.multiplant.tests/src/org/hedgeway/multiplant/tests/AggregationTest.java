package org.hedgeway.multiplant.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hedgeway.core.internal.structure.Aggregation;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.internal.family.Parts;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.multiplant.internal.multiplant.CapacityModel;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scenario aggregation on multi-plant location, and the thesis's bound on its error. */
class AggregationTest {
  private static final String ID = "scenario-aggregation";

  /** One client at a fixed design, with up to four sites and five unequally likely scenarios. */
  @Test
  void propositionFiveHolds() {
    int erring = 0;
    for (int seed = 0; seed < 4 * Desk.SEEDS; seed++) {
      Random random = Parts.random(seed);
      int sites = 2 + random.nextInt(3);
      int count = 2 + random.nextInt(4);
      double[] capacity = random.doubles(sites, 8, 14).toArray();
      double[] demands =
          seed % 4 == 0 ? Samples.draw(count, () -> 12) : random.doubles(count, 5, 16).toArray();
      double[][] costs = new double[sites][];
      Arrays.setAll(costs, _ -> random.doubles(count, 1, 4).toArray());
      MultiPlantLocation problem = oneClient(capacity, demands, costs);
      double[] weights = random.doubles(count, 1, 3).toArray();
      double total = Arrays.stream(weights).sum();
      double meanDemand = 0;
      double meanCost = 0;
      double spread = 0;
      double[] means = new double[sites];
      for (int s = 0; s < count; s++) {
        double p = weights[s] / total;
        problem.getScenarios().get(s).setProbability(p);
        double[] unit = new double[sites];
        for (int i = 0; i < sites; i++) {
          unit[i] = costs[i][s];
          means[i] += p * unit[i] * demands[s];
        }
        meanDemand += p * demands[s];
        meanCost += p * service(demands[s], unit, capacity);
        spread = Math.max(spread, range(unit));
      }
      double eps2 = 0;
      for (int i = 0; i < sites; i++) {
        double[] unit = costs[i];
        eps2 =
            Math.max(
                eps2,
                range(IntStream.range(0, count).mapToDouble(s -> unit[s] * demands[s]).toArray()));
        means[i] /= meanDemand;
      }
      double bound = eps2 + range(demands) * Math.max(spread, range(means));
      double merged = service(meanDemand, means, capacity);
      assertTrue(Math.abs(meanCost - merged) <= bound, "seed " + seed);
      erring += Math.abs(meanCost - merged) > 0.1 ? 1 : 0;

      Merged all = new Merged(problem);
      assertEquals(bound, all.error(), 1e-9, "seed " + seed);
      assertEquals(merged, cost(all.program(), Reference.most(problem)), 1e-7, "seed " + seed);
    }
    assertTrue(erring > Desk.SEEDS, erring + " have an error");
  }

  @Test
  void theErrorsOfManyClientsAddUpInEitherModel() {
    int feasible = 0;
    for (int seed = 0; seed < 4 * Desk.SEEDS; seed++) {
      MultiPlantLocation problem = Samples.random(seed, seed % 4 < 2, 3, false);
      double[] design = Reference.most(problem);
      double cost = Reference.cost(problem, design);
      if (cost < Desk.NONE) {
        Merged all = new Merged(problem);
        assertEquals(
            cost, cost(all.program(), design), all.error() + Desk.slack(cost), "seed " + seed);
        feasible++;
      }
    }
    assertTrue(feasible > Desk.SEEDS, feasible + " are feasible");
  }

  @Test
  void theMergedOptimumLiesOnEitherSideAndIsNeverReported() {
    check(
        oneClient(new double[] {9, 9}, new double[] {1, 1}, new double[][] {{1, 3}, {3, 1}}),
        1,
        "2");
    check(
        oneClient(new double[] {10, 100}, new double[] {5, 15}, new double[][] {{1, 1}, {3, 3}}),
        15,
        "10");
  }

  private static void check(MultiPlantLocation problem, double optimum, String merged) {
    assertEquals(optimum, Reference.optimum(problem), 1e-9);
    Result result = Desk.solve(problem, ID, ID + ".tolerance=1");
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(-Desk.NONE, result.bound());
    assertEquals(Reference.cost(problem, result.evaluation().design()), result.objective(), 1e-9);
    String notes = String.join(" ", result.notes());
    assertTrue(notes.contains("The merged optimum is " + merged + ","), notes);
  }

  @Test
  void saysNothingFalseHoweverMuchItMerges() {
    for (int seed = 0; seed < 2 * Desk.SEEDS; seed++) {
      MultiPlantLocation problem = Samples.random(seed, seed % 4 < 2, 3, seed % 3 == 0);
      Result result = Desk.solve(problem, ID, ID + ".tolerance=2");
      double optimum = Reference.optimum(problem);
      assertFalse(result.bound() > optimum + Desk.slack(optimum), "seed " + seed);
      assertFalse(result.objective() < optimum - Desk.slack(optimum), "seed " + seed);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsTheGeneratorsClustersAndADesignThatHoldsThePeak(boolean later) {
    MultiPlantLocation problem =
        Desk.generate(
            Desk.settings(
                "sites=3 clients=4 scenarios=9 clusters=3 cluster-spread=0.2 later-plants="
                    + later));
    Result result = Desk.solve(problem, ID, ID + ".tolerance=0.2");
    assertEquals(3, result.counters().get("groups"));
    assertEquals(Status.FEASIBLE, result.status());
    assertFalse(String.join(" ", result.notes()).contains("gave no design"));
    double cost = Reference.cost(problem, result.evaluation().design());
    assertEquals(cost, result.objective(), Desk.slack(cost));
  }

  /** All scenarios of a problem as one. */
  private record Merged(StochasticProgram original) {
    Merged(MultiPlantLocation problem) {
      this(Desk.FAMILY.compile(problem, Settings.DEFAULTS));
    }

    private Aggregation.Group group() {
      int[] all = original.tree().leaves();
      double[] weights = Arrays.stream(all).mapToDouble(original.tree()::probability).toArray();
      return new Aggregation.Group(
          new ScenarioTree.Node("all", ScenarioTree.ROOT, 1), all, weights);
    }

    StochasticProgram program() {
      return original.structure(Aggregation.class).orElseThrow().merged(List.of(group()));
    }

    double error() {
      return original.structure(Aggregation.class).orElseThrow().serviceError(group());
    }
  }

  private static double cost(StochasticProgram program, double[] design) {
    return Desk.RUNNER
        .evaluate(program, design, Request.defaults().withThreads(1), RunListener.NONE)
        .objective();
  }

  /** The relaxed model with one free plant at each site. Unit costs are by site and scenario. */
  private static MultiPlantLocation oneClient(
      double[] capacity, double[] demands, double[][] costs) {
    double[] none = new double[capacity.length];
    MultiPlantLocation problem = Samples.of(none, capacity, 1, new double[1], none);
    problem.setModel(CapacityModel.RELAXED);
    for (int s = 0; s < demands.length; s++) {
      Parts.append(problem.getScenarios(), StudyFactory.eINSTANCE.createScenario(), "s");
    }
    problem.getClients().getFirst().setDemandSeries(series(demands));
    for (int i = 0; i < costs.length; i++) {
      problem.getLinks().get(i).setUnitCostSeries(series(costs[i]));
    }
    return problem;
  }

  private static Series series(double[] values) {
    Series series = StudyFactory.eINSTANCE.createSeries();
    series.setValues(values);
    return series;
  }

  /** A client takes what it needs from the cheapest sites. */
  private static double service(double demand, double[] unitCosts, double[] capacity) {
    double left = demand;
    double cost = 0;
    for (int i :
        IntStream.range(0, capacity.length)
            .boxed()
            .sorted(Comparator.comparing(k -> unitCosts[k]))
            .toList()) {
      double taken = Math.min(left, capacity[i]);
      cost += taken * unitCosts[i];
      left -= taken;
    }
    return cost;
  }

  private static double range(double[] values) {
    return Arrays.stream(values).max().orElseThrow() - Arrays.stream(values).min().orElseThrow();
  }
}
