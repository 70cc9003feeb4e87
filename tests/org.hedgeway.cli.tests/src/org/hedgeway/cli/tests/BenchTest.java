package org.hedgeway.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The benchmark command, on networks whose optima are known from arithmetic. */
class BenchTest extends InFolder {
  private static final String BENCH = "hedgeway bench tiny.suite ";
  private static final String RESULTS = "bench-tiny.jsonl";
  private static final String HEADER = "family,file,objective,kind,source\n";

  /** With its own demand of 10 the network needs only the direct arc: 20 + 10 = 30. */
  @BeforeEach
  void writeSuite() throws IOException {
    shell.write("other.dow", Shell.NETWORK.replace("1 3 10", "1 3 12"));
    shell.write(
        "tiny.suite",
        """
        # Two small problems.
        gap 0
        time-limit 60
        warm-up-seconds 0.2
        warm-up other other.dow
        instance plain net.dow
        instance hedged net.dow net.txt
        """);
    shell.write("optima.csv", HEADER + ".,net.dow;net.txt,69,optimal,as in Shell\n");
  }

  @Test
  void theShippedSuitesNameFilesAndOptionsThatExist() throws IOException {
    Path root = Path.of(System.getProperty("hedgeway.root"));
    Path instances = root.resolve("../shared/instances");
    assumeTrue(Files.isDirectory(instances), "The benchmark instances are not beside the checkout");
    List<String> files = new ArrayList<>();
    try (Stream<Path> suites = Files.list(root.resolve("releng/benchmarks"))) {
      for (Path suite : suites.toList()) {
        Files.readAllLines(suite).stream()
            .filter(line -> line.matches("(instance|warm-up) .*"))
            .flatMap(line -> Stream.of(line.split(" +")).skip(2))
            .map(word -> word.replaceFirst(".*=", ""))
            .filter(word -> word.contains("/"))
            .forEach(files::add);
        // The picture's name is checked after the suite and its contenders, and before any run.
        shell
            .run("hedgeway bench '%s' --instances '%s' --profile p.gif".formatted(suite, instances))
            .expectRefusal("no kind of picture");
      }
    }
    assertFalse(files.isEmpty());
    assertEquals(
        List.of(), files.stream().filter(file -> !Files.exists(instances.resolve(file))).toList());
  }

  @Test
  void bothModesAreComparedWithOnePeer() throws IOException {
    String out = shell.run(BENCH + "--only hedged --mode warm,fresh --peer").expect(0).out();
    Shell.expectIn(
        out.replaceAll(" +", " "),
        "hedged auto warm optimal 69.00",
        "hedged auto fresh optimal 69.00",
        "hedged peer strong optimal 69.00",
        "hedged peer strong-ipm",
        "hedged peer weak",
        "auto warm: solved 1 of 1");
    assertFalse(out.contains("plain"), out);

    // With the times replaced by round ones, the summary can be worked out by arithmetic.
    rewrite(
        Map.of(
            "auto warm", "{\"status\":\"optimal\",\"seconds\":0.5}",
            "auto fresh", "{\"status\":\"unknown\",\"seconds\":60}",
            "peer strong", "{\"status\":\"optimal\",\"seconds\":41,\"timers\":{\"engine\":40}}",
            "peer strong-ipm", "{\"status\":\"optimal\",\"seconds\":36,\"timers\":{\"engine\":30}}",
            "peer weak", "{\"status\":\"unknown\",\"seconds\":36,\"timers\":{\"engine\":9}}"));
    Shell.expectIn(
        shell.run(BENCH + "--only hedged --mode warm,fresh --peer").expect(0).out(),
        "0.500 s, geometric mean ratio 60.0\n",
        "auto fresh: solved 0 of 1, mean gap 100%",
        "ratio at most 0.50\n");

    String timedOut = "{\"status\":\"unknown\",\"seconds\":61}";
    rewrite(Map.of("peer strong", timedOut, "peer strong-ipm", timedOut, "peer weak", timedOut));
    Shell.expectIn(
        shell.run(BENCH + "--only hedged --mode warm --peer").expect(0).out(),
        "ratio at least 120.0\n");

    // A run that was cut short, because another setting had finished, is no time-out.
    rewrite(Map.of("peer weak", "{\"status\":\"unknown\",\"seconds\":36}"));
    Shell.expectIn(
        shell.run(BENCH + "--only hedged --mode warm --peer-settings weak").expect(0).err(),
        "Running hedged: peer weak");
  }

  @Test
  void itGoesOnAfterAKillButNotWithOtherSettings() throws IOException {
    shell.run(BENCH + "--mode warm --only plain").expect(0);
    String first = shell.read(RESULTS);
    shell.write(RESULTS, first + first.substring(0, 30));
    Shell.Ended resumed = shell.run(BENCH + "--mode warm").expect(0);
    assertFalse(resumed.err().contains("Running plain"), resumed.err());
    Shell.expectIn(resumed.out(), "30.00", "69.00", "solved 2 of 2");
    assertTrue(shell.read(RESULTS).startsWith(first));
    assertEquals(2, shell.read(RESULTS).lines().map(Shell::parse).toList().size());

    Shell.expectIn(
        shell.run(BENCH + "--mode warm --only plain --seed 1").expect(0).err(), "Running plain");
  }

  @Test
  void contradictionsFailIt() throws IOException {
    shell.write("computed.csv", HEADER + ".,net.dow,29,best-known,wrong on purpose\n");
    String command = BENCH + "--mode warm --solver auto,extensive";
    String out = shell.run(command).expect(1).out();
    Shell.expectIn(out, "FAILED plain", "contradicts computed.csv");
    assertFalse(out.contains("FAILED hedged"), out);

    Files.delete(folder.resolve("computed.csv"));
    rewrite(Map.of("extensive warm", "{\"status\":\"infeasible\",\"seconds\":1}"));
    Shell.expectIn(
        shell.run(command).expect(1).out(), "contradicts auto", "contradicts optima.csv");
  }

  @Test
  void aGeneratedInstanceNeedsNoFolderAndIsKnownByItsSettings() throws IOException {
    String suite =
        """
        gap 0
        classes 10 120
        counters masterSolves
        warm-up-seconds 0.01
        warm-up other generate:network nodes=3 scenarios=2
        instance same generate:network nodes=4 scenarios=2
        instance changed generate:network nodes=4 scenarios=2 %s
        """;
    shell.write("tiny.suite", suite.formatted("seed=1"));
    shell.run(BENCH + "--mode warm").expect(0);
    shell.write("tiny.suite", suite.formatted("seed=2"));
    Shell.expectIn(shell.run(BENCH + "--mode warm").expect(0).out(), "Took 1 earlier result");
    List<Double> costs =
        shell
            .read(RESULTS)
            .lines()
            .map(line -> Shell.parse(line).getAsJsonObject("result").get("objective").getAsDouble())
            .toList();
    assertEquals(costs.get(0), costs.get(1));
    assertFalse(costs.get(1).equals(costs.get(2)));

    List<String> lines = new ArrayList<>();
    for (JsonObject line : shell.read(RESULTS).lines().map(Shell::parse).toList()) {
      String result = "{\"status\":\"optimal\",\"seconds\":%d,\"counters\":{\"masterSolves\":%d}}";
      line.add("result", Shell.parse(result.formatted(20 + 3 * lines.size(), lines.size())));
      lines.add(line + "\n");
    }
    shell.write(RESULTS, String.join("", lines));
    // The runs of 20 and 26 s count, with 0 and 2 masters.
    Shell.expectIn(
        shell.run(BENCH + "--mode warm").expect(0).out().replaceAll(" +", " "),
        "10 to 120 s auto warm 2 of 2 23.000 4.243 0% 1.0\n");

    shell.write("tiny.suite", suite.formatted("sead=2"));
    shell.run(BENCH).expectRefusal("the instance changed: there is no option 'sead'");
  }

  @Test
  void anotherFileIsNotTakenForResults() throws IOException {
    shell.run(BENCH + "--results net.txt --restart").expectRefusal("net.txt, line 1");
    assertEquals(Shell.SCENARIOS, shell.read("net.txt"));
  }

  private void rewrite(Map<String, String> resultByContender) throws IOException {
    StringBuilder lines = new StringBuilder();
    for (JsonObject line : shell.read(RESULTS).lines().map(Shell::parse).toList()) {
      String result = resultByContender.get(line.get("contender").getAsString());
      if (result != null) {
        line.add("result", Shell.parse(result));
      }
      lines.append(line).append('\n');
    }
    shell.write(RESULTS, lines.toString());
  }
}
