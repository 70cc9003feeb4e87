package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;

/**
 * The result to beat on one instance: HiGHS on the extensive form, at its best setting.
 *
 * @param best the fastest run that finished, or else the one with the least gap
 * @param seconds inside the engine; the time limit if no setting finished
 */
record Peer(Measurement best, double seconds) {
  /** How the name of each of its settings starts. */
  static final String PREFIX = "peer ";

  private static final String ENGINE = "highs";
  private static final Settings STRONG = Settings.DEFAULTS.with("extensive.form", "strong");
  private static final List<Map.Entry<String, Settings>> SETTINGS =
      List.of(
          Map.entry("strong", STRONG),
          Map.entry("strong-ipm", STRONG.with("extensive.lp", "ipm")),
          Map.entry("weak", Settings.DEFAULTS.with("extensive.form", "weak")));

  /** Tries each setting, for no longer than the best so far took. Empty if any run is missing. */
  static Optional<Peer> measure(Session session, Trial fresh, Instance instance, Request ours)
      throws IOException {
    Request request = ours.withSolver("extensive").withEngine(ENGINE);
    Trial trial = (problem, setting) -> genuine(fresh.solve(problem, setting));
    List<Measurement> runs = new ArrayList<>();
    double cutoff = Double.POSITIVE_INFINITY;
    for (Map.Entry<String, Settings> setting : SETTINGS) {
      Request variant = request.withSettings(setting.getValue());
      Optional<Measurement> run =
          session.measure(instance, PREFIX + setting.getKey(), trial, variant, cutoff);
      if (run.isEmpty()) {
        return Optional.empty();
      }
      runs.add(run.get());
      // The limit covers building the model too, so the cutoff is the whole time and not the
      // engine's.
      cutoff = run.get().solved() ? Math.min(cutoff, run.get().seconds()) : cutoff;
    }
    Optional<Measurement> fastest =
        runs.stream()
            .filter(Measurement::solved)
            .min(Comparator.comparingDouble(Measurement::engineSeconds));
    if (fastest.isPresent()) {
      return Optional.of(new Peer(fastest.get(), fastest.get().engineSeconds()));
    }
    Measurement closest = Collections.min(runs, Comparator.comparingDouble(Measurement::scoredGap));
    return Optional.of(new Peer(closest, ours.timeLimit()));
  }

  /** Refuses the time of another engine that stood in, which would flatter every ratio. */
  private static JsonObject genuine(JsonObject result) throws RunFailure {
    if (!new JsonPrimitive(ENGINE).equals(result.get("engine"))) {
      throw new RunFailure("the engine " + ENGINE + " does not load");
    }
    return result;
  }
}
