package org.hedgeway.smps.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.Label;
import org.hedgeway.engine.support.natives.NativeLibrary;
import org.hedgeway.engine.support.natives.Scratch;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What we write, read back by us and by SCIP's own readers. */
class ExportTest extends Desk {
  private static final NativeLibrary SCIP =
      new NativeLibrary(
          List.of("libz.so.1", "libscip.so.10.0"),
          List.of("libz.1.dylib", "libscip.10.0.dylib"),
          List.of("zlib1.dll", "libscip.dll"));

  private static void call(String function, long... words) {
    assertEquals(1, SCIP.function("SCIP" + function).call(words), function);
  }

  private static double scipOptimum(Path file) {
    assumeTrue(SCIP.whyUnavailable().isEmpty(), "SCIP does not load");
    try (Scratch c = new Scratch()) {
      long handle = c.room(1);
      call("create", handle);
      long scip = Scratch.readWord(handle);
      try {
        call("includeDefaultPlugins", scip);
        SCIP.function("SCIPsetMessagehdlrQuiet").call(scip, 1);
        call("setBoolParam", scip, c.of("misc/catchctrlc"), 0);
        call("readProb", scip, c.of(file.toString()), 0);
        call("solve", scip);
        return SCIP.function("SCIPgetPrimalbound").real(scip);
      } finally {
        call("free", handle);
      }
    }
  }

  private void assertAllAgree(double expected, Study study) {
    assertOptimumEverywhere(expected, study);
    for (String name : List.of("form.mps", "indexed.smps")) {
      assertEquals(expected, scipOptimum(folder.resolve(name)), 1e-6 * Math.abs(expected), name);
    }
  }

  private Study network(String name) {
    Path examples = ROOT.resolve("examples");
    return STUDIES.read(
        examples.resolve(name + ".dow"),
        examples.resolve(name + ".scenarios"),
        null,
        Settings.DEFAULTS,
        warnings::add);
  }

  @ParameterizedTest
  @CsvSource({"detour, 69", "freight, 3671.75"})
  void networks(String name, double optimum) {
    assertAllAgree(optimum, network(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "charter-auction.hedgeway",
        "flooded-valley.hedgeway",
        "hill-border.hedgeway",
        "spanish-depots.hedgeway",
        "cidery.cor"
      })
  void examples(String name) {
    Study study = read(ROOT.resolve("examples").resolve(name));
    assertAllAgree(optimum(study), study);
  }

  @ParameterizedTest
  @CsvSource({
    "INDEP DISCRETE| UP y 2 .5| UP y 1e30 .5, -5",
    "INDEP DISCRETE| FX BND y 1 .9| FX BND y 3 .1, -0.6",
    "INDEP DISCRETE| x demand 0 .5| x demand 1 .5, -4",
    "INDEP DISCRETE| y obj 0 .5| y obj -8 .5, -12",
    "INDEP DISCRETE| B obj 10 .5| B obj 20 .5, -23",
    "SCENARIOS| SC s ROOT .5 T2| y obj 1| RANGES demand 1| SC t ROOT .5 T2| y obj 1, 4.5",
    "* none, -8"
  })
  void generalPrograms(String sections, double optimum) {
    assertAllAgree(optimum, read(files(CORE, TIME, sections)));
  }

  @Test
  void threeStages() {
    String sections = "INDEP DISCRETE| b obj 1 .5| b obj 2 .5| B need 2 .5| B need 6 .5";
    assertAllAgree(9, read(files(LONG_CORE, LONG_TIME, sections)));
  }

  @Test
  void anyNameBecomesOneThatReadersTake() {
    Study study = network("detour");
    Network network = (Network) study.getProblem();
    network.getArcs().get(0).setName("RHS Z\u00fcrich");
    network.getArcs().get(1).setName("* a\tb");
    network.getArcs().get(2).setName("$ a b");
    network.getScenarios().get(0).setName("ROOT");
    network.getScenarios().get(1).setName("\u6771\u4eac" + "x".repeat(2000));
    assertAllAgree(69, study);
    assertEquals(
        List.of("_RHS_Zurich", "__a_b", "__a_b_2"),
        compile(read(folder.resolve("plain.cor"))).labels().stream().map(Label::name).toList());
  }

  @Test
  void theFilesThatWereReadAreNotOverwritten() throws IOException {
    Study study = read(files(CORE, TIME, DEMAND));
    assertRefused(() -> STUDIES.write(study, folder.resolve("./p.smps")), "p.cor", "overwritten");
    assertEquals(CORE.replace('|', '\n'), Files.readString(folder.resolve("p.cor")));
  }

  @Test
  void anExtensiveFormBesideTheCoreDoesNotTakeItsCompanions() {
    STUDIES.write(read(files(CORE, TIME, DEMAND)), folder.resolve("p.mps"));
    assertOptimum(-6, read(folder.resolve("p.mps")));
  }

  @Test
  void aTreeThatScipWouldMisreadIsWarnedOf() {
    Study tree =
        read(files(LONG_CORE, LONG_TIME, "SCENARIOS| SC A ROOT .5 T2| SC B A .5 T3| B need 6"));
    assertTrue(STUDIES.writer(Path.of("a.cor")).omissions(tree).getFirst().contains("SCIP"));
    STUDIES.write(tree, folder.resolve("form.mps"));
    assertEquals(7, scipOptimum(folder.resolve("form.mps")), 1e-6);
  }

  @Test
  void aRefusedExportLeavesNoFile() {
    Study study = read(files(CORE, TIME, "INDEP UNIFORM| B demand 0 9"));
    assertRefused(() -> STUDIES.write(study, folder.resolve("out.cor")), "smps.sample");
    assertFalse(Files.exists(folder.resolve("out.cor")) || Files.exists(folder.resolve("out.tim")));
  }
}
