package org.hedgeway.multiplant.internal.benders;

import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/** The context in which a restated program is solved. No installed part knows such a program. */
record InnerContext(
    double gap, int threads, Stop stop, Monitor monitor, Engine engine, ScenarioExecutor executor)
    implements SolveContext {

  /** Does the work on the caller's thread. */
  private record Inline() implements ScenarioExecutor {
    @Override
    public String id() {
      return "inline";
    }

    @Override
    public String description() {
      return "Evaluates scenarios on the caller's thread.";
    }

    @Override
    public <Q extends Serializable, R extends Serializable> Lanes<Q, R> open(
        WorkerFactory<Q, R> factory, StochasticProgram program, SolveContext context) {
      Worker<Q, R> worker = factory.create(program, context.engine(), context.stop());
      return new Lanes<>() {
        @Override
        public int count() {
          return 1;
        }

        @Override
        public CompletableFuture<R> submit(int lane, Q request) {
          return CompletableFuture.completedFuture(worker.answer(request));
        }

        @Override
        public void close() {
          worker.close();
        }
      };
    }
  }

  /** A context that uses the caller's thread only. */
  static InnerContext inline(double gap, Stop stop, Monitor monitor, Engine engine) {
    return new InnerContext(gap, 1, stop, monitor, engine, new Inline());
  }

  @Override
  public int seed() {
    return 0;
  }

  @Override
  public Settings settings() {
    return Settings.DEFAULTS;
  }

  @Override
  public List<CutSeparator> separators() {
    return List.of();
  }

  @Override
  public List<Heuristic> heuristics() {
    return List.of(PlantMoves.INSTANCE);
  }
}
