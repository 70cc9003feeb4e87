package org.hedgeway.network.internal.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Test;

/** Every published snd-s and netdes file, against its name and a plain split of its text. */
class MatrixInstancesTest {
  @Test
  void readsEverySndNetworkWithEveryScenarioFileOfItsSize() throws IOException {
    List<Path> files = Reading.files(Reading.instances("snd-s"));
    int pairs = 0;
    for (Path file : files) {
      String[] name = file.getFileName().toString().split("\\D+");
      for (Path scenarios : files) {
        String other = scenarios.getFileName().toString();
        if (file.toString().endsWith("N.dat") && other.startsWith("scenario" + name[1] + "C")) {
          Reading reading = new Reading();
          NetworkData data = reading.data(file, scenarios);
          int nodes = Integer.parseInt(name[2]);
          assertEquals(Integer.parseInt(name[1]), data.commodities().size());
          assertEquals(Integer.parseInt(other.split("\\D+")[2]), data.scenarios().size());
          String costs = Files.readString(file).split("\nCOST :|DISTANCE")[1].strip();
          assertEquals(nodes * nodes, data.arcs().size());
          assertArrayEquals(numbers(costs), data.scenarios().getLast().unitCosts());
          assertEquals(nodes == 16 ? 330 : 198, data.commodities().getLast().shortfallCost());
          assertEquals(List.of(), reading.warnings);
          pairs++;
        }
      }
    }
    assertEquals(10, pairs);
  }

  @Test
  void readsEveryNetdesFile() throws IOException {
    List<Path> files = Reading.files(Reading.instances("netdes"));
    assertTrue(files.size() > 30);
    for (Path file : files) {
      Reading reading = new Reading();
      NetworkData data = reading.data(file, null);
      List<String> all = Files.readAllLines(file);
      List<String> lines = all.subList(all.indexOf("+") + 1, all.size());
      assertEquals(Arrays.stream(numbers(lines.get(3))).sum(), data.arcs().size());
      assertArrayEquals(
          byArc(data, lines.get(4)),
          data.arcs().stream().mapToDouble(NetworkData.Link::fixedCost).toArray());
      assertArrayEquals(
          numbers(lines.get(6)),
          data.scenarios().stream().mapToDouble(NetworkData.Case::probability).toArray());
      for (int s = 0; s < data.scenarios().size(); s++) {
        NetworkData.Case scenario = data.scenarios().get(s);
        assertArrayEquals(byArc(data, lines.get(8 + 4 * s)), scenario.unitCosts());
        assertArrayEquals(byArc(data, lines.get(9 + 4 * s)), scenario.capacities());
        assertArrayEquals(numbers(lines.get(10 + 4 * s)), scenario.balances()[0], 1e-12);
      }
      assertEquals(List.of(), reading.warnings);
    }
  }

  private static double[] byArc(NetworkData data, String matrix) {
    double[] entries = numbers(matrix);
    return data.arcs().stream()
        .mapToDouble(a -> entries[a.tail() * data.nodes().size() + a.head()])
        .toArray();
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split("[,;\\s]+")).mapToDouble(Double::parseDouble).toArray();
  }
}
