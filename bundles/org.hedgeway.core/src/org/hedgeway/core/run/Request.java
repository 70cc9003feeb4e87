package org.hedgeway.core.run;

import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;

/**
 * What the user asks of a solve.
 *
 * @param engine an engine's id, or null to let the solver choose
 * @param timeLimit in seconds, or infinite
 */
public record Request(
    String solver,
    @Nullable String engine,
    double gap,
    double timeLimit,
    int threads,
    int seed,
    Settings settings) {

  /** The solver {@code auto} to a gap of 0.01%, on all cores, with no time limit. */
  public static Request defaults() {
    return new Request(
        "auto",
        null,
        1e-4,
        Double.POSITIVE_INFINITY,
        Runtime.getRuntime().availableProcessors(),
        0,
        Settings.DEFAULTS);
  }

  /** Checks the ranges, and throws an {@link InputException} for a value outside them. */
  public Request {
    if (!(gap >= 0 && gap < 1)) {
      throw new InputException(
          "the gap cannot be " + gap, "Give a share from 0 to below 1, such as 0.01 for 1%.");
    }
    if (!(timeLimit >= 0)) {
      throw new InputException("the time limit cannot be " + timeLimit, "Give seconds, 0 or more.");
    }
    if (threads < 1 || threads > 1024) {
      throw new InputException("there cannot be " + threads + " threads", "Give 1 to 1024.");
    }
  }

  public Request withSolver(String id) {
    return new Request(id, engine, gap, timeLimit, threads, seed, settings);
  }

  public Request withEngine(@Nullable String id) {
    return new Request(solver, id, gap, timeLimit, threads, seed, settings);
  }

  public Request withGap(double share) {
    return new Request(solver, engine, share, timeLimit, threads, seed, settings);
  }

  public Request withTimeLimit(double seconds) {
    return new Request(solver, engine, gap, seconds, threads, seed, settings);
  }

  public Request withThreads(int count) {
    return new Request(solver, engine, gap, timeLimit, count, seed, settings);
  }

  public Request withSeed(int value) {
    return new Request(solver, engine, gap, timeLimit, threads, value, settings);
  }

  public Request withSettings(Settings values) {
    return new Request(solver, engine, gap, timeLimit, threads, seed, values);
  }
}
