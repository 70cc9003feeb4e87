package org.hedgeway.network.internal.format;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Study;
import org.hedgeway.network.internal.program.NetworkData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What valid files mean, however they were saved. */
class ReadersTest {
  @TempDir Path folder;
  private final Reading reading = new Reading();

  @Test
  void dowWithoutScenariosIsOneCertainScenario() throws IOException {
    NetworkData data = read(Samples.DOW, null);
    assertEquals(List.of("1", "2", "3"), data.nodes());
    assertEquals(
        List.of("a1", "a2", "a3"), data.arcs().stream().map(NetworkData.Link::name).toList());
    assertEquals(
        new NetworkData.Good("k2", 1, 2, Double.POSITIVE_INFINITY), data.commodities().get(1));
    assertEquals(1, data.scenarios().size());
    assertEquals(1, data.scenarios().getFirst().probability());
    assertArrayEquals(new double[] {7, 8.25}, data.scenarios().getFirst().demands());
    assertEquals(List.of(), reading.warnings);
  }

  @Test
  void titleAndUnusedFieldsAreOptional() throws IOException {
    String expected = Reading.dump(read(Samples.DOW, null));
    assertEquals(expected, Reading.dump(read(Samples.with(Samples.DOW, 1, ""), null)));
    assertEquals(expected, Reading.dump(read(Samples.DOW.replaceAll("00 1 .", "00"), null)));
    assertEquals(expected, Reading.dump(read(Samples.DOW.replaceAll("00 1 .", "00 1"), null)));
  }

  @Test
  void oddNetworksAreLegal() throws IOException {
    NetworkData data = read("2 3 1\n1 1 -2 0 -5\n1 2 0 4 0\n1 2 0 1e30 0\n2 2 0\n", null);
    assertEquals(-5, data.arcs().getFirst().fixedCost());
    assertArrayEquals(new double[] {-2, 0, 0}, data.scenarios().getFirst().unitCosts());
    assertArrayEquals(new double[] {0, 4, 1e30}, data.scenarios().getFirst().capacities());
  }

  @ParameterizedTest
  @CsvSource({
    "+5, 5",
    "5., 5",
    ".5, 0.5",
    "-0, 0",
    "-0e0, 0",
    "2.5E+2, 250",
    "007, 7",
    "0.30000000000000004, 0.30000000000000004",
    "123456789.012345, 123456789.012345"
  })
  void readsDecimalsExactly(String written, double value) throws IOException {
    assertEquals(value, read("2 0 1\n1 2 " + written, null).scenarios().getFirst().demands()[0]);
  }

  @Test
  void unusedNodesAreNotMadeOnTheHeadersWord() throws IOException {
    NetworkData data = read("1000000 1 1\n999999 7 1 1 1\n999999 7 1\n", null);
    assertEquals(List.of("7", "999999"), data.nodes());
    assertEquals(1, data.arcs().getFirst().tail());
    assertWarned("left out");
  }

  @Test
  void noiseIsZeroWithOneWarning() throws IOException {
    NetworkData data = read(Samples.DOW, "2\n0.5 -0.4 5\n0.5 6 -0.99\n");
    assertArrayEquals(new double[] {0, 5}, data.scenarios().get(0).demands());
    assertArrayEquals(new double[] {6, 0}, data.scenarios().get(1).demands());
    assertWarned("line 2");
  }

  @Test
  void probabilitiesAreUsedAsWritten() throws IOException {
    read(Samples.DOW, "2\n0.5 1 1\n0.4995 1 1\n");
    assertEquals(0.4, read(Samples.DOW, "2\n0.5 1 1\n0.4 1 1\n").scenarios().get(1).probability());
    assertWarned("sum to 0.9,");
  }

  @Test
  void sndJoinsAllPairsAndOutsources() throws IOException {
    NetworkData data = read(Samples.SND, Samples.SND_SCENARIOS);
    assertEquals(
        List.of("0>0 100.0", "0>1 100.0", "1>0 100.0", "1>1 100.0"),
        data.arcs().stream().map(a -> a.tail() + ">" + a.head() + " " + a.fixedCost()).toList());
    assertEquals(new NetworkData.Good("k2", 1, 0, 50), data.commodities().get(1));
    assertArrayEquals(new double[] {1, 2, 3, 4}, data.scenarios().get(1).unitCosts());
    assertArrayEquals(new double[] {9, 9, 9, 9}, data.scenarios().get(1).capacities());
    assertArrayEquals(new double[] {8, 12}, data.scenarios().get(1).demands());
    read(Samples.SND, Samples.with(Samples.SND_SCENARIOS, 3, "0.75 1001 1"));
    assertWarned("over 1000");
  }

  @Test
  void sndTakesItsFixedCostFromAnOptionAndItsBaseDemandFromTheMean() throws IOException {
    Path input = Files.writeString(folder.resolve("n"), Samples.SND);
    Path scenarios = Files.writeString(folder.resolve("s"), Samples.SND_SCENARIOS);
    Settings settings = Settings.DEFAULTS.with("snd.fixed-cost", "12");
    Study study = Reading.STUDIES.read(input, scenarios, null, settings, reading.warnings::add);
    settings.validate(Reading.STUDIES.options(input, null, study));
    Network network = (Network) study.getProblem();
    assertEquals(12, network.getArcs().getLast().getFixedCost());
    assertEquals(7, network.getCommodities().getFirst().getDemand());
  }

  @Test
  void netdesVariesCostsCapacitiesAndBalances() throws IOException {
    NetworkData data = read(Samples.NETDES, null);
    assertEquals(
        List.of("0>1 70.0", "1>2 80.0"),
        data.arcs().stream().map(a -> a.tail() + ">" + a.head() + " " + a.fixedCost()).toList());
    NetworkData.Case second = data.scenarios().get(1);
    assertEquals(0.75, second.probability());
    assertArrayEquals(new double[] {5, 2}, second.unitCosts());
    assertArrayEquals(new double[] {10, 24}, second.capacities());
    assertArrayEquals(new double[] {8, 0, -8}, second.balances()[0]);
    NetworkData idle = read(Samples.NETDES.replaceAll(".,0,-.", "0,0,0"), null);
    assertArrayEquals(new double[3], idle.scenarios().getFirst().balances()[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void encodingsAndBlanksChangeNothing(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
    String optionalMark = encoding.startsWith("UTF-32") ? mark : "";
    List<UnaryOperator<String>> changes =
        List.of(
            text -> mark + text.replace("\n", "\r\n"),
            text -> optionalMark + text.replace("\n", "\r").replace(" ", "\t"),
            text -> optionalMark + "\n \n" + text.replace("\n", " \n\t\n\n"),
            text -> mark + text.replace(" ", "\u00A0") + (char) 0x1A,
            text -> optionalMark + text.strip());
    String[][] samples = {
      {Samples.DOW, Samples.SCENARIOS}, {Samples.SND, Samples.SND_SCENARIOS}, {Samples.NETDES, null}
    };
    for (String[] sample : samples) {
      String expected = Reading.dump(read(sample[0], sample[1]));
      for (UnaryOperator<String> change : changes) {
        Path input = Files.writeString(folder.resolve("n"), change.apply(sample[0]), charset);
        Path scenarios =
            sample[1] == null
                ? null
                : Files.writeString(folder.resolve("s"), change.apply(sample[1]), charset);
        assertEquals(expected, Reading.dump(reading.data(input, scenarios)));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"freight, 6", "detour, 2"})
  void examplesHaveTheirMeanAsBaseDemand(String name, int scenarios) {
    Path input = Reading.ROOT.resolve("examples/" + name + ".dow");
    NetworkData data = reading.data(input, input.resolveSibling(name + ".scenarios"));
    assertEquals(scenarios, data.scenarios().size());
    double[] means =
        IntStream.range(0, data.commodities().size())
            .mapToDouble(k ->
                data.scenarios().stream().mapToDouble(s -> s.probability() * s.demands()[k]).sum())
            .toArray();
    assertArrayEquals(means, reading.data(input, null).scenarios().getFirst().demands(), 1e-9);
    assertWarned("add --scenarios");
  }

  private NetworkData read(String network, String scenarios) throws IOException {
    return reading.data(
        Files.writeString(folder.resolve("n"), network),
        scenarios == null ? null : Files.writeString(folder.resolve("s"), scenarios));
  }

  private void assertWarned(String part) {
    assertEquals(1, reading.warnings.size(), reading.warnings.toString());
    assertTrue(reading.warnings.getFirst().contains(part), reading.warnings.toString());
  }
}
