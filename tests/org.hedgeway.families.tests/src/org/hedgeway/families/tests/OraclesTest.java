package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.location.FacilityLocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The families' oracles, witnesses and separator against the engine and against every design. */
class OraclesTest {
  @ParameterizedTest
  @ValueSource(strings = {"location", "interdiction"})
  void cutsAtAnyPointHoldAtEveryDesign(String family) {
    Map<State, Integer> seen = new HashMap<>();
    for (int seed = 0; seed < 3 * Installed.SEEDS; seed++) {
      Sample sample = Sample.of(family, seed);
      Random random = new Random(seed);
      List<Cluster> clusters = new ArrayList<>();
      IntStream.range(0, sample.scenarios())
          .forEach(s -> clusters.add(new Cluster(~s, new int[] {s})));
      clusters.add(new Cluster(1, IntStream.range(0, sample.scenarios()).toArray()));
      RecourseOracle oracle = oracle(sample);
      for (int round = 0; round < 8; round++) {
        double[] point = point(random, sample.program.firstStage().columns(), round % 4 == 0);
        oracle.moveTo(point);
        for (Cluster cluster : clusters) {
          // The prices of one cluster give cuts for any other, even if the solve is cut short.
          Answer answer = oracle.solve(cluster, clusters, round % 3 == 2 ? 0 : Integer.MAX_VALUE);
          seen.merge(answer.state(), 1, Integer::sum);
          checkCuts(sample, point, answer, clusters, "seed " + seed + ", round " + round);
        }
      }
    }
    assertEquals(
        family.equals("location")
            ? Set.of(State.OPTIMAL, State.INFEASIBLE, State.UNFINISHED)
            : Set.of(State.OPTIMAL),
        seen.keySet());
  }

  private static void checkCuts(
      Sample sample, double[] point, Answer answer, List<Cluster> parts, String where) {
    assertEquals(
        answer.state() == State.INFEASIBLE,
        answer.feasibilityCuts().stream().anyMatch(cut -> cut.violation(point) > 0),
        where);
    for (double[] design : sample.designs()) {
      if (sample.cost(design) < Installed.NONE) {
        answer.feasibilityCuts().forEach(cut -> assertTrue(cut.violation(design) < 1e-9, where));
        for (int p = 0; p < answer.minorants().size(); p++) {
          double truth = average(sample, parts.get(p), design);
          assertTrue(answer.minorants().get(p).at(design) <= truth + Installed.slack(truth), where);
        }
      }
    }
  }

  /** The large problems make the oracle adjust its prices before it balances the sites. */
  @Test
  void transportEqualsTheStrongLp() {
    List<Sample> samples = new ArrayList<>();
    IntStream.range(0, 3 * Installed.SEEDS)
        .forEach(seed -> samples.add(Sample.of("location", seed)));
    for (String options : List.of("capacity-ratio=3", "capacity-ratio=5 seed=2")) {
      samples.add(
          new LocationSample(
              (FacilityLocation)
                  Installed.generate("location", "sites=14 customers=200 scenarios=1 " + options)));
    }
    Random random = new Random(1);
    for (Sample sample : samples) {
      RecourseOracle oracle = oracle(sample);
      for (int round = 0; round < 6; round++) {
        double[] point = point(random, sample.program.firstStage().columns(), round % 3 == 0);
        oracle.moveTo(point);
        Cluster one =
            new Cluster(~(round % sample.scenarios()), new int[] {round % sample.scenarios()});
        Answer answer = oracle.solve(one, List.of(one), Integer.MAX_VALUE);
        double truth = sample.price(one.scenarios()[0], point);
        assertEquals(truth == Installed.NONE ? State.INFEASIBLE : State.OPTIMAL, answer.state());
        if (truth < Installed.NONE) {
          assertEquals(truth, answer.value(), Installed.slack(truth));
          assertEquals(truth, answer.minorants().getFirst().at(point), Installed.slack(truth));
        }
      }
    }
  }

  @Test
  void pathsAreExactAtDesignsAndAtLeastTheLpBetweenThem() {
    int stronger = 0;
    for (int seed = 0; seed < 3 * Installed.SEEDS; seed++) {
      Sample sample = Sample.of("interdiction", seed);
      Random random = new Random(seed);
      RecourseOracle oracle = oracle(sample);
      for (int round = 0; round < 8; round++) {
        double[] point = point(random, sample.program.firstStage().columns(), round % 2 == 0);
        int s = round % sample.scenarios();
        oracle.moveTo(point);
        double value =
            oracle.solve(new Cluster(~s, new int[] {s}), List.of(), Integer.MAX_VALUE).value();
        double lp = Installed.least(sample.program.tree().block(s).at(point));
        assertTrue(value >= lp - 1e-7, "seed " + seed);
        stronger += value > lp + 1e-3 ? 1 : 0;
        if (round % 2 == 0) {
          assertEquals(sample.price(s, point), value, 1e-12, "seed " + seed);
          assertEquals(sample.price(s, point), lp, 1e-7, "seed " + seed);
        }
      }
    }
    assertTrue(stronger > 0);
  }

  /** With no engine to fall back on, the check must accept every certificate of the witness. */
  @ParameterizedTest
  @ValueSource(strings = {"location", "interdiction"})
  void theWitnessAloneSatisfiesTheCheck(String family) {
    Engine absent = stub(Engine.class, Map.of("id", "absent", "whyUnavailable", Optional.empty()));
    for (int seed = 0; seed < 3 * Installed.SEEDS; seed++) {
      Sample sample = Sample.of(family, seed);

      Runner runner =
          new Runner(
              new Plugins(
                  Installed.PLUGINS.solvers(),
                  List.of(absent),
                  List.of(),
                  List.of(),
                  Installed.PLUGINS.executors()));
      for (double[] design : sample.designs()) {
        double cost =
            runner
                .evaluate(
                    sample.program,
                    design,
                    Installed.exactly("auto").withEngine("absent"),
                    RunListener.NONE)
                .objective();
        assertEquals(sample.cost(design), cost, Installed.slack(cost), "seed " + seed);
      }
    }
  }

  @Test
  void roundedCapacityRowsKeepEveryFeasibleDesign() {
    CutSeparator separator =
        Plugins.find(Installed.PLUGINS.separators(), "separator", "location-capacity-rounding");
    SolveContext context = stub(SolveContext.class, Map.of("settings", Settings.DEFAULTS));
    int found = 0;
    for (int seed = 0; seed < 5 * Installed.SEEDS; seed++) {
      Sample sample = Sample.of("location", seed);
      Random random = new Random(seed);
      for (CutSeparator.Session session :
          separator.open(sample.program, context).stream().toList()) {
        for (int round = 0; round < 20; round++) {
          double[] point = point(random, sample.program.firstStage().columns(), false);
          for (Cut cut : session.separate(point)) {
            found++;
            assertTrue(cut.violation(point) > 0);
            sample
                .designs()
                .forEach(
                    y -> assertTrue(cut.violation(y) < 1e-9 || sample.cost(y) == Installed.NONE));
          }
        }
      }
    }
    assertTrue(found > 100, found + " cuts");
  }

  /** An object that has these answers, and fails the test if it is asked anything else. */
  static <T> T stub(Class<T> type, Map<String, Object> answers) {
    return type.cast(
        java.lang.reflect.Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (_, method, _) ->
                Optional.ofNullable(answers.get(method.getName()))
                    .orElseGet(() -> fail("Called " + method))));
  }

  private static RecourseOracle oracle(Sample sample) {
    return sample.program.structure(RecourseOracle.Factory.class).orElseThrow().open(Stop.NEVER);
  }

  private static double[] point(Random random, int size, boolean whole) {
    return random
        .doubles(size)
        .map(v -> whole ? Math.rint(0.2 + 0.8 * v) : Math.clamp(1.3 * v - 0.15, 0, 1))
        .toArray();
  }

  private static double average(Sample sample, Cluster cluster, double[] design) {
    if (cluster.scenarios().length == 1) {
      return sample.recourse(cluster.scenarios()[0], design);
    }
    return Arrays.stream(cluster.scenarios())
        .mapToDouble(s -> sample.probability(s) * sample.recourse(s, design))
        .sum();
  }
}
