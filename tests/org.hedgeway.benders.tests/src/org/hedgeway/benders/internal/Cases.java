package org.hedgeway.benders.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.Studies;
import org.junit.jupiter.api.Assertions;

/** Small networks, and short ways to solve them. */
public final class Cases {
  public static final Plugins PLUGINS = Plugins.installed(Assertions::fail);
  private static final Studies STUDIES = Studies.installed(Assertions::fail);

  /** Each arc is tail, head, unit cost, capacity and fixed cost. */
  public static final String T4_ARCS =
      "1 2 1 10 20,1 3 2 12 30,2 3 1 8 10,2 4 3 9 40,3 4 1 14 25,1 4 7 5 15";

  /** Four nodes, six arcs and three scenarios. The optimum is 127. */
  public static final StochasticProgram T4 =
      network(4, T4_ARCS, "1 4,2 4", "0.5 4 6,0.25 8 3,0.25 6 9");

  public static final double[] T4_OPTIMUM = {1, 0, 1, 1, 1, 0};

  private Cases() {}

  /** Lists are separated by commas. Each scenario is a probability and the demands. */
  public static StochasticProgram network(int nodes, String arcs, String goods, String scenarios) {
    String text =
        " MULTIGEN.DAT:\n%d %d %d\n%s 1 1\n%s 1\n"
            .formatted(
                nodes,
                arcs.split(",").length,
                goods.split(",").length,
                arcs.replace(",", " 1 1\n"),
                goods.replace(",", " 1\n"));
    try {
      Path network = Files.writeString(Files.createTempFile("network", ".dow"), text);
      Path demands =
          Files.writeString(
              Files.createTempFile("demands", ".scenarios"),
              scenarios.split(",").length + "\n" + scenarios.replace(",", "\n") + "\n");
      try {
        return STUDIES.compile(
            STUDIES.read(network, demands, null, Settings.DEFAULTS, warning -> {}),
            Settings.DEFAULTS);
      } finally {
        Files.delete(network);
        Files.delete(demands);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static StochasticProgram generated(String options) {
    return STUDIES.compile(STUDIES.generate("network", settings("", options)), Settings.DEFAULTS);
  }

  public static Engine engine() {
    return PLUGINS.engines().stream().filter(e -> e.id().equals("scip")).findFirst().orElseThrow();
  }

  /** The settings given as "key=value" words, with a prefix before each key. */
  public static Settings settings(String prefix, String words) {
    Settings settings = Settings.DEFAULTS;
    for (String word : words.isBlank() ? new String[0] : words.strip().split(" +")) {
      settings =
          settings.with(
              (word.startsWith("network.") ? "" : prefix) + word.split("=")[0], word.split("=")[1]);
    }
    return settings;
  }

  /**
   * Solves to the optimum. The keys of the settings lack the solver's prefix, but not that of its
   * parts.
   */
  public static Result solve(StochasticProgram program, String solver, String words) {
    Settings settings = settings(solver.replace("benders-", "") + ".", words);
    Runner runner = new Runner(PLUGINS);
    settings.validate(runner.options(solver));
    Request request =
        Request.defaults().withSolver(solver).withGap(0).withThreads(1).withSettings(settings);
    return runner.solve(program, request, Stop.NEVER, RunListener.NONE);
  }

  public static long count(Result result, String counter) {
    return result.counters().getOrDefault(counter, 0L);
  }
}
