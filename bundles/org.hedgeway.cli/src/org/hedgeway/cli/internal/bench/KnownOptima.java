package org.hedgeway.cli.internal.bench;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hedgeway.cli.internal.output.Text;
import org.hedgeway.model.io.TextInput;

/**
 * The values in {@code optima.csv} and {@code computed.csv} of a folder of instances. Their columns
 * start with family, file, objective and kind, none of them quoted. A file is followed by its
 * companions, each after a semicolon, and by parameters as {@code #name=value}.
 */
final class KnownOptima {
  /** Published values are often rounded. */
  private static final double TOLERANCE = 1e-4;

  private static final List<String> TABLES = List.of("optima.csv", "computed.csv");

  private record Entry(
      List<Path> files,
      Map<String, String> parameters,
      String table,
      String kind,
      double objective) {
    boolean describes(Instance instance) {
      List<Path> named = instance.paths().stream().map(KnownOptima::plain).toList();
      return named.getFirst().equals(files.getFirst())
          && files.containsAll(named)
          && files.stream().allMatch(file -> named.contains(file) || isFoundUnasked(file, named))
          && parameters.equals(parameters(instance));
    }

    /** Of an SMPS triple, the reader finds the files that have the name of the core. */
    private boolean isFoundUnasked(Path file, List<Path> named) {
      return files.size() == 3 && stem(file).equals(stem(named.getFirst()));
    }

    /** The settings that are no files, each by the last part of its key. */
    private static Map<String, String> parameters(Instance instance) {
      Map<String, String> values = new HashMap<>();
      instance
          .settings()
          .values()
          .forEach((key, value) -> {
            if (!Instance.isFile(value)) {
              values.put(key.substring(key.lastIndexOf('.') + 1), value);
            }
          });
      return values;
    }

    private static String stem(Path file) {
      return file.toString().replaceFirst("\\.[^./]*(\\.gz)?$", "");
    }
  }

  private final List<Entry> entries = new ArrayList<>();

  /** The tables that a folder may hold. */
  static List<Path> tables(Path folder) {
    return TABLES.stream().map(folder::resolve).toList();
  }

  KnownOptima(Path folder) {
    for (String table : TABLES) {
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
    List<Claim> claims = new ArrayList<>();
    for (Entry entry : entries) {
      if (entry.describes(instance)) {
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
    String[] parts = cells[1].split("#", -1);
    Map<String, String> parameters = new HashMap<>();
    for (String pair : List.of(parts).subList(1, parts.length)) {
      parameters.put(pair.replaceFirst("=.*", ""), pair.replaceFirst(".*?=", ""));
    }
    List<Path> files =
        Stream.of(parts[0].split(";", -1)).map(f -> plain(folder.resolve(cells[0], f))).toList();
    try {
      double objective =
          cells[3].equals("infeasible") ? Double.NaN : new BigDecimal(cells[2]).doubleValue();
      return new Entry(files, parameters, table, cells[3], objective);
    } catch (NumberFormatException e) {
      throw text.error("the objective '" + cells[2] + "' is not a number", "Correct it.");
    }
  }

  private static Path plain(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
