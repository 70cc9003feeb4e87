package org.hedgeway.decomposition.internal.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.hedgeway.core.Plugins;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** In a solve the engine would hide this simplex's failures, so here it stands alone. */
class ChainSimplexTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final int[] NONE = {};
  private static final Engine ENGINE = Plugins.installed(Assertions::fail).engines().getFirst();

  private static LinearModel model(SplittableRandom random) {
    LinearModel.Builder model = new LinearModel.Builder();
    for (int j = 0; j < 30; j++) {
      model.column(
          random.nextInt(-1, 9),
          random.nextInt(12) == 0 ? -INF : 0,
          random.nextBoolean() ? INF : random.nextInt(4),
          false);
    }
    for (int i = 0; i < 16; i++) {
      for (int j = 0; j < 30; j++) {
        model.add(j, random.nextInt(5) == 0 ? random.nextInt(-3, 5) / 3.0 : 0);
      }
      model.endRow(0, random.nextInt(3) == 0 ? 0 : INF);
    }
    return model.build();
  }

  private static LinearModel shifted(LinearModel model, SplittableRandom random) {
    double[] lower = model.rowLower().clone();
    double[] upper = model.rowUpper().clone();
    for (int i = 0; i < lower.length; i++) {
      int shift = random.nextInt(-2, 3);
      lower[i] += shift;
      upper[i] += shift;
    }
    return model.withRowBounds(lower, upper);
  }

  @Test
  void agreesWithTheEngineWhateverChangesAlongTheChain() {
    SplittableRandom random = new SplittableRandom(1);
    LinearModel base = model(random);
    ChainSimplex simplex = new ChainSimplex(base);
    Set<LpStatus> seen = EnumSet.noneOf(LpStatus.class);
    int[] earlier = NONE;
    for (int link = 0; link < 400; link++) {
      base = link % 20 == 0 ? model(random) : base;
      base = link % 7 == 0 ? base.withCosts(model(random).costs()) : base;
      LinearModel model = shifted(base, random);
      LpStatus status = simplex.solve(model, link % 5 == 0 ? earlier : NONE, Stop.NEVER);
      earlier = link % 5 == 2 ? simplex.basis() : earlier;
      try (LpSolver lp = ENGINE.lp(model)) {
        LpStatus expected = lp.solve(Stop.NEVER);
        seen.add(expected);
        assertEquals(
            expected == LpStatus.UNBOUNDED ? LpStatus.FAILED : expected, status, "link " + link);
        if (status == LpStatus.OPTIMAL) {
          assertEquals(lp.objective(), model.cost(simplex.primal()), 1e-7, "link " + link);
        }
      }
    }
    assertTrue(seen.containsAll(Set.of(LpStatus.OPTIMAL, LpStatus.INFEASIBLE, LpStatus.UNBOUNDED)));
  }

  @Test
  void needsNoPivotWhereTheLastBasisSuits() {
    LinearModel.Builder builder = new LinearModel.Builder();
    builder.add(builder.column(1, 0, 5, false), 1).add(builder.column(3, 0, INF, false), 1);
    builder.endRow(2, INF);
    LinearModel model = builder.build();
    ChainSimplex simplex = new ChainSimplex(model);
    for (double[] step : new double[][] {{2, 1, 2}, {4, 0, 4}, {7, 1, 11}, {9, 0, 17}}) {
      LinearModel demand = model.withRowBounds(new double[] {step[0]}, model.rowUpper());
      assertEquals(LpStatus.OPTIMAL, simplex.solve(demand, NONE, Stop.NEVER));
      assertEquals(step[1], simplex.pivots());
      assertEquals(step[2], model.cost(simplex.primal()), 1e-12);
    }
  }
}
