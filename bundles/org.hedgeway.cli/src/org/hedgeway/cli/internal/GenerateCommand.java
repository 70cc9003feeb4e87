package org.hedgeway.cli.internal;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.model.io.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a random problem. */
@Command(
    name = "generate",
    description = "Writes a random problem, the same for the same settings.")
final class GenerateCommand implements Callable<Integer> {
  private final Toolbox toolbox;

  @Parameters(
      index = "0",
      paramLabel = "FAMILY",
      description = "The kind of problem, such as network.")
  private String family = "";

  @Parameters(
      index = "1",
      paramLabel = "OUTPUT",
      description =
          "The file to write. Its extension picks the format; a .dow file gets its scenario file"
              + " beside it.")
  private Path output = Path.of("");

  @Option(names = "--seed", paramLabel = "N", description = "Short for --set seed=N.")
  private @Nullable String seed;

  @Mixin private SetArguments set = new SetArguments();

  GenerateCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() {
    String given = seed;
    Settings settings = given == null ? set.settings() : set.settings().with("seed", given);
    Studies studies = toolbox.studies();
    AtomicFiles.requireWritable(output);
    for (Path file : studies.write(studies.generate(family, settings), output)) {
      toolbox.terminal().out().println("Wrote " + file);
    }
    return Exit.OK;
  }
}
