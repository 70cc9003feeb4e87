package org.hedgeway.cli.internal.bench;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;

/**
 * A solver with options of its own, under the name that its results carry.
 *
 * @param engine null to leave the choice to the command or the solver
 */
record Contender(String name, String solver, @Nullable String engine, Settings settings) {
  static final String LAYOUT = "NAME SOLVER [engine=ID] [KEY=VALUE]...";

  /** A solver with its defaults, under its id. */
  static Contender of(String solver) {
    return new Contender(solver, solver, null, Settings.DEFAULTS);
  }

  /**
   * Reads the words of {@link #LAYOUT}.
   *
   * @throws InputException if they are not of that form
   */
  static Contender parse(List<String> words) {
    String remedy = "Write " + LAYOUT;
    if (words.size() < 2 || words.get(0).contains("=") || words.get(1).contains("=")) {
      throw new InputException(
          "the contender '" + String.join(" ", words) + "' lacks a name or a solver", remedy);
    }
    if (words.getFirst().equals(Peer.NAME)) {
      throw new InputException("the name 'peer' is taken", "Give the contender another.");
    }
    String engine = null;
    Settings settings = Settings.DEFAULTS;
    for (String word : words.subList(2, words.size())) {
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw new InputException("'" + word + "' is not a setting", remedy);
      }
      if (word.startsWith("engine=")) {
        engine = word.substring(equals + 1);
      } else {
        settings = settings.with(word.substring(0, equals), word.substring(equals + 1));
      }
    }
    return new Contender(words.get(0), words.get(1), engine, settings);
  }

  /** What all contenders are asked, with this one's own choices laid over it. */
  Request request(Request common) {
    return common
        .withSolver(solver)
        .withEngine(engine == null ? common.engine() : engine)
        .withSettings(overlay(common.settings(), settings));
  }

  /** The values of both, and the second's where both have one. */
  static Settings overlay(Settings first, Settings second) {
    Settings both = first;
    for (String key : second.values().keySet()) {
      both = both.with(key, second.values().getOrDefault(key, ""));
    }
    return both;
  }
}
