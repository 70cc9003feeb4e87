package org.hedgeway.decomposition.internal.recourse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;

/**
 * The oracle for any program with continuous recourse: each scenario's LP in the engine, in the
 * strong form, from that scenario's own last basis. It solves single scenarios only.
 */
public final class LpOracle implements RecourseOracle {
  private static final long MOST_BASIS_BYTES = 128L << 20;

  private final StochasticProgram program;
  private final Engine engine;
  private final Stop stop;
  private final Map<Integer, Basis> bases = new HashMap<>();
  private double[] point = new double[0];
  private @Nullable LpSolver lp;
  private @Nullable SparseMatrix loaded;

  public LpOracle(StochasticProgram program, Engine engine, Stop stop) {
    this.program = program;
    this.engine = engine;
    this.stop = stop;
  }

  @Override
  public void moveTo(double[] newPoint) {
    point = newPoint;
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    int scenario = cluster.scenarios()[0];
    Block block = program.tree().block(scenario);
    Answer answer = solve(scenario, block, !parts.isEmpty());
    if (answer.state() == State.FAILED) {
      close();
      bases.remove(scenario);
      answer = solve(scenario, block, !parts.isEmpty());
    }
    return answer;
  }

  private Answer solve(int scenario, Block block, boolean withCut) {
    LinearModel model = block.at(point);
    double[] upper = model.upper().clone();
    VariableBounds bounds = block.strengthening();
    for (int i = 0; i < bounds.size(); i++) {
      int column = bounds.columns()[i];
      upper[column] = Math.min(upper[column], bounds.factors()[i] * point[bounds.controls()[i]]);
    }
    // A scenario of probability 0 has to be feasible, but its cost is nothing, even if unbounded.
    double[] none = new double[model.columns()];
    double[] costs = program.tree().probability(scenario) > 0 ? model.costs() : none;
    double unit = model.costUnit();
    double[] scaled = costs.clone();
    for (int j = 0; j < scaled.length; j++) {
      scaled[j] /= unit;
    }
    LpSolver solver = load(scenario, model.withCosts(scaled).withBounds(model.lower(), upper));
    LpStatus status = solver.solve(stop);
    long work = (solver.iterations() + 10L) * (model.columns() + model.rows() + 2000L);
    if ((bases.size() + 1L) * (model.columns() + model.rows()) < MOST_BASIS_BYTES) {
      solver.basis().ifPresent(basis -> bases.put(scenario, basis));
    }
    if (status == LpStatus.OPTIMAL) {
      List<Minorant> cuts = List.of();
      if (withCut) {
        double[] duals = Arrays.stream(solver.duals()).map(dual -> dual * unit).toArray();
        cuts = LagrangianCut.of(block, costs, duals, point).stream().toList();
      }
      return new Answer(State.OPTIMAL, unit * solver.objective(), cuts, List.of(), -1, work);
    }
    if (status == LpStatus.INFEASIBLE) {
      // With no costs the recourse is 0 wherever it is feasible, so 0 >= constant + slopes . y.
      Optional<Cut> cut =
          LagrangianCut.of(block, none, solver.farkas(), point)
              .map(ray ->
                  Cut.dense(
                      Arrays.stream(ray.slopes()).map(slope -> -slope).toArray(), ray.constant()))
              .filter(found -> found.violation(point) > 0);
      if (cut.isPresent()) {
        return new Answer(
            State.INFEASIBLE, Double.NaN, List.of(), List.of(cut.get()), scenario, work);
      }
    }
    return Answer.empty(status == LpStatus.STOPPED ? State.UNFINISHED : State.FAILED, work);
  }

  private LpSolver load(int scenario, LinearModel model) {
    LpSolver solver = lp;
    if (solver == null || loaded != model.matrix()) {
      close();
      solver = engine.lp(model);
      lp = solver;
      loaded = model.matrix();
    } else {
      solver.setCosts(model.costs());
      solver.setBounds(model.lower(), model.upper());
      solver.setRowBounds(model.rowLower(), model.rowUpper());
    }
    if (bases.containsKey(scenario)) {
      solver.setBasis(bases.get(scenario));
    }
    return solver;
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
