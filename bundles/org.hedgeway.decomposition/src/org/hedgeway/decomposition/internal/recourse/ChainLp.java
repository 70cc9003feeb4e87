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
 * Scenario LPs in the {@link ChainSimplex}. If only bounds and right-hand sides differ, each starts
 * from the one before it, unless scenarios are so unlike that their own last bases have proved less
 * work.
 */
public final class ChainLp {
  private static final long MOST_BASIS_ENTRIES = 16L << 20;
  private static final int[] NONE = {};

  /** No basis is kept while the chain needs fewer pivots than this for a scenario. */
  private static final int FEW_PIVOTS = 8;

  /** One solve in this many takes the start that has been worse, to see whether it still is. */
  private static final int TRIAL = 31;

  private final Map<Integer, int[]> bases = new HashMap<>();
  private @Nullable ChainSimplex simplex;
  private long solves;

  // Moving averages.
  private double chainPivots;
  private double chainWork;
  private double ownWork;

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
    boolean keeps = !continues || chainPivots > FEW_PIVOTS;
    boolean prefersOwn = ownWork < chainWork != (++solves % TRIAL == 0);
    int[] start = keeps && (!continues || prefersOwn) ? bases.getOrDefault(id, NONE) : NONE;
    long before = solver.work();
    LpStatus status = solver.solve(model, start, stop);
    long work = solver.work() - before;
    if (start.length > 0) {
      ownWork += (work - ownWork) / 16;
    } else {
      chainWork += (work - chainWork) / 16;
      chainPivots += (solver.pivots() - chainPivots) / 16;
    }
    if (keeps && (bases.size() + 1L) * (model.rows() + 20) < MOST_BASIS_ENTRIES) {
      bases.put(id, solver.basis());
    }
    return status;
  }
}
