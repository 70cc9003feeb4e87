package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.cli.internal.host.Installation;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.cli.internal.output.ProgressLine;
import org.hedgeway.cli.internal.output.Text;
import org.hedgeway.core.run.Request;
import org.hedgeway.engine.Stop;

/**
 * Solves in a new process, started by the product's own script.
 *
 * @param jobs how many such processes run at a time
 */
record FreshTrial(Terminal terminal, Stop interrupt, int jobs) implements Trial {
  /** The exit statuses after SIGABRT and SIGSEGV. */
  private static final List<Integer> CRASHES = List.of(134, 139);

  @Override
  public String conditions() {
    return "fresh, " + jobs + " at a time";
  }

  @Override
  public JsonObject solve(Instance instance, Request request) throws RunFailure, IOException {
    List<String> arguments = new ArrayList<>(arguments(request));
    arguments.add("--json");
    return run("solve", instance, arguments, request.timeLimit());
  }

  /** Runs a command on the instance, and returns the JSON object that it prints. */
  JsonObject run(String command, Instance instance, List<String> arguments, double timeLimit)
      throws RunFailure, IOException {
    Path out = Files.createTempFile("hedgeway-bench", ".json");
    Path err = Files.createTempFile("hedgeway-bench", ".log");
    try {
      Process child =
          new ProcessBuilder(line(command, instance, arguments))
              .redirectOutput(out.toFile())
              .redirectError(err.toFile())
              .start();
      await(child, timeLimit);
      if (child.exitValue() != Exit.OK) {
        String log = new String(Files.readAllBytes(err), StandardCharsets.UTF_8).strip();
        // A refusal is the last line, and says all that there is to say.
        throw new RunFailure(
            child.exitValue() == Exit.BAD_INPUT
                ? log.substring(log.lastIndexOf('\n') + 1).replaceFirst("^hedgeway: ", "")
                : "exit status " + child.exitValue() + "\n" + log,
            CRASHES.contains(child.exitValue()));
      }
      return JsonParser.parseString(Files.readString(out)).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw new RunFailure("its output is not a JSON object");
    } finally {
      Files.delete(out);
      Files.delete(err);
    }
  }

  private void await(Process child, double timeLimit) throws RunFailure {
    long start = System.nanoTime();
    // Reading and the check come on top of the limit.
    Stop hung = Stop.after(2 * timeLimit + 120);
    try (ProgressLine line = new ProgressLine(terminal, Stop.NEVER, 0)) {
      while (!child.waitFor(200, TimeUnit.MILLISECONDS)) {
        if (interrupt.requested() || hung.requested()) {
          throw new RunFailure("it was ended, far beyond its time limit or by the user");
        }
        if (terminal.live() && jobs == 1) {
          line.draw(Text.seconds((System.nanoTime() - start) * 1e-9));
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new RunFailure("it was interrupted");
    } finally {
      child.destroyForcibly();
    }
  }

  private static List<String> line(String command, Instance instance, List<String> arguments) {
    List<String> line = new ArrayList<>();
    line.add(Installation.home().resolve("hedgeway").toString());
    line.addAll(List.of(command, instance.files().input().toAbsolutePath().toString()));
    Path scenarios = instance.files().scenarios();
    if (scenarios != null) {
      line.add("--scenarios=" + scenarios);
    }
    line.addAll(arguments);
    return line;
  }

  /** The request as arguments of {@code solve}. */
  static List<String> arguments(Request request) {
    List<String> arguments = new ArrayList<>();
    arguments.add("--solver=" + request.solver());
    if (request.engine() != null) {
      arguments.add("--engine=" + request.engine());
    }
    arguments.add("--gap=" + request.gap());
    if (Double.isFinite(request.timeLimit())) {
      arguments.add("--time-limit=" + request.timeLimit());
    }
    arguments.add("--threads=" + request.threads());
    arguments.add("--seed=" + request.seed());
    request.settings().values().forEach((k, v) -> arguments.add("--set=" + k + "=" + v));
    return arguments;
  }
}
