package org.hedgeway.multiplant.tests;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.RunListener;
import org.hedgeway.core.run.Runner;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.Stop;
import org.hedgeway.model.Studies;
import org.hedgeway.multiplant.internal.cuts.Rankings;
import org.hedgeway.multiplant.internal.family.PlantFamily;
import org.hedgeway.multiplant.internal.multiplant.MultiPlantLocation;
import org.junit.jupiter.api.Assertions;

/** The installed plugins, and short ways to use them on multi-plant problems. */
final class Desk {
  static final Plugins PLUGINS = Plugins.installed(Assertions::fail);
  static final Studies STUDIES = Studies.installed(Assertions::fail);
  static final Runner RUNNER = new Runner(PLUGINS);
  static final PlantFamily FAMILY = new PlantFamily();
  static final Engine HIGHS =
      PLUGINS.engines().stream().filter(e -> e.id().equals("highs")).findFirst().orElseThrow();
  static final Path ROOT = Path.of(System.getProperty("hedgeway.root"));
  static final int SEEDS = Integer.getInteger("hedgeway.seeds", 12);
  static final double NONE = Double.POSITIVE_INFINITY;

  private Desk() {}

  /** The settings given as "key=value" words. */
  static Settings settings(String words) {
    Map<String, String> values = new HashMap<>();
    Stream.of(words.split(" "))
        .filter(word -> !word.isEmpty())
        .forEach(word -> values.put(word.split("=")[0], word.split("=")[1]));
    return new Settings(values);
  }

  static MultiPlantLocation generate(Settings settings) {
    return (MultiPlantLocation) STUDIES.generate(FAMILY.id(), settings).getProblem();
  }

  /** Solves to the optimum. The words are options of the family or of the solver. */
  static Result solve(MultiPlantLocation problem, String solver, String words) {
    Request request = Request.defaults().withSolver(solver).withGap(0).withThreads(1);
    return RUNNER.solve(
        FAMILY.compile(problem, settings(words)),
        request.withTimeLimit(60).withSettings(settings(words)),
        Stop.NEVER,
        RunListener.NONE);
  }

  static Rankings rankings(MultiPlantLocation problem) {
    return FAMILY.compile(problem, Settings.DEFAULTS).structure(Rankings.class).orElseThrow();
  }

  static double slack(double value) {
    return Double.isFinite(value) ? 1e-6 * Math.abs(value) + 1e-7 : 0;
  }
}
