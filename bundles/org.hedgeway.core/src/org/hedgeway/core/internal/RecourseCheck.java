package org.hedgeway.core.internal;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.internal.structure.RecourseProver;
import org.hedgeway.core.structure.RecourseWitness.Certificate;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * Prices the models that are left when the design is fixed. A solution comes from a witness or from
 * the engine, and either way counts only once {@link Certificates} has verified it.
 */
final class RecourseCheck implements AutoCloseable {
  /** A model's least cost, and where that is finite a solution. */
  record Price(double cost, double[] solution) {
    static final Price INFEASIBLE = new Price(Double.POSITIVE_INFINITY, new double[0]);
    static final Price UNBOUNDED = new Price(Double.NEGATIVE_INFINITY, new double[0]);

    static Price of(LinearModel model, double[] x) {
      return new Price(model.cost(x), x);
    }
  }

  /**
   * How far a solver's own solution of integer recourse is tried for a better one.
   *
   * @param stop after which that solution stands
   */
  record Effort(double gap, Stop stop) {
    static final Effort FULL = new Effort(1e-9, Stop.NEVER);
  }

  /** A witness's ray counts from this margin on. Closer cases go to the engine, as in a solver. */
  private static final double CLEAR_MARGIN = 1e-7;

  /** The engine's ray counts if its margin is more than rounding error. */
  private static final double LEAST_MARGIN = 1e-13;

  private final Engine engine;
  private final Effort effort;
  private double blur;
  private @Nullable LpSolver lp;
  private @Nullable SparseMatrix loaded;

  RecourseCheck(Engine engine, Effort effort) {
    this.engine = engine;
    this.effort = effort;
  }

  /**
   * The model's price. Empty if the engine gives no answer that verifies.
   *
   * @param inexactness of the model's sides
   */
  Optional<Price> price(LinearModel model, double inexactness, Optional<Certificate> hint) {
    if (Certificates.crossed(model)) {
      return Optional.of(Price.INFEASIBLE);
    }
    blur = inexactness;
    double[] x = hint.isPresent() ? hint.get().primal() : null;
    if (x != null) {
      x = rounded(model, x);
      if (Certificates.optimal(model, x, hint.get().duals(), blur)) {
        return Optional.of(Price.of(model, x));
      }
    } else if (hint.isPresent()
        && Certificates.infeasible(model, hint.get().duals(), CLEAR_MARGIN)) {
      return Optional.of(Price.INFEASIBLE);
    }
    double[] known = x != null && Certificates.feasible(model, x, blur) ? x : null;
    if (model.hasIntegers()) {
      return priceInteger(model, known);
    }
    Optional<Price> warm = relax(model, known, Stop.NEVER);
    if (warm.isPresent()) {
      return warm;
    }
    close();
    return relax(model, known, Stop.NEVER);
  }

  /** The price of a scenario's model, if the family's prover can show it before the stop. */
  Optional<Price> proven(
      LinearModel model, double inexactness, RecourseProver prover, int node, double[] design) {
    if (effort.stop.requested()) {
      return Optional.empty();
    }
    TreeAudit audit = new TreeAudit(model);
    return prover
        .solve(node, design, audit, effort.stop)
        .map(x -> rounded(model, x))
        .filter(x -> Certificates.meets(model, x, audit.bound(), inexactness))
        .map(x -> Price.of(model, x));
  }

  /**
   * Solves the relaxation from the last basis. Empty unless that settles the model's price, by its
   * own solution or by the known one.
   */
  private Optional<Price> relax(LinearModel model, double @Nullable [] known, Stop stop) {
    // Engines have absolute tolerances, so they get costs near 1. A power of two loses nothing.
    double unit = model.costUnit();
    double[] costs = model.costs().clone();
    for (int j = 0; j < costs.length; j++) {
      costs[j] /= unit;
    }
    LinearModel scaled = model.withCosts(costs);
    LpSolver solver = load(scaled);
    LpStatus status = solver.solve(stop);
    if (status == LpStatus.OPTIMAL) {
      double[] x = rounded(model, solver.primal());
      if (Certificates.optimal(scaled, x, solver.duals(), blur)) {
        return Optional.of(Price.of(model, x));
      }
      if (known != null && Certificates.optimal(scaled, known, solver.duals(), blur)) {
        return Optional.of(Price.of(model, known));
      }
    } else if (status == LpStatus.INFEASIBLE
        && Certificates.infeasible(model, solver.farkas(), LEAST_MARGIN)) {
      // An optimal design often lies on the edge of feasibility, where tolerances decide.
      return Optional.of(known == null ? Price.INFEASIBLE : Price.of(model, known));
    } else if (status == LpStatus.UNBOUNDED && !model.hasIntegers()) {
      return Optional.of(Price.UNBOUNDED);
    }
    return Optional.empty();
  }

  private LpSolver load(LinearModel model) {
    LpSolver solver = lp;
    if (solver == null || loaded != model.matrix() || solver.columns() != model.columns()) {
      close();
      solver = engine.lp(model);
      lp = solver;
      loaded = model.matrix();
    } else {
      solver.setCosts(model.costs());
      solver.setBounds(model.lower(), model.upper());
      solver.setRowBounds(model.rowLower(), model.rowUpper());
    }
    return solver;
  }

  /**
   * Beyond its relaxation, integer recourse has no dual certificate: the solution is verified, and
   * its optimality is the engine's word.
   *
   * @param known a verified solution, if there is one
   */
  private Optional<Price> priceInteger(LinearModel model, double @Nullable [] known) {
    Effort allowed = known == null ? Effort.FULL : effort;
    Optional<Price> best = known == null ? Optional.empty() : Optional.of(Price.of(model, known));
    if (allowed.stop.requested()) {
      return best;
    }
    Optional<Price> relaxed = relax(model, known, allowed.stop);
    if (relaxed.isPresent()) {
      return relaxed;
    }
    MipResult result =
        engine.mip(model, new MipSettings(allowed.gap, 0, false), allowed.stop, MipListener.NONE);
    if (result.end() == MipResult.End.UNBOUNDED) {
      return Optional.of(Price.UNBOUNDED);
    }
    if (result.end() == MipResult.End.INFEASIBLE && known == null) {
      return Optional.of(Price.INFEASIBLE);
    }
    double[] x = result.solution();
    return x != null
            && Certificates.feasible(model, x, blur)
            && (known == null || model.cost(x) < model.cost(known))
        ? Optional.of(Price.of(model, x))
        : best;
  }

  /** No tolerance on whole numbers may let anything through a large coefficient. */
  private static double[] rounded(LinearModel model, double[] x) {
    if (x.length != model.columns() || !model.hasIntegers()) {
      return x;
    }
    double[] whole = x.clone();
    for (int j = 0; j < x.length; j++) {
      whole[j] = model.integer()[j] ? Math.rint(x[j]) + 0.0 : x[j];
    }
    return whole;
  }

  @Override
  public void close() {
    LpSolver solver = lp;
    if (solver != null) {
      solver.close();
      lp = null;
    }
  }
}
