package org.hedgeway.cli.internal;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.hedgeway.cli.internal.host.Exit;
import org.hedgeway.cli.internal.host.PeakMemory;
import org.hedgeway.cli.internal.output.Json;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Progress;
import org.hedgeway.core.run.Request;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.scip.internal.ScipBenders;
import org.hedgeway.model.study.Study;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One run of the benchmark's second peer. It prints the fields of a result that SCIP can give. */
@Command(name = "scip-benders", hidden = true)
final class ScipBendersCommand implements Callable<Integer> {
  private static final double GRACE_SECONDS = 5;
  private static final long TICK_NANOSECONDS = 20_000_000;

  /** With more first-stage columns in a scenario, SCIP 10.0.0 corrupts its heap. */
  private static final int MOST_LINKED_COLUMNS = 100;

  private final Toolbox toolbox;

  @Mixin private ProblemArguments problem = new ProblemArguments();
  @Mixin private SearchArguments search = new SearchArguments();
  @Mixin private SetArguments set = new SetArguments();

  /** Where the problem is written as SMPS. */
  @Option(names = "--folder", required = true)
  private Path folder = Path.of("");

  /** How many runs share the machine's memory. */
  @Option(names = "--jobs")
  private int jobs = 1;

  ScipBendersCommand(Toolbox toolbox) {
    this.toolbox = toolbox;
  }

  @Override
  public Integer call() {
    Request request = search.applyTo(Request.defaults());
    ProblemFiles files = problem.files();
    Study study =
        toolbox
            .studies()
            .read(files.input(), files.scenarios(), files.format(), set.settings(), _ -> {});
    Path index = folder.resolve("problem.smps");
    toolbox.studies().write(study, index);
    StochasticProgram program = toolbox.studies().compile(study, set.settings());
    long linked = Arrays.stream(program.tree().block(0).linking().indices()).distinct().count();
    JsonObject json = watch(index, request, linked > MOST_LINKED_COLUMNS);
    json.addProperty("checked", false);
    json.add("peakMemoryBytes", Json.amount(PeakMemory.bytes()));
    toolbox.terminal().out().println(Json.text(json));
    return Exit.OK;
  }

  /**
   * SCIP heeds no limit while it reads, and its copies for the scenarios can fill the machine.
   *
   * @param unsound whether an overrun may be a hang of that kind, which is no honest time-out
   */
  private JsonObject watch(Path index, Request request, boolean unsound) {
    long start = System.nanoTime();
    double patience = request.timeLimit() + GRACE_SECONDS;
    double memory = 0.8 * Runtime.getRuntime().maxMemory() / jobs;
    AtomicReference<Stop> late = new AtomicReference<>(Stop.after(patience));
    CompletableFuture<ScipBenders.Answer> run =
        CompletableFuture.supplyAsync(
            () ->
                ScipBenders.solve(
                    index,
                    request.gap(),
                    request.timeLimit(),
                    request.seed(),
                    () -> late.set(Stop.after(patience))),
            Thread.ofPlatform().daemon().stackSize(1L << 28).name("scip-benders")::start);
    while (!run.isDone()) {
      boolean full = PeakMemory.bytes() > memory;
      if (full || late.get().requested()) {
        JsonObject json = new JsonObject();
        json.addProperty("status", "unknown");
        json.addProperty("seconds", (System.nanoTime() - start) * 1e-9);
        json.addProperty("abandoned", full ? "it ran out of memory" : "it overran its time limit");
        if (unsound && !full) {
          json.addProperty("status", "crashed");
          json.addProperty("abandoned", "it seems to hang, so no ratio counts this instance");
        }
        return json;
      }
      LockSupport.parkNanos(TICK_NANOSECONDS);
    }
    return json(run.join());
  }

  private static JsonObject json(ScipBenders.Answer answer) {
    JsonObject json = new JsonObject();
    json.addProperty("status", answer.status());
    json.add("objective", Json.number(answer.objective()));
    json.add("bound", Json.number(answer.bound()));
    json.add("gap", Json.number(new Progress(0, answer.objective(), answer.bound(), 0).gap()));
    json.addProperty("seconds", answer.seconds());
    json.addProperty("sense", answer.maximises() ? "maximise" : "minimise");
    JsonObject counters = new JsonObject();
    counters.addProperty("nodes", answer.nodes());
    json.add("counters", counters);
    return json;
  }
}
