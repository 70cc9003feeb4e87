package org.hedgeway.engine.support;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * An LP solver over any library. It keeps its own copy of the model, passes on only what changes,
 * and returns an optimum, a ray or "unbounded" only with a proof that it has verified. Otherwise it
 * starts afresh under each {@link Simplex.Tuning}, and at last reports a failure.
 */
public final class VerifiedLp implements LpSolver {
  /** How far typical costs may drift from the unit before all are scaled anew. */
  private static final double DRIFT = 16;

  private static final LpAnswer UNSOLVED = LpAnswer.of(LpStatus.FAILED);

  private final Simplex.Factory library;
  private LinearModel model;

  /** The library has absolute tolerances, and gets the costs divided by this power of two. */
  private double unit;

  private @Nullable Simplex simplex;
  private @Nullable Basis suggestion;
  private LpAnswer answer = UNSOLVED;
  private int iterations;
  private boolean closed;

  public VerifiedLp(Simplex.Factory library, LinearModel model) {
    this.library = library;
    this.model =
        model
            .withCosts(model.costs().clone())
            .withBounds(model.lower().clone(), model.upper().clone())
            .withRowBounds(model.rowLower().clone(), model.rowUpper().clone());
    unit = Models.costUnit(model);
  }

  /** The relaxation of a MIP, in which no tolerance lets a fixed integer column move. */
  public static LpSolver relaxation(Simplex.Factory library, LinearModel mip) {
    return new VerifiedLp(library, Models.substituted(mip));
  }

  @Override
  public int columns() {
    return model.columns();
  }

  @Override
  public int rows() {
    return model.rows();
  }

  @Override
  public void setBounds(double[] lower, double[] upper) {
    Bounds bounds = new Bounds(lower, upper);
    int[] changed = bounds.changedSince(Bounds.ofColumns(model));
    if (changed.length > 0
        && change(model.withBounds(lower.clone(), upper.clone())) instanceof WarmSimplex warm) {
      Bounds picked = bounds.pick(changed).uncrossed();
      warm.setBounds(changed, picked.lower(), picked.upper());
    }
  }

  @Override
  public void setRowBounds(double[] lower, double[] upper) {
    Bounds bounds = new Bounds(lower, upper);
    int[] changed = bounds.changedSince(Bounds.ofRows(model));
    if (changed.length > 0
        && change(model.withRowBounds(lower.clone(), upper.clone())) instanceof WarmSimplex warm) {
      Bounds picked = bounds.pick(changed).uncrossed();
      warm.setRowBounds(changed, picked.lower(), picked.upper());
    }
  }

  @Override
  public void setCosts(double[] costs) {
    int[] changed = Bounds.changed(model.costs(), costs);
    if (changed.length > 0) {
      if (change(model.withCosts(costs.clone())) instanceof WarmSimplex warm) {
        warm.setCosts(changed, Models.times(Bounds.pick(costs, changed), 1 / unit));
      }
      followCosts();
    }
  }

  @Override
  public void addRows(SparseMatrix rows, double[] lower, double[] upper) {
    requireFit(rows, columns(), lower, upper);
    if (rows.rows() > 0
        && change(Models.plusRows(model, rows, lower, upper)) instanceof WarmSimplex warm) {
      Bounds sides = new Bounds(lower, upper).uncrossed();
      warm.addRows(rows, sides.lower(), sides.upper());
    }
  }

  @Override
  public void deleteRows(int[] rows) {
    if (rows.length > 0) {
      suggestion = null;
      if (change(Models.minusRows(model, rows)) instanceof WarmSimplex warm) {
        warm.deleteRows(rows);
      }
    }
  }

  @Override
  public void addColumns(double[] costs, double[] lower, double[] upper, SparseMatrix entries) {
    requireFit(entries, rows(), costs, lower, upper);
    if (costs.length > 0) {
      Bounds bounds = new Bounds(lower, upper);
      if (change(Models.plusColumns(model, costs, bounds, entries)) instanceof WarmSimplex warm) {
        bounds = bounds.uncrossed();
        warm.addColumns(Models.times(costs, 1 / unit), bounds.lower(), bounds.upper(), entries);
      }
      followCosts();
    }
  }

  @Override
  public LpStatus solve(Stop stop, int iterationLimit) {
    if (closed) {
      throw new IllegalStateException("the LP solver is closed");
    }
    iterations = 0;
    answer = decide(stop, Math.max(0, iterationLimit), true);
    return answer.status();
  }

  @Override
  public double objective() {
    return results(LpStatus.OPTIMAL, LpStatus.ITERATION_LIMIT).objective();
  }

  @Override
  public double[] primal() {
    return results(LpStatus.OPTIMAL, LpStatus.ITERATION_LIMIT).primal().clone();
  }

  @Override
  public double[] duals() {
    return results(LpStatus.OPTIMAL, LpStatus.ITERATION_LIMIT).multipliers().clone();
  }

  @Override
  public double[] farkas() {
    return results(LpStatus.INFEASIBLE, LpStatus.INFEASIBLE).multipliers().clone();
  }

  @Override
  public int iterations() {
    return iterations;
  }

  @Override
  public Optional<Basis> basis() {
    return simplex instanceof WarmSimplex warm ? warm.basis() : Optional.empty();
  }

  @Override
  public void setBasis(Basis basis) {
    suggestion = basis;
  }

  @Override
  public void close() {
    closed = true;
    discard();
  }

  private LpAnswer decide(Stop stop, int iterationLimit, boolean mayLackOptimum) {
    if (Bounds.cross(model)) {
      return LpAnswer.infeasible(new double[rows()]);
    }
    if (model.matrix().values().length == 0) {
      discard();
      return LpAnswer.ofSeparable(model);
    }
    boolean undiagnosed = mayLackOptimum;
    Simplex.Tuning[] tunings = Simplex.Tuning.values();
    // Attempt -1 goes on with the library's present state, under whichever tuning last worked.
    for (int attempt = simplex == null ? 0 : -1; attempt < tunings.length; attempt++) {
      if (stop.requested()) {
        return LpAnswer.of(LpStatus.STOPPED);
      }
      Simplex current = simplex;
      if (current == null) {
        LinearModel scaled = model.withCosts(Models.times(model.costs(), 1 / unit));
        current = library.open(Models.uncrossed(scaled), tunings[attempt]);
        simplex = current;
      }
      LpStatus claim = run(current, stop, iterationLimit);
      LpAnswer verified = verify(current, claim);
      boolean noOptimum = claim == LpStatus.INFEASIBLE || claim == LpStatus.UNBOUNDED;
      if (verified == UNSOLVED && undiagnosed && (noOptimum || attempt == tunings.length - 1)) {
        undiagnosed = false;
        verified = diagnose(stop);
      }
      if (verified != UNSOLVED) {
        return verified;
      }
      discard();
    }
    return UNSOLVED;
  }

  private LpStatus run(Simplex current, Stop stop, int iterationLimit) {
    Basis start = suggestion;
    suggestion = null;
    if (start != null && current instanceof WarmSimplex warm) {
      Bases.fit(start, model).ifPresent(warm::setBasis);
    }
    LpStatus claim = current.solve(stop, iterationLimit);
    iterations += current.iterations();
    return claim;
  }

  private LpAnswer verify(Simplex current, LpStatus claim) {
    if (claim == LpStatus.OPTIMAL || claim == LpStatus.ITERATION_LIMIT) {
      double[] x = new double[columns()];
      double[] duals = new double[rows()];
      double objective = unit * current.solution(x, duals);
      duals = Proofs.cleaned(model, Models.times(duals, unit));
      if (claim == LpStatus.ITERATION_LIMIT) {
        return new LpAnswer(claim, objective, x, duals);
      }
      return Proofs.optimal(model, x, duals, unit)
          ? new LpAnswer(claim, model.cost(x), x, duals)
          : UNSOLVED;
    }
    if (claim == LpStatus.INFEASIBLE) {
      return current.ray().map(this::verifyRay).orElse(UNSOLVED);
    }
    return claim == LpStatus.STOPPED ? LpAnswer.of(claim) : UNSOLVED;
  }

  private LpAnswer verifyRay(double[] ray) {
    return Proofs.infeasible(model, Proofs.cleaned(model, ray))
        ? LpAnswer.infeasible(ray)
        : UNSOLVED;
  }

  /** Proves the LP infeasible or unbounded, if it is, by two LPs that are sure to have optima. */
  private LpAnswer diagnose(Stop stop) {
    LpAnswer nearest = auxiliary(Models.elastic(Models.uncrossed(model)), stop);
    if (nearest.status() != LpStatus.OPTIMAL) {
      return nearest;
    }
    LpAnswer infeasible = verifyRay(nearest.multipliers());
    if (infeasible != UNSOLVED
        || !Proofs.feasible(model, nearest.primal(), Proofs.LP_FEASIBILITY)) {
      return infeasible;
    }
    LpAnswer direction = auxiliary(Models.recession(model), stop);
    if (direction.status() != LpStatus.OPTIMAL) {
      return direction;
    }
    double noise = 1e-9 * (unit + Proofs.costSize(model, direction.primal()));
    return direction.objective() < -noise ? LpAnswer.of(LpStatus.UNBOUNDED) : UNSOLVED;
  }

  private LpAnswer auxiliary(LinearModel other, Stop stop) {
    try (VerifiedLp solver = new VerifiedLp(library, other)) {
      LpAnswer end = solver.decide(stop, Integer.MAX_VALUE, false);
      iterations += solver.iterations;
      return end.status() == LpStatus.OPTIMAL || end.status() == LpStatus.STOPPED ? end : UNSOLVED;
    }
  }

  /** Takes on a changed model, and returns the library's copy if that can follow the change. */
  private @Nullable Simplex change(LinearModel changed) {
    model = changed;
    if (!(simplex instanceof WarmSimplex)) {
      discard();
    }
    return simplex;
  }

  private void followCosts() {
    double fitting = Models.costUnit(model);
    if (fitting > unit * DRIFT || fitting < unit / DRIFT) {
      unit = fitting;
      if (simplex instanceof WarmSimplex warm) {
        warm.setCosts(
            IntStream.range(0, columns()).toArray(), Models.times(model.costs(), 1 / unit));
      }
    }
  }

  private LpAnswer results(LpStatus one, LpStatus other) {
    if (answer.status() != one && answer.status() != other) {
      throw new IllegalStateException("there is no such result after " + answer.status());
    }
    return answer;
  }

  private void discard() {
    Simplex current = simplex;
    simplex = null;
    if (current != null) {
      current.close();
    }
  }

  /** A C library would answer these mistakes by ending the process. */
  private static void requireFit(SparseMatrix matrix, int width, double[]... vectors) {
    for (double[] vector : vectors) {
      if (vector.length != matrix.rows()) {
        throw new IllegalArgumentException(vector.length + " values in place of " + matrix.rows());
      }
    }
    for (int index : matrix.indices()) {
      Objects.checkIndex(index, width);
    }
  }
}
