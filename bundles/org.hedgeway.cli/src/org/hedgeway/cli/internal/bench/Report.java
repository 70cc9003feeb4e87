package org.hedgeway.cli.internal.bench;

import java.util.Locale;
import org.hedgeway.cli.internal.output.Text;

/** The table of a benchmark's runs, a row at a time. */
final class Report {
  private final Plan plan;
  private final String layout;

  Report(Plan plan) {
    this.plan = plan;
    int names = plan.instances().stream().mapToInt(i -> i.name().length()).max().orElse(0);
    int runs = plan.entrants().stream().mapToInt(e -> e.label().length()).max().orElse(0);
    layout =
        "%-"
            + Math.max(names, 8)
            + "s  %-"
            + Math.max(runs, 17)
            + "s  %-10s %15s %15s %9s %9s %8s %7s%n";
  }

  String header() {
    return layout.formatted(
        "instance", "run", "status", "cost", "bound", "gap", "seconds", "nodes", "peak MB");
  }

  /** The line of progress before a run. */
  String starting(Instance instance, Entrant entrant) {
    return "Running %s: %s (instance %d of %d)"
        .formatted(
            instance.name(),
            entrant.label(),
            plan.instances().indexOf(instance) + 1,
            plan.instances().size());
  }

  String row(Run run) {
    Measurement result = run.measurement();
    return layout.formatted(
        run.instance().name(),
        run.entrant().label(),
        result.status(),
        Text.number(result.objective()),
        Text.number(result.bound()),
        Text.percent(result.gap()),
        fixed(run.seconds(), 3),
        fixed(result.nodes(), 0),
        fixed(result.peakBytes() / (1 << 20), 0));
  }

  static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
  }
}
