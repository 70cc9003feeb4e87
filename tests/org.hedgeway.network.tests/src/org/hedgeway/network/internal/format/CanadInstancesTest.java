package org.hedgeway.network.internal.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every published .dow and scenario file, against a plain split of its text. */
class CanadInstancesTest {
  @ParameterizedTest
  @ValueSource(strings = {"canad-r", "canad-c"})
  void readsEveryNetwork(String family) throws IOException {
    List<Path> files = Reading.files(Reading.instances(family));
    assertTrue(files.size() > 30);
    for (Path file : files) {
      Reading reading = new Reading();
      NetworkData data = reading.data(file, null);
      NetworkData.Case only = data.scenarios().getFirst();
      List<double[]> lines = numbers(file);
      int arcs = data.arcs().size();
      assertArrayEquals(
          lines.getFirst(), new double[] {data.nodes().size(), arcs, data.commodities().size()});
      for (int a = 0; a < arcs; a++) {
        NetworkData.Link arc = data.arcs().get(a);
        assertArrayEquals(
            Arrays.copyOf(lines.get(1 + a), 5),
            new double[] {
              arc.tail() + 1,
              arc.head() + 1,
              only.unitCosts()[a],
              only.capacities()[a],
              arc.fixedCost()
            });
      }
      for (int k = 0; k < data.commodities().size(); k++) {
        NetworkData.Good good = data.commodities().get(k);
        assertArrayEquals(
            lines.get(1 + arcs + k),
            new double[] {good.origin() + 1, good.destination() + 1, only.demands()[k]});
      }
      assertEquals(List.of(), reading.warnings);
    }
  }

  @Test
  void readsEveryScenarioFile() throws IOException {
    int noisyFiles = 0;
    for (Path file : Reading.files(Reading.instances("canad-r-scenarios"))) {
      String group = file.getFileName().toString().substring(0, 3);
      Reading reading = new Reading();
      NetworkData data = reading.data(Reading.instances("canad-r").resolve(group + ".1.dow"), file);
      List<double[]> lines = numbers(file);
      assertEquals(lines.size(), data.scenarios().size());
      boolean noisy = false;
      for (int s = 0; s < lines.size(); s++) {
        NetworkData.Case scenario = data.scenarios().get(s);
        assertEquals(lines.get(s)[0], scenario.probability());
        assertArrayEquals(
            Arrays.stream(lines.get(s)).skip(1).map(d -> Math.max(d, 0)).toArray(),
            scenario.demands());
        assertSame(data.scenarios().getFirst().capacities(), scenario.capacities());
        noisy |= Arrays.stream(lines.get(s)).anyMatch(d -> d < 0);
      }
      assertEquals(noisy ? 1 : 0, reading.warnings.size(), file + " " + reading.warnings);
      noisyFiles += noisy ? 1 : 0;
    }
    assertTrue(noisyFiles > 0);
  }

  /** The lines after the first. */
  private static List<double[]> numbers(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .filter(line -> !line.isBlank())
        .skip(1)
        .map(line ->
            Arrays.stream(line.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
