package org.hedgeway.dual.internal.scenario;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.internal.structure.ScenarioSolver;
import org.hedgeway.core.internal.structure.ScenarioSolver.Price;
import org.hedgeway.core.internal.structure.ScenarioSolver.Solution;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/** Answers the requests of one lane with a {@link ScenarioSolver}. */
final class ScenarioWorker
    implements ScenarioExecutor.Worker<ScenarioWorker.Request, ScenarioWorker.Reply> {
  /** A scenario's share of the run's remaining time is never less than this. */
  private static final double LEAST_SHARE_SECONDS = 2;

  /**
   * Makes the worker of a lane.
   *
   * @param own whether to take the family's solver, if there is one
   * @param seconds the time limit of one scenario
   */
  record Factory(boolean own, double seconds)
      implements ScenarioExecutor.WorkerFactory<Request, Reply> {
    @Override
    public ScenarioWorker create(StochasticProgram program, Engine engine, Stop stop) {
      Optional<ScenarioSolver.Factory> family = program.structure(ScenarioSolver.Factory.class);
      return new ScenarioWorker(
          own && family.isPresent()
              ? family.get().open(engine)
              : new MipScenarioSolver(program, engine),
          seconds,
          stop);
    }
  }

  /** Work on some nodes of the second stage. It ends at the first that is infeasible. */
  sealed interface Request extends Serializable {}

  /** Solves each node with its own first-stage costs. */
  record Solve(int[] nodes, double[][] costs, double[] lower, double[] upper, double gap)
      implements Request {}

  /** Prices one design. */
  record Evaluate(int[] nodes, double[] design, double gap) implements Request {}

  /** The answers of the kind that was asked for, in order; fewer if the work ended early. */
  record Reply(List<Solution> solutions, List<Price> prices, Map<String, Long> counters)
      implements Serializable {}

  private record Solved(double[] costs, double[] lower, double[] upper, Solution solution) {}

  private final ScenarioSolver solver;
  private final double seconds;
  private final Stop stop;
  private final Map<Integer, Solved> last = new HashMap<>();

  private ScenarioWorker(ScenarioSolver solver, double seconds, Stop stop) {
    this.solver = solver;
    this.seconds = seconds;
    this.stop = stop;
  }

  @Override
  public Reply answer(Request request) {
    Reply reply = new Reply(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    switch (request) {
      case Solve solve -> solve(solve, reply);
      case Evaluate evaluate -> price(evaluate, reply);
    }
    solver.drainCounters().forEach((name, count) -> reply.counters.merge(name, count, Long::sum));
    return reply;
  }

  private void solve(Solve request, Reply reply) {
    for (int i = 0; i < request.nodes.length && !stop.requested(); i++) {
      int node = request.nodes[i];
      Solved before = last.get(node);
      if (before != null && stands(before, request, i)) {
        reply.solutions.add(before.solution);
        reply.counters.merge("skippedScenarios", 1L, Long::sum);
        continue;
      }
      Stop limit = limit(request.nodes.length - i);
      Solution solution =
          solver.solve(
              node, request.costs[i], request.lower, request.upper, request.gap, stop.or(limit));
      reply.solutions.add(solution);
      reply.counters.merge("scenarioSolves", 1L, Long::sum);
      if (limit.requested()) {
        reply.counters.merge(Scenarios.LATE, 1L, Long::sum);
      } else {
        last.put(node, new Solved(request.costs[i], request.lower, request.upper, solution));
      }
      if (solution.bound() == Double.POSITIVE_INFINITY) {
        return;
      }
    }
  }

  /** An answer stands at the same costs in a smaller box, if that still holds its copy. */
  private static boolean stands(Solved before, Solve request, int index) {
    double[] copy = before.solution.copy();
    double value = before.solution.value();
    return copy != null
        && value - before.solution.bound() <= (request.gap + 1e-8) * Math.abs(value)
        && Arrays.equals(before.costs, request.costs[index])
        && Vectors.inside(copy, request.lower, request.upper)
        && Vectors.inside(request.lower, before.lower, before.upper)
        && Vectors.inside(request.upper, before.lower, before.upper);
  }

  private void price(Evaluate request, Reply reply) {
    for (int i = 0; i < request.nodes.length && !stop.requested(); i++) {
      Stop limit = limit(request.nodes.length - i);
      Price price = solver.price(request.nodes[i], request.design, request.gap, stop.or(limit));
      reply.prices.add(price);
      if (limit.requested()) {
        reply.counters.merge(Scenarios.LATE, 1L, Long::sum);
      }
      if (price.bound() == Double.POSITIVE_INFINITY) {
        return;
      }
    }
  }

  /** A bound needs every scenario, so under a time limit none may take the time of the others. */
  private Stop limit(int remaining) {
    double share = Math.max(LEAST_SHARE_SECONDS, stop.secondsLeft() / (remaining + 1));
    return Stop.after(Math.min(seconds, share));
  }

  @Override
  public void close() {
    solver.close();
  }
}
