package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.run.Request;

/** Has SCIP's own Benders decomposition solve the instance, written as SMPS, in a new process. */
record ScipTrial(FreshTrial fresh) implements Trial {
  /** The command, which also stands in the place of a solver's id. */
  static final String ID = "scip-benders";

  @Override
  public String conditions() {
    return fresh.conditions();
  }

  @Override
  public JsonObject solve(Instance instance, Request request) throws RunFailure, IOException {
    Path folder = Files.createTempDirectory("hedgeway-bench");
    try {
      List<String> arguments = new ArrayList<>(FreshTrial.arguments(request));
      arguments.removeIf(argument -> argument.matches("--(solver|engine|threads)=.*"));
      arguments.addAll(List.of("--folder=" + folder, "--jobs=" + fresh.jobs()));
      return fresh.run(ID, instance, arguments, request.timeLimit());
    } catch (RunFailure failure) {
      if (!failure.crashed()) {
        throw failure;
      }
      // SCIP 10.0.0 corrupts its heap once a scenario holds more than 100 first-stage columns.
      JsonObject result = new JsonObject();
      result.addProperty("status", Measurement.CRASHED);
      result.addProperty("abandoned", "it crashed, so no ratio counts this instance");
      return result;
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }
}
