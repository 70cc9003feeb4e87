package org.hedgeway.benders.internal.local;

import static org.hedgeway.benders.internal.Cases.count;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hedgeway.benders.internal.Cases;
import org.hedgeway.benders.internal.duals.DualChoice;
import org.hedgeway.benders.internal.duals.Form;
import org.hedgeway.benders.internal.duals.RecourseRows;
import org.hedgeway.benders.internal.duals.Rule;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.Label;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.run.Status;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersMethod;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.Pricer;
import org.hedgeway.decomposition.internal.recourse.Lane;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the method on two programs that can be solved by hand. */
class WorkedExamplesTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final double[] MIDDLE = {0.5, 0.5, 0.5};

  /**
   * Six units go by the arcs a and b in a row, or by c. The designs 001, 011, 101, 111 and 110 cost
   * 28, 32, 32, 30 and 20, and the others are infeasible.
   */
  private static final StochasticProgram TRIANGLE =
      program(new double[] {4, 4, 10}, new double[] {1, 1, 3}, new double[] {10, 10, 6}, 6);

  /** Two sources serve a demand of 4 or of 8. */
  private static final StochasticProgram SOURCES =
      program(new double[] {1, 1}, new double[] {1, 3}, new double[] {6, 10}, 4, 8);

  /** The last two flows meet the demand. Of three, the first feeds the second. */
  private static StochasticProgram program(
      double[] fixed, double[] costs, double[] capacities, double... demands) {
    int n = fixed.length;
    LinearModel.Builder first = new LinearModel.Builder();
    IntStream.range(0, n).forEach(j -> first.column(fixed[j], 0, 1, true));
    ScenarioTree tree =
        new ScenarioTree(
            IntStream.range(0, demands.length)
                .mapToObj(s -> new ScenarioTree.Node("s" + s, -1, 1.0 / demands.length))
                .toList(),
            s -> {
              LinearModel.Builder model = new LinearModel.Builder();
              SparseMatrix.Builder linking = new SparseMatrix.Builder();
              for (int j = 0; j < n; j++) {
                model.add(model.column(costs[j], 0, INF, false), 1).endRow(-INF, 0);
                linking.add(j, -capacities[j]).endRow();
              }
              model.add(n - 2, 1).add(n - 1, 1).endRow(demands[s], demands[s]);
              linking.endRow();
              if (n == 3) {
                model.add(0, 1).add(1, -1).endRow(0, 0);
                linking.endRow();
              }
              return new Block(model.build(), linking.build());
            },
            j -> Label.of("flow" + j, "flows"));
    return new StochasticProgram(
        "example",
        first.build(),
        IntStream.range(0, n).mapToObj(j -> Label.of("x" + j, "arcs")).toList(),
        tree);
  }

  /** Hands the parts of a solve and its bare master to a test, in place of the method's root. */
  private record Probe(BiConsumer<Benders.Parts, LinearModel> test) implements Solver {
    @Override
    public String id() {
      return "probe";
    }

    @Override
    public String description() {
      return "Runs a test.";
    }

    @Override
    public List<Option<?>> options() {
      return Switches.ALL;
    }

    @Override
    public boolean exact() {
      return true;
    }

    @Override
    public Capabilities capabilities() {
      return Capabilities.twoStage();
    }

    @Override
    public Outcome solve(StochasticProgram program, SolveContext context) {
      BendersMethod method = new LocalBranchingMethod(program.firstStage(), context);
      return Benders.solve(
          program,
          context,
          new BendersMethod() {
            private LinearModel bare;

            @Override
            public BendersPlan plan() {
              return method.plan();
            }

            @Override
            public LinearModel extend(
                StochasticProgram whole, LinearModel master, List<Cluster> groups, double unit) {
              bare = master;
              return master;
            }

            @Override
            public Pricer pricer(
                StochasticProgram whole, Master master, Subproblems scenarios, Incumbent best) {
              return method.pricer(whole, master, scenarios, best);
            }

            @Override
            public Region root(Benders.Parts parts, double bound) {
              test.accept(parts, bare);
              return Region.ALL;
            }
          });
    }
  }

  private static Result probe(
      StochasticProgram program, String words, BiConsumer<Benders.Parts, LinearModel> test) {
    Plugins all = Cases.PLUGINS;
    Plugins plugins =
        new Plugins(List.of(new Probe(test)), all.engines(), List.of(), List.of(), all.executors());
    Request request =
        Request.defaults()
            .withSolver("probe")
            .withGap(0)
            .withThreads(1)
            .withSettings(Cases.settings("local-branching.", words));
    return new Runner(plugins).solve(program, request, Stop.NEVER, RunListener.NONE);
  }

  private static ParetoPasses passes(Benders.Parts parts) {
    return (ParetoPasses) parts.pricer();
  }

  private static void phaseFromNothing(Benders.Parts parts, LinearModel bare) {
    MasterCuts cuts = new MasterCuts(parts, passes(parts));
    new LocalPhase(parts, passes(parts), cuts, bare)
        .run(passes(parts).atDesign(new double[3]), -INF);
  }

  private static Priced design(double cost, double[] point, double constant, double... slopes) {
    return new Priced(point, cost, List.of(), List.of(), List.of(new Minorant(constant, slopes)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"own-oracle=true", "own-oracle=false"})
  void bothKindsOfCut(String words) {
    probe(
        TRIANGLE,
        words + " reduce=false",
        (parts, _) -> {
          // 10 xb + 6 xc >= 6
          Cut ray = passes(parts).atDesign(new double[] {1, 0, 0}).feasibilityCuts().getFirst();
          assertArrayEquals(new int[] {1, 2}, ray.columns());
          assertEquals(10.0 / 6, ray.values()[0] / ray.lower(), 1e-9);
          assertEquals(1, ray.values()[1] / ray.lower(), 1e-9);
          // 18 - 20 xa is tight too, and worth 8 in the middle.
          Priced direct = passes(parts).atDesign(new double[] {0, 0, 1});
          assertEquals(28, direct.cost(), 1e-9);
          assertEquals(18, direct.depthAt(direct.point()), 1e-6);
          assertEquals(13, direct.depthAt(MIDDLE), 1e-6);
        });
  }

  @Test
  void aReducedRowHasTheSameBinarySolutionsAndNoMoreFractionalOnes() {
    LinearModel first = TRIANGLE.firstStage();
    int[] columns = {0, 1, 2};
    Cut ray = Coefficients.reduced(new Cut(columns, new double[] {0, 10, 6}, 6), first);
    assertArrayEquals(new double[] {0, 6, 6}, ray.values());
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      Cut row =
          new Cut(columns, random.ints(3, -9, 10).asDoubleStream().toArray(), trial % 21 - 12);
      Cut reduced = Coefficients.reduced(row, first);
      for (int p = 0; p < 8; p++) {
        double[] design = {p & 1, p >> 1 & 1, p >> 2};
        assertEquals(row.violation(design) > 0, reduced.violation(design) > 0);
      }
      double[] point = random.doubles(3).toArray();
      assertTrue(reduced.violation(point) >= row.violation(point) - 1e-12);
    }
    // A side that is only a rounding error must not come to demand a whole column.
    Cut noise = Coefficients.reduced(new Cut(columns, new double[] {0, 10, 6}, 1e-13), first);
    assertTrue(noise.violation(new double[3]) < 1e-9 * noise.norm());
  }

  @Test
  void anUnboundedSecondLpLeavesTheOrdinaryCut() {
    double[] design = {0, 0, 1};
    Lane lane = new Lane(TRIANGLE, Cases.engine(), Stop.NEVER);
    RecourseOracle oracle =
        new DualChoice(
                new Form(false, true, false),
                RecourseRows.Use.NONE,
                Rule.VARIABLE_FIXING,
                new double[] {0.3, 0.3, 0.3},
                false,
                true)
            .oracle(lane);
    oracle.moveTo(design);
    Cluster only = new Cluster(-1, new int[] {0});
    Minorant cut = oracle.solve(only, List.of(only), Integer.MAX_VALUE).minorants().getFirst();
    lane.close();
    assertEquals(18, cut.at(design), 1e-9);
    assertTrue(cut.at(new double[] {1, 1, 0}) <= 12 + 1e-9);
  }

  @Test
  void anInfeasibleCorePointMovesTowardsAllOnes() {
    // 16 x >= 13 first holds at 0.875.
    probe(
        program(new double[] {1, 1}, new double[] {1, 3}, new double[] {6, 10}, 13),
        "",
        (parts, _) -> {
          assertEquals(2, passes(parts).placeCore());
          assertArrayEquals(new double[] {0.875, 0.875}, passes(parts).core());
        });
  }

  @Test
  void theScenariosCutsAreWeightedOnce() {
    probe(
        SOURCES,
        "",
        (parts, _) -> {
          Priced both = passes(parts).atDesign(new double[] {1, 1});
          assertEquals(1, both.optimalityCuts().size());
          assertEquals(14, both.minorants().getFirst().constant(), 1e-9);
          assertArrayEquals(new double[] {-6, 0}, both.minorants().getFirst().slopes(), 1e-9);
        });
  }

  @Test
  void theDeepestCutCountsItsConstantAndTheTestItsMaster() {
    Priced direct = design(28, new double[] {0, 0, 1}, 18, -10, 0, 0);
    Priced around = design(20, new double[] {1, 1, 0}, 12, 0, 0, 0);
    assertEquals(List.of(direct), CutChoice.deepest(List.of(around, direct), MIDDLE));
    assertEquals(
        List.of(around), CutChoice.deepest(List.of(around, direct), new double[] {0.7, 0, 0}));

    CutChoice choice = new CutChoice(TRIANGLE.firstStage());
    choice.learn(direct, true);
    // 14 + 18 is not below 28, but 14 + 8 is, until a design of 20 has its cut in the master.
    assertFalse(choice.improves(new double[] {0, 1, 1}));
    assertTrue(choice.improves(new double[] {1, 0, 1}));
    choice.learn(around, true);
    assertFalse(choice.improves(new double[] {1, 0, 1}));
  }

  @Test
  void aPhaseThatEmptiesTheMasterProvesTheOptimum() {
    Result result =
        probe(
            TRIANGLE,
            "steps=1000 neighbourhood-gap=0",
            (parts, bare) -> {
              phaseFromNothing(parts, bare);
              assertEquals(LpStatus.INFEASIBLE, parts.master().relaxation().solve());
            });
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(20, result.objective(), 1e-9);
    assertEquals(20, result.bound(), 1e-9);
    assertEquals(4, count(result, "neighbourhoodCuts"));
  }

  @Test
  void oneKeepsASingleCutOfThePhase() {
    Result result =
        probe(TRIANGLE, "steps=1000 preset=one-1", WorkedExamplesTest::phaseFromNothing);
    assertEquals(4, count(result, "centreMoves"));
    assertEquals(1, count(result, "neighbourhoodCuts"));
  }

  /** With a gap of 1, a ball is left with its first design, and may hold a better one. */
  @ParameterizedTest
  @ValueSource(strings = {"neighbourhood-gap=0", "neighbourhood-gap=1", "radius=2"})
  void aPhaseThatIsCutShortAnywhereKeepsTheOptimum(String words) {
    long unfinished = 0;
    for (int steps = 1; steps < 20; steps++) {
      Result result =
          probe(TRIANGLE, words + " steps=" + steps, WorkedExamplesTest::phaseFromNothing);
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(20, result.objective(), 1e-9);
      unfinished += count(result, "unfinishedNeighbourhoods");
    }
    assertTrue(unfinished > 0 || words.endsWith("gap=1"));
  }
}
