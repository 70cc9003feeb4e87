package org.hedgeway.cli.internal.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hedgeway.cli.internal.output.Text;

/** How near each contender's bound comes to the best known value. */
final class BoundSummary {
  private final Standings standings;

  /** Those with a known value that every contender ran, so that the means compare. */
  private final List<Instance> instances;

  private BoundSummary(Standings standings) {
    this.standings = standings;
    instances =
        standings.instances().stream()
            .filter(instance -> !Double.isNaN(standings.bestKnown(instance)))
            .filter(i -> standings.contenders().stream().allMatch(c -> c.on(i).isPresent()))
            .toList();
  }

  /** The gaps by instance, then their means by group. */
  static String of(Standings standings) {
    return new BoundSummary(standings).text();
  }

  private String text() {
    StringBuilder text = new StringBuilder();
    if (!instances.isEmpty()) {
      text.append("\nThe gap of each bound to the best known value (* stopped by the limit):\n");
      text.append(byInstance());
      text.append(
          "\nTheir means, and the share of the first contender's mean gap that is closed:\n");
      text.append(byGroup());
    }
    int missing = standings.instances().size() - instances.size();
    if (missing > 0) {
      text.append("\nThe gaps of the bounds leave out " + Text.count(missing, "instance"));
      text.append(", for want of a known value or of a run.\n");
    }
    return text.toString();
  }

  private String byInstance() {
    List<String> header = new ArrayList<>(List.of("instance", "best known"));
    standings.contenders().forEach(contender -> header.add(contender.label()));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Instance instance : instances) {
      List<String> row = new ArrayList<>();
      row.add(instance.name());
      row.add(Text.number(standings.bestKnown(instance)));
      for (Series contender : standings.contenders()) {
        Run run = contender.on(instance).orElseThrow();
        row.add((run.timedOut() ? "* " : "") + percent(standings.boundGap(run), 3));
      }
      rows.add(row);
    }
    return Text.table(rows, 1);
  }

  private String byGroup() {
    Map<String, List<Instance>> groups = new LinkedHashMap<>();
    instances.forEach(i -> groups.computeIfAbsent(i.group(), _ -> new ArrayList<>()).add(i));
    groups.remove("");
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("group", "run", "instances", "stopped", "mean gap", "closed", "total seconds"));
    groups.forEach((group, members) -> addRows(group, members, rows));
    if (!groups.containsValue(instances)) {
      addRows("all", instances, rows);
    }
    return Text.table(rows, 2);
  }

  private void addRows(String group, List<Instance> members, List<List<String>> rows) {
    for (Series contender : standings.contenders()) {
      Series own = contender.only(members);
      double gap = meanGap(own);
      rows.add(
          List.of(
              group,
              own.label(),
              String.valueOf(members.size()),
              String.valueOf(own.runs().stream().filter(Run::timedOut).count()),
              percent(gap, 3),
              percent(1 - gap / meanGap(standings.first(contender).only(members)), 1),
              Report.fixed(own.runs().stream().mapToDouble(Run::seconds).sum(), 2)));
    }
  }

  private double meanGap(Series series) {
    return series.runs().stream().mapToDouble(standings::boundGap).average().orElse(Double.NaN);
  }

  private static String percent(double share, int decimals) {
    return Double.isFinite(share) ? Report.fixed(100 * share, decimals) + "%" : "-";
  }
}
