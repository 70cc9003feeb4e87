package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hedgeway.cli.internal.Toolbox;
import org.hedgeway.cli.internal.host.Installation;
import org.hedgeway.core.run.Request;
import org.hedgeway.engine.Stop;

/**
 * Takes measurements, or finds them in the results file. It prints each as it comes, and compares
 * it with all else that is known of its instance. Thread-safe.
 */
final class Session {
  private final Toolbox toolbox;
  private final Stop interrupt;
  private final ResultsFile results;
  private final Report report;
  private final KnownOptima known;
  private final List<Run> runs = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final Set<String> said = new HashSet<>();
  private int reused;

  Session(Toolbox toolbox, Stop interrupt, ResultsFile results, Report report, KnownOptima known) {
    this.toolbox = toolbox;
    this.interrupt = interrupt;
    this.results = results;
    this.report = report;
    this.known = known;
  }

  /**
   * One measurement. Empty if the run failed or was interrupted; it is then not recorded.
   *
   * @param cutoff seconds after which the run is of no more interest, whatever the request's limit
   */
  Optional<Measurement> measure(Instance instance, Entrant entrant, double cutoff)
      throws IOException {
    if (interrupt.requested()) {
      return Optional.empty();
    }
    Request request = instance.request(entrant.request());
    String conditions = conditions(instance, entrant.trial(), request);
    double limit = Math.min(cutoff, request.timeLimit());
    try {
      Optional<Measurement> found = results.find(instance.name(), conditions, limit);
      boolean earlier = found.isPresent();
      if (!earlier) {
        toolbox.terminal().err().println(report.starting(instance, entrant));
        JsonObject result = entrant.trial().solve(instance, request.withTimeLimit(limit));
        if (interrupt.requested()) {
          return Optional.empty();
        }
        boolean cutShort = limit < request.timeLimit();
        found =
            Optional.of(
                new Measurement(instance.name(), entrant.label(), conditions, cutShort, result));
        results.append(found.get());
      }
      Peer.requireGenuine(entrant, found.get());
      add(new Run(instance, entrant, found.get()), earlier);
      return found;
    } catch (RunFailure e) {
      if (!interrupt.requested()) {
        fail(instance.name() + ": " + entrant.label() + " failed: " + e.getMessage());
      }
      return Optional.empty();
    }
  }

  /** Warns, once each, of the settings that the request's solver does not read. */
  synchronized void warnOfUnread(Request request) {
    toolbox.runner().validate(request).stream().filter(said::add).forEach(toolbox.terminal()::warn);
  }

  synchronized List<Run> runs() {
    return List.copyOf(runs);
  }

  /** The runs that failed and the contradictions. */
  synchronized List<String> failures() {
    return List.copyOf(failures);
  }

  /** How many measurements came from the results file. */
  synchronized int reused() {
    return reused;
  }

  private synchronized void add(Run run, boolean earlier) {
    reused += earlier ? 1 : 0;
    toolbox.terminal().out().append(report.row(run)).flush();
    Request request = run.entrant().request();
    // Which options auto reads is known only now that it has chosen.
    if (!request.settings().values().isEmpty()
        && run.measurement().result().get("solver") instanceof JsonPrimitive solver) {
      warnOfUnread(request.withSolver(solver.getAsString()));
    }
    List<Claim> others = new ArrayList<>(known.of(run.instance(), run.measurement().maximises()));
    runs.stream()
        .filter(other -> other.instance().equals(run.instance()))
        .forEach(other -> others.add(Claim.of(other)));
    Claim claim = Claim.of(run);
    for (Claim other : others) {
      if (claim.contradicts(other)) {
        fail(
            "%s: %s contradicts %s."
                .formatted(run.instance().name(), claim.source(), other.source()));
      }
    }
    runs.add(run);
  }

  private synchronized void fail(String failure) {
    failures.add(failure);
    toolbox.terminal().err().println("hedgeway: " + failure);
  }

  private static String conditions(Instance instance, Trial trial, Request request) {
    return "%s; %s; files %s; hedgeway %s; Java %s [%s]; natives off [%s]; %d cores"
        .formatted(
            String.join(" ", FreshTrial.arguments(request)),
            trial.conditions(),
            instance.checksum(),
            Installation.version(),
            Runtime.version(),
            System.getenv().getOrDefault("JAVA_OPTS", ""),
            System.getenv().getOrDefault("HEDGEWAY_NO_NATIVES", ""),
            Runtime.getRuntime().availableProcessors());
  }
}
