package org.hedgeway.families.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Fingerprint;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two readers on small files of our own, good and bad. A slash stands for a line end. */
class ReadersTest {
  /** The first site alone is too small; with both, 30 units cost 1 and the other 5 cost 2. */
  private static final String DEPOTS = "2 2/30 10./50 70/20/20 60/15/15 30";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {DEPOTS, "\uFEFF 2\t2 \r/30 1e1\r/\r/50 70.0\r/20 20/60 15 15/30/"})
  void costsAreForACustomersWholeDemand(String text) throws IOException {
    assertEquals(
        80 + 30 + 10,
        Installed.optimum(Installed.read(write("depots.txt", text), "").getProblem()),
        1e-9);
  }

  @Test
  void theCapacityOptionFillsInOrReplacesTheFiles() throws IOException {
    for (String text :
        List.of(DEPOTS, DEPOTS.replace("30 10.", "capacity 10").replace("50 70", "CAPACITY 70"))) {
      assertEquals(
          10 + 35,
          Installed.optimum(Installed.read(write("d.txt", text), "orlib.capacity=35").getProblem()),
          1e-9);
    }
  }

  @Test
  void aCustomerWithNoDemandGetsAWarning() throws IOException {
    List<String> warnings = new ArrayList<>();
    Path file = write("d.txt", DEPOTS.replace("/15/", "/0/"));
    Study study = Installed.STUDIES.read(file, null, null, Settings.DEFAULTS, warnings::add);
    assertEquals(10 + 20, Installed.optimum(study.getProblem()), 1e-9);
    assertTrue(
        warnings.getFirst().contains("line 7: customer 2 has no demand"), warnings.toString());
  }

  @Test
  void drawnDemandsHaveTheirMeanAndSpread() throws IOException {
    String options = "orlib.scenarios=4000 orlib.spread=0.1 orlib.spread-scatter=0";
    FacilityLocation problem =
        (FacilityLocation) Installed.read(write("d.txt", DEPOTS), options).getProblem();
    double[] demands = problem.getCustomers().getFirst().getDemandSeries().getValues();
    assertEquals(20, Arrays.stream(demands).average().orElseThrow(), 0.15);
    assertEquals(
        4, Arrays.stream(demands).map(d -> (d - 20) * (d - 20)).average().orElseThrow(), 0.4);
    assertEquals(
        Fingerprint.of(problem),
        Fingerprint.of(Installed.read(folder.resolve("d.txt"), options).getProblem()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 2/30 10/50 70/20/20 60/15/15         | line 7: the file ends here, before the last cost of customer 2 of 2
          2 2/30 10/50 70/20/20 60/15/15 30 4    | line 7: there is more data after customer 2 of 2
          2 2/30 10/50 70/20/20 60/15/15 30/4    | line 8: there is more data
          2 2/capacity 10/50 70                  | --set orlib.capacity=VALUE
          2 2/-30 10/50 70                       | line 2: the capacity is '-30', which is negative
          2 2/30 10/50 70/-20/20 60              | line 4: the demand is '-20', which is negative
          2 2/30 10/50 70/20/20,5 60             | line 5: the cost is '20,5', which is not a number
          2 2/30 10/50 70/1e-9/1e9 60            | line 5: the cost '1e9' is too large for the demand of customer 1
          0 2/30 10                              | line 1: the number of sites is '0'
          900000 900000/30 10                    | line 1: the links of 900000 sites and 900000 customers are over the limit
          1000 1000/30 10                        | line 2: the file ends here, before the capacity of site 2 of 1000
          """)
  void aBadLocationFileIsRefusedWithItsLine(String text, String message) throws IOException {
    refused(write("bad.txt", text), "", "bad.txt", message);
  }

  /** The path s, m, t with r = 0.8 and 0.5, and a way round at 0.1. */
  @ParameterizedTest
  @CsvSource({"0, 1, 0.4", "1, 1, 0.15", "1, 2, 0.2", "1, 3, 0.1", "1, 4, 0.1"})
  void snipTakesItsBudgetAndVariant(int budget, int variant, double optimum) throws IOException {
    snip();
    Files.move(folder.resolve("Scenarios.txt"), folder.resolve("scenarios.TXT"));
    for (String input : List.of("intd_arc7.txt", "arcgain7.txt")) {
      Study study =
          Installed.read(
              folder.resolve(input), "snip.budget=" + budget + " snip.variant=" + variant);
      assertEquals(optimum, Installed.optimum(study.getProblem()), 1e-12);
    }
  }

  @Test
  void snipFilesMayHaveOtherNames() throws IOException {
    snip();
    Path sensors = Files.move(folder.resolve("intd_arc7.txt"), folder.resolve("sensors.txt"));
    Path trips = Files.move(folder.resolve("Scenarios.txt"), folder.resolve("trips.txt"));
    refused(sensors, "", "sensors.txt", "--set snip.arcs=FILE");
    Settings arcs = Settings.DEFAULTS.with("snip.arcs", folder.resolve("arcgain7.txt").toString());
    InputException missing =
        assertThrows(
            InputException.class,
            () -> Installed.STUDIES.read(sensors, null, null, arcs, Assertions::fail));
    assertTrue(missing.getMessage().contains("no Scenarios.txt beside it"), missing.getMessage());
    assertEquals(
        0.15,
        Installed.optimum(
            Installed.STUDIES.read(sensors, trips, null, arcs, Assertions::fail).getProblem()),
        1e-12);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          intd_arc7.txt | 10 20 0.8 0.3/20 30 0.5 | line 2: the arc has 3 fields, not 4
          intd_arc7.txt | 10 20 0.3/20 30 0.5 0.1 | line 1: the arc has 3 fields, not 4
          intd_arc7.txt | 10 20 0,8 0,3           | line 1: the reliability is '0,8', which is not a number
          intd_arc7.txt | 10;20;0.8;0.3           | line 1: the arc has 1 field, not 4
          intd_arc7.txt | 10 20 0.3 0.8           | line 1: a sensor would raise the reliability from '0.3' to '0.8'
          intd_arc7.txt | 10 20 80 30             | line 1: the reliability is '80', which is too large. Give a number from 0 to 1.
          arcgain7.txt  | 20 30 0.5/1.5 30 0.1    | line 2: the tail is '1.5', which is no node
          arcgain7.txt  | 20 30 -0.5              | line 1: the reliability is '-0.5', which is negative
          Scenarios.txt | 10 31 1                 | line 1: the destination is the node '31', which no arc touches
          Scenarios.txt | 10 30 0                 | every scenario has probability 0
          Scenarios.txt | 10 30 100               | line 1: the probability is '100'
          Scenarios.txt | /                       | the file is empty
          """)
  void aBadSnipFileIsRefusedWithItsLine(String file, String text, String message)
      throws IOException {
    snip();
    write(file, text);
    refused(folder.resolve("intd_arc7.txt"), "", file, message);
  }

  @Test
  void aListOfIntrudersIsNoProblem() throws IOException {
    refused(
        write("trips.txt", "1 2 0.25/1 3 0.25/2 3 0.25/2 1 0.25"),
        "",
        "trips.txt",
        "looks like a scenario file");
  }

  private void snip() throws IOException {
    write("intd_arc7.txt", "10\t\t20\t\t0.8\t\t0.3\r\r/");
    write("arcgain7.txt", "20 30 0.5/10 30 0.1");
    write("Scenarios.txt", "10 30 1");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
  }

  private static void refused(Path input, String options, String file, String part) {
    String message =
        assertThrows(InputException.class, () -> Installed.read(input, options)).getMessage();
    assertTrue(message.contains(file) && message.contains(part), message);
  }
}
