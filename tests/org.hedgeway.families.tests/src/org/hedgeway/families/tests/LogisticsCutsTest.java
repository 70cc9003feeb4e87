package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.core.structure.RecourseOracle.Answer;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.core.structure.RecourseOracle.State;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.logistics.internal.chain.Assignment;
import org.hedgeway.logistics.internal.chain.Facility;
import org.hedgeway.logistics.internal.chain.SupplyChain;
import org.junit.jupiter.api.Test;

/** The inequalities, oracle, separator and witness of logistics networks. */
class LogisticsCutsTest {
  /** Two sources hold 6 and 10 at unit costs of 1 and 3, and the demand is 4 or 8. */
  @Test
  void theWorkedExampleHasItsCutAndItsCover() {
    SupplyChain model =
        (SupplyChain) Installed.generate("logistics", "customers=1 scenarios=2 capacity-ratio=99");
    model.getLanes().forEach(lane -> lane.setUnitCost(0));
    model.getProducts().getFirst().getComponents().getFirst().setQuantity(1);
    model
        .getCustomers()
        .getFirst()
        .getDemands()
        .getFirst()
        .getDemandSeries()
        .setValues(new double[] {4, 8});
    for (Facility site : new LogisticsSample(model).sites) {
      int source = model.getSuppliers().indexOf(site);
      Assignment line = site.getAssignments().getFirst();
      line.setUnitCost(source < 0 ? 0 : 1 + 2 * source);
      line.setUsage(1);
      site.setCapacity(source < 0 ? Installed.NONE : 6 + 4 * source);
    }
    StochasticProgram program = Installed.compile(model);
    RecourseOracle oracle = oracle(program);
    double[] design = program.firstStage().upper().clone();
    oracle.moveTo(design.clone());
    Minorant low = oracle.solve(single(0), List.of(single(0)), 99).minorants().getFirst();
    Minorant high = oracle.solve(single(1), List.of(single(1)), 99).minorants().getFirst();
    assertEquals(8, (low.at(design) + high.at(design)) / 2, 1e-9);
    // The first source and its only line close together: theta >= 14 - 6 U_1.
    design[0] = 0;
    design[6] = 0;
    assertEquals(14, (low.at(design) + high.at(design)) / 2, 1e-9);
    // The second source cannot use more than 8, so the cover is 6 U_1 + 8 U_2 >= 8.
    assertTrue(
        rows(program.firstStage()).stream()
            .anyMatch(row ->
                Arrays.equals(row.columns(), new int[] {0, 1})
                    && Arrays.equals(row.values(), new double[] {0.75, 1})
                    && row.lower() == 1));
  }

  @Test
  void theInequalitiesKeepEveryFeasibleDesign() {
    int found = 0;
    Random random = new Random(1);
    for (int seed = 0; seed < 2 * Installed.SEEDS; seed++) {
      LogisticsSample sample = sample(seed);
      for (Cut row : rows(sample.program.firstStage())) {
        if (row.lower() > 0) {
          found++;
          assertValid(sample, row, random, "seed " + seed);
        }
      }
    }
    assertTrue(found > 10 * Installed.SEEDS, found + " rows");
  }

  @Test
  void theOracleEqualsTheStrongLpAndItsCutsHoldAtDesigns() {
    int[] seen = new int[2];
    for (int seed = 0; seed < 2 * Installed.SEEDS; seed++) {
      LogisticsSample sample = sample(seed);
      Random random = new Random(seed);
      RecourseOracle oracle = oracle(sample.program);
      List<Cluster> parts =
          IntStream.range(0, sample.scenarios()).mapToObj(LogisticsCutsTest::single).toList();
      Cluster mean = new Cluster(1, IntStream.range(0, sample.scenarios()).toArray());
      for (int round = 0; round < 8; round++) {
        String where = "seed " + seed + ", round " + round;
        double[] point = round % 2 == 0 ? sample.designs().get(round) : point(sample, random, 0.7);
        int s = round % sample.scenarios();
        oracle.moveTo(point);
        checkCuts(sample, oracle.solve(mean, parts, Integer.MAX_VALUE), random, where);
        Answer answer = oracle.solve(single(s), parts, Integer.MAX_VALUE);
        checkCuts(sample, answer, random, where);
        double truth = Installed.least(strong(sample.program.tree().block(s), point));
        seen[truth < Installed.NONE ? 0 : 1]++;
        if (truth < Installed.NONE) {
          assertEquals(truth, answer.value(), Installed.slack(truth), where);
          assertEquals(truth, answer.minorants().get(s).at(point), Installed.slack(truth), where);
        } else {
          assertEquals(State.INFEASIBLE, answer.state(), where);
          assertTrue(answer.feasibilityCuts().getFirst().violation(point) > 0, where);
        }
      }
    }
    assertTrue(Math.min(seen[0], seen[1]) > 2 * Installed.SEEDS, Arrays.toString(seen));
  }

  private static void checkCuts(
      LogisticsSample sample, Answer answer, Random random, String where) {
    assertTrue(answer.state() == State.OPTIMAL || answer.state() == State.INFEASIBLE, where);
    answer.feasibilityCuts().forEach(cut -> assertValid(sample, cut, random, where));
    for (int s = 0; s < answer.minorants().size(); s++) {
      for (double[] design : sample.designs()) {
        double truth = sample.recourse(s, design);
        assertTrue(answer.minorants().get(s).at(design) <= truth + Installed.slack(truth), where);
      }
    }
  }

  @Test
  void roundedRowsKeepEveryFeasibleDesign() {
    CutSeparator separator =
        Plugins.find(Installed.PLUGINS.separators(), "separator", "logistics-cover-rounding");
    SolveContext context =
        OraclesTest.stub(SolveContext.class, Map.of("settings", Settings.DEFAULTS));
    int found = 0;
    for (int seed = 0; seed < Installed.SEEDS; seed++) {
      LogisticsSample sample = sample(seed);
      Random random = new Random(seed);
      RecourseOracle oracle = oracle(sample.program);
      CutSeparator.Session session = separator.open(sample.program, context).orElseThrow();
      for (int round = 0; round < 4; round++) {
        double[] point = point(sample, random, 0.5);
        oracle.moveTo(point);
        oracle.solve(single(0), List.of(), 99).feasibilityCuts().forEach(session::learn);
        for (Cut cut : session.separate(point)) {
          found++;
          assertTrue(cut.violation(point) > 0);
          assertValid(sample, cut, random, "seed " + seed);
        }
      }
      for (double[] design : sample.designs()) {
        assertTrue(!session.refutes(design) || sample.cost(design) == Installed.NONE);
      }
    }
    assertTrue(found > 2 * Installed.SEEDS, found + " cuts");
  }

  /** With no engine to fall back on, the check must accept every certificate of the witness. */
  @Test
  void theWitnessAloneSatisfiesTheCheck() {
    Engine absent =
        OraclesTest.stub(Engine.class, Map.of("id", "absent", "whyUnavailable", Optional.empty()));
    Plugins all = Installed.PLUGINS;
    Runner runner =
        new Runner(
            new Plugins(all.solvers(), List.of(absent), List.of(), List.of(), all.executors()));
    for (int seed = 0; seed < 2 * Installed.SEEDS; seed++) {
      LogisticsSample sample = sample(seed);
      for (double[] design : sample.designs()) {
        // An assignment to a closed site costs, and does nothing.
        design[design.length - 1] = sample.program.firstStage().upper()[design.length - 1];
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

  /**
   * Opening more never makes a design infeasible, so a cut with no negative coefficient is valid if
   * the largest designs that break it are infeasible. This tries some of those.
   */
  private static void assertValid(LogisticsSample sample, Cut cut, Random random, String where) {
    assertTrue(Arrays.stream(cut.values()).allMatch(value -> value >= 0), where);
    for (int attempt = 0; attempt < 3; attempt++) {
      double[] design = sample.program.firstStage().upper().clone();
      List<Integer> columns = new ArrayList<>();
      for (int j : cut.columns()) {
        if (design[j] > sample.program.firstStage().lower()[j]) {
          design[j] = 0;
          columns.add(j);
        }
      }
      Collections.shuffle(columns, random);
      for (int j : columns) {
        design[j] = 1;
        design[j] = cut.violation(design) > 1e-9 ? 1 : 0;
      }
      assertTrue(
          cut.violation(design) <= 1e-9
              || IntStream.range(0, sample.scenarios())
                  .anyMatch(s -> sample.recourse(s, design) == Installed.NONE),
          where);
    }
  }

  private static List<Cut> rows(LinearModel model) {
    SparseMatrix matrix = model.matrix();
    List<Cut> rows = new ArrayList<>();
    for (int i = 0; i < model.rows(); i++) {
      double[] row = new double[model.columns()];
      matrix.addRowTo(row, i, 1);
      rows.add(Cut.dense(row, model.rowLower()[i]));
    }
    return rows;
  }

  private static LinearModel strong(Block block, double[] point) {
    LinearModel weak = block.at(point);
    double[] upper = weak.upper().clone();
    VariableBounds bounds = block.strengthening();
    for (int p = 0; p < bounds.size(); p++) {
      upper[bounds.columns()[p]] = bounds.factors()[p] * point[bounds.controls()[p]];
    }
    return weak.withBounds(weak.lower(), upper);
  }

  /** A point in which no assignment is more open than its site. */
  private static double[] point(LogisticsSample sample, Random random, double least) {
    double[] point = new double[sample.program.firstStage().columns()];
    for (int j = 0; j < point.length; j++) {
      point[j] = random.nextInt(30) == 0 ? 0 : Math.min(1, least + 0.6 * random.nextDouble());
      point[j] = Math.min(point[j], point[sample.site(j)]) * sample.program.firstStage().upper()[j];
    }
    return point;
  }

  private static LogisticsSample sample(int seed) {
    return (LogisticsSample) Sample.of("logistics", seed);
  }

  private static Cluster single(int scenario) {
    return new Cluster(~scenario, new int[] {scenario});
  }

  private static RecourseOracle oracle(StochasticProgram program) {
    return program.structure(RecourseOracle.Factory.class).orElseThrow().open(Stop.NEVER);
  }
}
