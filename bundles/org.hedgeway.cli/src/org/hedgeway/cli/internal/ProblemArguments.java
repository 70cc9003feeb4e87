package org.hedgeway.cli.internal;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a problem. */
final class ProblemArguments {
  @Parameters(index = "0", paramLabel = "INPUT", description = "The file of the problem.")
  private Path input = Path.of("");

  @Option(
      names = "--scenarios",
      paramLabel = "FILE",
      description = "Its scenario file, for formats that keep them apart.")
  private @Nullable Path scenarios;

  @Option(
      names = "--format",
      paramLabel = "ID",
      description = "The format of INPUT. Default: recognised from the content.")
  private @Nullable String format;

  ProblemFiles files() {
    return new ProblemFiles(input, scenarios, format);
  }
}
