package org.hedgeway.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Contenders, and what is reported of them. Times are replaced by round ones to check that. */
class BenchComparisonTest extends InFolder {
  private static final String BENCH = "hedgeway bench race.suite ";
  private static final String RESULTS = "bench-race.jsonl";
  private static final String ODD_NAME = "=SUM(1,\"é\")<&>";

  @BeforeEach
  void writeSuites() throws IOException {
    shell.write("other.dow", Shell.NETWORK.replace("1 3 10", "1 3 12"));
    shell.write(
        "base.suite",
        """
        gap 0
        time-limit 60
        modes warm
        warm-up-seconds 0
        warm-up other other.dow
        contender left-out extensive
        group C
        instance plain net.dow peer=weak
        group R
        instance %s net.dow net.txt peer=strong,ipm
        """
            .formatted(ODD_NAME));
    shell.write(
        "race.suite",
        """
        include base
        contender slow benders benders.stabilisation=0 engine=ojalgo
        contender <fast> benders
        """);
    shell.write(
        "optima.csv",
        "family,file,objective,kind\n.,net.dow,30,optimal\n.,net.dow;net.txt,80,best-known\n");
  }

  @Test
  void contendersAreComparedInATableACsvFileAndAProfile() throws Exception {
    String out = shell.run(BENCH).expect(0).out();
    assertFalse(out.contains("left-out"), out);
    Shell.expectIn(
        shell.read(RESULTS), "--engine=ojalgo", "stabilisation=0", "\"engine\":\"ojalgo\"");
    rewrite(
        "'status':'optimal','seconds':4,'objective':30",
        "'status':'optimal','seconds':1,'counters':{'cuts':7}",
        "'status':'unknown','seconds':64",
        "'status':'optimal','seconds':1");
    out = shell.run(BENCH + "--csv runs.csv --profile p.svg --profile p.png").expect(0).out();
    Shell.expectIn(
        squeezed(out),
        "slow warm 16.000 1 1\n",
        "<fast> warm 1.000 at least 16.0 at most 0.0625\n");

    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    assertEquals('\uFEFF', shell.read("runs.csv").charAt(0));
    List<CSVRecord> rows =
        CSVParser.parse(new StringReader(shell.read("runs.csv").substring(1)), format).getRecords();
    assertEquals(
        List.of("plain", "plain", "'" + ODD_NAME, "'" + ODD_NAME), cells(rows, "instance"));
    assertEquals(List.of("4", "1", "64", "1"), cells(rows, "seconds"));
    assertEquals(List.of("false", "false", "true", "false"), cells(rows, "timed_out"));
    assertEquals(List.of("", "7", "", ""), cells(rows, "counter:cuts"));

    // The axis runs from 1 to 8. The slow one finishes half the instances, at 4 times the best.
    Map<String, double[]> curves = curves();
    double[] fast = curves.get("<fast> warm");
    double[] slow = curves.get("slow warm");
    assertEquals(4, fast.length);
    assertEquals(fast[0] + (fast[2] - fast[0]) * 2 / 3, slow[2], 0.1);
    assertEquals((fast[1] + slow[1]) / 2, slow[slow.length - 1], 0.1);
    assertTrue(fast[1] < slow[1]);
    BufferedImage png = ImageIO.read(folder.resolve("p.png").toFile());
    assertEquals(0xD55E00, png.getRGB((int) (2 * fast[0]) + 6, (int) (2 * fast[1])) & 0xFFFFFF);
  }

  @Test
  void boundsAreComparedWithTheBestKnownValueByGroup() throws IOException {
    String command =
        BENCH
            + "--no-time-limit --contender 'one slope-scaling slope-scaling.rounds=1'"
            + " --contender 'two slope-scaling'";
    shell.run(command).expect(0);
    assertFalse(shell.read(RESULTS).contains("--time-limit"));
    // The design at 70 is better than the table's 80.
    rewrite(
        "'status':'unknown','seconds':1,'bound':24",
        "'status':'unknown','seconds':2,'bound':28.5",
        "'status':'unknown','seconds':1,'bound':63",
        "'status':'feasible','seconds':8,'bound':66.5,'objective':70");
    Shell.expectIn(
        squeezed(shell.run(command).expect(0).out()),
        "two warm 4.000 0.25 4.00\n",
        "plain 30.00 20.000% 5.000%\n",
        "C two warm 1 0 5.000% 75.0% 2.00\n",
        "R two warm 1 0 5.000% 50.0% 8.00\n",
        "all one warm 2 0 15.000% 0.0% 2.00\n",
        "all two warm 2 0 5.000% 66.7% 10.00\n");
  }

  @Test
  void resultsAreReusedUnderAnotherNameButNotWithOtherJobs() throws IOException {
    String fresh = BENCH + "--mode fresh --only plain --contender ";
    Shell.Ended first = shell.run(fresh + "'<fast>' --peer --jobs 2").expect(0);
    Shell.expectIn(first.out(), "peer weak", "2 at a time");
    assertFalse(first.out().contains("peer strong"), first.out());
    Shell.Ended renamed = shell.run(fresh + "'new benders' --peer --jobs 2").expect(0);
    assertFalse(renamed.err().contains("Running"), renamed.err());
    Shell.expectIn(renamed.out(), "new fresh: solved 1 of 1");
    Shell.expectIn(shell.run(fresh + "'new benders'").expect(0).err(), "Running plain");
  }

  @Test
  void scipsBendersIsASecondPeer() throws IOException {
    Shell.expectIn(
        squeezed(shell.run(BENCH + "--only SUM --solver benders --scip-peer").expect(0).out()),
        "peer scip-benders optimal 69.00 69.00",
        "peer scip-benders / it");
  }

  @Test
  void knownValuesAreFoundForSmpsFilesAndParameters() throws IOException {
    shell.run("hedgeway convert net.dow --scenarios net.txt a.cor").expect(0);
    shell.write("b.tim", shell.read("a.tim"));
    // One site at a cost of 5 serves one customer at a cost of 2.
    shell.write("cap.txt", "1 1\ncapacity 5\n3 2\n");
    shell.write(
        "race.suite",
        """
        modes warm
        warm-up-seconds 0
        warm-up other other.dow
        instance unasked a.cor
        instance named a.cor a.sto smps.time=b.tim
        instance small cap.txt orlib.capacity=4
        instance large cap.txt orlib.capacity=8
        """);
    shell.write(
        "optima.csv",
        """
        family,file,objective,kind
        .,a.cor;a.tim;a.sto,1,optimal
        .,a.cor;b.tim;a.sto,2,optimal
        .,cap.txt#capacity=4,3,optimal
        .,cap.txt#capacity=8,7,optimal
        """);
    List<String> failures =
        shell.run(BENCH).expect(1).out().lines().filter(l -> l.startsWith("FAILED")).toList();
    assertEquals(
        List.of("unasked 1.00", "named 2.00", "small 3.00"),
        failures.stream()
            .map(l -> l.replaceAll("FAILED (.*?):.*cost (.*)\\)\\.", "$1 $2"))
            .toList());
  }

  @Test
  void anOptionThatAContenderDoesNotReadGetsAWarning() throws IOException {
    Shell.expectIn(
        shell
            .run(BENCH + "--only plain --solver extensive --set network.cutsets=no")
            .expect(0)
            .err(),
        "Warning: The option network.cutsets has no effect on the solver extensive");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "--contender quick||one of slow, <fast>",
        "--contender 'a benders extensive.form=weak'||contender a: there is no option",
        "--contender 'a benders snd.fixed-cost=1'||contender a: there is no option",
        "--contender 'a benders engine=magic'||no engine 'magic'",
        "--contender 'slow auto' --contender slow||two contenders",
        "--jobs 2 --threads 2||--threads 1",
        "--csv net.txt||uses this file",
        "--csv bench-race.jsonl||uses this file",
        "--profile p.gif||.svg or .png",
        "--time-limit 1 --no-time-limit||contradicts",
        "|include race|in a circle",
        "|include absent|line 4: there is no suite 'absent'",
        "|contender slow auto|line 4: the name 'slow' is taken",
        "|instance x net.dow peer=best|line 4: the peer has no setting 'best'",
        "|instance x net.dow typo=1|instance x: there is no option 'typo'"
      })
  void badUsageIsRefusedBeforeAnyRun(String arguments, String line, String words)
      throws IOException {
    if (line != null) {
      String before = line.equals("include race") ? "" : shell.read("race.suite");
      shell.write("race.suite", before + line + "\n");
    }
    shell.run(BENCH + (arguments == null ? "" : arguments)).expectRefusal(words);
    assertEquals(Shell.SCENARIOS, shell.read("net.txt"));
  }

  /** Replaces the results in their order, each given as the inside of a JSON object. */
  private void rewrite(String... results) throws IOException {
    List<JsonObject> lines = shell.read(RESULTS).lines().map(Shell::parse).toList();
    assertEquals(results.length, lines.size());
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < results.length; i++) {
      lines.get(i).add("result", Shell.parse("{" + results[i].replace('\'', '"') + "}"));
      text.append(lines.get(i)).append('\n');
    }
    shell.write(RESULTS, text.toString());
  }

  /** The coordinates of each named line of the SVG. */
  private Map<String, double[]> curves() throws Exception {
    NodeList lines =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.resolve("p.svg").toFile())
            .getElementsByTagName("polyline");
    Map<String, double[]> curves = new HashMap<>();
    IntStream.range(0, lines.getLength())
        .mapToObj(i -> (Element) lines.item(i))
        .forEach(line ->
            curves.put(
                line.getTextContent(),
                Stream.of(line.getAttribute("points").split("[ ,]"))
                    .mapToDouble(Double::parseDouble)
                    .toArray()));
    return curves;
  }

  private static List<String> cells(List<CSVRecord> rows, String column) {
    return rows.stream().map(row -> row.get(column)).toList();
  }

  private static String squeezed(String text) {
    return text.replaceAll(" +", " ");
  }
}
