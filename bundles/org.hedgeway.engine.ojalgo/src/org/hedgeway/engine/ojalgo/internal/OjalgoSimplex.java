package org.hedgeway.engine.ojalgo.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.Simplex;
import org.hedgeway.engine.support.StopWatcher;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Mutate2D;

/**
 * A linear program that ojAlgo solves from nothing. It goes to the simplex solvers directly:
 * ojAlgo's presolve spoils the duals, and its warm starts have given wrong optima.
 */
final class OjalgoSimplex implements Simplex {
  /** Beyond this many entries, a dense tableau takes too long even to set up. */
  private static final long DENSE_LIMIT = 250_000;

  /** The constraint {@code sign * row <= limit}, or {@code row = limit}. */
  private record Side(int row, int sign, double limit) {}

  private final LinearModel model;
  private final Tuning tuning;
  private double[] values = new double[0];
  private double[] multipliers = new double[0];

  OjalgoSimplex(LinearModel model, Tuning tuning) {
    this.model = model;
    this.tuning = tuning;
  }

  @Override
  public LpStatus solve(Stop stop, int iterationLimit) {
    Optimisation.Options options = new Optimisation.Options();
    // It has no rule against cycling.
    options.iterations_abort =
        (int) Math.min(Integer.MAX_VALUE, 1000 + 20L * (model.rows() + model.columns()));
    boolean large = (long) model.rows() * (model.rows() + model.columns()) > DENSE_LIMIT;
    if (tuning == Tuning.CAREFUL) {
      options.linear().primal();
      options.sparse = large;
      NonNegativeForm form = new NonNegativeForm(model);
      LpStatus status = solve(form.model(), options, stop);
      if (status == LpStatus.OPTIMAL) {
        values = form.original(values);
      }
      return status;
    }
    options.linear().dual();
    options.sparse = large || tuning == Tuning.TOLERANT;
    return solve(model, options, stop);
  }

  @Override
  public double solution(double[] primal, double[] duals) {
    System.arraycopy(values, 0, primal, 0, primal.length);
    System.arraycopy(multipliers, 0, duals, 0, duals.length);
    return model.cost(primal);
  }

  @Override
  public Optional<double[]> ray() {
    return Optional.empty();
  }

  /** The library does not tell its count. A cold start takes about one pivot for each row. */
  @Override
  public int iterations() {
    return model.rows();
  }

  @Override
  public void close() {
    // Nothing outlives a solve but arrays.
  }

  private LpStatus solve(LinearModel lp, Optimisation.Options options, Stop stop) {
    // ojAlgo numbers its inequalities first, then its equations.
    List<Side> sides = new ArrayList<>();
    List<Side> equations = new ArrayList<>();
    for (int i = 0; i < lp.rows(); i++) {
      double lower = lp.rowLower()[i];
      double upper = lp.rowUpper()[i];
      if (lower == upper) {
        equations.add(new Side(i, 1, upper));
        continue;
      }
      if (Double.isFinite(upper)) {
        sides.add(new Side(i, 1, upper));
      }
      if (Double.isFinite(lower)) {
        sides.add(new Side(i, -1, -lower));
      }
    }
    // The solver reads its options at every pivot, which is the only way in from outside.
    try (StopWatcher watcher = StopWatcher.start(stop, () -> options.iterations_abort = 0)) {
      LinearSolver.Builder builder = LinearSolver.newBuilder(lp.costs());
      builder.lower(lp.lower()).upper(lp.upper());
      if (!sides.isEmpty()) {
        fill(builder.inequalities(limits(sides)), sides, lp.matrix());
      }
      if (!equations.isEmpty()) {
        fill(builder.equalities(limits(equations)), equations, lp.matrix());
      }
      sides.addAll(equations);
      LinearSolver solver = builder.build(options);
      Optimisation.Result result = solver.solve();
      return watcher.fired() ? LpStatus.STOPPED : read(lp, solver, result, sides);
    } catch (RuntimeException numericalTrouble) {
      return LpStatus.FAILED;
    }
  }

  private LpStatus read(
      LinearModel lp, LinearSolver solver, Optimisation.Result result, List<Side> sides) {
    if (result.getState() == Optimisation.State.INFEASIBLE) {
      return LpStatus.INFEASIBLE;
    }
    if (result.getState() == Optimisation.State.UNBOUNDED) {
      return LpStatus.UNBOUNDED;
    }
    if (!result.getState().isOptimal()) {
      return LpStatus.FAILED;
    }
    values = new double[lp.columns()];
    Arrays.setAll(values, j -> result.doubleValue(j));
    multipliers = new double[lp.rows()];
    for (int k = 0; k < sides.size(); k++) {
      multipliers[sides.get(k).row] -= sides.get(k).sign * solver.getDualMultiplier(k);
    }
    return LpStatus.OPTIMAL;
  }

  private static double[] limits(List<Side> sides) {
    return sides.stream().mapToDouble(Side::limit).toArray();
  }

  private static void fill(Mutate2D target, List<Side> sides, SparseMatrix matrix) {
    for (int k = 0; k < sides.size(); k++) {
      Side side = sides.get(k);
      for (int p = matrix.starts()[side.row]; p < matrix.starts()[side.row + 1]; p++) {
        target.set(k, matrix.indices()[p], side.sign * matrix.values()[p]);
      }
    }
  }
}
