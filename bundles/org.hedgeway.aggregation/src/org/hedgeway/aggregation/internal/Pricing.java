package org.hedgeway.aggregation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.executor.ScenarioExecutor.Lanes;
import org.hedgeway.core.executor.ScenarioExecutor.Worker;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.internal.structure.ScenarioSolver.Price;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/** Prices a design in every original scenario, with the family's scenario solver. */
final class Pricing implements Worker<Integer, Price> {
  /** How long pricing goes on after the stop, so that a cancelled run still has a design. */
  private static final double GRACE_SECONDS = 0.5;

  private record Factory(double[] design, double gap)
      implements ScenarioExecutor.WorkerFactory<Integer, Price> {
    @Override
    public Worker<Integer, Price> create(StochasticProgram program, Engine engine, Stop stop) {
      return new Pricing(
          this, program.structure(ScenarioSolver.Factory.class).orElseThrow().open(engine), stop);
    }
  }

  private final Factory task;
  private final ScenarioSolver solver;
  private Stop stop;
  private boolean late;

  private Pricing(Factory task, ScenarioSolver solver, Stop stop) {
    this.task = task;
    this.solver = solver;
    this.stop = stop;
  }

  /** Reports the design and returns its cost; infinite if it fails in a scenario, or time is up. */
  static double offer(double[] design, StochasticProgram program, SolveContext context) {
    ScenarioTree tree = program.tree();
    List<Price> prices;
    try (Lanes<Integer, Price> lanes =
        context.executor().open(new Factory(design, context.gap() / 100), program, context)) {
      List<CompletableFuture<Price>> replies = new ArrayList<>();
      for (int s = 0; s < tree.size(); s++) {
        replies.add(lanes.submit(s % lanes.count(), s));
      }
      prices = replies.stream().map(CompletableFuture::join).toList();
    }
    double cost = program.firstStage().cost(design);
    for (int s = 0; s < tree.size(); s++) {
      if (prices.get(s).cost() == Double.POSITIVE_INFINITY) {
        return Double.POSITIVE_INFINITY;
      }
      cost += tree.probability(s) * prices.get(s).cost();
    }
    RecourseWitness recourse =
        _ ->
            s ->
                prices.get(s).recourse() instanceof double[] columns
                    ? Optional.of(new RecourseWitness.Certificate(columns, new double[0]))
                    : Optional.empty();
    context.monitor().design(design, cost, recourse);
    return cost;
  }

  @Override
  public Price answer(Integer scenario) {
    if (!late && stop.requested()) {
      late = true;
      stop = Stop.after(GRACE_SECONDS);
    }
    if (late && stop.requested()) {
      return Price.UNKNOWN;
    }
    Price price = solver.price(scenario, task.design, task.gap, stop);
    boolean cutShort = !late && price.cost() > price.bound() && stop.requested();
    return cutShort ? answer(scenario) : price;
  }

  @Override
  public void close() {
    solver.close();
  }
}
