package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.internal.structure.ScenarioSolver.Price;
import org.hedgeway.core.internal.structure.ScenarioSolver.Solution;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The scenario solver of uncapacitated location, against enumeration and the engine. */
class SiteSearchTest {
  private static final double NONE = Installed.NONE;

  static ScenarioSolver open(StochasticProgram program) {
    return program.structure(ScenarioSolver.Factory.class).orElseThrow().open(null);
  }

  /** One solver gets all requests, since it starts each from its last. Every other is stopped. */
  @Test
  void solvesAtAnyCostsInAnyBoxAndKeepsItsBoundWhenStopped() {
    for (int seed = 0; seed < 4 * Installed.SEEDS; seed++) {
      UncapacitatedSample sample =
          seed % 8 > 0
              ? UncapacitatedSample.random(seed)
              : new UncapacitatedSample(
                  UncapacitatedSample.generate("sites=7 clients=14 scenarios=1 seed=" + seed));
      StochasticProgram program = sample.program("");
      ScenarioSolver solver = open(program);
      Random random = new Random(seed);
      for (int round = 0; round < 12; round++) {
        int node = random.nextInt(sample.secondStage.size());
        double[] costs = random.doubles(sample.sites(), -100, 900).toArray();
        double[] lower = program.firstStage().lower().clone();
        double[] upper = program.firstStage().upper().clone();
        for (int i = 0; i < costs.length; i++) {
          int draw = random.nextInt(6);
          lower[i] = draw == 0 ? upper[i] : lower[i];
          upper[i] = draw == 1 ? lower[i] : upper[i];
        }
        IntToDoubleFunction cost =
            open ->
                (open & ~UncapacitatedSample.bits(upper)) != 0
                        || (~open & UncapacitatedSample.bits(lower)) != 0
                    ? NONE
                    : program.firstStage().withCosts(costs).cost(sample.design(open))
                        + sample.recourse(sample.secondStage.get(node), open);
        double least = IntStream.range(0, 1 << costs.length).mapToDouble(cost).min().orElseThrow();
        AtomicInteger polls = new AtomicInteger(round % 2 == 0 ? random.nextInt(4) : 1 << 30);
        Solution found =
            solver.solve(
                node, costs, lower, upper, 0, Stop.when(() -> polls.decrementAndGet() < 0));
        String where = "seed " + seed + ", round " + round;
        assertFalse(found.bound() > least + 1e-7, where);
        if (polls.get() >= 0) {
          assertEquals(least, found.bound(), 1e-5, where);
          assertEquals(least, found.value(), 1e-5, where);
        }
        if (least < NONE) {
          double copy = cost.applyAsDouble(UncapacitatedSample.bits(found.copy()));
          assertTrue(copy <= found.value() + 1e-7, where);
        }
      }
    }
  }

  @Test
  void itsRecourseFitsTheBlocksOfEachForm() {
    for (int seed = 0; seed < 2 * Installed.SEEDS; seed++) {
      UncapacitatedSample sample = UncapacitatedSample.random(seed);
      for (String form : List.of("tree", "flattened")) {
        StochasticProgram program = sample.program("uncapacitated-location.form=" + form);
        double[] design = program.firstStage().lower();
        Price price = open(program).price(0, design, 0, Stop.NEVER);
        double least =
            sample.recourse(sample.secondStage.getFirst(), UncapacitatedSample.bits(design));
        assertEquals(least, price.cost(), 1e-5, "seed " + seed);
        if (least < NONE) {
          assertEquals(
              least, verifiedCost(program, design, price.recourse()), 1e-5, "seed " + seed);
        }
      }
    }
  }

  /** Of the first node and its children, whose rows must all hold. */
  private static double verifiedCost(
      StochasticProgram program, double[] design, double[] recourse) {
    ScenarioTree tree = program.tree();
    int width = tree.block(0).model().columns();
    double[] path = DoubleStream.concat(Arrays.stream(design), Arrays.stream(recourse)).toArray();
    double cost = 0;
    int start = 0;
    for (int node = 0; node < tree.size(); node++) {
      if (node == 0 || tree.nodes().get(node).parent() == 0) {
        LinearModel model = tree.block(node).at(path);
        double[] x = Arrays.copyOfRange(recourse, start, start + width);
        for (int i = 0; i < model.rows(); i++) {
          double activity = model.matrix().dot(i, x);
          assertTrue(
              activity >= model.rowLower()[i] - 1e-9 && activity <= model.rowUpper()[i] + 1e-9);
        }
        cost += tree.probability(node) / tree.probability(0) * model.cost(x);
        start += width;
      }
    }
    assertEquals(recourse.length, start);
    return cost;
  }

  @ParameterizedTest
  @ValueSource(strings = {"sites=16 clients=25", "sites=7 clients=10 children=3"})
  void agreesWithTheEngineWhereItHasToBranch(String size) {
    long nodes = 0;
    int seeds = Installed.SEEDS / 3;
    for (int seed = 0; seed < seeds; seed++) {
      StochasticProgram program =
          Installed.compile(UncapacitatedSample.generate(size + " scenarios=1 seed=" + seed));
      LinearModel first = program.firstStage();
      ScenarioSolver solver = open(program);
      Solution found = solver.solve(0, first.costs(), first.lower(), first.upper(), 0, Stop.NEVER);
      double optimum = Installed.solve(program, Installed.exactly("extensive")).objective();
      assertEquals(optimum, found.bound(), Installed.slack(optimum), "seed " + seed);
      assertTrue(found.isExact());
      nodes += solver.drainCounters().get("siteSearchNodes");
    }
    assertTrue(nodes > seeds, nodes + " nodes");
  }

  @Test
  void theCheckVerifiesItsProofsWithNoEngine() {
    Engine idle =
        (Engine)
            Proxy.newProxyInstance(
                Engine.class.getClassLoader(),
                new Class<?>[] {Engine.class},
                (_, method, _) ->
                    switch (method.getName()) {
                      case "id" -> "highs";
                      case "whyUnavailable" -> Optional.empty();
                      default -> fail("The check asked the engine");
                    });
    Runner runner =
        new Runner(new Plugins(List.of(), List.of(idle), List.of(), List.of(), List.of()));
    for (int seed = 0; seed < 6 * Installed.SEEDS; seed += 2) {
      UncapacitatedSample sample = UncapacitatedSample.random(seed);
      StochasticProgram program = sample.program("");
      double[] design = program.firstStage().lower();
      double cost = sample.cost(UncapacitatedSample.bits(design));
      if (cost < NONE) {
        Evaluation priced = runner.evaluate(program, design, Request.defaults(), RunListener.NONE);
        assertEquals(cost, priced.objective(), 1e-6, "seed " + seed);
      }
    }
    // The thesis's 20F_30P_50S, whose optimum opens nothing now.
    StochasticProgram large =
        Installed.compile(UncapacitatedSample.generate("sites=20 clients=30 scenarios=50"));
    Evaluation priced =
        runner.evaluate(large, new double[20], Request.defaults(), RunListener.NONE);
    assertEquals(13720.768, priced.objective(), 1e-3);
  }
}
