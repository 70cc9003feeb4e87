package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.model.Finding;
import org.hedgeway.packing.internal.packing.PackingFactory;
import org.hedgeway.packing.internal.packing.SetPacking;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The set packing family: its rules, its generator, and every solver that accepts it. */
class PackingTest {
  /** Section 4.3.1 of Wang's thesis, with the rewards as they are printed. */
  static PackingSample workedExample() {
    return PackingSample.parse(
        5,
        "35:25 13:20.38 235:38.15 24:21.85",
        "15:12.9 23:12.4 125:21.8 245:24.5 135:24.1 12:13.7",
        "135:30.9 34:14.3 124:33.6 4:7.6 125:31.5 145:30.1",
        "234:30.5 345:31.8 35:20.7 125:30.8 135:34.9 24:22.2",
        "125:30.6 235:30 135:40 24:21.9 4:12.7 35:22.9");
  }

  /**
   * The LP takes half of each pattern, at prices that keep out the offer that the optimum needs.
   */
  static PackingSample triangle() {
    return PackingSample.parse(3, "12:2 23:2 13:2", "3:0.9");
  }

  static SetPacking generate(String options) {
    return (SetPacking) Installed.generate("set-packing", options);
  }

  static Stream<Named<Solver>> solvers() {
    StochasticProgram deterministic = PackingSample.parse(1, "1:1").program;
    return Installed.PLUGINS.solvers().stream()
        .filter(solver -> solver.refusal(deterministic).isEmpty())
        .map(solver -> Named.of(solver.id(), solver));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void agreesWithEnumeration(Solver solver) {
    Stream.concat(
            Stream.of(workedExample(), triangle(), new PackingSample(empty())),
            IntStream.range(0, Installed.SEEDS).mapToObj(PackingSample::random))
        .filter(sample -> solver.refusal(sample.program).isEmpty())
        .forEach(sample -> check(sample, solve(sample, solver.id(), ""), solver.exact()));
  }

  @ParameterizedTest
  @CsvSource({
    "packing-columns, packing-columns.column-deletion=true, true",
    "packing-columns, packing-columns.exact-finish=false, false",
    "d3, set-packing.exact-finish=false, false",
    "d3, set-packing.conflict-checks=false, true",
    "d3, set-packing.scenarios=mip, true"
  })
  void noOptionMakesAResultFalse(String solver, String options, boolean exact) {
    for (int seed = 0; seed < Installed.SEEDS; seed++) {
      PackingSample sample = PackingSample.random(seed);
      check(sample, solve(sample, solver, options), exact);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "packing-columns, packing-columns.exact-finish=false",
    "d3, set-packing.exact-finish=false"
  })
  void thePublishedMethodsDoNotCallTheirGuessOptimal(String solver, String options) {
    PackingSample sample = triangle();
    assertEquals(-2.9, sample.optimum(), 1e-12);
    Result result = solve(sample, solver, options);
    assertEquals(Status.FEASIBLE, result.status());
    assertEquals(3, result.bound(), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "d3.multipliers=subgradient d3.steps=1, 56.1125",
    "d3.form=constant, 55.1833",
    "d3.form=matrix, 54.325"
  })
  void theWorkedExampleHasItsRootBounds(String options, double bound) {
    assertEquals(bound, solve(workedExample(), "d3", "d3.root-only=true " + options).bound(), 5e-5);
  }

  @Test
  void theWorkedExampleTakesTheFourthPattern() {
    Result result = solve(workedExample(), "auto", "");
    assertEquals(54.325, result.objective(), 1e-9);
    assertArrayEquals(new double[] {0, 0, 0, 1}, result.evaluation().design());
  }

  @ParameterizedTest
  @CsvSource({
    "20, 20, 50, 100, 0.6, 0.55, 60199, 31.4499",
    "20, 20, 80, 100, 0.6, 0.55, 87670, 32.3868",
    "20, 20, 100, 100, 0.6, 0.55, 105882, 34.4981",
    "20, 20, 120, 100, 0.6, 0.55, 124928, 36.2190",
    "20, 20, 150, 100, 0.6, 0.55, 152931, 39.0146",
    "30, 30, 150, 150, 0.6, 0.55, 355468, 30.8000",
    "20, 10, 200, 100, 0.65, 0.6, 167260, 53.0357",
    "20, 10, 200, 100, 0.6, 0.55, 188163, 42.0320",
    "20, 10, 200, 100, 0.55, 0.5, 208835, 33.0511",
    "20, 10, 200, 100, 0.5, 0.45, 230096, 28.1652",
    "20, 10, 200, 100, 0.45, 0.4, 250963, 24.1922"
  })
  void theGeneratorMakesTheInstancesOfTheThesis(
      int items,
      int patterns,
      int offers,
      int scenarios,
      double first,
      double second,
      int nonzeros,
      double optimum) {
    StochasticProgram program =
        Installed.compile(
            generate(
                "items=%d patterns=%d offers=%d scenarios=%d pattern-threshold=%s offer-threshold=%s"
                    .formatted(items, patterns, offers, scenarios, first, second)));
    int entries = 0;
    for (int s = 0; s < program.tree().size(); s++) {
      Block block = program.tree().block(s);
      entries += block.linking().indices().length + block.model().matrix().indices().length;
    }
    assertEquals(nonzeros, entries);
    Result result = Installed.solve(program, Installed.exactly("auto").withThreads(2));
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals("d3", result.solver());
    assertEquals(optimum, result.objective(), 5e-5);
  }

  @ParameterizedTest
  @CsvSource({"0.7, d3", "0.95, integer-l-shaped"})
  void autoTakesD3WhereSetsOverlapMuch(String threshold, String solver) {
    SetPacking problem =
        generate(
            "items=80 scenarios=3 pattern-threshold=%s offer-threshold=%<s".formatted(threshold));
    assertEquals(
        solver,
        Installed.solve(Installed.compile(problem), Installed.exactly("auto").withTimeLimit(0))
            .solver());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"items=0", "pattern-threshold=1", "offers=100000 scenarios=100000", "items=99999"})
  void theGeneratorRefusesSettingsOutOfRange(String options) {
    assertThrows(InputException.class, () -> generate(options));
  }

  @Test
  void theCharterKeepsItsWeekendFree() {
    SetPacking charter =
        (SetPacking)
            Installed.read(Installed.ROOT.resolve("examples/charter-auction.hedgeway"), "")
                .getProblem();
    Installed.family(charter).validate(charter, finding -> fail(finding.fault()));
    PackingSample sample = new PackingSample(charter);
    assertEquals(-7545, sample.optimum(), 1e-9);
    Evaluation best = solve(sample, "auto", "").evaluation();
    assertArrayEquals(new double[] {0, 1, 0, 0, 0, 0}, best.design());
    assertEquals(
        List.of("Harbour tour", "Buoy repair"),
        Arrays.stream(best.scenarios().get(2).columns())
            .mapToObj(column -> sample.program.tree().label(2, column).name())
            .toList());
    charter.getOffers().clear();
    assertEquals(6700, Installed.optimum(charter), 1e-9);
  }

  @Test
  void faultsAreNamed() {
    assertRefused(
        "the reward of pattern 'p2' is NaN", p -> p.getPatterns().get(1).setReward(Double.NaN));
    assertRefused(
        "the scenario of offer 'o1' is missing", p -> p.getOffers().getFirst().setScenario(null));
    assertRefused("the scenario of offer 'o1' is not in", p -> p.getScenarios().removeFirst());
    assertRefused("an item of pattern 'p1' is not in", p -> p.getItems().removeLast());
    assertRefused("more than one item is called 'k2'", p -> p.getItems().getFirst().setName("k2"));
    assertRefused(
        "scenario 's2' has no probability", p -> p.getScenarios().getFirst().setProbability(1));

    SetPacking odd = PackingSample.parse(1, ":1 1:0").packing;
    assertEquals(
        List.of(
            "pattern 'p1' uses no item, so it is always taken",
            "pattern 'p2' earns nothing, so it is never worth taking"),
        findings(odd));
    assertEquals(1, Installed.optimum(odd));
  }

  private static void assertRefused(String fault, Consumer<SetPacking> damage) {
    SetPacking problem = workedExample().packing;
    damage.accept(problem);
    assertTrue(findings(problem).getFirst().startsWith(fault), findings(problem).getFirst());
    InputException refusal = assertThrows(InputException.class, () -> Installed.compile(problem));
    assertEquals(findings(problem).getFirst(), refusal.fault());
  }

  private static List<String> findings(SetPacking problem) {
    List<Finding> found = new ArrayList<>();
    Installed.family(problem).validate(problem, found::add);
    return found.stream().map(Finding::fault).toList();
  }

  private static SetPacking empty() {
    return PackingFactory.eINSTANCE.createSetPacking();
  }

  private static Result solve(PackingSample sample, String solver, String options) {
    return Installed.solve(
        sample.compile(options),
        Installed.exactly(solver).withSettings(Installed.settings(options)));
  }

  private static void check(PackingSample sample, Result result, boolean exact) {
    double optimum = -sample.optimum();
    double slack = 1e-6 * optimum + 1e-12;
    String where = result + " for " + optimum;
    assertFalse(result.bound() < optimum - slack, where);
    if (result.evaluation() != null) {
      assertEquals(-sample.cost(result.evaluation().design()), result.objective(), slack, where);
    }
    if (exact || result.status() == Status.OPTIMAL) {
      assertEquals(Status.OPTIMAL, result.status(), where);
      assertEquals(optimum, result.objective(), slack, where);
    }
  }
}
