package org.hedgeway.search.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.sparse.SparseSimplex;
import org.hedgeway.search.internal.sparse.SparseSimplex.End;
import org.hedgeway.search.internal.sparse.Variable;
import org.junit.jupiter.api.Test;

/** The sparse simplex against the native engine. */
class SparseSimplexTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final SparseSimplex simplex = new SparseSimplex();

  @Test
  void agreesWithTheEngineFromAnyBasisAndInItsProbes() {
    Set<End> seen = new HashSet<>();
    for (int seed = 0; seed < 120; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      LinearModel model = model(random, random.nextInt(2, 90), random.nextInt(1, 50));
      Variable[] columns = state(model, random);
      double optimum = reference(model);
      End end = simplex.solve(NONE, Stop.NEVER);
      seen.add(end);
      assertEquals(optimum == NONE ? End.INFEASIBLE : End.OPTIMAL, end, "seed " + seed);
      for (int j = 0; j < Math.min(8, columns.length) && end == End.OPTIMAL; j++) {
        assertEquals(optimum, simplex.objective(), 1e-6, "seed " + seed);
        if (columns[j].isBasic()) {
          double[] upper = model.upper().clone();
          upper[j] = 0;
          assertEquals(
              reference(model.withBounds(model.lower(), upper)),
              simplex.probe(columns[j], 0, 1000, NONE),
              1e-6,
              "seed " + seed);
        }
      }
    }
    assertEquals(Set.of(End.OPTIMAL, End.INFEASIBLE), seen);
  }

  /** Marks variables as basic at random, so that most bases are singular or of the wrong size. */
  private Variable[] state(LinearModel model, SplittableRandom random) {
    simplex.clear();
    for (int i = 0; i < model.rows(); i++) {
      simplex.addRow(variable(random), model.rowLower()[i], model.rowUpper()[i]);
    }
    SparseMatrix byColumn = model.matrix().transposed(model.columns());
    Variable[] columns = new Variable[model.columns()];
    Arrays.setAll(columns, _ -> variable(random));
    for (int j = 0; j < columns.length; j++) {
      for (int p = byColumn.starts()[j]; p < byColumn.starts()[j + 1]; p++) {
        simplex.addEntry(byColumn.indices()[p], byColumn.values()[p] - 1);
        simplex.addEntry(byColumn.indices()[p], 1);
      }
      // Entries add up, as those of a cycle over both directions of an arc do. These cancel.
      int row = random.nextInt(model.rows());
      simplex.addEntry(row, 1);
      simplex.addEntry(row, -1);
      simplex.endColumn(columns[j], model.costs()[j], model.lower()[j], model.upper()[j]);
    }
    return columns;
  }

  private static Variable variable(SplittableRandom random) {
    Variable variable = new Variable();
    variable.setBasic(random.nextInt(3) == 0);
    return variable;
  }

  private static LinearModel model(SplittableRandom random, int columns, int rows) {
    LinearModel.Builder model = new LinearModel.Builder();
    for (int j = 0; j < columns; j++) {
      model.column(random.nextInt(-3, 10), 0, random.nextInt(4), false);
    }
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        model.add(j, random.nextInt(5) == 0 ? random.nextInt(-2, 4) : 0);
      }
      double low = random.nextInt(-1, 3);
      model.endRow(low, low + 5 * random.nextInt(4));
    }
    return model.build();
  }

  private static double reference(LinearModel model) {
    try (LpSolver lp = CoveringProblems.ENGINE.lp(model)) {
      return lp.solve(Stop.NEVER) == LpStatus.OPTIMAL ? lp.objective() : NONE;
    }
  }
}
