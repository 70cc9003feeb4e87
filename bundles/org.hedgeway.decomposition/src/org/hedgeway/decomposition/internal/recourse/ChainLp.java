package org.hedgeway.decomposition.internal.recourse;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.decomposition.internal.simplex.ChainSimplex;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;

/**
 * Scenario LPs in the {@link ChainSimplex}. Each starts from the one before it if only bounds and
 * right-hand sides differ, and otherwise from its own last basis.
 */
public final class ChainLp {
  private static final long MOST_BASIS_ENTRIES = 16L << 20;
  private static final int[] NONE = {};

  private final Map<Integer, int[]> bases = new HashMap<>();
  private @Nullable ChainSimplex simplex;

  ChainLp() {}

  /** Solutions for the check to verify, many times faster than from the engine. */
  public static RecourseWitness witness(ScenarioTree tree) {
    return design -> {
      ChainLp lp = new ChainLp();
      return scenario -> {
        LinearModel model = tree.block(scenario).at(design);
        if (!ChainSimplex.suits(model)) {
          return Optional.empty();
        }
        ChainSimplex solver = lp.simplexFor(model);
        return solver.solve(model, NONE, Stop.NEVER) == LpStatus.OPTIMAL
            ? Optional.of(new RecourseWitness.Certificate(solver.primal(), solver.duals()))
            : Optional.empty();
      };
    };
  }

  ChainSimplex simplexFor(LinearModel model) {
    ChainSimplex solver = simplex;
    if (solver == null || !solver.fits(model)) {
      solver = new ChainSimplex(model);
      simplex = solver;
      bases.clear();
    }
    return solver;
  }

  /** Solves the model of the cluster with this id. */
  LpStatus solve(int id, LinearModel model, Stop stop) {
    ChainSimplex solver = simplexFor(model);
    boolean continues = solver.continues(model);
    LpStatus status = solver.solve(model, continues ? NONE : bases.getOrDefault(id, NONE), stop);
    if (!continues && (bases.size() + 1L) * model.rows() < MOST_BASIS_ENTRIES) {
      bases.put(id, solver.basis());
    }
    return status;
  }
}
