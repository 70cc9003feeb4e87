package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.hedgeway.cli.internal.output.Json;

/** Every run as a row, with a column for each counter that any of them has. */
final class CsvFile {
  private static final List<String> COLUMNS =
      List.of(
          "instance",
          "group",
          "contender",
          "arguments",
          "conditions",
          "status",
          "timed_out",
          "objective",
          "bound",
          "gap",
          "best_known",
          "bound_gap",
          "seconds",
          "peak_bytes");

  /** How text starts that a spreadsheet would run as a formula. */
  private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@]");

  private CsvFile() {}

  /** In UTF-8, with the mark that spreadsheets need to see that if there is more than ASCII. */
  static byte[] of(Standings standings) throws IOException {
    SortedSet<String> counters = new TreeSet<>();
    standings.runs().forEach(run -> counters.addAll(counters(run).keySet()));
    List<String> header = new ArrayList<>(COLUMNS);
    counters.forEach(counter -> header.add("counter:" + counter));
    StringBuilder text = new StringBuilder();
    CSVFormat.RFC4180.printRecord(text, header.toArray());
    for (Run run : standings.runs()) {
      List<String> row = row(run, standings);
      counters.forEach(counter -> row.add(number(Json.number(counters(run), counter))));
      CSVFormat.RFC4180.printRecord(text, row.toArray());
    }
    String mark = text.chars().allMatch(c -> c < 128) ? "" : "\uFEFF";
    return (mark + text).getBytes(StandardCharsets.UTF_8);
  }

  private static List<String> row(Run run, Standings standings) {
    Measurement result = run.measurement();
    String arguments = String.join(" ", FreshTrial.arguments(run.entrant().request()));
    return new ArrayList<>(
        List.of(
            text(run.instance().name()),
            text(run.instance().group()),
            text(run.entrant().label()),
            text(arguments.replaceAll("(^| )--(set=)?", "$1")),
            run.entrant().trial().conditions(),
            text(result.status()),
            String.valueOf(run.timedOut()),
            number(result.objective()),
            number(result.bound()),
            number(result.gap()),
            number(standings.bestKnown(run.instance())),
            number(standings.boundGap(run)),
            number(run.seconds()),
            number(result.peakBytes())));
  }

  private static JsonObject counters(Run run) {
    return run.measurement().result().get("counters") instanceof JsonObject counters
        ? counters
        : new JsonObject();
  }

  private static String text(String value) {
    return FORMULA.matcher(value).lookingAt() ? "'" + value : value;
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }
}
