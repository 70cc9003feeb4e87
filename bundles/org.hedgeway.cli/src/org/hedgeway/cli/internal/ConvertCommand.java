package org.hedgeway.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.io.AtomicFiles;
import org.hedgeway.model.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Writes a problem in another format. */
@Command(
    name = "convert",
    description = "Writes a problem in another format, such as a .hedgeway study.")
final class ConvertCommand implements Callable<Integer> {
  private final Toolbox toolbox;

  @Mixin private ProblemArguments problem = new ProblemArguments();

  @Parameters(
      index = "1",
      paramLabel = "OUTPUT",
      description =
          "The file to write. Its extension picks the format; a .dow file gets its scenario file beside it.")
  private Path output = Path.of("");

  @Mixin private SetArguments set = new SetArguments();

  ConvertCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() {
    FileFormat target = toolbox.studies().writer(output);
    AtomicFiles.requireWritable(output);
    ProblemFiles files = problem.files();
    FileFormat source = toolbox.studies().format(files.input(), files.format());
    Settings settings = set.settings();
    settings.validate(source.options());
    Study study = source.read(files.input(), files.scenarios(), settings, toolbox.terminal()::warn);
    for (Path file : target.write(study, output)) {
      toolbox.terminal().out().println("Wrote " + file);
    }
    List<String> lost = target.omissions(study);
    if (!lost.isEmpty()) {
      toolbox.terminal().warn(output + " does not hold " + String.join("; ", lost) + ".");
    }
    return Exit.OK;
  }
}
