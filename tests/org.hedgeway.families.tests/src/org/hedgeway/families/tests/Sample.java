package org.hedgeway.families.tests;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Scenario;

/** A seeded problem that is small enough to price every design, straight from its model. */
abstract class Sample {
  private static final Map<String, Sample> MADE = new ConcurrentHashMap<>();

  final Problem problem;
  final StochasticProgram program;
  private final Map<String, Double> priced = new ConcurrentHashMap<>();

  Sample(Problem problem) {
    this.problem = problem;
    program = Installed.compile(problem);
  }

  static Sample of(String family, int seed) {
    return MADE.computeIfAbsent(
        family + seed,
        _ ->
            switch (family) {
              case "location" -> LocationSample.random(seed);
              case "logistics" -> LogisticsSample.random(seed);
              default -> InterdictionSample.random(seed);
            });
  }

  /** The recourse cost of a design, or infinity. */
  abstract double price(int scenario, double[] design);

  /** What the design itself costs, or infinity if it is not allowed. */
  abstract double firstCost(double[] design);

  double recourse(int scenario, double[] design) {
    return priced.computeIfAbsent(scenario + Arrays.toString(design), _ -> price(scenario, design));
  }

  int scenarios() {
    return Math.max(1, problem.getScenarios().size());
  }

  double probability(int s) {
    List<Scenario> all = problem.getScenarios();
    return !all.isEmpty() && all.get(s).isSetProbability()
        ? all.get(s).getProbability()
        : 1.0 / scenarios();
  }

  /** Every allowed design. */
  List<double[]> designs() {
    int size = program.firstStage().columns();
    return IntStream.range(0, 1 << size)
        .mapToObj(bits -> IntStream.range(0, size).mapToDouble(j -> bits >> j & 1).toArray())
        .filter(design -> firstCost(design) < Installed.NONE)
        .toList();
  }

  double cost(double[] design) {
    double cost = firstCost(design);
    for (int s = 0; s < scenarios(); s++) {
      double recourse = recourse(s, design);
      cost += recourse == Installed.NONE ? recourse : probability(s) * recourse;
    }
    return cost;
  }

  double optimum() {
    return designs().stream().mapToDouble(this::cost).min().orElseThrow();
  }

  /** Gives the scenarios unequal probabilities. That of the second may be 0. */
  static void weigh(Problem problem, Random random) {
    double[] weights =
        IntStream.range(0, problem.getScenarios().size())
            .mapToDouble(s -> s == 1 ? random.nextInt(2) : 1 + random.nextInt(4))
            .toArray();
    for (int s = 0; s < weights.length; s++) {
      problem.getScenarios().get(s).setProbability(weights[s] / Arrays.stream(weights).sum());
    }
  }

  static ArcStatus status(Random random) {
    int draw = random.nextInt(8);
    return draw == 0 ? ArcStatus.EXISTING : draw == 1 ? ArcStatus.FORBIDDEN : ArcStatus.CANDIDATE;
  }

  /** Whether a status lets a decision take this value. */
  static boolean allows(ArcStatus status, double value) {
    return status != (value == 1 ? ArcStatus.FORBIDDEN : ArcStatus.EXISTING);
  }
}
