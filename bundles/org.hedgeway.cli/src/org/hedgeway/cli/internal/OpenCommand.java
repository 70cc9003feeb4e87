package org.hedgeway.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.cli.internal.host.Desktop;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts the workbench. */
@Command(name = "open", description = "Starts the workbench, to draw, edit and solve.")
final class OpenCommand implements Callable<Integer> {
  private final Toolbox toolbox;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "INPUT",
      description = "A study, or any other file that solve reads. Default: the start page.")
  private @Nullable Path input;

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

  OpenCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() throws Exception {
    List<String> arguments = new ArrayList<>();
    if (input instanceof Path file) {
      // Bad input is refused here, before a window opens. The workbench shows the warnings.
      toolbox.studies().read(file, scenarios, format, Settings.DEFAULTS, _ -> {});
      arguments.add("input=" + absolute(file));
      if (scenarios instanceof Path second) {
        arguments.add("scenarios=" + absolute(second));
      }
      if (format != null) {
        arguments.add("format=" + format);
      }
    } else if (scenarios != null || format != null) {
      throw new InputException(
          "--scenarios and --format need an input", "Name the problem's file too.");
    }
    return Desktop.run(arguments);
  }

  /** Without "." and "..", unless a link makes them matter. */
  private static Path absolute(Path file) throws IOException {
    Path plain = file.toAbsolutePath().normalize();
    return Files.exists(plain) && Files.isSameFile(plain, file) ? plain : file.toRealPath();
  }
}
