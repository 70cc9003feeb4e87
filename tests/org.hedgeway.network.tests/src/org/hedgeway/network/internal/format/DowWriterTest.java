package org.hedgeway.network.internal.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.CommodityTerms;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.model.study.Study;
import org.hedgeway.network.internal.family.NetworkBuilder;
import org.hedgeway.network.internal.family.NetworkCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A written .dow file reads back exactly, and a refused one changes nothing. */
class DowWriterTest {
  @TempDir Path folder;

  @Test
  void readsBackExactly() {
    Study study = generate("7");
    Network network = (Network) study.getProblem();
    network.getArcs().get(0).setUnitCost(0.1 + 0.2);
    network.getArcs().get(1).setFixedCost(-1e-9 / 3);
    network.getArcs().get(2).setCapacity(1e22);
    network
        .getCommodities()
        .get(0)
        .getDemandSeries()
        .setValues(new double[] {Math.PI, Double.NaN, 0});
    List<Path> files = Reading.STUDIES.write(study, folder.resolve("out.dow"));
    assertEquals(List.of(folder.resolve("out.dow"), folder.resolve("out.scenarios")), files);
    assertEquals(
        Reading.dump(NetworkCompiler.compile(network)),
        Reading.dump(new Reading().data(files.get(0), files.get(1))));
  }

  @Test
  void writesTheCanadLayoutAndNoScenarioFileWithoutScenarios() throws IOException {
    Study study = new Reading().study(Files.writeString(folder.resolve("in"), Samples.DOW), null);
    Path output = Files.writeString(folder.resolve("OUT.DOW"), "old");
    assertEquals(List.of(output), Reading.STUDIES.write(study, output));
    assertEquals(" " + Samples.DOW, Files.readString(output));
    assertEquals(2, Reading.files(folder).size());
  }

  @Test
  void theSeedDecidesEveryByte() throws IOException {
    List<Path> first = Reading.STUDIES.write(generate("1"), folder.resolve("a.dow"));
    List<Path> again = Reading.STUDIES.write(generate("1"), folder.resolve("b.dow"));
    List<Path> other = Reading.STUDIES.write(generate("2"), folder.resolve("c.dow"));
    for (int i = 0; i < 2; i++) {
      assertEquals(-1, Files.mismatch(first.get(i), again.get(i)));
      assertNotEquals(-1, Files.mismatch(first.get(i), other.get(i)));
    }
  }

  @Test
  void refusesWhatTheFormatCannotHold() throws IOException {
    Map<String, Consumer<Network>> edits =
        Map.of(
            "two-way", n -> n.getArcs().get(0).setTwoWay(true),
            "existing", n -> n.getArcs().get(0).setStatus(ArcStatus.EXISTING),
            "unlimited", n -> n.getArcs().get(0).setCapacity(Double.POSITIVE_INFINITY),
            "shortfall", n -> n.getCommodities().get(0).setShortfallCost(5),
            "capacities that vary",
                n ->
                    n.getArcs()
                        .get(0)
                        .setCapacitySeries(NetworkBuilder.series(new double[] {1, 2, 3})),
            "unit costs that vary",
                n ->
                    n.getArcs()
                        .get(0)
                        .setUnitCostSeries(NetworkBuilder.series(new double[] {1, 2, 3})),
            "by commodity",
                n -> {
                  CommodityTerms terms = NetworkFactory.eINSTANCE.createCommodityTerms();
                  terms.setCommodity(n.getCommodities().get(0));
                  terms.setCapacity(1);
                  n.getArcs().get(0).getTerms().add(terms);
                });
    edits.forEach((feature, edit) -> {
      Study study = generate("1");
      edit.accept((Network) study.getProblem());
      assertRefused(feature, study, folder.resolve("out.dow"));
    });
    Path netdes =
        Files.writeString(
            folder.resolve("in"), Samples.NETDES.replace("0,5,0", "0,1,0").replace("24", "20"));
    assertRefused("balances", new Reading().study(netdes, null), folder.resolve("out.dow"));
    assertEquals(List.of(netdes), Reading.files(folder));
  }

  @Test
  void aFailureLeavesTheOldFileAndNoLitter() throws IOException {
    Path output = Files.writeString(folder.resolve("out.dow"), "old");
    Path obstacle = Files.createDirectory(folder.resolve("out.scenarios"));
    assertRefused("folder", generate("1"), output);
    assertRefused("no such folder", generate("1"), folder.resolve("absent/out.dow"));
    assertRefused(".dow", generate("1"), folder.resolve("out.txt"));
    assertEquals("old", Files.readString(output));
    assertEquals(List.of(output, obstacle), Reading.files(folder));
  }

  private static Study generate(String seed) {
    return Reading.STUDIES.generate(
        "network", new Settings(Map.of("seed", seed, "scenarios", "3")));
  }

  private static void assertRefused(String part, Study study, Path output) {
    String message =
        assertThrows(InputException.class, () -> Reading.STUDIES.write(study, output)).getMessage();
    assertTrue(message.contains(part), message);
  }
}
