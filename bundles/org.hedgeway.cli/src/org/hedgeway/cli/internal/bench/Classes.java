package org.hedgeway.cli.internal.bench;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hedgeway.cli.internal.output.Text;

/**
 * The table in which instances are classed by the time that the first contender takes on them.
 *
 * @param limits the seconds between the classes, rising. Unsolved instances are a last class
 * @param counters those whose means are shown
 */
record Classes(List<Double> limits, List<String> counters) {
  /** Asks for no table. */
  static final Classes NONE = new Classes(List.of(), List.of());

  String summary(Standings standings) {
    if (equals(NONE)) {
      return "";
    }
    Series first = standings.contenders().getFirst();
    List<String> header =
        new ArrayList<>(List.of("class", "run", "solved", "seconds", "deviation", "gap"));
    header.addAll(counters);
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (int c = 0; c <= limits.size() + 1; c++) {
      int wanted = c;
      List<Instance> members =
          first.runs().stream().filter(run -> of(run) == wanted).map(Run::instance).toList();
      for (Series series : standings.all()) {
        row(name(c), series.only(members)).ifPresent(rows::add);
      }
    }
    return "\nArithmetic means, with the instances classed by the time of %s:\n%s"
        .formatted(first.label(), Text.table(rows, 2));
  }

  private int of(Run run) {
    return run.measurement().solved()
        ? (int) limits.stream().filter(limit -> run.seconds() >= limit).count()
        : limits.size() + 1;
  }

  private String name(int c) {
    if (c > limits.size() || limits.isEmpty()) {
      return c == 0 ? "solved" : "unsolved";
    }
    if (c == 0) {
      return "under " + limit(0) + " s";
    }
    return c == limits.size()
        ? "from " + limit(c - 1) + " s"
        : limit(c - 1) + " to " + limit(c) + " s";
  }

  private String limit(int index) {
    return BigDecimal.valueOf(limits.get(index)).stripTrailingZeros().toPlainString();
  }

  private Optional<List<String>> row(String name, Series series) {
    List<Measurement> runs = series.runs().stream().map(Run::measurement).toList();
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    double[] seconds = series.runs().stream().mapToDouble(Run::scoredSeconds).toArray();
    double mean = mean(DoubleStream.of(seconds));
    double squares = DoubleStream.of(seconds).map(time -> (time - mean) * (time - mean)).sum();
    List<String> row = new ArrayList<>(List.of(name, series.label()));
    row.add(runs.stream().filter(Measurement::solved).count() + " of " + runs.size());
    row.add(Report.fixed(mean, 3));
    row.add(Report.fixed(Math.sqrt(squares / (seconds.length - 1)), 3));
    row.add(Text.percent(mean(runs.stream().mapToDouble(Measurement::scoredGap))));
    for (String counter : counters) {
      // A run leaves out a counter that it never touched.
      double[] counts =
          runs.stream().mapToDouble(run -> run.counter(counter)).filter(Double::isFinite).toArray();
      row.add(
          counts.length == 0 ? "-" : Report.fixed(DoubleStream.of(counts).sum() / runs.size(), 1));
    }
    return Optional.of(row);
  }

  private static double mean(DoubleStream values) {
    return values.average().orElse(Double.NaN);
  }
}
