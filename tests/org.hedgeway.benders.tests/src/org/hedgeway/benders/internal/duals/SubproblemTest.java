package org.hedgeway.benders.internal.duals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hedgeway.benders.internal.Cases;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.decomposition.internal.recourse.Lane;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The subproblems' values and cuts, against the fixture T4 and against enumeration. */
class SubproblemTest {
  private static final double[] HALF = {0.5, 0.5, 0.5, 0.5, 0.5, 0.5};
  private static final Form WEAK = new Form(false, true, true);
  private static final Form STRONG = new Form(true, true, true);

  /** T4 as it is stated: no capacity is lowered to a scenario's total demand. */
  private static final StochasticProgram STATED =
      new StochasticProgram(
          "T4",
          Cases.T4.firstStage(),
          Cases.T4.labels(),
          new ScenarioTree(
              Cases.T4.tree().nodes(),
              s -> {
                Block block = Cases.T4.tree().block(s);
                SparseMatrix linking = Cases.T4.tree().block(2).linking();
                return new Block(block.model(), linking, block.strengthening());
              },
              Cases.T4.tree().labels()));

  @Test
  void t4HasTenFeasibleDesignsAndItsKnownBestTwo() {
    Lane lane = lane(Cases.T4);
    double[] totals =
        IntStream.range(0, 64)
            .mapToDouble(bits -> total(lane, DualChoice.plain(WEAK), design(bits, 6)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    assertEquals(10, totals.length);
    assertArrayEquals(new double[] {127, 129.5}, Arrays.copyOf(totals, 2), 1e-9);
    assertEquals(129.5, total(lane, DualChoice.plain(WEAK), new double[] {0, 1, 0, 1, 1, 0}), 1e-9);
    assertArrayEquals(
        new double[] {26, 33, 43},
        IntStream.range(0, 3)
            .mapToDouble(s -> solve(lane, DualChoice.plain(STRONG), s, Cases.T4_OPTIMUM).value())
            .toArray(),
        1e-9);
    lane.close();
  }

  @Test
  void t4IsInfeasibleAtTheCorePointInItsThirdScenario() {
    Lane lane = lane(STATED);
    assertEquals(State.INFEASIBLE, solve(lane, DualChoice.plain(WEAK), 2, HALF).state());
    assertEquals(State.OPTIMAL, solve(lane, DualChoice.plain(WEAK), 0, HALF).state());
    lane.close();
  }

  /** Kelley's method with nothing but the subproblems' cuts. */
  @ParameterizedTest
  @CsvSource({"false, 87.1944", "true, 98.1944"})
  void cutsReachTheLpBoundOfT4(boolean strong, double bound) {
    LinearModel.Builder model = new LinearModel.Builder();
    Arrays.stream(STATED.firstStage().costs()).forEach(cost -> model.column(cost, 0, 1, false));
    IntStream.range(0, 3).forEach(s -> model.column(STATED.tree().probability(s), 0, 1e4, false));
    Lane lane = lane(STATED);
    try (LpSolver master = Cases.engine().lp(model.build())) {
      for (int round = 0; round < 30; round++) {
        assertEquals(LpStatus.OPTIMAL, master.solve(Stop.NEVER));
        double[] point = Arrays.copyOf(master.primal(), 6);
        for (int s = 0; s < 3; s++) {
          Answer answer = solve(lane, DualChoice.plain(strong ? STRONG : WEAK), s, point);
          answer.feasibilityCuts().forEach(cut -> add(master, cut));
          for (Minorant cut : answer.minorants()) {
            double[] row = new double[9];
            Arrays.setAll(row, j -> j < 6 ? -cut.slopes()[j] : 0);
            row[6 + s] = 1;
            add(master, Cut.dense(row, cut.constant()));
          }
        }
      }
      master.solve(Stop.NEVER);
      assertEquals(bound, master.objective(), 1e-4);
    }
    lane.close();
  }

  @ParameterizedTest
  @EnumSource(names = {"MAGNANTI_WONG", "VARIABLE_FIXING", "SHERALI_LUNDAY"})
  void choosesTheParetoCutOfT4(Rule rule) {
    Lane lane = lane(STATED);
    DualChoice choice = new DualChoice(WEAK, RecourseRows.Use.NONE, rule, HALF, false, true);
    Minorant cut = solve(lane, choice, 0, Cases.T4_OPTIMUM).minorants().getFirst();
    assertEquals(26, cut.at(Cases.T4_OPTIMUM), 1e-6);
    assertEquals(24, cut.at(HALF), 1e-6);
    lane.close();
  }

  /**
   * The three ways to the highest cut at the core point agree, and the plain cut is often lower.
   */
  @ParameterizedTest
  @CsvSource({"false", "true"})
  void variableFixingEqualsMagnantiWong(boolean strong) {
    int better = 0;
    for (int seed = 0; seed < 6; seed++) {
      Lane lane = lane(Cases.generated("nodes=5 arcs=14 commodities=4 scenarios=1 seed=" + seed));
      SplittableRandom random = new SplittableRandom(seed);
      double[] core = random.doubles(14, 0.8, 0.95).toArray();
      for (int trial = 0; trial < 8; trial++) {
        double[] point = design(random.nextInt() | random.nextInt(), 14);
        Answer plain = solve(lane, DualChoice.plain(new Form(strong, true, true)), 0, point);
        if (plain.state() != State.OPTIMAL
            || solve(lane, DualChoice.plain(STRONG), 0, core).state() != State.OPTIMAL) {
          continue;
        }
        double best = atCore(lane, new Form(strong, true, true), Rule.MAGNANTI_WONG, point, core);
        for (boolean engine : new boolean[] {true, false}) {
          Form form = new Form(strong, engine, true);
          assertEquals(
              best,
              atCore(lane, form, Rule.VARIABLE_FIXING, point, core),
              1e-5 * Math.abs(best) + 1e-6);
        }
        better += best > plain.minorants().getFirst().at(core) + 1e-3 ? 1 : 0;
      }
      lane.close();
    }
    assertTrue(better > 0, better + " were better");
  }

  private static double atCore(Lane lane, Form form, Rule rule, double[] point, double[] core) {
    DualChoice choice = new DualChoice(form, RecourseRows.Use.NONE, rule, core, false, true);
    return solve(lane, choice, 0, point).minorants().getFirst().at(core);
  }

  /** With flow packs and dummy arcs too, which raise the value at some fractional points. */
  @ParameterizedTest
  @EnumSource(Rule.class)
  void cutsAreTightAndHoldAtEveryFeasibleDesign(Rule rule) {
    int raised = 0;
    for (int seed = 0; seed < 8; seed++) {
      StochasticProgram program =
          withPacks(Cases.generated("nodes=4 arcs=8 commodities=3 scenarios=1 seed=" + seed));
      Lane lane = lane(program);
      double[] truth = IntStream.range(0, 256).mapToDouble(d -> recourse(program, d)).toArray();
      SplittableRandom random = new SplittableRandom(seed);
      for (int trial = 0; trial < 24; trial++) {
        boolean whole = trial % 4 == 0;
        double[] point =
            random.doubles(8, 0.3, 1.2).map(y -> whole ? Math.rint(y) : Math.min(1, y)).toArray();
        Form form =
            new Form(random.nextBoolean(), trial % 3 > 0 || rule == Rule.MAGNANTI_WONG, true);
        double[] core = random.doubles(8, 0.2, 1).toArray();
        Answer answer =
            solve(
                lane,
                new DualChoice(
                    form, RecourseRows.Use.SEPARATE, rule, core, random.nextBoolean(), whole),
                0,
                point);
        checkValid(answer, truth, "seed " + seed + ", trial " + trial);
        if (answer.state() == State.OPTIMAL) {
          assertEquals(
              answer.value(), answer.minorants().getFirst().at(point), 2e-5 * answer.value());
          double without = solve(lane, DualChoice.plain(form), 0, point).value();
          raised += answer.value() > without * 1.0001 ? 1 : 0;
          assertTrue(!whole || answer.value() < without * (1 + 1e-9));
        }
      }
      lane.close();
    }
    assertTrue(raised > 0);
  }

  private static void checkValid(Answer answer, double[] truth, String where) {
    for (int bits = 0; bits < truth.length; bits++) {
      double[] design = design(bits, 8);
      double limit = truth[bits] * (1 + 1e-8);
      if (Double.isFinite(limit)) {
        assertTrue(answer.minorants().stream().allMatch(cut -> cut.at(design) <= limit), where);
        assertTrue(
            answer.feasibilityCuts().stream().allMatch(cut -> cut.violation(design) < 1e-7), where);
      }
    }
  }

  /** Into node 4 go 15 units, which is the greatest sum, and not 17, the sum of the greatest. */
  @Test
  void findsTheCutsetAndTheCoversIntoTheLastNodeOfT4() {
    assertEquals(Set.of(), masterCuts("cutset", 1, 1, 1, 0.5, 0.6, 0.5));
    assertEquals(Set.of(List.of(3, 4, 5)), masterCuts("cutset", 1, 1, 1, 0.5, 0.55, 0.5));
    assertEquals(Set.of(List.of(4)), masterCuts("cover", 1, 1, 1, 1, 0.8, 1));
    // The arc 2>4 is a cover of its own too, since 9 units leave node 2.
    assertEquals(Set.of(List.of(3, 5), List.of(3)), masterCuts("cover", 1, 1, 1, 0.4, 1, 0.4));
  }

  /** The columns of each cut that a family finds at a point. */
  private static Set<List<Integer>> masterCuts(String family, double... point) {
    Separation.Scope scope = new Separation.Scope(Separation.Space.FIRST_STAGE, 0, Set.of(family));
    return open(Cases.T4, scope).stream()
        .flatMap(separation -> separation.separate(point, 1).inequalities().stream())
        .map(found -> Arrays.stream(found.cut().columns()).sorted().boxed().toList())
        .collect(Collectors.toSet());
  }

  private static StochasticProgram withPacks(StochasticProgram program) {
    RecourseRows rows =
        s -> open(program, new Separation.Scope(Separation.Space.RECOURSE, s, Set.of("flow-pack")));
    return program.with(rows);
  }

  private static List<Separation> open(StochasticProgram program, Separation.Scope scope) {
    ClassLoader loader = SubproblemTest.class.getClassLoader();
    Object monitor =
        Proxy.newProxyInstance(loader, new Class<?>[] {Monitor.class}, (p, m, a) -> null);
    SolveContext context =
        (SolveContext)
            Proxy.newProxyInstance(
                loader,
                new Class<?>[] {SolveContext.class},
                (proxy, method, arguments) ->
                    switch (method.getName()) {
                      case "settings" -> Settings.DEFAULTS;
                      case "stop" -> Stop.NEVER;
                      case "monitor" -> monitor;
                      case "seed" -> 0;
                      default -> throw new UnsupportedOperationException(method.getName());
                    });
    return Cases.PLUGINS.separators().stream()
        .flatMap(separator -> separator.open(program, context, scope).stream())
        .toList();
  }

  private static double recourse(StochasticProgram program, int bits) {
    try (LpSolver lp = Cases.engine().lp(program.tree().block(0).at(design(bits, 8)))) {
      return lp.solve(Stop.NEVER) == LpStatus.OPTIMAL ? lp.objective() : Double.POSITIVE_INFINITY;
    }
  }

  private static double total(Lane lane, DualChoice choice, double[] design) {
    double total = lane.program().firstStage().cost(design);
    for (int s = 0; s < 3; s++) {
      total += lane.program().tree().probability(s) * solve(lane, choice, s, design).value();
    }
    return total;
  }

  private static Answer solve(Lane lane, DualChoice choice, int scenario, double[] point) {
    RecourseOracle oracle = choice.oracle(lane);
    oracle.moveTo(point);
    Cluster cluster = new Cluster(~scenario, new int[] {scenario});
    return oracle.solve(cluster, List.of(cluster), Integer.MAX_VALUE);
  }

  private static void add(LpSolver lp, Cut cut) {
    lp.addRows(
        new SparseMatrix(new int[] {0, cut.columns().length}, cut.columns(), cut.values()),
        new double[] {cut.lower()},
        new double[] {Double.POSITIVE_INFINITY});
  }

  private static Lane lane(StochasticProgram program) {
    return new Lane(program, Cases.engine(), Stop.NEVER);
  }

  private static double[] design(int bits, int columns) {
    return IntStream.range(0, columns).mapToDouble(j -> bits >> j & 1).toArray();
  }
}
