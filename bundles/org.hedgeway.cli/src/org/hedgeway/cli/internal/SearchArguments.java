package org.hedgeway.cli.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.run.Request;
import picocli.CommandLine.Option;

/** The arguments that say when a search ends, and how it draws its random numbers. */
public final class SearchArguments {
  @Option(
      names = "--gap",
      paramLabel = "SHARE",
      description = "Stop when the design is proven this close to the best; 0.01 is 1%%.")
  private @Nullable Double gap;

  @Option(
      names = "--time-limit",
      paramLabel = "S",
      description = "Stop after this many seconds, with the best design so far.")
  private @Nullable Double timeLimit;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of random choices.")
  private int seed;

  /** The request, changed by whichever of these arguments were given. */
  public Request applyTo(Request request) {
    Double share = gap;
    Double seconds = timeLimit;
    return request
        .withGap(share == null ? request.gap() : share)
        .withTimeLimit(seconds == null ? request.timeLimit() : seconds)
        .withSeed(seed);
  }
}
