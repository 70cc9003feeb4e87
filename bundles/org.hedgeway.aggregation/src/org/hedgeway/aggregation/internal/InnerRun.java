package org.hedgeway.aggregation.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/** A solve of another program within a run, whose designs and bounds are not that run's own. */
final class InnerRun implements Monitor {
  private record Context(
      double gap,
      int threads,
      int seed,
      Settings settings,
      Stop stop,
      Monitor monitor,
      Engine engine,
      ScenarioExecutor executor,
      List<CutSeparator> separators,
      List<Heuristic> heuristics)
      implements SolveContext {}

  private final SolveContext outer;
  private final DoubleConsumer bounds;
  private Optional<double[]> design = Optional.empty();
  private double cost = Double.POSITIVE_INFINITY;
  private double bound = Double.NEGATIVE_INFINITY;

  /** A run that tells of each bound as it comes. Its counters add to those of the outer run. */
  InnerRun(SolveContext outer, DoubleConsumer bounds) {
    this.outer = outer;
    this.bounds = bounds;
  }

  Outcome solve(Solver solver, StochasticProgram program, Stop stop) {
    return solver.solve(
        program,
        new Context(
            outer.gap(),
            outer.threads(),
            outer.seed(),
            outer.settings(),
            stop,
            this,
            outer.engine(),
            outer.executor(),
            outer.separators().stream().filter(solver::uses).toList(),
            outer.heuristics().stream().filter(solver::uses).toList()));
  }

  synchronized Optional<double[]> bestDesign() {
    return design;
  }

  synchronized double bestCost() {
    return cost;
  }

  /** Whether the best cost is the optimum, within the gap. */
  synchronized boolean isProven() {
    return design.isPresent() && cost - bound <= (outer.gap() + 1e-9) * Math.abs(cost);
  }

  @Override
  public synchronized void design(double[] candidate, double candidateCost) {
    if (candidateCost < cost) {
      design = Optional.of(candidate.clone());
      cost = candidateCost;
    }
  }

  @Override
  public synchronized void bound(double candidate) {
    if (candidate > bound) {
      bound = candidate;
      bounds.accept(candidate);
    }
  }

  @Override
  public void count(String counter, long amount) {
    outer.monitor().count(counter, amount);
  }

  @Override
  public void time(String timer, double seconds) {
    outer.monitor().time(timer, seconds);
  }

  @Override
  public void note(String sentence) {
    outer.monitor().note(sentence);
  }

  @Override
  public void unserved(int scenario) {
    // Its scenarios are not those of the outer run.
  }
}
