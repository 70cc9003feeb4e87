package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.cli.internal.host.Installation;
import org.hedgeway.cli.internal.host.Terminal;
import org.hedgeway.core.run.Request;
import org.hedgeway.engine.Stop;

/** Takes measurements, or finds them in the results file, and prints each as it comes. */
final class Session {
  private final Terminal terminal;
  private final Stop interrupt;
  private final ResultsFile results;
  private final Report report;
  private final List<Measurement> measurements = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private int reused;

  Session(Terminal terminal, Stop interrupt, ResultsFile results, Report report) {
    this.terminal = terminal;
    this.interrupt = interrupt;
    this.results = results;
    this.report = report;
  }

  /**
   * One measurement. Empty if the run failed or was interrupted; it is then not recorded.
   *
   * @param cutoff seconds after which the run is of no more interest, whatever the request's limit
   */
  Optional<Measurement> measure(
      Instance instance, String contender, Trial trial, Request request, double cutoff)
      throws IOException {
    if (interrupt.requested()) {
      return Optional.empty();
    }
    String conditions = conditions(instance, request);
    Optional<Measurement> found = results.find(instance.name(), contender, conditions);
    if (found.isPresent()) {
      reused++;
    } else {
      terminal.err().println("Running " + instance.name() + ": " + contender);
      try {
        JsonObject result =
            trial.solve(instance, request.withTimeLimit(Math.min(cutoff, request.timeLimit())));
        if (interrupt.requested()) {
          return Optional.empty();
        }
        found = Optional.of(new Measurement(instance.name(), contender, conditions, result));
        results.append(found.get());
      } catch (RunFailure e) {
        if (!interrupt.requested()) {
          fail(instance.name() + ": " + contender + " failed: " + e.getMessage());
        }
        return Optional.empty();
      }
    }
    measurements.add(found.get());
    terminal.out().append(report.row(found.get())).flush();
    return found;
  }

  /** Compares the measurements of an instance with each other and with what is known of it. */
  void crossCheck(Instance instance, KnownOptima known) {
    List<Measurement> runs =
        measurements.stream().filter(run -> run.instance().equals(instance.name())).toList();
    List<Claim> earlier =
        new ArrayList<>(known.of(instance, runs.stream().anyMatch(Measurement::maximises)));
    for (Measurement run : runs) {
      Claim claim = Claim.of(run);
      for (Claim other : earlier) {
        if (claim.contradicts(other)) {
          fail(instance.name() + ": " + claim.source() + " contradicts " + other.source() + ".");
        }
      }
      earlier.add(claim);
    }
  }

  List<Measurement> measurements() {
    return measurements;
  }

  /** The runs that failed and the contradictions. */
  List<String> failures() {
    return failures;
  }

  /** How many measurements came from the results file. */
  int reused() {
    return reused;
  }

  private void fail(String failure) {
    failures.add(failure);
    terminal.err().println("hedgeway: " + failure);
  }

  private static String conditions(Instance instance, Request request) {
    return "%s; files %s; hedgeway %s; Java %s [%s]; natives off [%s]; %d cores"
        .formatted(
            String.join(" ", FreshTrial.arguments(request)),
            instance.checksum(),
            Installation.version(),
            Runtime.version(),
            System.getenv().getOrDefault("JAVA_OPTS", ""),
            System.getenv().getOrDefault("HEDGEWAY_NO_NATIVES", ""),
            Runtime.getRuntime().availableProcessors());
  }
}
