package org.hedgeway.core.internal;

import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Progress;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.engine.Stop;

/**
 * Runs a solver on a thread of its own and relays its progress. A solver that overstays its stop,
 * as one inside a stuck engine does, is abandoned: what it has reported stands.
 */
public final class Supervisor {
  private static final double GRACE_SECONDS = 1.5;
  private static final long TICK_MILLISECONDS = 100;

  private final Scoreboard board;
  private final RunListener listener;
  private final long start;
  private int notesRelayed;

  /** Progress is timed from {@code start}, a reading of {@link System#nanoTime}. */
  public Supervisor(Scoreboard board, RunListener listener, long start) {
    this.board = board;
    this.listener = listener;
    this.start = start;
  }

  /** Runs the solver to its end or until it is abandoned, and closes the scoreboard. */
  public Outcome run(Solver solver, StochasticProgram program, SolveContext context) {
    FutureTask<Outcome> task = new FutureTask<>(() -> solver.solve(program, context));
    Thread.ofPlatform().daemon().name("hedgeway-" + solver.id()).start(task);
    try {
      Stop patience = Stop.NEVER;
      while (!patience.requested()) {
        relayNotes();
        try {
          return task.get(TICK_MILLISECONDS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          listener.progress(
              new Progress(
                  seconds(),
                  program.reported(board.bestCost()),
                  program.reported(board.bestBound()),
                  board.counters().getOrDefault("nodes", 0L)));
        }
        if (patience == Stop.NEVER && context.stop().requested()) {
          patience = Stop.after(GRACE_SECONDS);
        }
      }
      board.note("The solver did not stop in time and was left behind; this is what it had found.");
      return Outcome.FINISHED;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Outcome.FINISHED;
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      while (cause instanceof CompletionException && cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw switch (cause) {
        case InputException input -> input;
        case OutOfMemoryError memory -> throw memory;
        case null, default ->
            new IllegalStateException("The solver " + solver.id() + " failed: " + cause, cause);
      };
    } finally {
      board.close();
    }
  }

  /** Passes on the notes that the listener has not heard. */
  public void relayNotes() {
    List<String> notes = board.notes();
    notes.subList(notesRelayed, notes.size()).forEach(listener::note);
    notesRelayed = notes.size();
  }

  /** The wall time since the start. */
  public double seconds() {
    return (System.nanoTime() - start) * 1e-9;
  }
}
