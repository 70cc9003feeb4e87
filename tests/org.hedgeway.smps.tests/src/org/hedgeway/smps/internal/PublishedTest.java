package org.hedgeway.smps.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The public instances. */
class PublishedTest extends Desk {
  private static final Path INSTANCES = ROOT.resolve("../shared/instances");
  private static final Path SMPS = INSTANCES.resolve("smps");
  private static final String SLOW =
      ".*(gbd|sslp|dcap|sizes|smkp|-1000|-256|-1024|-32768|-1200|g2-27|pltexpa-4).*";

  @BeforeEach
  void requireInstances() {
    assumeTrue(Files.isDirectory(SMPS), "The benchmark instances are not in " + SMPS);
  }

  private Study study(String files) {
    String[] names = files.split(";");
    Settings time = Settings.DEFAULTS.with("smps.time", SMPS.resolve(names[1]).toString());
    return STUDIES.read(SMPS.resolve(names[0]), SMPS.resolve(names[2]), null, time, warnings::add);
  }

  private static List<String[]> optima() throws IOException {
    try (Stream<String> lines = Files.lines(INSTANCES.resolve("optima.csv"))) {
      return lines.filter(line -> line.startsWith("smps,")).map(line -> line.split(",")).toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> theQuickOnesHaveTheirPublishedOptima() throws IOException {
    List<String[]> quick = optima().stream().filter(entry -> !entry[1].matches(SLOW)).toList();
    assertEquals(21, quick.size());
    return quick.stream()
        .map(entry ->
            DynamicTest.dynamicTest(
                entry[1],
                () -> {
                  double published = Double.parseDouble(entry[2]);
                  assertEquals(published, optimum(study(entry[1])), 1e-5 * Math.abs(published));
                }));
  }

  @Test
  void allReadWithNoWarningAndTheirProbabilitiesSumToOne() throws IOException {
    for (String[] entry : optima()) {
      ScenarioTree tree = compile(study(entry[1])).tree();
      double sum =
          tree.nodes().stream()
              .filter(node -> node.parent() == ScenarioTree.ROOT)
              .mapToDouble(ScenarioTree.Node::probability)
              .sum();
      assertEquals(1, sum, 1.1e-3, entry[1]);
    }
    assertEquals(List.of(), warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "lands-3stage/lands.cor;lands-3stage/lands.tim;lands-3stage/lands-indep.sto",
    "sgpf/sgpf5y-3.cor;sgpf/sgpf5y-3.tim;sgpf/sgpf5y-3.sto",
    "environ/env.cor;environ/env.tim;environ/env-15.sto",
    "coin/app0110R.cor;coin/app0110R.time;coin/app0110R.stoch"
  })
  void exportKeepsTheOptimum(String files) {
    assertOptimumEverywhere(optimum(study(files)), study(files));
  }

  @ParameterizedTest
  @CsvSource({"20term/20.cor, 1.1e12", "ssn/ssn.cor, 1.0e70", "storm/storm.cor, 6.0e81"})
  void theHugeOnesAskForASample(String core, String count) {
    Study study = read(SMPS.resolve(core));
    assertRefused(() -> compile(study), count + " scenarios", "smps.sample");
    assertEquals(
        50, STUDIES.compile(study, Settings.DEFAULTS.with("smps.sample", "50")).tree().size());
  }

  @Test
  void aMillionScenariosAreListed() {
    ScenarioTree tree = compile(read(SMPS.resolve("lands-1e6/lands.cor"))).tree();
    assertEquals(1_000_000, tree.size());
    assertEquals(3.96, tree.block(999_999).model().rowLower()[4]);
  }
}
