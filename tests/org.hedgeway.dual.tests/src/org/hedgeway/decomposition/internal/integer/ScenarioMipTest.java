package org.hedgeway.decomposition.internal.integer;

import static org.hedgeway.decomposition.internal.integer.Programs.NONE;
import static org.hedgeway.decomposition.internal.integer.Programs.row;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Test;

/** The scenario MIPs against enumeration. */
class ScenarioMipTest {
  private final Map<String, Long> counts = new HashMap<>();

  private ScenarioMip mip() {
    return new ScenarioMip(Runs.ENGINE, Stop.NEVER, true, (k, n) -> counts.merge(k, n, Long::sum));
  }

  private ScenarioMip.Answer solve(LinearModel model, double gap, double known) {
    return mip().solve(model, VariableBounds.NONE, gap, known);
  }

  /** Knapsacks with an overflow column: the search is long enough to start again several times. */
  @Test
  void losesNoSolutionByStartingAgainOnASmallerModel() {
    for (int seed = 0; seed < 3 * Runs.SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      LinearModel.Builder builder = new LinearModel.Builder();
      double grain = seed % 2 == 0 ? 1 : 0.37;
      for (int j = 0; j < 13; j++) {
        builder.column(-grain * random.nextInt(1, 40), 0, 1, true);
      }
      int overflow = builder.column(3, 0, NONE, false);
      for (int i = 0; i < 3; i++) {
        for (int j = 0; j < overflow; j++) {
          builder.add(j, random.nextInt(30));
        }
        builder.add(overflow, i == 0 ? -1 : 0).endRow(-NONE, 70);
      }
      LinearModel model = builder.build();
      double optimum = NONE;
      for (int set = 0; set < 1 << overflow; set++) {
        double[] x = new double[overflow + 1];
        for (int j = 0; j < overflow; j++) {
          x[j] = set >> j & 1;
        }
        x[overflow] = Math.max(0, model.matrix().dot(0, x) - 70);
        optimum = Enumeration.meetsRows(model, x) ? Math.min(optimum, model.cost(x)) : optimum;
      }
      assertEquals(optimum, mip().solveRecourse(model, false).bound(), 1e-6, "seed " + seed);
      assertEquals(optimum, solve(model, ScenarioMip.EXACT, NONE).bound(), 1e-6, "seed " + seed);
    }
    assertFalse(counts.containsKey("engineMips"));
  }

  @Test
  void findsTheOptimumAndNeverBoundsAboveIt() {
    int whole = 0;
    int infeasible = 0;
    for (int seed = 0; seed < 15 * Runs.SEEDS; seed++) {
      StochasticProgram program = Programs.random(seed, true);
      double[] design =
          new Random(seed).ints(program.firstStage().columns(), 0, 2).asDoubleStream().toArray();
      LinearModel model = program.tree().block(0).at(design);
      double optimum = Enumeration.optimum(model);
      whole += WholeCosts.holdFor(model) ? 1 : 0;
      ScenarioMip.Answer exact = solve(model, ScenarioMip.EXACT, NONE);
      assertEquals(optimum, exact.bound(), 1e-6, "seed " + seed);
      if (optimum == NONE) {
        infeasible++;
        continue;
      }
      assertEquals(optimum, model.cost(exact.solutions().getLast()), 1e-6, "seed " + seed);
      assertTrue(Enumeration.meetsRows(model, exact.solutions().getLast()));
      assertEquals(optimum, mip().solveRecourse(model, false).bound(), 1e-6, "seed " + seed);
      assertTrue(mip().solveRecourse(model, true).bound() <= optimum + 1e-7, "seed " + seed);
      assertTrue(solve(model, 0.5, optimum + 3).bound() <= optimum + 1e-7, "seed " + seed);
    }
    assertTrue(whole > Runs.SEEDS && infeasible > Runs.SEEDS, whole + " " + infeasible);
    assertFalse(counts.containsKey("engineMips"));
  }

  @Test
  void roundsBoundsOnlyWhereTheOptimumIsWhole() {
    assertTrue(WholeCosts.holdFor(withSlacks(2, row(3, 1, 0), 4)));
    assertFalse(WholeCosts.holdFor(withSlacks(2.5, row(3, 1, 0), 4)));
    assertFalse(WholeCosts.holdFor(withSlacks(2, row(3.5, 1, 0), 4)));
    assertFalse(WholeCosts.holdFor(withSlacks(2, row(3, 2, 0), 4)));
    assertFalse(WholeCosts.holdFor(withSlacks(2, row(3, 1, 1), 4)));
    assertFalse(WholeCosts.holdFor(withSlacks(2, row(3, 1, 0), 4.5)));
  }

  private static LinearModel withSlacks(double cost, double[] entries, double side) {
    LinearModel.Builder model = new LinearModel.Builder();
    model.add(model.column(cost, 0, 5, true), entries[0]);
    model.add(model.column(1, 0, NONE, false), entries[1]);
    model.add(model.column(0, 0, 0.5, false), entries[2]);
    model.endRow(side, NONE);
    return model.build();
  }

  @Test
  void letsNothingLeakThroughAColumnThatIsNearlyZero() {
    LinearModel.Builder model = new LinearModel.Builder();
    int open = model.column(100, 0, 1, true);
    int flow = model.column(0.5, 1, NONE, false);
    model.add(open, 1e7).add(flow, -1).endRow(0, NONE);
    LinearModel leaky = model.build();
    ScenarioMip.Answer answer = solve(leaky, ScenarioMip.EXACT, NONE);
    assertEquals(100.5, answer.bound(), 1e-6);
    assertEquals(100.5, leaky.cost(answer.solutions().getLast()), 1e-6);
  }

  @Test
  void givesTheEngineWhatBranchingNeverSettles() {
    LinearModel.Builder model = new LinearModel.Builder();
    model.add(model.column(1, 0, NONE, true), 2).add(model.column(1, 0, NONE, true), -2);
    model.endRow(1, 1);
    assertEquals(NONE, solve(model.build(), ScenarioMip.EXACT, NONE).bound());
    assertEquals(1, counts.get("engineMips"));
  }

  /** An engine that gives this result for every MIP. */
  private record Mistaken(MipResult result) implements Engine {
    @Override
    public String id() {
      return "mistaken";
    }

    @Override
    public Optional<String> whyUnavailable() {
      return Optional.empty();
    }

    @Override
    public LpSolver lp(LinearModel model) {
      return Runs.ENGINE.lp(model);
    }

    @Override
    public MipResult mip(LinearModel model, MipSettings settings, Stop stop, MipListener listener) {
      return result;
    }
  }

  /** The optimum is 2 and a solution of cost 3 is known, which refutes both of these results. */
  @Test
  void takesNoBoundFromAnEngineThatASolutionRefutes() {
    LinearModel.Builder builder = new LinearModel.Builder();
    builder.add(builder.column(1, 0, 5, true), 2).endRow(3, NONE);
    LinearModel model = builder.build();
    MipResult none = new MipResult(MipResult.End.INFEASIBLE, null, NONE, NONE, 0);
    MipResult worse = new MipResult(MipResult.End.OPTIMAL, row(4), 4, 4, 0);
    for (MipResult wrong : new MipResult[] {none, worse}) {
      double bound =
          new ScenarioMip(new Mistaken(wrong), Stop.NEVER, false, (_, _) -> {})
              .solve(model, VariableBounds.NONE, ScenarioMip.EXACT, 3)
              .bound();
      assertTrue(bound <= 2, wrong.end() + " gave the bound " + bound);
    }
  }

  @Test
  void solvesWhatTheDenseSimplexCannotStart() {
    LinearModel.Builder model = new LinearModel.Builder();
    model.add(model.column(-1, -NONE, NONE, true), 2).endRow(-NONE, 7);
    assertEquals(-3, solve(model.build(), ScenarioMip.EXACT, NONE).bound(), 1e-6);
    assertFalse(counts.containsKey("engineMips"));
  }
}
