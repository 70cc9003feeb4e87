package org.hedgeway.core.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;

/** One thread for each lane. With a single lane, the caller's own thread does the work. */
public final class ThreadExecutor implements ScenarioExecutor {
  @Override
  public String id() {
    return "threads";
  }

  @Override
  public String description() {
    return "Evaluates scenarios on this machine's threads.";
  }

  @Override
  public <Q extends Serializable, R extends Serializable> Lanes<Q, R> open(
      WorkerFactory<Q, R> factory, StochasticProgram program, SolveContext context) {
    int count = Math.clamp(program.tree().size(), 1, context.threads());
    List<Worker<Q, R>> workers = new ArrayList<>();
    List<ExecutorService> threads = new ArrayList<>();
    for (int lane = 0; lane < count; lane++) {
      workers.add(factory.create(program, context.engine(), context.stop()));
      if (count > 1) {
        threads.add(
            Executors.newSingleThreadExecutor(
                Thread.ofPlatform().daemon().name("hedgeway-lane-" + lane).factory()));
      }
    }
    return new ThreadLanes<>(workers, threads);
  }

  private record ThreadLanes<Q, R>(List<Worker<Q, R>> workers, List<ExecutorService> threads)
      implements Lanes<Q, R> {
    @Override
    public int count() {
      return workers.size();
    }

    @Override
    public CompletableFuture<R> submit(int lane, Q request) {
      return CompletableFuture.supplyAsync(() -> workers.get(lane).answer(request), runner(lane));
    }

    @Override
    public void close() {
      for (int lane = 0; lane < count(); lane++) {
        runner(lane).execute(workers.get(lane)::close);
      }
      threads.forEach(ExecutorService::shutdown);
    }

    private Executor runner(int lane) {
      return threads.isEmpty() ? Runnable::run : threads.get(lane);
    }
  }
}
