package org.hedgeway.network.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Request;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The benchmark instances whose optima are known from elsewhere. */
class KnownOptimaTest {
  private static final Path INSTANCES =
      Path.of(System.getProperty("hedgeway.root")).resolve("../shared/instances");

  @TestFactory
  Stream<DynamicTest> computedOptima() throws IOException {
    return entries("computed.csv", "canad-.*", 53);
  }

  @TestFactory
  Stream<DynamicTest> publishedOptima() throws IOException {
    return entries("optima.csv", "canad-c,c3[35]\\.dow,.*|netdes,network-10-.*", 26);
  }

  @Test
  void boundsANetworkOfAHundredNodes() throws IOException {
    String[] entry = rows("optima.csv", "canad-c,c100_400_30_F_T_10.*").getFirst();
    Result result =
        Solving.solve(read(entry), Request.defaults().withSolver("benders").withTimeLimit(3));
    assertEquals(Status.FEASIBLE, result.status());
    assertTrue(
        result.bound() > 0 && result.bound() <= Double.parseDouble(entry[2]),
        "bound " + result.bound());
  }

  private static Stream<DynamicTest> entries(String table, String pattern, int expected)
      throws IOException {
    List<String[]> rows = rows(table, pattern);
    assertEquals(expected, rows.size());
    return rows.stream().map(entry -> DynamicTest.dynamicTest(entry[1], () -> check(entry)));
  }

  private static void check(String[] entry) {
    Result result = Solving.solve(read(entry), Request.defaults().withGap(1e-6));
    if (entry[3].equals("infeasible")) {
      assertEquals(Status.INFEASIBLE, result.status());
      assertEquals("s1", result.unservedScenario());
    } else {
      double known = Double.parseDouble(entry[2]);
      assertEquals(Status.OPTIMAL, result.status());
      // The published values have one decimal, or none.
      assertEquals(
          known,
          result.objective(),
          entry[2].matches(".*\\.\\d\\d+") ? 2e-6 * known : Math.max(0.06, 2e-6 * known));
    }
  }

  private static List<String[]> rows(String table, String pattern) throws IOException {
    assumeTrue(Files.isDirectory(INSTANCES), "The benchmark instances are not beside the checkout");
    return Files.readAllLines(INSTANCES.resolve(table)).stream()
        .filter(line -> line.matches(pattern))
        .map(line -> line.split(","))
        .toList();
  }

  private static StochasticProgram read(String[] entry) {
    Path folder = INSTANCES.resolve(entry[0]);
    String[] files = entry[1].split(";");
    Path scenarios = files.length > 1 ? folder.resolve(files[1]) : null;
    return Solving.STUDIES.compile(
        Solving.STUDIES.read(
            folder.resolve(files[0]), scenarios, null, Settings.DEFAULTS, warning -> {}),
        Settings.DEFAULTS);
  }
}
