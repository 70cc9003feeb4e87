package org.hedgeway.cli.internal;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.cli.internal.output.Json;
import org.hedgeway.cli.internal.output.ResultJson;
import org.hedgeway.core.InputException;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Evaluation;
import org.hedgeway.model.io.AtomicFiles;
import picocli.CommandLine.Option;

/** The arguments that say where a result goes. */
final class OutputArguments {
  @Option(names = "--json", description = "Print the result as one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "RESULT",
      description = "Also write that object to a file, with the costs and flows by scenario.")
  private @Nullable Path out;

  boolean json() {
    return json;
  }

  /** Refuses, before the work is done, a file that cannot be written or is one of the inputs. */
  void check(List<Path> inputs) {
    Path file = out;
    if (file == null) {
      return;
    }
    for (Path input : inputs) {
      if (same(file, input)) {
        throw new InputException(
            file, "this is an input, which the result would overwrite", "Give --out another name.");
      }
    }
    AtomicFiles.requireWritable(file);
  }

  /** Prints the result before it writes the file, so that a full disk does not lose it. */
  void deliver(
      Terminal terminal,
      Supplier<String> summary,
      JsonObject result,
      StochasticProgram program,
      @Nullable Evaluation evaluation) {
    terminal.out().println(json ? Json.text(result) : summary.get());
    terminal.out().flush();
    Path file = out;
    if (file != null) {
      AtomicFiles.write(
          Map.of(
              file, writer -> ResultJson.writeWithScenarios(result, program, evaluation, writer)));
    }
  }

  private static boolean same(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }
}
