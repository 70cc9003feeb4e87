package org.hedgeway.cli.internal.bench;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.cli.internal.output.Text;

/** How the contenders' times compare with the first one's and with the peers'. */
final class TimeSummary {
  private TimeSummary() {}

  /** The ratios to each peer by instance, a line for each series, and the table of their means. */
  static String of(Standings standings) {
    StringBuilder text = new StringBuilder();
    for (Series peer : standings.peers()) {
      text.append("\nThe seconds of the " + peer.label() + " over ours:\n");
      text.append(byInstance(peer, standings.contenders()));
    }
    text.append('\n');
    for (Series contender : standings.contenders()) {
      text.append(score(contender));
      if (!contender.runs().isEmpty()) {
        text.append(", geometric mean time ").append(Text.seconds(contender.meanSeconds()));
      }
      standings.peers().stream()
          .filter(peer -> peer.label().equals(Peer.NAME))
          .flatMap(peer -> peer.over(contender).stream())
          .forEach(ratio -> text.append(", geometric mean ratio " + ratio));
      text.append('\n');
    }
    standings.peers().forEach(peer -> text.append(score(peer)).append('\n'));
    for (Run run : standings.runs()) {
      String who = run.entrant().label() + " was given up on " + run.instance().name();
      run.measurement().abandoned().ifPresent(why -> text.append(who + ": " + why + ".\n"));
    }
    if (standings.peers().stream().anyMatch(peer -> !peer.label().equals(Peer.NAME))
        || standings.contenders().stream().anyMatch(c -> standings.first(c) != c)) {
      text.append("\nGeometric means of the seconds, and of their ratios:\n");
      text.append(means(standings));
    }
    return text.toString();
  }

  private static String byInstance(Series peer, List<Series> contenders) {
    List<String> header = new ArrayList<>(List.of("instance", "best setting", "seconds"));
    contenders.forEach(contender -> header.add(contender.label()));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Run best : peer.runs()) {
      List<String> row = new ArrayList<>();
      row.add(best.instance().name());
      row.add(best.entrant().label().substring(Peer.PREFIX.length()));
      row.add(Report.fixed(best.scoredSeconds(), 3));
      Series here = peer.only(List.of(best.instance()));
      contenders.forEach(contender -> row.add(here.over(contender).orElse("-")));
      rows.add(row);
    }
    return Text.table(rows, 2);
  }

  private static String means(Standings standings) {
    List<String> header = new ArrayList<>(List.of("run", "seconds", "first / it", "it / first"));
    standings.peers().forEach(peer -> header.add(peer.label() + " / it"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Series contender : standings.contenders()) {
      Series first = standings.first(contender);
      List<String> row = new ArrayList<>();
      row.add(contender.label());
      row.add(Report.fixed(contender.meanSeconds(), 3));
      row.add(first == contender ? "1" : first.over(contender).orElse("-"));
      row.add(first == contender ? "1" : contender.over(first).orElse("-"));
      standings.peers().forEach(peer -> row.add(peer.over(contender).orElse("-")));
      rows.add(row);
    }
    return Text.table(rows, 1);
  }

  private static String score(Series series) {
    List<Measurement> runs = series.runs().stream().map(Run::measurement).toList();
    return "%s: solved %d of %d, mean gap %s"
        .formatted(
            series.label(),
            runs.stream().filter(Measurement::solved).count(),
            runs.size(),
            Text.percent(
                runs.stream().mapToDouble(Measurement::scoredGap).average().orElse(Double.NaN)));
  }
}
