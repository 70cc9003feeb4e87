package org.hedgeway.network.internal.format;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fault is refused with its file, its line and a remedy. */
class BadInputTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | 3 3                    | 2 | 2 fields, not 3
          2 | 0 3 2                  | 2 | at least 1
          2 | 3 -3 2                 | 2 | at least 0
          2 | 3.5 3 2                | 2 | whole number
          2 | 1000001 3 2            | 2 | limit of 1,000,000 nodes
          2 | 3 99999999999999 2     | 2 | limit of 10,000,000 arcs
          2 | 3 3 2000000000         | 2 | limit of 10,000,000 commodities
          2 | 3 10000000 2           | 6 | like a commodity
          2 | 3 2 2                  | 5 | like an arc
          2 | 3 3 10000000           | 7 | before commodity 3 of
          3 | 1 4 1 10 100 1 1       | 3 | unknown node '4'
          3 | 0 2 1 10 100 1 1       | 3 | unknown node '0'
          3 | 1.5 2 1 10 100 1 1     | 3 | unknown node '1.5'
          3 | 1 2 1 -10 100 1 1      | 3 | capacity is '-10', which is negative
          3 | 1 2 1 10 1e30 1 1      | 3 | too large
          3 | 1 2 1 10 100 1 x       | 3 | not a number
          3 | 1 2 10 100 1 1         | 4 | 7 fields, not 6
          3 | 1 2 1 1 000 100        | 3 | 6 fields
          4 | 2 3 20 200 1 2         | 4 | 6 fields, not 7
          6 | 1 3 -0.5               | 6 | negative
          6 | 1 9 7                  | 6 | destination is the unknown node
          7 | 2 3                    | 7 | 2 fields, not 3
          8 | 1 2 3                  | 8 | more data
          """)
  void dow(int line, String text, int faultyLine, String fault) throws IOException {
    Path input = write("n", Samples.with(Samples.DOW, line, text));
    assertRefused(input + ", line " + faultyLine, fault, () -> read(input, null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ten",
        "NaN",
        "Infinity",
        "1f",
        "1d",
        "0x1p3",
        "1_000",
        "1,5",
        "1.2.3",
        ".",
        "-",
        "1e",
        "e5",
        "1e+",
        "--1",
        "\u0661",
        "1e999"
      })
  void whatIsNotAFiniteDecimal(String word) throws IOException {
    Path input = write("n", Samples.with(Samples.DOW, 4, "2 3 2 " + word + " 200 1 2"));
    assertRefused(input + ", line 4", "the capacity is '" + word + "'", () -> read(input, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | 0          | 1 | at least 1
          1 | 1000001    | 1 | limit of 1,000,000 scenarios
          1 | 1000000    | 3 | before scenario 3 of
          1 | 1          | 3 | more data
          1 | 0.5 1 1    | 1 | starts with the number of scenarios
          2 | 0.25 4 5 6 | 2 | belongs to this network
          3 | 0.75 6     | 3 | 2 fields, not 3
          3 | -0.75 6 7  | 3 | probability is '-0.75', which is negative
          3 | 0.75 -1 7  | 3 | demand is '-1', which is negative
          3 | 0.75 NaN 7 | 3 | not a number
          """)
  void scenarios(int line, String text, int faultyLine, String fault) throws IOException {
    Path scenarios = write("s", Samples.with(Samples.SCENARIOS, line, text));
    assertRefused(
        scenarios + ", line " + faultyLine, fault, () -> read(write("n", Samples.DOW), scenarios));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2  | NODES : 5000     | 2  | limit of 10,000,000 arcs
          2  | NODES : 3000     | 8  | 2 fields, not 3000
          2  | PERIODS : 2      | 7  | NODES is missing
          3  | PERIODS : 2      | 14 | OUTSOURCING is missing
          4  | CAPACITY : -9    | 4  | negative
          4  | CAPACITY :       | 4  | 2 fields, not 3
          6  | NODES : 2        | 6  | given twice
          9  | 3 four           | 9  | not a number
          10 | 5 6              | 10 | where a section should start
          13 | 2 3              | 13 | unknown node
          15 | 1                | 15 | more data
          """)
  void snd(int line, String text, int faultyLine, String fault) throws IOException {
    Path input = write("n", Samples.with(Samples.SND, line, text));
    assertRefused(
        input + ", line " + faultyLine,
        fault,
        () -> read(input, write("s", Samples.SND_SCENARIOS)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3  | 1000000              | 6  | 1000000 rows
          6  | 0,2,0;0,0,1;0,0,0    | 6  | adjacency matrix holds '2'
          7  | 0,70;0,0,0,80;0,0,0  | 7  | 3 rows of 3
          7  | x,70,0;0,0,80;0,0,0  | 7  | not a number
          8  | 1000000              | 9  | 1000000 entries
          9  | -0.25,0.75           | 9  | negative
          9  | 0,0                  | 9  | probability 0
          12 | 0,-10,0;0,0,20;0,0,0 | 12 | negative
          13 | 4,0,-3               | 13 | sum to 1,
          14 | 1,2,3                | 14 | closing dashes
          19 | 1                    | 19 | more data
          """)
  void netdes(int line, String text, int faultyLine, String fault) throws IOException {
    Path input = write("n", Samples.with(Samples.NETDES, line, text));
    assertRefused(input + ", line " + faultyLine, fault, () -> read(input, null));
  }

  @Test
  void filesCutAfterAnyLine() throws IOException {
    Path scenarios = write("s", Samples.SND_SCENARIOS);
    for (String text : List.of(Samples.DOW, Samples.SND, Samples.NETDES)) {
      List<String> lines = text.lines().toList();
      for (int kept = 3; kept < lines.size(); kept++) {
        Path input = write("n", String.join("\n", lines.subList(0, kept)));
        assertRefused(
            input + ", line " + kept,
            "cut short",
            () -> read(input, text.equals(Samples.SND) ? scenarios : null));
      }
    }
  }

  @Test
  void blankLinesAndEveryLineEndAreCounted() throws IOException {
    Path input = write("n", "\r\n2 1 1\r\r\n\n1 2 x 1 1\n");
    assertRefused(input + ", line 5", "unit cost", () -> read(input, null));
  }

  @Test
  void whatIsNotAProblemFile() throws IOException {
    Path input = folder.resolve("n.dow");
    assertRefused(input + "", "no such file", () -> read(input, null));
    assertRefused(folder + "", "folder", () -> read(folder, null));
    assertRefused(input + ", line 1", "empty", () -> read(write("n.dow", ""), null));
    assertRefused(input + ", line 1", "empty", () -> read(write("n.dow", "\uFEFF \n\n"), null));
    assertRefused(
        input + ", line 1", "not recognised", () -> read(write("n.dow", "Dear all"), null));
    assertRefused(
        input + ", line 1",
        "binary",
        () -> read(Files.write(input, new byte[] {31, -117, 8, 0, 9, 77}), null));
    assertRefused(input + "", "--scenarios", () -> read(write("n.dow", Samples.SCENARIOS), null));
    assertRefused(
        input + "", "--scenarios", () -> read(write("n.dow", Samples.SND_SCENARIOS), null));
    assertRefused(
        input + ", line 4",
        "control characters",
        () -> read(write("n.dow", Samples.with(Samples.DOW, 4, "2 3\0")), null));
    try (RandomAccessFile sparse = new RandomAccessFile(input.toFile(), "rw")) {
      sparse.setLength((2L << 30) + 1);
    }
    assertRefused(input + "", "2 GiB", () -> read(input, null));
  }

  @Test
  void scenarioFilesThatDoNotFitTheFormat() throws IOException {
    Path input = write("n", Samples.DOW);
    Path scenarios = folder.resolve("s");
    assertRefused(scenarios + "", "no such file", () -> read(input, scenarios));
    assertRefused(scenarios + ", line 1", "empty", () -> read(input, write("s", "")));
    assertRefused(input + ", line 1", "number of scenarios", () -> read(input, input));
    assertRefused(
        input + "", "Leave out --scenarios", () -> read(write("n", Samples.NETDES), scenarios));
    assertRefused(input + "", "Add --scenarios", () -> read(write("n", Samples.SND), null));
    assertRefused(
        scenarios + ", line 2", "negative", () -> read(input, write("s", "#_prob\n1 -0.1 1\n")));
  }

  @Test
  void aNamedFormatIsUsedOrRefused() throws IOException {
    Path input = write("n", Samples.DOW);
    assertRefused(
        input + ", line 7",
        "'+'",
        () -> Reading.STUDIES.read(input, null, "netdes", Settings.DEFAULTS, _ -> {}));
    InputException unknown =
        assertThrows(
            InputException.class,
            () -> Reading.STUDIES.read(input, null, "gml", Settings.DEFAULTS, _ -> {}));
    assertTrue(unknown.getMessage().contains("dow"));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static void read(Path input, Path scenarios) {
    new Reading().study(input, scenarios);
  }

  private static void assertRefused(String place, String fault, Executable reading) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.startsWith(place + ": ") && message.contains(fault), message);
    assertTrue(message.matches(".*\\. [A-Z].*\\."), "No remedy in: " + message);
  }
}
