package org.hedgeway.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The contract of solve, evaluate and generate. {@link Shell#NETWORK} derives the figures. */
class SolveTest extends InFolder {
  private static final String EVALUATE = "hedgeway evaluate net.dow --scenarios net.txt --design ";

  @Test
  void jsonHoldsTheContractFields() throws IOException {
    Shell.Ended ended = shell.run(Shell.SOLVE + " --json --gap 0");
    JsonObject result = ended.json();
    assertEquals("optimal", result.get("status").getAsString());
    assertEquals(69, result.get("objective").getAsDouble(), 1e-6);
    assertEquals(69, result.get("bound").getAsDouble(), 1e-4);
    assertEquals(0, result.get("gap").getAsDouble(), 1e-6);
    assertTrue(result.get("seconds").getAsDouble() > 0);
    assertNotEquals("auto", result.get("solver").getAsString());
    assertTrue(result.get("engine").getAsString().matches("highs|scip"));
    assertEquals("{\"a1\":1,\"a2\":1,\"a3\":1}", result.get("design").toString());
    assertTrue(result.getAsJsonObject("timers").has("check"));
    assertTrue(ended.err().matches("Chose [^\n]*\n(.* gap .*\n)*"), ended.err());
  }

  @Test
  void theSummaryIsTheSameInEveryLocale() throws IOException {
    Shell.Ended ended =
        shell.run("JAVA_OPTS='-Duser.language=de -Duser.country=DE' " + Shell.SOLVE).expect(0);
    Shell.expectIn(
        ended.out().replaceAll(" +", " "),
        "Status: optimal",
        "Build cost 50.00",
        "Expected operating cost 19.00",
        "Expected total cost 69.00",
        "no design costs less than",
        "Open 3 of the 3 arcs",
        "a2 from 1 to 2",
        " 4.00\n Dearest",
        " 34.00",
        "Chose ");
  }

  @Test
  void aTourIsShownInTheOrderOfDriving() throws IOException {
    String study = "'" + Shell.ROOT.resolve("examples/heating-oil.hedgeway") + "'";
    Shell.expectIn(
        shell
            .run("hedgeway solve " + study + " --out tour.json")
            .expect(0)
            .out()
            .replaceAll(" +", " "),
        "with 10 customers",
        "Length of the tour 123.25",
        "1. Juniper End\n",
        "10. Ivybridge runs empty with a chance of 27.4%");
    JsonObject priced =
        shell.run("hedgeway evaluate " + study + " --design tour.json --json").json();
    JsonObject last = priced.getAsJsonArray("tour").get(9).getAsJsonObject();
    assertEquals("Ivybridge", last.get("customer").getAsString());
    assertEquals(0.274, last.get("expectedFailures").getAsDouble(), 1e-3);
  }

  @Test
  void anInfeasibleNetworkIsAResultThatNamesAScenario() throws IOException {
    shell.write("net.txt", "2\n0.5 4\n0.5 31\n");
    JsonObject result = shell.run(Shell.SOLVE + " --json").json();
    assertEquals("infeasible", result.get("status").getAsString());
    for (String absent : List.of("objective", "bound", "gap", "design")) {
      assertTrue(result.get(absent).isJsonNull(), absent);
    }
    String scenario = result.get("unservedScenario").getAsString();
    assertTrue(scenario.endsWith("2"), scenario);
    Shell.expectIn(shell.run(Shell.SOLVE).expect(0).out(), "can serve scenario " + scenario);
  }

  @Test
  void aSavedResultHoldsTheFlowsAndEvaluatesToItsCost() throws IOException {
    shell.run(Shell.SOLVE + " --out result.json").expect(0);
    JsonArray scenarios = Shell.parse(shell.read("result.json")).getAsJsonArray("scenarios");
    assertEquals(4, scenarios.get(0).getAsJsonObject().get("cost").getAsDouble(), 1e-6);
    JsonObject high = scenarios.get(1).getAsJsonObject();
    assertEquals(34, high.get("cost").getAsDouble(), 1e-6);
    Map<String, Long> flows = new TreeMap<>();
    for (JsonElement element : high.getAsJsonArray("flows")) {
      JsonObject flow = element.getAsJsonObject();
      flows.put(flow.get("arc").getAsString(), Math.round(flow.get("value").getAsDouble()));
    }
    assertEquals(Map.of("a1", 10L, "a2", 6L, "a3", 6L), flows);

    JsonObject priced = shell.run(EVALUATE + "result.json --json").json();
    assertEquals("feasible", priced.get("status").getAsString());
    assertEquals(69, priced.get("objective").getAsDouble(), 1e-6);
  }

  @Test
  void aDesignWrittenByHandIsPriced() throws IOException {
    Files.writeString(
        folder.resolve("detour.json"),
        "{\"design\": {\"a2\": 1, \"a3\": 1.0}}",
        StandardCharsets.UTF_16);
    Shell.expectIn(shell.run(EVALUATE + "detour.json").expect(0).out(), "feasible", "70.00");
  }

  @Test
  void aDesignThatFailsInAScenarioIsAResult() throws IOException {
    shell.write("direct.json", "{\"design\": {\"a1\": 1}}");
    JsonObject result = shell.run(EVALUATE + "direct.json --json").json();
    assertEquals("infeasible", result.get("status").getAsString());
    assertTrue(result.get("objective").isJsonNull());
    assertTrue(result.get("unservedScenarios").toString().matches("\\[\"[^,]*2\"]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"design\": {\"a9\": 1}}|a9",
        "{\"design\": {\"a1\": 1,|line 1",
        "{\"design\": null}|no design",
        "{\"design\": {\"a1\": 0.5}}|whole number"
      })
  void aBadDesignIsRefused(String json, String words) throws IOException {
    shell.write("bad.json", json);
    shell.run(EVALUATE + "bad.json").expectRefusal(words);
  }

  @Test
  void aGeneratedNetworkFollowsItsSeedAndIsSolved() throws IOException {
    String generate = "hedgeway generate network --set nodes=5 --set commodities=3 ";
    shell.run(generate + "--seed 7 a.dow").expect(0);
    shell.run(generate + "--set seed=7 b.dow").expect(0);
    shell.run(generate + "--seed 8 c.dow").expect(0);
    assertEquals(shell.read("a.dow"), shell.read("b.dow"));
    assertNotEquals(shell.read("a.dow"), shell.read("c.dow"));
    JsonObject result = shell.run("hedgeway solve a.dow --scenarios a.scenarios --json").json();
    assertEquals("optimal", result.get("status").getAsString());
  }

  @Test
  void withoutNativesOneLineSaysSoAndOjAlgoStandsIn() throws IOException {
    Shell.Ended ended = shell.run("HEDGEWAY_NO_NATIVES=1 " + Shell.SOLVE + " --json");
    assertEquals("ojalgo", ended.json().get("engine").getAsString());
    assertEquals(69, ended.json().get("objective").getAsDouble(), 1e-6);
    assertEquals(1, ended.err().lines().filter(line -> line.contains("does not load")).count());
  }
}
