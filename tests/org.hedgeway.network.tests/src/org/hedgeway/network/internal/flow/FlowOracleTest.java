package org.hedgeway.network.internal.flow;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.hedgeway.network.contract.BruteForce;
import org.hedgeway.network.contract.RandomNetworks;
import org.hedgeway.network.contract.Solving;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The fast oracle against enumeration, and against the native engine. */
class FlowOracleTest {
  @Test
  void cutsHoldAtEveryFeasibleDesignEvenFromMeansAndUnfinishedSolves() {
    int minorants = 0;
    int feasibilityCuts = 0;
    for (int seed = 0; seed < 30 * Solving.SEEDS; seed++) {
      NetworkData network = RandomNetworks.mixed(seed);
      Optional<PlainNetwork> plain = PlainNetwork.of(network);
      if (plain.isEmpty()) {
        continue;
      }
      BruteForce truth = new BruteForce(network);
      int[] feasible =
          truth.designs().filter(design -> Double.isFinite(truth.cost(design))).toArray();
      Cluster all = new Cluster(1, IntStream.range(0, network.scenarios().size()).toArray());
      List<Cluster> parts =
          Arrays.stream(all.scenarios()).mapToObj(FlowOracleTest::single).toList();
      List<Minorant> start = plain.get().start(parts, Stop.NEVER).orElseThrow().minorants();
      for (int design : feasible) {
        checkMinorants(start, truth, design, seed);
      }
      RecourseOracle oracle = plain.get().open(Stop.NEVER);
      SplittableRandom random = new SplittableRandom(seed);
      for (int trial = 0; trial < 12; trial++) {
        oracle.moveTo(point(random, network.arcs().size(), trial % 3 == 0));
        Answer answer =
            oracle.solve(trial % 2 == 0 ? all : parts.getFirst(), parts, random.nextInt(1, 12));
        assertNotEquals(State.FAILED, answer.state(), "seed " + seed);
        for (int design : feasible) {
          checkMinorants(answer.minorants(), truth, design, seed);
          assertTrue(
              answer.feasibilityCuts().stream()
                  .allMatch(cut -> cut.violation(truth.point(design)) <= 1e-9),
              "seed " + seed);
        }
        minorants += answer.minorants().size();
        feasibilityCuts += answer.feasibilityCuts().size();
      }
    }
    assertTrue(minorants > 300 && feasibilityCuts > 100, minorants + " and " + feasibilityCuts);
  }

  /** Bases are kept from point to point, as in a solve. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "nodes=6 arcs=24 commodities=10",
        "nodes=10 arcs=60 commodities=20",
        "nodes=40 arcs=200 commodities=6"
      })
  void valuesAgreeWithTheEngineAndCutsAreTight(String size) {
    Map<State, Integer> seen = new HashMap<>();
    for (int seed = 0; seed < Solving.SEEDS / 2; seed++) {
      StochasticProgram program = Solving.generated(size + " scenarios=3 seed=" + seed);
      RecourseOracle oracle =
          program.structure(RecourseOracle.Factory.class).orElseThrow().open(Stop.NEVER);
      SplittableRandom random = new SplittableRandom(seed);
      try (LpSolver lp = Solving.engine("scip").lp(program.tree().block(0).model())) {
        for (int trial = 0; trial < 60; trial++) {
          double[] point = point(random, program.firstStage().columns(), trial / 3 % 2 == 0);
          Cluster cluster = single(trial % 3);
          oracle.moveTo(point);
          Answer answer = oracle.solve(cluster, List.of(cluster), Integer.MAX_VALUE);
          LpStatus status = solveStrongForm(lp, program.tree().block(trial % 3), point);
          seen.merge(answer.state(), 1, Integer::sum);
          if (answer.state() == State.OPTIMAL) {
            assertEquals(LpStatus.OPTIMAL, status);
            assertEquals(lp.objective(), answer.value(), 1e-5 * answer.value());
            assertEquals(
                lp.objective(), value(answer.minorants().getFirst(), point), 1e-5 * answer.value());
          } else {
            assertTrue(answer.feasibilityCuts().getFirst().violation(point) > 0);
            assertEquals(LpStatus.INFEASIBLE, status);
          }
        }
      }
    }
    assertEquals(Set.of(State.OPTIMAL, State.INFEASIBLE), seen.keySet());
  }

  private static void checkMinorants(
      List<Minorant> byScenario, BruteForce truth, int design, int seed) {
    for (int s = 0; s < byScenario.size(); s++) {
      double bound = value(byScenario.get(s), truth.point(design));
      assertTrue(
          bound <= truth.recourse(s, design) + 1e-9 * Math.abs(byScenario.get(s).constant()),
          "seed " + seed);
    }
  }

  private static LpStatus solveStrongForm(LpSolver lp, Block block, double[] point) {
    LinearModel model = block.at(point);
    VariableBounds bounds = block.strengthening();
    double[] upper = model.upper().clone();
    for (int i = 0; i < bounds.size(); i++) {
      upper[bounds.columns()[i]] = bounds.factors()[i] * point[bounds.controls()[i]];
    }
    lp.setBounds(model.lower(), upper);
    lp.setRowBounds(model.rowLower(), model.rowUpper());
    return lp.solve(Stop.NEVER);
  }

  private static double[] point(SplittableRandom random, int arcs, boolean whole) {
    double closed = random.nextDouble(0.4);
    return random
        .doubles(arcs)
        .map(u -> u < closed ? 0 : whole ? 1 : Math.min(1, random.nextDouble(1.3)))
        .toArray();
  }

  private static Cluster single(int scenario) {
    return new Cluster(~scenario, new int[] {scenario});
  }

  private static double value(Minorant minorant, double[] point) {
    return minorant.constant()
        + IntStream.range(0, point.length).mapToDouble(a -> minorant.slopes()[a] * point[a]).sum();
  }
}
