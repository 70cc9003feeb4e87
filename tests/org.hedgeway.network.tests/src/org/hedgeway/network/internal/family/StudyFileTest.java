package org.hedgeway.network.internal.family;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Fingerprint;
import org.hedgeway.model.Studies;
import org.hedgeway.model.io.AtomicFiles;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Placement;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.ScenarioCost;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The .hedgeway file. The committed study of format version 1 must stay readable as it is. */
class StudyFileTest {
  private static final Studies STUDIES = Studies.installed(Assertions::fail);
  private static final Path VERSION_1 =
      Path.of(System.getProperty("hedgeway.root"), "tests/studies/version-1.hedgeway");

  @TempDir Path folder;

  @Test
  void versionOneKeepsItsProblemLayoutAndRun() {
    Study study = read(VERSION_1);
    Network network = (Network) study.getProblem();
    assertArrayEquals(
        new double[] {4, 16}, network.getCommodities().getFirst().getDemandSeries().getValues());
    assertSame(network.getNodes().getLast(), network.getArcs().getFirst().getTo());
    assertEquals(
        Set.copyOf(network.getNodes()),
        study.getLayout().stream().map(Placement::getElement).collect(Collectors.toSet()));
    Run run = study.getRuns().getFirst();
    assertEquals(69, run.getObjective(), 1e-9);
    assertEquals(
        List.of("a1", "a2", "a3"), run.getDesign().stream().map(Decision::getElement).toList());
    assertEquals(
        List.of(4.0, 34.0), run.getScenarios().stream().map(ScenarioCost::getCost).toList());
    assertEquals(Fingerprint.of(network), run.getFingerprint());
  }

  @Test
  void theFingerprintFollowsFiguresAndNotNames() {
    FullNetwork full = new FullNetwork();
    String before = Fingerprint.of(full.network);
    full.road.setName("renamed");
    full.network.getNodes().getFirst().setX(99);
    assertEquals(before, Fingerprint.of(full.network));
    full.road.getCapacitySeries().setValues(new double[] {1, 2});
    assertNotEquals(before, Fingerprint.of(full.network));
  }

  @Test
  void awkwardTextComesBack() {
    Study study = Studies.of(new FullNetwork().network);
    String text = "<a href=\"x\">&\n\t\u00e9\u6771\ud83d\ude9a ".repeat(40_000);
    study.setNotes(text);
    study.getProblem().setName("bell\u0007");
    Study back = read(STUDIES.write(study, folder.resolve("x.hedgeway")).getFirst());
    assertTrue(text.equals(back.getNotes()));
    assertEquals("bell\ufffd", back.getProblem().getName());
    assertEquals(Fingerprint.of(study.getProblem()), Fingerprint.of(back.getProblem()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          study:1 | study:2 | format version 2
          network:1 | network:7 | format version 7
          urn:hedgeway:network:1 | urn:other:1 | no installed plugin
          from="n1" | from="n9" | no element has the id 'n9'
          from="n1" | from="k1" | damaged
          from="n1" | from="other.hedgeway#n1" | outside itself
          id="a2" | id="a1" | two elements have the id
          id="a2" | '' | no valid id
          fixedCost="20.0" | fixedCost="much" | 'fixedCost'
          values="4 16" | values="4 x" | 'values'
          fixedCost= | colour= | 'colour' is not known
          </study:Study> | '' | damaged
          """)
  void aFaultIsNamed(String sound, String faulty, String words) throws IOException {
    String whole = Files.readString(VERSION_1);
    assertTrue(whole.contains(sound));
    assertRefused(whole.replace(sound, faulty), words.replace("\"", ""));
  }

  @Test
  void entitiesAreNotRead() throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "private");
    String declaration = "<!DOCTYPE s [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    assertRefused(
        Files.readString(VERSION_1)
            .replace("?>", "?>" + declaration)
            .replace("</study:Study>", "<notes>&e;</notes></study:Study>"),
        "entities");
  }

  @Test
  void aStudyCutAnywhereIsRefused() throws IOException {
    String whole = Files.readString(VERSION_1).strip();
    for (int length = 0; length < whole.length(); length += 37) {
      assertRefused(whole.substring(0, length), "damaged");
    }
  }

  @Test
  void aSaveThatFailsHalfWayLeavesTheOldFile() throws IOException {
    Path file = Files.copy(VERSION_1, folder.resolve("x.hedgeway"));
    assertThrows(
        InputException.class,
        () ->
            AtomicFiles.write(
                Map.of(
                    file,
                    out -> {
                      out.write("<?xml");
                      out.flush();
                      assertEquals(-1, Files.mismatch(VERSION_1, file));
                      throw new IOException("No space left on device");
                    })));
    assertEquals(-1, Files.mismatch(VERSION_1, file));
    assertArrayEquals(new String[] {"x.hedgeway"}, folder.toFile().list());
  }

  private void assertRefused(String content, String words) throws IOException {
    Path file = Files.writeString(folder.resolve("bad.hedgeway"), content);
    String message = assertThrows(InputException.class, () -> read(file)).getMessage();
    assertTrue(message.contains("bad.hedgeway") && message.contains(words), message);
  }

  private static Study read(Path file) {
    return STUDIES.read(file, null, null, Settings.DEFAULTS, Assertions::fail);
  }
}
