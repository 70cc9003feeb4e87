package org.hedgeway.decomposition.internal.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.run.Status;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.junit.jupiter.api.Assertions;

/** Short ways to use the installed solvers. */
public final class Runs {
  private static final Plugins PLUGINS = Plugins.installed(Assertions::fail);

  public static final Engine ENGINE =
      PLUGINS.engines().stream().filter(e -> e.id().equals("scip")).findFirst().orElseThrow();

  public static final int SEEDS = Integer.getInteger("hedgeway.seeds", 12);

  private Runs() {}

  /** Solves to the optimum, with the options given as "key=value" words. */
  public static Result solve(StochasticProgram program, String solver, String options) {
    return solve(program, solver, options, Stop.NEVER);
  }

  public static Result solve(StochasticProgram program, String solver, String options, Stop stop) {
    Runner runner = new Runner(PLUGINS);
    Settings settings = Settings.DEFAULTS;
    for (String word : options.split(" +")) {
      settings = word.isEmpty() ? settings : settings.with(word.split("=")[0], word.split("=")[1]);
    }
    settings.validate(runner.options(solver));
    Request request =
        Request.defaults().withSolver(solver).withGap(0).withThreads(1).withSettings(settings);
    return runner.solve(program, request, stop, RunListener.NONE);
  }

  public static long count(Result result, String counter) {
    return result.counters().getOrDefault(counter, 0L);
  }

  /** The result proves this optimum, or infeasibility if it is infinite. */
  public static void assertProves(double optimum, Result result, String where) {
    assertEquals(
        optimum == Programs.NONE ? Status.INFEASIBLE : Status.OPTIMAL, result.status(), where);
    if (optimum < Programs.NONE) {
      assertEquals(optimum, result.objective(), 1e-6 * (1 + Math.abs(optimum)), where);
    }
  }
}
