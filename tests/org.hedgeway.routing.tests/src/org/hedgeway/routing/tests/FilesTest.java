package org.hedgeway.routing.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.run.Result;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.study.Study;
import org.hedgeway.routing.internal.program.RoutingData;
import org.hedgeway.routing.internal.program.TourCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TSPLIB and CVRPLIB files. A semicolon in a test's text is a line end. */
class FilesTest {
  private static final String VRP =
      "NAME : small;TYPE : CVRP;DIMENSION : 3;EDGE_WEIGHT_TYPE : EUC_2D;CAPACITY : 10;"
          + "NODE_COORD_SECTION;1 0 0;2 3 4.4;3 6 8;DEMAND_SECTION;1 4;2 0;3 5;DEPOT_SECTION;2;-1;EOF";
  private static final String MATRIX =
      "TYPE: TSP;DIMENSION: 4;EDGE_WEIGHT_TYPE: EXPLICIT;EDGE_WEIGHT_FORMAT: %s;EDGE_WEIGHT_SECTION;%s;EOF";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Study read(Path file, String options) {
    return Routes.STUDIES.read(file, null, null, Routes.settings(options), warnings::add);
  }

  private Study read(String text, String options) throws IOException {
    return read(Files.writeString(folder.resolve("in.txt"), text.replace(';', '\n')), options);
  }

  private static StochasticProgram compile(Study study) {
    return Routes.STUDIES.compile(study, Settings.DEFAULTS);
  }

  private static RoutingData data(Study study) {
    return compile(study).structure(TourCheck.class).orElseThrow().data();
  }

  private static Path instance(String name) {
    Path instances = Routes.ROOT.resolve("../shared/instances");
    assumeTrue(Files.isDirectory(instances), "The benchmark instances are not beside the checkout");
    return instances.resolve(name);
  }

  @ParameterizedTest
  @CsvSource({
    "burma14, 3323",
    "gr17, 2085",
    "bays29, 2020",
    "att48, 10628",
    "eil51, 426",
    "berlin52, 7542"
  })
  void matchesThePublishedTours(String name, double optimum) {
    StochasticProgram program = compile(read(instance("tsplib/" + name + ".tsp"), ""));
    for (String solver : List.of("auto", "integer-l-shaped lshaped.formula-start=false")) {
      Result result = Routes.solve(program, Routes.request(solver));
      assertEquals(Status.OPTIMAL, result.status());
      assertEquals(optimum, result.objective());
    }
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({"A-n32-k5, 32, 100", "E-n13-k4, 13, 6000", "E-n22-k4, 22, 6000", "P-n16-k8, 16, 35"})
  void saysThatOneVehicleServesAFleetsFile(String name, int places, double capacity) {
    RoutingData data = data(read(instance("cvrplib/" + name + ".vrp"), ""));
    assertEquals(places, data.size());
    assertEquals(capacity, data.capacity());
    assertEquals(1, warnings.size());
    assertTrue(warnings.getFirst().contains("meant for a fleet, but one vehicle will serve it"));
  }

  @Test
  void takesDemandsAsMeansAndPutsTheDepotFirst() throws IOException {
    RoutingData data = data(read(VRP, "tsplib.deviation=0.5"));
    assertEquals(List.of("2", "1", "3"), data.places());
    assertArrayEquals(new double[] {0, 4, 5}, data.means());
    assertArrayEquals(new double[] {0, 2, 2.5}, data.deviations());
    assertArrayEquals(new double[] {0, 5, 5}, data.distances()[0]);
    assertEquals(List.of(), warnings);
    assertEquals(7, data(read(VRP, "tsplib.capacity=7")).capacity());
    assertEquals(6, data(read(VRP.replace("EUC", "CEIL"), "")).distances()[0][1]);
    assertEquals(
        Math.hypot(3, 4.4), data(read(VRP.replace("EUC", "EXACT"), "")).distances()[0][1], 1e-12);
  }

  @Test
  void noFileThatIsCutShortIsReadInSilence() throws IOException {
    String tour =
        "TYPE: TSP;DIMENSION: 3;EDGE_WEIGHT_TYPE: EUC_2D;NODE_COORD_SECTION;1 0 0;2 3 4;3 6 850;EOF";
    List<String> silent = new ArrayList<>();
    for (String text : List.of(tour, VRP, MATRIX.formatted("UPPER_ROW", "1 2 3 4 5 678"))) {
      for (int end = text.indexOf("_SECTION"); end < text.length(); end++) {
        warnings.clear();
        try {
          read(text.substring(0, end), "");
        } catch (InputException refusal) {
          continue;
        }
        if (warnings.stream().noneMatch(warning -> warning.contains("cut short"))) {
          silent.add(text.substring(end - 8, end) + " " + warnings);
        }
      }
    }
    assertEquals(List.of(), silent);
  }

  @Test
  void readsAFileAsPeopleSaveIt() throws IOException {
    String saved =
        "\uFEFF"
            + VRP.toLowerCase().replace(" : ", ":\t").replace(";", " \r\n\r\n").replace("eof", "");
    assertArrayEquals(data(read(VRP, "")).distances(), data(read(saved, "")).distances());
  }

  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 9999 1 2 3;1 9999 4 5;2 4 9999 6;3 5 6 9999",
    "UPPER_ROW, 1 2 3 4;5 6",
    "LOWER_ROW, 1 2 4 3 5 6",
    "UPPER_DIAG_ROW, 0 1 2 3 0 4 5 0 6 0",
    "LOWER_DIAG_ROW, 0 1 0 2 4 0 3 5 6 0",
    "UPPER_COL, 1 2 4 3 5 6",
    "LOWER_COL, 1 2 3 4 5 6",
    "UPPER_DIAG_COL, 0 1 0 2 4 0 3 5 6 0",
    "LOWER_DIAG_COL, 0 1 2 3 0 4 5 0 6 0"
  })
  void readsEveryLayoutOfAMatrixAndSavesIt(String layout, String numbers) throws IOException {
    Path saved = folder.resolve("saved.hedgeway");
    Routes.STUDIES.write(read(MATRIX.formatted(layout, numbers), ""), saved);
    assertArrayEquals(
        new double[][] {{0, 1, 2, 3}, {1, 0, 4, 5}, {2, 4, 0, 6}, {3, 5, 6, 0}},
        data(read(saved, "")).distances());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "CVRP|ATSP|line 2: the TYPE 'ATSP' is not supported",
        "EUC_2D|EUC_3D|line 4: the EDGE_WEIGHT_TYPE 'EUC_3D' is not supported",
        "CAPACITY : 10|DISTANCE : 10|line 5: the keyword DISTANCE is not supported",
        "CAPACITY : 10;|\"\"|the file has no CAPACITY",
        "CAPACITY : 10|CAPACITY : 0|line 5: the capacity is 0",
        "DIMENSION : 3|DIMENSION : 4|line 10: NODE_COORD_SECTION ends here without node 4 of 4",
        "DIMENSION : 3|DIMENSION : 2|line 9: the first field is the unknown node '3'",
        "DIMENSION : 3|DIMENSION : 2000000000|over the limit of 1000",
        "DIMENSION : 3;|\"\"|line 5: NODE_COORD_SECTION comes before DIMENSION",
        "3 6 8|2 6 8|line 9: node 2 comes twice",
        "4.4|4,4|line 8: a coordinate is '4,4', which is not a number",
        "3 5;|3 -5;|line 13: the demand is '-5', which is negative",
        "2;-1|2;3;-1|line 16: node '3' is a second depot",
        "DEPOT_SECTION|FIXED_EDGES_SECTION|the keyword FIXED_EDGES_SECTION is not supported"
      })
  void namesTheFaultOfAFile(String good, String bad, String fault) {
    assertRefused(VRP.replace(good, bad), fault);
  }

  @Test
  void namesTheFaultOfAMatrix() {
    assertRefused(
        MATRIX.formatted("UPPER_ROW", "1 2 3 4 5"),
        "has 5 numbers, but a UPPER_ROW of 4 nodes has 6");
    assertRefused(MATRIX.formatted("UPPER_ROW", "1 2 3 4 5 6 7"), "has 7 numbers");
    assertRefused(
        MATRIX.formatted("UPPER_ROW", "1 2 -3 4 5 6"),
        "line 6: the distance from node 1 to node 4 is -3");
    assertRefused(
        MATRIX.formatted("FULL_MATRIX", "0 1 2 3 1 0 4 5 2 4 0 6 3 5 7 0"),
        "from customer '4' to customer '3' is 7.0, but 6.0 the other way");
  }

  @Test
  void writesNoLinearProgramForATour() throws IOException {
    Study study = read(VRP, "");
    for (String name : List.of("tour.mps", "tour.cor")) {
      Path output = folder.resolve(name);
      InputException refusal =
          assertThrows(InputException.class, () -> Routes.STUDIES.write(study, output));
      assertTrue(refusal.fault().contains("recourse is a formula"), refusal.fault());
      assertFalse(Files.exists(output));
    }
  }

  private void assertRefused(String text, String fault) {
    InputException refusal = assertThrows(InputException.class, () -> read(text, ""));
    assertTrue(
        refusal.fault().contains("in.txt") && refusal.fault().contains(fault), refusal.fault());
  }
}
