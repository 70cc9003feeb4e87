package org.hedgeway.core.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.CheckException;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.core.structure.RecourseWitness;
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
 * Prices scenarios at one design. A solution comes from the family's witness or from the engine,
 * and either way counts only once {@link Certificates} has verified it.
 */
final class ScenarioCheck implements AutoCloseable {
  /** A witness's ray counts from this margin on. Closer cases go to the engine, as in a solver. */
  private static final double CLEAR_MARGIN = 1e-7;

  /** The engine's ray counts if its margin is more than rounding error. */
  private static final double LEAST_MARGIN = 1e-13;

  private final StochasticProgram program;
  private final Engine engine;
  private final double[] design;
  private final IntFunction<Optional<RecourseWitness.Certificate>> witness;
  private @Nullable LpSolver lp;
  private @Nullable SparseMatrix loaded;

  ScenarioCheck(StochasticProgram program, Engine engine, double[] design) {
    this.program = program;
    this.engine = engine;
    this.design = design;
    Optional<RecourseWitness> offered = program.structure(RecourseWitness.class);
    witness = offered.isPresent() ? offered.get().at(design) : _ -> Optional.empty();
  }

  Evaluation.Scenario price(int scenario) {
    LinearModel model = program.tree().block(scenario).at(design);
    if (model.hasIntegers()) {
      return priceInteger(scenario, model);
    }
    Optional<RecourseWitness.Certificate> hint = witness.apply(scenario);
    if (hint.isPresent()) {
      double[] x = hint.get().primal();
      if (x != null && Certificates.optimal(model, x, hint.get().duals())) {
        return served(scenario, model, x);
      }
      if (x == null && Certificates.infeasible(model, hint.get().duals(), CLEAR_MARGIN)) {
        return without(scenario, Double.POSITIVE_INFINITY);
      }
    }
    Optional<Evaluation.Scenario> warm = solve(scenario, model);
    if (warm.isPresent()) {
      return warm.get();
    }
    close();
    return solve(scenario, model).orElseThrow(() -> unverified(scenario));
  }

  /** Solves from the last basis, if there is one. Empty if the answer does not verify. */
  private Optional<Evaluation.Scenario> solve(int scenario, LinearModel model) {
    // Engines have absolute tolerances, so they get costs near 1. A power of two loses nothing.
    double unit = model.costUnit();
    double[] costs = Arrays.stream(model.costs()).map(cost -> cost / unit).toArray();
    LpSolver solver = lp;
    if (solver == null || loaded != model.matrix()) {
      close();
      solver = engine.lp(model.withCosts(costs));
      lp = solver;
      loaded = model.matrix();
    } else {
      solver.setCosts(costs);
      solver.setBounds(model.lower(), model.upper());
      solver.setRowBounds(model.rowLower(), model.rowUpper());
    }
    LpStatus status = solver.solve(Stop.NEVER);
    if (status == LpStatus.OPTIMAL) {
      double[] x = solver.primal();
      if (Certificates.optimal(model.withCosts(costs), x, solver.duals())) {
        return Optional.of(served(scenario, model, x));
      }
    } else if (status == LpStatus.INFEASIBLE
        && Certificates.infeasible(model, solver.farkas(), LEAST_MARGIN)) {
      return Optional.of(without(scenario, Double.POSITIVE_INFINITY));
    } else if (status == LpStatus.UNBOUNDED) {
      return Optional.of(without(scenario, Double.NEGATIVE_INFINITY));
    }
    return Optional.empty();
  }

  /** Integer recourse has no dual certificate: the solution is verified, its optimality is not. */
  private Evaluation.Scenario priceInteger(int scenario, LinearModel model) {
    MipResult result =
        engine.mip(model, new MipSettings(1e-9, 0, false), Stop.NEVER, MipListener.NONE);
    double[] x = result.solution();
    if (result.end() == MipResult.End.INFEASIBLE) {
      return without(scenario, Double.POSITIVE_INFINITY);
    }
    if (result.end() == MipResult.End.UNBOUNDED) {
      return without(scenario, Double.NEGATIVE_INFINITY);
    }
    if (x == null || !Certificates.feasible(model, x)) {
      throw unverified(scenario);
    }
    return served(scenario, model, x);
  }

  private Evaluation.Scenario served(int scenario, LinearModel model, double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    int[] columns = new int[x.length];
    double[] values = new double[x.length];
    int size = 0;
    for (int j = 0; j < x.length; j++) {
      if (Math.abs(x[j]) > 1e-12 * largest) {
        columns[size] = j;
        values[size++] = x[j];
      }
    }
    return result(
        scenario, model.cost(x), Arrays.copyOf(columns, size), Arrays.copyOf(values, size));
  }

  private Evaluation.Scenario without(int scenario, double cost) {
    return result(scenario, cost, new int[0], new double[0]);
  }

  private Evaluation.Scenario result(int scenario, double cost, int[] columns, double[] values) {
    ScenarioTree.Node node = program.tree().nodes().get(scenario);
    return new Evaluation.Scenario(
        node.name(),
        node.probability(),
        cost < Double.POSITIVE_INFINITY,
        program.reported(cost),
        columns,
        values);
  }

  private CheckException unverified(int scenario) {
    return new CheckException(
        "The check failed: the engine "
            + engine.id()
            + " gave no verifiable answer for scenario "
            + program.tree().nodes().get(scenario).name()
            + ". Try another engine.");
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
