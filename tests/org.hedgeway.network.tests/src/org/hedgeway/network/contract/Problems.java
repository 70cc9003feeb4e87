package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.network.contract.GeneralPrograms.Feature;
import org.hedgeway.network.contract.GeneralPrograms.First;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * The kinds of seeded problems that all solvers share. Each comes in rounds, and every round has
 * the whole variety of its kind. A kind that is added here is put to every solver.
 */
enum Problems {
  /** Each feature alone, and mixes of them. */
  NETWORKS(round -> networks(round).map(n -> Problem.of(n.getKey(), n.getValue())).toList()),
  /** The same with only their first scenario, and every third with no capacities. */
  ONE_SCENARIO_NETWORKS(Problems::oneScenario),
  /** Too large to enumerate, so that a solver has to cut and branch. */
  LARGER_NETWORKS(Problems::larger),
  SET_PACKINGS(Packings::round),
  UNCAPACITATED_LOCATIONS(Problems::uncapacitated),
  ROUTINGS(Routings::round),
  GENERAL_PROGRAMS(Problems::general),
  MULTI_PLANTS(MultiPlants::round),
  /** Two stages and continuous recourse: each feature for sure, and others at random. */
  FEATURED_PROGRAMS(Problems::featured),
  INTEGER_RECOURSE_PROGRAMS(round -> ofEachFirstStage(round, Feature.INTEGER_RECOURSE)),
  MULTISTAGE_PROGRAMS(round ->
      Stream.concat(
              ofEachFirstStage(round, Feature.MORE_STAGES).stream(),
              ofEachFirstStage(round, Feature.MORE_STAGES, Feature.INTEGER_RECOURSE).stream())
          .toList());

  private final IntFunction<List<Problem>> maker;
  private final Map<Integer, List<Problem>> rounds = new ConcurrentHashMap<>();

  Problems(IntFunction<List<Problem>> maker) {
    this.maker = maker;
  }

  List<Problem> round(int round) {
    return rounds.computeIfAbsent(round, maker::apply);
  }

  /** The problems of all kinds in one round that the solver accepts. */
  static List<Problem> accepted(Solver solver, int round) {
    return Stream.of(values())
        .flatMap(kind -> kind.round(round).stream())
        .filter(problem -> problem.suits(solver))
        .toList();
  }

  /** Those of all rounds, shuffled within each, again and again. */
  static Iterator<Problem> endless(Solver solver, long seed) {
    Contract.requireEnoughProblems(solver);
    Random random = new Random(seed);
    return Stream.iterate(0, round -> (round + 1) % Solving.SEEDS)
        .flatMap(round -> {
          List<Problem> problems = new ArrayList<>(accepted(solver, round));
          Collections.shuffle(problems, random);
          return problems.stream();
        })
        .iterator();
  }

  /** A generated network, whose optimum is that of its extensive form. */
  static Problem generated(String options) {
    return Problem.of(options, Solving.generated(options), Problems::extensiveOptimum);
  }

  /** Of the minimising program. */
  static double extensiveOptimum(StochasticProgram program) {
    Result result =
        Solving.solve(
            program, Request.defaults().withSolver("extensive").withGap(0).withThreads(1));
    assertEquals(Status.OPTIMAL, result.status());
    return program.reported(result.objective());
  }

  private static Stream<Map.Entry<String, NetworkData>> networks(int round) {
    return Stream.concat(
        Stream.of(RandomNetworks.Feature.values())
            .map(feature -> {
              long seed = 1000L * feature.ordinal() + round;
              return Map.entry(
                  "network " + seed + " with " + feature, RandomNetworks.of(seed, Set.of(feature)));
            }),
        IntStream.range(10 * round, 10 * round + 10)
            .mapToObj(seed -> Map.entry("mixed network " + seed, RandomNetworks.mixed(seed))));
  }

  private static List<Problem> oneScenario(int round) {
    List<Problem> problems = new ArrayList<>();
    for (Map.Entry<String, NetworkData> entry : networks(round).toList()) {
      boolean uncapacitated = (problems.size() + round) % 3 == 0;
      problems.add(
          Problem.of(
              entry.getKey() + ", first scenario" + (uncapacitated ? ", uncapacitated" : ""),
              firstScenario(entry.getValue(), uncapacitated)));
    }
    return problems;
  }

  private static NetworkData firstScenario(NetworkData network, boolean uncapacitated) {
    NetworkData.Case first = network.scenarios().getFirst();
    double[] capacities = first.capacities().clone();
    for (int a = 0; uncapacitated && a < capacities.length; a++) {
      // An arc with a negative cost must keep its limit.
      capacities[a] = first.unitCosts()[a] < 0 ? capacities[a] : Contract.NONE;
    }
    return new NetworkData(
        network.name(),
        network.nodes(),
        network.arcs(),
        network.commodities(),
        List.of(
            new NetworkData.Case(
                first.name(),
                1,
                first.demands(),
                first.balances(),
                capacities,
                first.unitCosts())));
  }

  private static List<Problem> larger(int round) {
    String shape = " tightness=%d fixed-cost-ratio=%d seed=%d";
    return Stream.of(
            "nodes=6 arcs=20 commodities=6 scenarios=1" + shape.formatted(4, 3, round),
            "nodes=7 arcs=22 commodities=5 scenarios=1" + shape.formatted(2, 8, round),
            "nodes=5 arcs=14 commodities=4 scenarios=4" + shape.formatted(3, 3, round))
        .map(Problems::generated)
        .toList();
  }

  /** Two stages with scenarios in clusters of every width, and one problem of three stages. */
  private static List<Problem> uncapacitated(int round) {
    return IntStream.range(16 * round, 16 * round + 16)
        .mapToObj(seed ->
            "uncapacitated-location sites=%d clients=3 scenarios=%d seed=%d premium=%d %s"
                .formatted(
                    2 + seed % 2,
                    2 + seed % 3,
                    seed,
                    seed % 5,
                    seed % 16 == 0 ? "children=2" : "clusters=2 cluster-spread=" + seed % 4 / 20.0))
        .map(Size::generated)
        .toList();
  }

  private static List<Problem> featured(int round) {
    List<Problem> problems = new ArrayList<>();
    for (Feature feature : EnumSet.range(Feature.OPEN_FIRST_STAGE, Feature.CROSSED_BOUNDS)) {
      int seed = 100 * round + feature.ordinal();
      First whole = First.values()[1 + (round + feature.ordinal()) % 3];
      problems.add(GeneralPrograms.problem(seed, First.CONTINUOUS, 0.4, feature));
      problems.add(GeneralPrograms.problem(seed + 50, whole, 0.25, feature));
    }
    problems.add(GeneralPrograms.problem(round, First.CONTINUOUS, 0.3, Feature.WIDE));
    return problems;
  }

  private static List<Problem> ofEachFirstStage(int round, Feature... features) {
    return Stream.of(First.values())
        .map(first -> GeneralPrograms.problem(10L * round + first.ordinal(), first, 0.3, features))
        .toList();
  }

  private static List<Problem> general(int round) {
    List<Problem> problems = new ArrayList<>();
    for (boolean mixed : new boolean[] {false, true}) {
      IntStream.range(6 * round, 6 * round + 6).forEach(seed -> problems.add(general(seed, mixed)));
      // Few are infeasible by chance.
      IntStream.iterate(1000 * (round + 1), seed -> seed + 1)
          .mapToObj(seed -> general(seed, mixed))
          .filter(problem -> problem.optimum() == Contract.NONE)
          .findFirst()
          .ifPresent(problems::add);
    }
    return problems;
  }

  private static Problem general(int seed, boolean mixed) {
    return Problem.of(
        (mixed ? "mixed" : "integer") + " program " + seed,
        RandomPrograms.of(seed, mixed),
        RandomPrograms::optimum);
  }
}
