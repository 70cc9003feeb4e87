package org.hedgeway.network.contract;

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

/** The installed plugins, and short ways to use them. */
public final class Solving {
  static final Plugins PLUGINS = Plugins.installed(Assertions::fail);
  static final Studies STUDIES = Studies.installed(Assertions::fail);

  /** How many seeds each property test tries; raise it with -Dhedgeway.seeds for a long hunt. */
  public static final int SEEDS = Integer.getInteger("hedgeway.seeds", 12);

  private Solving() {}

  public static Engine engine(String id) {
    return PLUGINS.engines().stream()
        .filter(engine -> engine.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  static Result solve(StochasticProgram program, Request request) {
    return solve(program, request, Stop.NEVER);
  }

  static Result solve(StochasticProgram program, Request request, Stop cancel) {
    return new Runner(PLUGINS).solve(program, request, cancel, RunListener.NONE);
  }

  /** The settings given as "key=value" words. */
  static Settings settings(String words) {
    Settings settings = Settings.DEFAULTS;
    for (String word : words.split(" +")) {
      settings = word.isEmpty() ? settings : settings.with(word.split("=")[0], word.split("=")[1]);
    }
    return settings;
  }

  /** A generated network, with the generator's options as "key=value" words. */
  public static StochasticProgram generated(String options) {
    return STUDIES.compile(STUDIES.generate("network", settings(options)), Settings.DEFAULTS);
  }
}
