package org.hedgeway.cli.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.run.Request;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments that say what a computation may use. */
public final class RunArguments {
  @Option(
      names = "--engine",
      paramLabel = "ID",
      description =
          "The LP and MIP engine, such as highs, scip or ojalgo. Default: the best suited.")
  private @Nullable String engine;

  @Option(names = "--threads", paramLabel = "N", description = "The most threads to work on.")
  private @Nullable Integer threads;

  @Mixin private SetArguments set = new SetArguments();

  /** The request, changed by whichever of these arguments were given. */
  public Request applyTo(Request request) {
    Integer count = threads;
    return request
        .withEngine(engine)
        .withThreads(count == null ? request.threads() : count)
        .withSettings(set.settings());
  }
}
