package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Column generation on one scenario of set packing, against enumeration and the worked example. */
class PackingScenariosTest {
  private static final String PUBLISHED = "set-packing.exact-finish=false";

  @ParameterizedTest
  @CsvSource({
    "'', highs, 10",
    "set-packing.column-deletion=false, highs, 3",
    "set-packing.conflict-checks=false, highs, 3",
    "set-packing.exact-finish=false, highs, 3",
    "set-packing.scenarios=engine, highs, 1",
    "set-packing.scenarios=engine set-packing.conflict-checks=false, scip, 1",
    "set-packing.scenarios=engine, ojalgo, 1"
  })
  void agreesWithEnumerationAtAnyCostsInAnyBoxAndAtAnyStop(String options, String engine, int n) {
    for (int seed = 0; seed < n * Installed.SEEDS; seed++) {
      PackingSample sample = PackingSample.random(seed);
      Random random = new Random(seed);
      ScenarioSolver.Factory factory = factory(sample.compile(options));
      try (ScenarioSolver solver = factory.open(engine(engine))) {
        for (int s = 0; s < sample.scenarios(); s++) {
          AtomicInteger patience = new AtomicInteger(s == 1 ? random.nextInt(8) : 1 << 30);
          Stop stop = Stop.when(() -> patience.decrementAndGet() < 0);
          boolean exact = s != 1 && !options.equals(PUBLISHED);
          solve(sample, factory, solver, s, random, stop, exact);
          price(sample, solver, s, random, stop, exact);
        }
      }
    }
  }

  private static void solve(
      PackingSample sample,
      ScenarioSolver.Factory factory,
      ScenarioSolver solver,
      int s,
      Random random,
      Stop stop,
      boolean exact) {
    LinearModel first = sample.program.firstStage();
    double[] costs = Arrays.stream(first.costs()).map(c -> c * random.nextDouble(-1, 3)).toArray();
    double[] lower = Arrays.stream(costs).map(_ -> random.nextInt(6) == 0 ? 1 : 0).toArray();
    double[] upper = Arrays.stream(lower).map(l -> random.nextInt(6) == 0 ? l : 1).toArray();
    LinearModel box = first.withCosts(costs).withBounds(lower, upper);
    double optimum =
        sample.designs().stream()
            .filter(x -> inside(box, x))
            .mapToDouble(x -> box.cost(x) + sample.recourse(s, x))
            .min()
            .orElse(Installed.NONE);
    ScenarioSolver.Solution solution = solver.solve(s, costs, lower, upper, 1e-9, stop);
    if (optimum == Installed.NONE) {
      assertEquals(ScenarioSolver.Solution.INFEASIBLE, solution);
      return;
    }
    double slack = 1e-8 * Math.abs(optimum) + 1e-13;
    double[] copy = solution.copy();
    assertFalse(factory.excludes(lower, upper));
    assertTrue(inside(box, copy) && sample.firstCost(copy) < Installed.NONE);
    assertTrue(solution.bound() <= optimum + slack, solution + " for " + optimum);
    assertTrue(solution.value() >= box.cost(copy) + sample.recourse(s, copy) - slack);
    if (exact) {
      assertEquals(optimum, solution.value(), slack);
      assertEquals(optimum, solution.bound(), slack);
    }
  }

  private static void price(
      PackingSample sample, ScenarioSolver solver, int s, Random random, Stop stop, boolean exact) {
    double[] design = sample.designs().get(random.nextInt(sample.designs().size()));
    double cost = sample.recourse(s, design);
    double slack = 1e-8 * Math.abs(cost);
    ScenarioSolver.Price price = solver.price(s, design, 1e-9, stop);
    LinearModel rest = sample.program.tree().block(s).at(design);
    double[] y = price.recourse();
    assertTrue(inside(rest, y));
    assertTrue(
        IntStream.range(0, rest.rows())
            .allMatch(k -> rest.matrix().dot(k, y) <= rest.rowUpper()[k]));
    assertEquals(rest.cost(y), price.cost(), slack);
    assertTrue(price.bound() <= cost + slack);
    if (exact) {
      assertEquals(cost, price.cost(), slack);
      assertEquals(cost, price.bound(), slack);
    }
  }

  private static boolean inside(LinearModel box, double[] x) {
    return x.length == box.columns()
        && IntStream.range(0, x.length)
            .allMatch(j -> x[j] >= box.lower()[j] && x[j] <= box.upper()[j]);
  }

  @Test
  void theWorkedExampleHasTheFiguresOfTheThesis() {
    PackingSample sample = PackingTest.workedExample();
    double[] optima = {46.85, 58.6, 57.1, 61.9};
    for (int s = 0; s < optima.length; s++) {
      assertEquals(-optima[s], alone(sample.program, s, new HashMap<>()).bound(), 1e-9);
    }
    ScenarioSolver.Solution published = alone(sample.compile(PUBLISHED), 0, new HashMap<>());
    assertEquals(-50.99, published.bound(), 1e-6);
    assertEquals(-46.85, published.value(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "engine"})
  void onlyTheFinishFindsAColumnThatDoesNotPriceOut(String method) {
    PackingSample sample = PackingTest.triangle();
    String options = "set-packing.scenarios=" + method + " ";
    Map<String, Long> counters = new HashMap<>();
    ScenarioSolver.Solution published = alone(sample.compile(options + PUBLISHED), 0, counters);
    assertEquals(-3, published.bound(), 1e-6);
    assertEquals(-2, published.value(), 1e-9);
    assertFalse(counters.containsKey("finishColumns"));
    assertEquals(-2.9, alone(sample.compile(options), 0, counters).bound(), 1e-8);
    assertEquals(1, counters.get("finishColumns"));
    assertEquals(method.equals("auto"), counters.containsKey("maskSearches"));
    assertEquals(method.equals("engine"), counters.containsKey("engineSearches"));
  }

  @ParameterizedTest
  @CsvSource({"auto, true", "auto, false", "engine, true"})
  void deletionLeavesTheLpOptimumAsItIs(String method, boolean deletion) {
    PackingSample sample = generated("items=12 patterns=6 offers=120 scenarios=6");
    StochasticProgram program =
        sample.compile(
            "%s set-packing.scenarios=%s set-packing.column-deletion=%s"
                .formatted(PUBLISHED, method, deletion));
    Map<String, Long> counters = new HashMap<>();
    for (int s = 0; s < sample.scenarios(); s++) {
      assertEquals(Installed.least(whole(program, s)), alone(program, s, counters).bound(), 1e-6);
    }
    assertEquals(deletion, counters.containsKey("deletedColumns"), counters.toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void conflictChecksDropNodesAndColumns(boolean on) {
    ScenarioSolver.Factory factory =
        factory(PackingTest.workedExample().compile("set-packing.conflict-checks=" + on));
    double[] all = {1, 1, 1, 1};
    assertEquals(on, factory.excludes(new double[] {1, 1, 0, 0}, all));
    assertFalse(factory.excludes(new double[] {1, 0, 0, 1}, all));
    try (ScenarioSolver solver = factory.open(engine("highs"))) {
      assertEquals(-24.1, solver.price(0, new double[] {0, 0, 0, 1}, 1e-9, Stop.NEVER).cost());
      assertEquals(on ? 4 : 0, solver.drainCounters().getOrDefault("conflictingColumns", 0L));
    }
  }

  @Test
  void theCheckNeedsNoEngineWhereTheProverShowsItsSearch() {
    Engine absent =
        (Engine)
            Proxy.newProxyInstance(
                Engine.class.getClassLoader(),
                new Class<?>[] {Engine.class},
                (_, method, _) ->
                    switch (method.getName()) {
                      case "id" -> "absent";
                      case "whyUnavailable" -> Optional.empty();
                      default -> fail("The check called " + method);
                    });
    Runner runner =
        new Runner(new Plugins(List.of(), List.of(absent), List.of(), List.of(), List.of()));
    Request request = Request.defaults().withEngine("absent");
    PackingSample sample =
        generated("items=14 patterns=4 offers=40 scenarios=5 offer-threshold=0.75");
    for (double[] design : sample.designs()) {
      if (IntStream.range(0, sample.scenarios()).allMatch(s -> sample.recourse(s, design) < 0)) {
        assertEquals(
            -sample.cost(design),
            runner.evaluate(sample.program, design, request, RunListener.NONE).objective(),
            1e-9);
      }
    }
  }

  /** The patterns and one scenario's offers in one model. */
  private static LinearModel whole(StochasticProgram program, int s) {
    LinearModel first = program.firstStage();
    LinearModel second = program.tree().block(s).model();
    LinearModel.Builder both = new LinearModel.Builder();
    Arrays.stream(first.costs()).forEach(cost -> both.column(cost, 0, 1, true));
    Arrays.stream(second.costs()).forEach(cost -> both.column(cost, 0, 1, true));
    for (int k = 0; k < first.rows(); k++) {
      for (int p = first.matrix().starts()[k]; p < first.matrix().starts()[k + 1]; p++) {
        both.add(first.matrix().indices()[p], 1);
      }
      for (int p = second.matrix().starts()[k]; p < second.matrix().starts()[k + 1]; p++) {
        both.add(first.columns() + second.matrix().indices()[p], 1);
      }
      both.endRow(0, 1);
    }
    return both.build();
  }

  private static PackingSample generated(String options) {
    return new PackingSample(PackingTest.generate(options));
  }

  /** One scenario with the true costs. */
  private static ScenarioSolver.Solution alone(
      StochasticProgram program, int s, Map<String, Long> counters) {
    LinearModel first = program.firstStage();
    try (ScenarioSolver solver = factory(program).open(engine("highs"))) {
      ScenarioSolver.Solution solution =
          solver.solve(s, first.costs(), first.lower(), first.upper(), 1e-9, Stop.NEVER);
      counters.putAll(solver.drainCounters());
      return solution;
    }
  }

  private static ScenarioSolver.Factory factory(StochasticProgram program) {
    return program.structure(ScenarioSolver.Factory.class).orElseThrow();
  }

  private static Engine engine(String id) {
    return Installed.PLUGINS.engines().stream()
        .filter(engine -> engine.id().equals(id) && engine.whyUnavailable().isEmpty())
        .findFirst()
        .orElseThrow();
  }
}
