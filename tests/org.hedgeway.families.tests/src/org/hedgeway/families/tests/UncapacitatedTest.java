package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.Fingerprint;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.uncapacitated.internal.uncapacitated.Outcome;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedFactory;
import org.hedgeway.uncapacitated.internal.uncapacitated.UncapacitatedLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formulations, rules and example of uncapacitated location. */
class UncapacitatedTest {
  private static final String KEY = UncapacitatedSample.FAMILY + ".";

  @ParameterizedTest
  @CsvSource({
    "extensive, linking=strong",
    "extensive, linking=big-m",
    "extensive, form=flattened",
    "auto, form=tree",
    "auto, form=flattened"
  })
  void everyFormHasTheOptimumOfEnumeration(String solver, String option) {
    for (int seed = 0; seed < Installed.SEEDS; seed++) {
      UncapacitatedSample sample = UncapacitatedSample.random(seed);
      Result result = Installed.solve(sample.program(KEY + option), Installed.exactly(solver));
      sample.check(result, true, "seed " + seed);
    }
  }

  @Test
  void theFormsHaveTheShapesOfTheThesis() {
    ScenarioTree two = sample("sites=10 clients=50 scenarios=50").program("").tree();
    assertEquals(25_510, 10 + two.size() * two.block(0).model().columns());
    assertEquals(27_500, two.size() * two.block(0).model().rows());
    assertFalse(two.block(0).model().integer()[10]);
    assertTrue(sample("service=integer").program("").tree().block(0).model().integer()[10]);

    UncapacitatedSample three = sample("sites=3 clients=4 scenarios=10 children=4");
    assertEquals(3, three.program("").tree().stages());
    assertEquals(40, three.program("").tree().leaves().length);
    ScenarioTree flat = three.program(KEY + "form=flattened").tree();
    assertEquals(2, flat.stages());
    assertEquals(4 * 2 * 15, flat.block(0).model().columns());
    assertEquals(4 * 2 * 16 + 3 * 15, flat.block(0).model().rows());
    assertEquals(
        120,
        IntStream.range(0, 120).mapToObj(k -> flat.labels().apply(k).name()).distinct().count());
  }

  @Test
  void theBigMRelaxesWorse() {
    UncapacitatedSample sample = sample("");
    double strong = Installed.least(sample.program("").tree().block(0).at(new double[5]));
    ScenarioTree weak = sample.program(KEY + "linking=big-m").tree();
    assertTrue(Installed.least(weak.block(0).at(new double[5])) < 0.9 * strong);
  }

  @Test
  void aTreeMustAddUp() {
    refused(
        "the probabilities of the scenarios of the second stage sum to 0.9, not 1",
        p -> weigh(p, 0, 0.5, 0.4));
    refused(
        "the probabilities of the scenarios that follow scenario 's2' sum to 0.5, not 1",
        p -> weigh(p, 4, 0.25, 0.25));
    refused(
        "scenario 's1.2' has no probability, but other scenarios that follow scenario 's1' have",
        p -> weigh(p, 2, 1));
    refused("the probability of scenario 's1' is -0.5", p -> weigh(p, 0, -0.5, 1.5));
  }

  @Test
  void aTreeHasTwoStagesOrThree() {
    refused(
        "scenario 's1.2' follows scenario 's1.1', which has a parent itself", p -> follow(p, 3, 2));
    refused("scenario 's1' follows scenario 's1', which has a parent itself", p -> follow(p, 0, 0));
    refused(
        "scenario 's1.2' has no outcome in the third stage, but others have",
        p -> ((Outcome) p.getScenarios().get(3)).setParent(null));
    refused(
        "the parent of scenario 's1.2' is not in the problem",
        p ->
            ((Outcome) p.getScenarios().get(3)).setParent(StudyFactory.eINSTANCE.createScenario()));
  }

  @Test
  void numbersAndLinksAreChecked() {
    refused("the fixed cost of site 'f1' is -1.0", p -> p.getSites().getFirst().setFixedCost(-1));
    refused(
        "the late cost of site 'f1' is NaN", p -> p.getSites().getFirst().setLateCost(Double.NaN));
    refused(
        "the demand of client 'c1' is -1.0, which is negative",
        p -> p.getClients().getFirst().setDemand(-1));
    refused(
        "the unit cost of link 'l1' in scenario 's2' is -2.0",
        p ->
            p.getLinks()
                .getFirst()
                .getUnitCostSeries()
                .setValues(new double[] {Double.NaN, -2, 1, 1, 1, 1}));
    refused(
        "the unit cost of link 'l1' has 1 values for 6 scenarios",
        p -> p.getLinks().getFirst().getUnitCostSeries().setValues(new double[1]));
    refused("the client of link 'l1' is missing", p -> p.getLinks().getFirst().setClient(null));
    refused(
        "link 'l2' joins site 'f1' and client 'c1' a second time",
        p -> p.getLinks().get(1).setClient(p.getClients().getFirst()));
  }

  @Test
  void aClientOutOfReachIsFoundAndMakesTheProblemInfeasible() {
    UncapacitatedLocation problem = UncapacitatedSample.generate("sites=1 clients=2 scenarios=2");
    problem.getLinks().removeLast();
    assertEquals("client 'c2' has no link to a site that may open", faults(problem).getFirst());
    assertEquals(
        Status.INFEASIBLE,
        Installed.solve(Installed.compile(problem), Installed.exactly("auto")).status());
  }

  @Test
  void anEmptyProblemCostsNothing() {
    assertEquals(
        0, Installed.optimum(UncapacitatedFactory.eINSTANCE.createUncapacitatedLocation()));
  }

  @ParameterizedTest
  @CsvSource({
    "sites=0, from 1 to 1000",
    "premium=-1, from 0 to 1000",
    "sites=1000 clients=2000, Lower sites or clients",
    "sites=1 clients=1 scenarios=1000000 children=1, Lower scenarios or children",
    "sites=100 clients=100 scenarios=5000, 20000000 costs",
    "scenarios=4 clusters=5, 4 scenarios cannot form 5 clusters",
    "children=2 clusters=2, Set children or clusters to 0"
  })
  void theGeneratorRefusesWhatIsOutOfRange(String options, String words) {
    String message = assertThrows(InputException.class, () -> sample(options)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aSavedTreeOpensAsItWas(@TempDir Path folder) {
    UncapacitatedLocation problem = UncapacitatedSample.random(5).problem;
    Path file = folder.resolve("tree.hedgeway");
    Installed.STUDIES.write(Studies.of(problem), file);
    assertEquals(Fingerprint.of(problem), Fingerprint.of(Installed.read(file, "").getProblem()));
  }

  /** The story in the README of the examples. */
  @Test
  void theExampleOpensOneHubNowAndAnotherInABoom() {
    UncapacitatedLocation problem =
        (UncapacitatedLocation)
            Installed.read(Installed.ROOT.resolve("examples/parcel-lockers.hedgeway"), "")
                .getProblem();
    assertEquals(List.of(), faults(problem));
    StochasticProgram program = Installed.compile(problem);
    Result result = Installed.solve(program, Installed.exactly("auto"));
    new UncapacitatedSample(problem).check(result, true, "the example");
    assertEquals(7852.1, result.objective(), 1e-6);
    assertArrayEquals(new double[] {1, 0, 0, 0, 0}, result.evaluation().design());
    assertEquals(
        List.of("Boom in the west open[Elbląg]@3", "Boom in the east open[Katowice]@3"),
        result.evaluation().scenarios().stream()
            .flatMap(scenario ->
                IntStream.of(scenario.columns())
                    .mapToObj(program.tree().labels())
                    .filter(label -> label.group().equals("openings"))
                    .map(label -> scenario.name() + " " + label.name()))
            .toList());
    problem.getSites().forEach(site -> site.setLateCost(Installed.NONE));
    assertEquals(8139.5, Installed.optimum(problem), 1e-6);
  }

  private static UncapacitatedSample sample(String options) {
    return new UncapacitatedSample(UncapacitatedSample.generate(options));
  }

  private static void weigh(UncapacitatedLocation problem, int first, double... probabilities) {
    for (int s = 0; s < probabilities.length; s++) {
      problem.getScenarios().get(first + s).setProbability(probabilities[s]);
    }
  }

  private static void follow(UncapacitatedLocation problem, int child, int parent) {
    ((Outcome) problem.getScenarios().get(child)).setParent(problem.getScenarios().get(parent));
  }

  /** Validation and compiling say the same of a small tree after a change. */
  private static void refused(String fault, Consumer<UncapacitatedLocation> change) {
    UncapacitatedLocation problem = UncapacitatedSample.generate("scenarios=2 children=2");
    assertEquals(List.of(), faults(problem));
    change.accept(problem);
    assertEquals(fault, faults(problem).getFirst());
    assertEquals(
        fault, assertThrows(InputException.class, () -> Installed.compile(problem)).fault());
  }

  private static List<String> faults(Problem problem) {
    List<String> faults = new ArrayList<>();
    Installed.family(problem).validate(problem, finding -> faults.add(finding.fault()));
    return faults;
  }
}
