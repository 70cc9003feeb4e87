package org.hedgeway.search.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.simplex.DenseLp;
import org.junit.jupiter.api.Test;

/** The dense simplex against the native engine, through the changes that a tree makes. */
class DenseLpTest {
  @Test
  void agreesWithTheEngineAfterEveryChange() {
    Set<LpStatus> seen = new HashSet<>();
    for (int seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      LinearModel model = CoveringProblems.columns(random, random.nextInt(3, 25));
      try (LpSolver dense = new DenseLp(model);
          LpSolver reference = CoveringProblems.ENGINE.lp(model)) {
        for (int step = 0; step < 20; step++) {
          long change = random.nextLong();
          change(dense, new SplittableRandom(change));
          change(reference, new SplittableRandom(change));
          LpStatus status = reference.solve(Stop.NEVER);
          assertEquals(status, dense.solve(Stop.NEVER), "seed " + seed);
          if (status == LpStatus.OPTIMAL) {
            assertEquals(reference.objective(), dense.objective(), 1e-7, "seed " + seed);
          }
          seen.add(status);
        }
      }
    }
    assertEquals(Set.of(LpStatus.OPTIMAL, LpStatus.INFEASIBLE), seen);
  }

  @Test
  void givesUpWhereTheSlackBasisIsNotDualFeasible() {
    LinearModel.Builder model = new LinearModel.Builder();
    model.add(model.column(-1, 0, Double.POSITIVE_INFINITY, false), 1).endRow(0, 5);
    assertEquals(LpStatus.FAILED, new DenseLp(model.build()).solve(Stop.NEVER));
  }

  private static void change(LpSolver lp, SplittableRandom random) {
    int kind = random.nextInt(6);
    if (kind == 0 && lp.rows() > 0) {
      lp.deleteRows(new int[] {random.nextInt(lp.rows())});
    } else if (kind == 1) {
      lp.setBounds(
          new double[lp.columns()],
          random.ints(lp.columns(), 0, 5).mapToDouble(u -> Math.min(u, 1)).toArray());
    } else if (kind == 2) {
      SparseMatrix.Builder entries = new SparseMatrix.Builder();
      IntStream.range(0, lp.rows()).forEach(row -> entries.add(row, random.nextInt(5)));
      entries.endRow();
      lp.addColumns(
          new double[] {random.nextInt(30)}, new double[1], new double[] {1}, entries.build());
    } else {
      Cut row = CoveringProblems.rows(random, lp.columns(), 1).getFirst();
      lp.addRows(
          new SparseMatrix(new int[] {0, row.columns().length}, row.columns(), row.values()),
          new double[] {row.lower()},
          new double[] {kind == 3 ? row.lower() + 4 : Double.POSITIVE_INFINITY});
    }
  }
}
