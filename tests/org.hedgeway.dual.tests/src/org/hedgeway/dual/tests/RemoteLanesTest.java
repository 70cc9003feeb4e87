package org.hedgeway.dual.tests;

import static org.hedgeway.decomposition.internal.integer.Runs.assertProves;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Dual decomposition needs nothing of a lane that could not cross a network. */
class RemoteLanesTest {
  /** Three lanes, to and from which everything goes as bytes. */
  private record Wire(Set<Integer> used) implements ScenarioExecutor {
    @Override
    public String id() {
      return "threads";
    }

    @Override
    public String description() {
      return "Serialises everything.";
    }

    @Override
    public <Q extends Serializable, R extends Serializable> Lanes<Q, R> open(
        WorkerFactory<Q, R> factory, StochasticProgram program, SolveContext context) {
      List<Worker<Q, R>> workers =
          Stream.generate(() -> sent(factory).create(program, context.engine(), context.stop()))
              .limit(3)
              .toList();
      return new Lanes<>() {
        @Override
        public int count() {
          return workers.size();
        }

        @Override
        public CompletableFuture<R> submit(int lane, Q request) {
          used.add(lane);
          return CompletableFuture.completedFuture(sent(workers.get(lane).answer(sent(request))));
        }

        @Override
        public void close() {
          workers.forEach(Worker::close);
        }
      };
    }
  }

  @SuppressWarnings("unchecked")
  private static <T> T sent(T value) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(value);
      }
      InputStream received = new ByteArrayInputStream(bytes.toByteArray());
      try (ObjectInputStream in =
          new ObjectInputStream(received) {
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
              return Class.forName(type.getName(), false, value.getClass().getClassLoader());
            }
          }) {
        return (T) in.readObject();
      }
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  @Test
  void solvesThroughSerialisedRequestsOnEveryLane() {
    Plugins installed = Plugins.installed(Assertions::fail);
    Wire wire = new Wire(new TreeSet<>());
    Result result =
        new Runner(
                new Plugins(
                    installed.solvers(), installed.engines(), List.of(), List.of(), List.of(wire)))
            .solve(
                Examples.packing(),
                Request.defaults().withSolver("d3").withGap(0),
                Stop.NEVER,
                RunListener.NONE);
    assertProves(-54.325, result, "by wire");
    assertEquals(Set.of(0, 1, 2), wire.used());
  }
}
