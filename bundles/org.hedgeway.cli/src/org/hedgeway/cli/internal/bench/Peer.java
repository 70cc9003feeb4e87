package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.run.Request;

/**
 * Another's solver, whose result at its best setting is the one to beat.
 *
 * @param settings those to try on an instance, in order
 */
record Peer(String label, Function<Instance, List<Entrant>> settings) {
  static final String NAME = "peer";

  /** How the label of each setting starts. */
  static final String PREFIX = NAME + " ";

  /**
   * HiGHS on the extensive form.
   *
   * @param forced the settings to try in place of those that an instance names; may be empty
   */
  static Peer highs(Trial fresh, Request ours, List<PeerSetting> forced) {
    Request request = ours.withSolver("extensive").withEngine("highs");
    return new Peer(
        NAME,
        instance ->
            Stream.of(forced, instance.peerSettings(), PeerSetting.USUAL)
                .filter(named -> !named.isEmpty())
                .findFirst()
                .orElseThrow()
                .stream()
                .map(setting ->
                    new Entrant(
                        PREFIX + setting.id(),
                        Mode.FRESH,
                        fresh,
                        request.withSettings(setting.settings()),
                        true))
                .toList());
  }

  /** SCIP's own Benders decomposition, with its defaults. */
  static Peer scip(FreshTrial fresh, Request ours) {
    Request request =
        ours.withSolver(ScipTrial.ID).withEngine(null).withSettings(Settings.DEFAULTS);
    Entrant only =
        new Entrant(PREFIX + ScipTrial.ID, Mode.FRESH, new ScipTrial(fresh), request, true);
    return new Peer(only.label(), _ -> List.of(only));
  }

  /** Tries each setting, for no longer than the best so far took. */
  void measure(Session session, Instance instance) throws IOException {
    double cutoff = Double.POSITIVE_INFINITY;
    for (Entrant setting : settings.apply(instance)) {
      Optional<Measurement> run = session.measure(instance, setting, cutoff);
      if (run.isEmpty()) {
        return;
      }
      // The limit covers building the model too, so the cutoff is the whole time and not the
      // engine's.
      cutoff = run.get().solved() ? Math.min(cutoff, run.get().seconds()) : cutoff;
    }
  }

  /** Refuses the time of another engine that stood in, which would flatter every ratio. */
  static void requireGenuine(Entrant entrant, Measurement run) throws RunFailure {
    if (entrant.isPeer()
        && run.result().get("engine") instanceof JsonPrimitive engine
        && !engine.getAsString().equals(entrant.request().engine())) {
      throw new RunFailure("the engine " + entrant.request().engine() + " does not load");
    }
  }

  /**
   * For each instance on which all its settings ran, the fastest that finished, or else the one
   * with the least gap.
   */
  Series best(List<Instance> instances, List<Run> runs) {
    List<Run> best = new ArrayList<>();
    for (Instance instance : instances) {
      List<Entrant> tried = settings.apply(instance);
      List<Run> own =
          runs.stream()
              .filter(run -> run.instance().equals(instance) && tried.contains(run.entrant()))
              .toList();
      if (own.size() == tried.size()) {
        own.stream()
            .filter(run -> !run.measurement().crashed())
            .min(
                Comparator.comparing(Run::timedOut)
                    .thenComparingDouble(
                        r -> r.timedOut() ? r.measurement().scoredGap() : r.seconds()))
            .ifPresent(best::add);
      }
    }
    return new Series(label, Mode.FRESH, true, best);
  }
}
