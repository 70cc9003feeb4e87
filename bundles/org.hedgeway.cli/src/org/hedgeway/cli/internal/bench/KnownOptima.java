package org.hedgeway.cli.internal.bench;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.cli.internal.output.Text;
import org.hedgeway.model.io.TextInput;

/**
 * The values in {@code optima.csv} and {@code computed.csv} of a folder of instances. Their columns
 * start with family, file, objective and kind, none of them quoted.
 */
final class KnownOptima {
  /** Published values are often rounded. */
  private static final double TOLERANCE = 1e-4;

  private record Entry(List<Path> files, String table, String kind, double objective) {}

  private final List<Entry> entries = new ArrayList<>();

  KnownOptima(Path folder) {
    for (String table : List.of("optima.csv", "computed.csv")) {
      if (Files.exists(folder.resolve(table))) {
        try (TextInput text = TextInput.open(folder.resolve(table))) {
          text.expectLine("the header");
          while (text.nextLine()) {
            entries.add(entry(folder, table, text));
          }
        }
      }
    }
  }

  /** What the tables say of an instance. */
  List<Claim> of(Instance instance, boolean maximises) {
    List<Path> files = instance.files().paths().stream().map(KnownOptima::plain).toList();
    List<Claim> claims = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.files().equals(files)) {
        double most =
            entry.kind().equals("infeasible")
                ? Double.POSITIVE_INFINITY
                : (maximises ? -1 : 1) * entry.objective();
        double least = entry.kind().equals("best-known") ? Double.NEGATIVE_INFINITY : most;
        String source =
            "%s (%s, cost %s)"
                .formatted(entry.table(), entry.kind(), Text.number(entry.objective()));
        claims.add(new Claim(source, least, most, TOLERANCE));
      }
    }
    return claims;
  }

  private static Entry entry(Path folder, String table, TextInput text) {
    String line =
        IntStream.range(0, text.fields()).mapToObj(text::field).collect(Collectors.joining(" "));
    String[] cells = line.split(" ?, ?", 5);
    if (cells.length < 4 || !List.of("optimal", "best-known", "infeasible").contains(cells[3])) {
      throw text.error(
          "the kind of value is not known",
          "Write family,file,objective,kind with the kind optimal, best-known or infeasible.");
    }
    List<Path> files =
        Stream.of(cells[1].split(";")).map(f -> plain(folder.resolve(cells[0], f))).toList();
    try {
      double objective =
          cells[3].equals("infeasible") ? Double.NaN : new BigDecimal(cells[2]).doubleValue();
      return new Entry(files, table, cells[3], objective);
    } catch (NumberFormatException e) {
      throw text.error("the objective '" + cells[2] + "' is not a number", "Correct it.");
    }
  }

  private static Path plain(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
