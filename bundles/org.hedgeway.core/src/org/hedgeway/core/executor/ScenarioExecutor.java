package org.hedgeway.core.executor;

import java.io.Serializable;
import java.util.concurrent.CompletableFuture;
import org.hedgeway.core.Extension;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;

/**
 * Runs work on scenarios, contributed to the extension point {@code org.hedgeway.core.executors}.
 * Work goes to <em>lanes</em>. Each lane has one worker, which keeps state such as bases and
 * answers its requests in order, so replies do not depend on timing. The factory, the requests and
 * the replies are plain data, so that a lane may be on another machine.
 */
public interface ScenarioExecutor extends Extension {
  /** Opens as many lanes as suit the context's thread count. */
  <Q extends Serializable, R extends Serializable> Lanes<Q, R> open(
      WorkerFactory<Q, R> factory, StochasticProgram program, SolveContext context);

  /** Makes a worker where its lane is. */
  interface WorkerFactory<Q, R> extends Serializable {
    Worker<Q, R> create(StochasticProgram program, Engine engine, Stop stop);
  }

  /** Answers the requests of one lane. */
  interface Worker<Q, R> extends AutoCloseable {
    R answer(Q request);

    @Override
    void close();
  }

  /** The open lanes of one solve, used by one thread. */
  interface Lanes<Q, R> extends AutoCloseable {
    int count();

    /** Queues a request, which must not be changed afterwards. */
    CompletableFuture<R> submit(int lane, Q request);

    /** Closes each worker once its requests are answered. */
    @Override
    void close();
  }
}
