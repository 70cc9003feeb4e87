package org.hedgeway.cli.internal.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hedgeway.cli.internal.output.Text;

/** The table of a benchmark's runs, and its summary. */
final class Report {
  private final String layout;

  Report(List<Instance> instances, List<String> contenders) {
    int names = instances.stream().mapToInt(i -> i.name().length()).max().orElse(0);
    int runs = contenders.stream().mapToInt(String::length).max().orElse(0);
    layout =
        "%-"
            + Math.max(names, 8)
            + "s  %-"
            + Math.max(runs, 15)
            + "s  %-10s %15s %15s %9s %9s %8s %7s%n";
  }

  String header() {
    return layout.formatted(
        "instance", "run", "status", "cost", "bound", "gap", "seconds", "nodes", "peak MB");
  }

  String row(Measurement run) {
    boolean byEngine = run.contender().startsWith(Peer.PREFIX) && run.engineSeconds() >= 0;
    return layout.formatted(
        run.instance(),
        run.contender(),
        run.status(),
        Text.number(run.objective()),
        Text.number(run.bound()),
        Text.percent(run.gap()),
        fixed(byEngine ? run.engineSeconds() : run.seconds(), 3),
        fixed(run.nodes(), 0),
        fixed(run.peakBytes() / (1 << 20), 0));
  }

  /** The ratios by instance if the peer ran, then a line for each contender. */
  static String summary(List<String> contenders, List<Measurement> runs, List<Peer> peers) {
    StringBuilder text = new StringBuilder();
    Map<String, List<Measurement>> byContender = new LinkedHashMap<>();
    for (String contender : contenders) {
      byContender.put(
          contender, runs.stream().filter(run -> run.contender().equals(contender)).toList());
    }
    if (!peers.isEmpty()) {
      text.append("\nThe peer's seconds over ours:\n").append(ratios(byContender, peers));
    }
    text.append('\n');
    byContender.forEach((contender, own) -> {
      text.append(score(contender, own));
      if (!own.isEmpty()) {
        double mean = geometricMean(own.stream().mapToDouble(Measurement::seconds));
        text.append(", geometric mean time ").append(Text.seconds(mean));
      }
      ratio(own, peers).ifPresent(ratio -> text.append(", geometric mean ratio " + ratio));
      text.append('\n');
    });
    if (!peers.isEmpty()) {
      text.append(score("peer", peers.stream().map(Peer::best).toList())).append('\n');
    }
    return text.toString();
  }

  private static String ratios(Map<String, List<Measurement>> byContender, List<Peer> peers) {
    List<String> header = new ArrayList<>(List.of("instance", "best setting", "seconds"));
    header.addAll(byContender.keySet());
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Peer peer : peers) {
      List<String> row = new ArrayList<>();
      row.add(peer.best().instance());
      row.add(peer.best().contender().substring(Peer.PREFIX.length()));
      row.add(fixed(peer.seconds(), 3));
      byContender.values().forEach(own -> row.add(ratio(own, List.of(peer)).orElse("-")));
      rows.add(row);
    }
    return Text.table(rows, 2);
  }

  private static String score(String contender, List<Measurement> runs) {
    return "%s: solved %d of %d, mean gap %s"
        .formatted(
            contender,
            runs.stream().filter(Measurement::solved).count(),
            runs.size(),
            Text.percent(
                runs.stream().mapToDouble(Measurement::scoredGap).average().orElse(Double.NaN)));
  }

  /** The geometric mean over the instances that both ran, saying which way a time-out bends it. */
  private static Optional<String> ratio(List<Measurement> own, List<Peer> peers) {
    List<Double> ratios = new ArrayList<>();
    boolean peerCut = false;
    boolean oursCut = false;
    for (Peer peer : peers) {
      for (Measurement run : own) {
        if (run.instance().equals(peer.best().instance())) {
          ratios.add(peer.seconds() / run.seconds());
          peerCut |= !peer.best().solved();
          oursCut |= !run.solved();
        }
      }
    }
    if (ratios.isEmpty()) {
      return Optional.empty();
    }
    double mean = geometricMean(ratios.stream().mapToDouble(Double::doubleValue));
    String figure = fixed(mean, mean < 10 ? 2 : 1);
    if (peerCut && oursCut) {
      return Optional.of(figure + " (both timed out)");
    }
    return Optional.of((peerCut ? "at least " : oursCut ? "at most " : "") + figure);
  }

  private static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElse(Double.NaN));
  }

  private static String fixed(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%." + decimals + "f", value) : "-";
  }
}
