package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hedgeway.cli.internal.Toolbox;
import org.hedgeway.cli.internal.host.PeakMemory;
import org.hedgeway.cli.internal.output.ProgressLine;
import org.hedgeway.cli.internal.output.ResultJson;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Stop;

/**
 * Solves in this JVM, once the solver has worked on other instances for a while. Every solve reads
 * its files again, so only compiled code is kept between them.
 */
final class WarmTrial implements Trial {
  private final Toolbox toolbox;
  private final Stop interrupt;
  private final List<Instance> warmUps;
  private final double seconds;
  private final Set<Request> warmed = new HashSet<>();

  WarmTrial(Toolbox toolbox, Stop interrupt, List<Instance> warmUps, double seconds) {
    this.toolbox = toolbox;
    this.interrupt = interrupt;
    this.warmUps = warmUps;
    this.seconds = seconds;
  }

  @Override
  public String conditions() {
    return "warm";
  }

  @Override
  public JsonObject solve(Instance instance, Request request) throws RunFailure {
    // Other options lead through other code. Those of the instance's reader are not the solver's.
    Map<String, String> own = new HashMap<>(request.settings().values());
    own.keySet().removeAll(instance.settings().values().keySet());
    Request solver = request.withSettings(new Settings(own));
    if (warmed.add(solver)) {
      toolbox.terminal().err().println("Warming up " + request.solver() + " on other instances.");
      // No one instance may take all the time, since each leads through other code.
      Request brief = solver.withTimeLimit(seconds / warmUps.size());
      Stop warm = Stop.after(seconds).or(interrupt);
      for (int i = 0; !warm.requested(); i++) {
        Instance other = warmUps.get(i % warmUps.size());
        solve(other, other.request(brief), RunListener.NONE);
      }
    }
    System.gc();
    PeakMemory.reset();
    try (ProgressLine progress =
        new ProgressLine(toolbox.terminal(), Stop.NEVER, Integer.MAX_VALUE)) {
      return solve(instance, request, progress);
    }
  }

  private JsonObject solve(Instance instance, Request request, RunListener listener)
      throws RunFailure {
    try {
      Runner runner = toolbox.runner();
      StochasticProgram program =
          toolbox.load(instance.files(), request.settings(), runner.options(request.solver()));
      return ResultJson.of(program, runner.solve(program, request, interrupt, listener));
    } catch (InputException e) {
      throw new RunFailure(e.fault() + ". " + e.remedy());
    } catch (RuntimeException e) {
      throw new RunFailure("solving " + instance.name() + ": " + e);
    }
  }
}
