package org.hedgeway.decomposition.internal.recourse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.decomposition.internal.simplex.ChainSimplex;
import org.hedgeway.engine.Basis;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;

/**
 * The oracle for any program with continuous recourse: each scenario's LP in the strong form. The
 * engine solves it from that scenario's own last basis. A cluster stands for its {@linkplain
 * MeanBlocks mean}, so callers ask for one only where the recourse is fixed.
 */
public final class LpOracle implements RecourseOracle {
  private static final long MOST_BASIS_BYTES = 128L << 20;

  /** Our simplex's cost counts if the bound of its duals is this close, beside the terms. */
  private static final double AGREEMENT = 1e-9;

  /** Our simplex's ray counts from this relative margin on. The engine decides closer cases. */
  private static final double CLEAR_MARGIN = 1e-7;

  private final Stop stop;
  private final MeanBlocks blocks;
  private final EngineLp lp;
  private final Map<Integer, Basis> bases = new HashMap<>();
  private final Optional<ChainLp> chain;
  private final Runnable onFallback;
  private double[] point = new double[0];
  private long work;

  /** An oracle that uses the engine alone. */
  public LpOracle(StochasticProgram program, Engine engine, Stop stop) {
    this(program, engine, stop, Optional.empty(), () -> {});
  }

  /** An oracle that tries a chain first, and reports each answer of it that does not verify. */
  LpOracle(
      StochasticProgram program,
      Engine engine,
      Stop stop,
      Optional<ChainLp> chain,
      Runnable onFallback) {
    this.stop = stop;
    this.chain = chain;
    this.onFallback = onFallback;
    blocks = new MeanBlocks(program.tree());
    lp = new EngineLp(engine);
  }

  @Override
  public void moveTo(double[] newPoint) {
    point = newPoint;
  }

  @Override
  public Answer solve(Cluster cluster, List<Cluster> parts, int pivotLimit) {
    work = 0;
    Block block = blocks.of(cluster);
    LinearModel model = strongForm(block);
    if (chain.isPresent() && ChainSimplex.suits(model)) {
      for (int attempt = 0; attempt < 2; attempt++) {
        Answer answer = solveInChain(chain.get(), cluster, parts, block, model);
        if (answer.state() != State.FAILED) {
          return answer;
        }
        chain.get().simplexFor(model).distrust();
      }
      onFallback.run();
    }
    Answer answer = solveInEngine(cluster, parts, block, model);
    if (answer.state() == State.FAILED) {
      close();
      bases.remove(cluster.id());
      answer = solveInEngine(cluster, parts, block, model);
    }
    return answer;
  }

  private LinearModel strongForm(Block block) {
    LinearModel model = block.at(point);
    VariableBounds bounds = block.strengthening();
    double[] upper = bounds.size() == 0 ? model.upper() : model.upper().clone();
    for (int i = 0; i < bounds.size(); i++) {
      int column = bounds.columns()[i];
      upper[column] = Math.min(upper[column], bounds.factors()[i] * point[bounds.controls()[i]]);
    }
    return model.withBounds(model.lower(), upper);
  }

  private Answer solveInChain(
      ChainLp own, Cluster cluster, List<Cluster> parts, Block block, LinearModel model) {
    ChainSimplex simplex = own.simplexFor(model);
    long before = simplex.work();
    LpStatus status = own.solve(cluster.id(), model, stop);
    work += simplex.work() - before + 4L * model.matrix().values().length + 500;
    if (status == LpStatus.INFEASIBLE) {
      return infeasible(cluster, block, simplex.farkas(), CLEAR_MARGIN);
    }
    if (status == LpStatus.OPTIMAL) {
      double[] duals = simplex.duals();
      double cost = model.cost(simplex.primal());
      Optional<Minorant> cut = LagrangianCut.of(block, model.costs(), duals, point);
      if (cut.isPresent() && agree(cut.get(), cost, simplex.costUnit())) {
        boolean whole = parts.size() == 1 && parts.getFirst().id() == cluster.id();
        return optimal(cost, whole ? List.of(cut.get()) : minorants(parts, duals));
      }
    }
    return unsolved(status);
  }

  private boolean agree(Minorant cut, double cost, double unit) {
    double terms = Math.abs(cost) + Math.abs(cut.constant());
    for (int j = 0; j < point.length; j++) {
      terms += 1e-3 * Math.abs(cut.slopes()[j] * point[j]);
    }
    return Math.abs(cost - cut.at(point)) <= AGREEMENT * terms + 1e-12 * unit;
  }

  private Answer solveInEngine(
      Cluster cluster, List<Cluster> parts, Block block, LinearModel model) {
    double unit = model.costUnit();
    LpSolver solver = lp.load(model.withCosts(times(model.costs(), 1 / unit)));
    if (bases.containsKey(cluster.id())) {
      solver.setBasis(bases.get(cluster.id()));
    }
    LpStatus status = solver.solve(stop);
    work += (solver.iterations() + 10L) * (model.columns() + model.rows() + 2000L);
    if ((bases.size() + 1L) * (model.columns() + model.rows()) < MOST_BASIS_BYTES) {
      solver.basis().ifPresent(basis -> bases.put(cluster.id(), basis));
    }
    if (status == LpStatus.OPTIMAL) {
      return optimal(unit * solver.objective(), minorants(parts, times(solver.duals(), unit)));
    }
    return status == LpStatus.INFEASIBLE
        ? infeasible(cluster, block, solver.farkas(), 0)
        : unsolved(status);
  }

  /** One for each part, or none. */
  private List<Minorant> minorants(List<Cluster> parts, double[] duals) {
    List<Minorant> minorants = new ArrayList<>();
    for (Cluster part : parts) {
      Block block = blocks.of(part);
      LagrangianCut.of(block, block.model().costs(), duals, point).ifPresent(minorants::add);
    }
    return minorants.size() == parts.size() ? minorants : List.of();
  }

  private Answer optimal(double cost, List<Minorant> minorants) {
    return new Answer(State.OPTIMAL, cost, minorants, List.of(), -1, work);
  }

  private Answer infeasible(Cluster cluster, Block block, double[] ray, double margin) {
    Optional<Cut> cut =
        LagrangianCut.feasibility(block, ray, point)
            .filter(found ->
                found.violation(point) > margin * (Math.abs(found.lower()) + found.norm()));
    return cut.isPresent()
        ? new Answer(
            State.INFEASIBLE,
            Double.NaN,
            List.of(),
            List.of(cut.get()),
            cluster.scenarios()[0],
            work)
        : Answer.empty(State.FAILED, work);
  }

  private Answer unsolved(LpStatus status) {
    return Answer.empty(status == LpStatus.STOPPED ? State.UNFINISHED : State.FAILED, work);
  }

  private static double[] times(double[] values, double factor) {
    double[] scaled = values.clone();
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] *= factor;
    }
    return scaled;
  }

  @Override
  public void close() {
    lp.close();
  }
}
