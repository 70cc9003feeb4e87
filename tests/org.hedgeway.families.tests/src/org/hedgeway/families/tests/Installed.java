package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.core.run.Status;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Assertions;

/** The installed plugins, and short ways to use them. */
final class Installed {
  static final Plugins PLUGINS = Plugins.installed(Assertions::fail);
  static final Studies STUDIES = Studies.installed(Assertions::fail);
  static final Runner RUNNER = new Runner(PLUGINS);
  static final Path ROOT = Path.of(System.getProperty("hedgeway.root"));
  static final int SEEDS = Integer.getInteger("hedgeway.seeds", 12);
  static final double NONE = Double.POSITIVE_INFINITY;

  private Installed() {}

  /** A published file. The test is skipped if there are none. */
  static Path instance(String name) {
    Path folder = ROOT.resolve("../shared/instances");
    assumeTrue(Files.isDirectory(folder), "The benchmark instances are not beside the checkout");
    return folder.resolve(name);
  }

  /** The settings given as "key=value" words. */
  static Settings settings(String words) {
    Settings settings = Settings.DEFAULTS;
    for (String[] pair : Stream.of(words.split(" +")).map(word -> word.split("=", 2)).toList()) {
      settings = pair.length == 2 ? settings.with(pair[0], pair[1]) : settings;
    }
    return settings;
  }

  static Study read(Path file, String options) {
    return STUDIES.read(file, null, null, settings(options), Assertions::fail);
  }

  static Problem generate(String family, String options) {
    return STUDIES.generate(family, settings(options)).getProblem();
  }

  static ProblemFamily family(Problem problem) {
    return STUDIES.families().stream().filter(f -> f.accepts(problem)).findFirst().orElseThrow();
  }

  static StochasticProgram compile(Problem problem) {
    return family(problem).compile(problem, Settings.DEFAULTS);
  }

  static Request exactly(String solver) {
    return Request.defaults().withSolver(solver).withGap(0).withThreads(1).withTimeLimit(60);
  }

  static Result solve(StochasticProgram program, Request request) {
    return RUNNER.solve(program, request, Stop.NEVER, RunListener.NONE);
  }

  /** The optimum of a problem, which must be proven. */
  static double optimum(Problem problem) {
    Result result = solve(compile(problem), exactly("auto"));
    assertEquals(Status.OPTIMAL, result.status());
    return result.objective();
  }

  /** The least cost of an LP, or infinity. */
  static double least(LinearModel model) {
    Engine engine =
        PLUGINS.engines().stream().filter(e -> e.id().equals("highs")).findFirst().orElseThrow();
    try (LpSolver lp = engine.lp(model)) {
      LpStatus status = lp.solve(Stop.NEVER);
      assertTrue(status == LpStatus.OPTIMAL || status == LpStatus.INFEASIBLE, status.name());
      return status == LpStatus.OPTIMAL ? lp.objective() : NONE;
    }
  }

  static double slack(double value) {
    return Double.isFinite(value) ? 1e-6 * Math.abs(value) + 1e-8 : 0;
  }
}
