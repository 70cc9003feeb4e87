package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.internal.structure.Aggregation.Group;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.study.Problem;
import org.hedgeway.uncapacitated.internal.uncapacitated.Site;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenario aggregation on uncapacitated location, against enumeration. */
class AggregationTest {
  private static final String ID = "scenario-aggregation";

  /** A run with options of the solver, given without their prefix. */
  static Result aggregate(Problem problem, String options) {
    Settings settings = Installed.settings(options.replaceAll("(\\S+=)", ID + ".$1"));
    return Installed.solve(
        Installed.compile(problem), Installed.exactly(ID).withSettings(settings));
  }

  /** The first so many scenarios, which are equally likely. */
  static Group group(int size) {
    double[] weights = new double[size];
    Arrays.fill(weights, 1.0 / size);
    return new Group(
        new ScenarioTree.Node("g", ScenarioTree.ROOT, 1),
        IntStream.range(0, size).toArray(),
        weights);
  }

  @Test
  void saysNothingFalseHoweverMuchItMerges() {
    int merged = 0;
    for (int seed = 0; seed < 8 * Installed.SEEDS; seed += 2) {
      UncapacitatedSample sample = UncapacitatedSample.random(seed);
      if (seed % 4 == 0) {
        // Free service must not hide that a client forces a site open.
        sample.problem.getLinks().forEach(link -> link.setUnitCostSeries(null));
        sample.problem.getLinks().forEach(link -> link.setUnitCost(0));
      }
      sample.problem.getSites().forEach(site -> site.setLateCostSeries(null));
      Result result = aggregate(sample.problem, "tolerance=2");
      sample.check(result, false, "seed " + seed);
      assertEquals(sample.optimum() < Installed.NONE, result.evaluation() != null, "seed " + seed);
      merged += result.counters().get("groups") < sample.secondStage.size() ? 1 : 0;
    }
    assertTrue(merged > Installed.SEEDS, merged + " were merged");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 3, FEASIBLE",
    "tolerance=0, 12, OPTIMAL",
    "tolerance=0 demand-range=75, 12, OPTIMAL",
    "tolerance=0 demand-range=75 cost-range=300, 3, FEASIBLE",
    "tolerance=2, 1, FEASIBLE",
    "solver=extensive, 3, FEASIBLE"
  })
  void findsTheClustersAndClaimsAnOptimumOnlyWithAProof(
      String options, long groups, Status status) {
    UncapacitatedSample sample =
        new UncapacitatedSample(UncapacitatedSample.generate("scenarios=12 clusters=3"));
    Result result = aggregate(sample.problem, options);
    assertEquals(groups, result.counters().get("groups"));
    assertEquals(status, result.status());
    sample.check(result, false, options);
    assertTrue(groups == 1 || result.gap() < 0.06, "gap " + result.gap());
  }

  @Test
  void mergingEqualScenariosLosesNothing() {
    UncapacitatedSample sample =
        new UncapacitatedSample(
            UncapacitatedSample.generate("scenarios=7 clusters=2 cluster-spread=0"));
    Result result = aggregate(sample.problem, "");
    assertEquals(2, result.counters().get("groups"));
    sample.check(result, true, "equal scenarios");
  }

  /**
   * Two sites at 0.25 each have the unit costs (1, 3) or (3, 1). Both together cost 0.5 + 1. The
   * mean has the costs (2, 2), so it opens one for 2.25, which is also what that design costs.
   */
  @Test
  void notesTheErrorAndTheRegret() {
    UncapacitatedLocation problem = UncapacitatedSample.generate("sites=2 clients=1 scenarios=2");
    for (int i = 0; i < 2; i++) {
      Site site = problem.getSites().get(i);
      site.setFixedCost(0.25);
      site.setLateCost(Installed.NONE);
      site.setLateCostSeries(null);
      problem.getLinks().get(i).getUnitCostSeries().setValues(new double[] {1 + 2 * i, 3 - 2 * i});
    }
    problem.getClients().getFirst().getDemandSeries().setValues(new double[] {1, 1});
    Result result = aggregate(problem, "tolerance=1 compare=true");
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(2.25, result.objective(), 1e-9);
    String notes = String.join(" ", result.notes());
    assertTrue(notes.contains("into 1. The merged optimum is 2.25,"), notes);
    assertTrue(notes.contains("cost of service by at most 2."), notes);
    assertTrue(
        notes.contains(
            "optimum is 1.5. The error of the merged one is -50.000%, and the regret of its design 50.000%."),
        notes);
  }

  @Test
  void refusesWhatItCannotMerge() {
    assertThrows(
        InputException.class, () -> aggregate(UncapacitatedSample.generate("children=2"), ""));
    assertThrows(InputException.class, () -> aggregate(Installed.generate("location", ""), ""));
    for (String solver : List.of(ID, "none", "benders-classic")) {
      assertThrows(
          InputException.class,
          () -> aggregate(UncapacitatedSample.generate(""), "solver=" + solver));
    }
  }
}
