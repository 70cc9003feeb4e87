package org.hedgeway.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.hedgeway.model.Fingerprint;
import org.hedgeway.model.Studies;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Decision;
import org.hedgeway.model.study.Recourse;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.ScenarioCost;
import org.hedgeway.model.study.Series;
import org.hedgeway.model.study.Study;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.ui.diagram.internal.Export;
import org.hedgeway.ui.diagram.internal.scene.Usage.Difference;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Draws saved runs on the network, and exports the picture. */
class DiagramResultTest {
  private static final StudyFactory FACTORY = StudyFactory.eINSTANCE;

  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  @TempDir Path folder;
  private DiagramBot diagram;

  @BeforeEach
  void openTwoRuns() {
    Network network = Networks.triangle();
    Networks.commodity(network, "k2", "A", "B");
    network.getNodes().get(1).setName("<B> & \"co\"");
    network.getScenarios().add(Networks.named(FACTORY.createScenario(), "low"));
    network.getScenarios().add(Networks.named(FACTORY.createScenario(), "high"));
    Series capacity = FACTORY.createSeries();
    capacity.setValues(new double[] {20, Double.NaN});
    network.getArcs().getFirst().setCapacitySeries(capacity);
    Study study = Studies.of(network);
    run(study, "direct", "a1", "a3");
    Run detour = run(study, "detour", "a1", "a2");
    recourse(detour, "flow", "a1", "k1", 8, 28);
    recourse(detour, "flow", "a1", "k2", 4, 12);
    recourse(detour, "flow", "a2", "k1", 8, 28);
    recourse(detour, "short", "C", "k1", 0, 2);
    diagram = new DiagramBot(bot.open(study, folder));
  }

  private static Run run(Study study, String name, String... open) {
    Run run = Networks.named(FACTORY.createRun(), name);
    run.setFingerprint(Fingerprint.of(study.getProblem()));
    run.setStatus("optimal");
    run.setSolver("extensive");
    run.setObjective(100);
    for (String arc : open) {
      Decision decision = FACTORY.createDecision();
      decision.setElement(arc);
      decision.setName(arc);
      decision.setValue(1);
      run.getDesign().add(decision);
    }
    for (String scenario : List.of("low", "high")) {
      ScenarioCost cost = FACTORY.createScenarioCost();
      cost.setScenario(scenario);
      cost.setName(scenario);
      cost.setProbability(scenario.equals("low") ? 0.75 : 0.25);
      run.getScenarios().add(cost);
    }
    study.getRuns().add(run);
    return run;
  }

  private static void recourse(Run run, String kind, String where, String what, double... values) {
    Recourse row = FACTORY.createRecourse();
    row.setKind(kind);
    row.setElement(where);
    row.setSubject(what);
    row.setValues(values);
    run.getRecourse().add(row);
  }

  @Test
  void theChoosersPickTheFlows() {
    assertEquals("19 / 25", diagram.link("a1").label());
    diagram.choose("low");
    assertEquals(0.6, diagram.link("a1").usage().load(), 1e-9);
    diagram.choose("high");
    assertEquals("40 / 40", diagram.link("a1").label());
    assertEquals("C (2 short)", diagram.scene().places().get(diagram.element("C")).label());
    diagram.choose("k2");
    assertEquals("12 / 40", diagram.link("a1").label());
    assertEquals("0 / 40", diagram.link("a2").label());
    diagram.choose("No result");
    assertNull(diagram.scene().design());
  }

  @Test
  void aComparisonMarksTheArcsThatDiffer() {
    diagram.choose("Against direct");
    assertEquals(
        List.of(Difference.NONE, Difference.ONLY_SHOWN, Difference.ONLY_COMPARED),
        Stream.of("a1", "a2", "a3").map(arc -> diagram.link(arc).usage().difference()).toList());
  }

  @Test
  void aChangeMakesTheRunStaleAndAMoveDoesNot() {
    diagram.click(diagram.at("A"));
    Pointer.keys("ctrl+Up");
    assertTrue(Ui.get(diagram.context()::isDirty));
    assertFalse(diagram.scene().design().stale());
    Pointer.keys("l", "Delete");
    Ui.await("the stale mark", () -> diagram.canvas().scene().design().stale());
    Pointer.keys("ctrl+z");
    Ui.await("the mark to go", () -> !diagram.canvas().scene().design().stale());
  }

  @Test
  void exportsKeepNamesAsTextAndShowTheLoad() throws Exception {
    diagram.choose("high");
    Path svg = export("picture.svg");
    String text =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(svg.toFile())
            .getDocumentElement()
            .getTextContent();
    assertTrue(text.contains("<B> & \"co\""), text);
    assertTrue(text.contains("detour: high, all commodities"), text);
    assertTrue(Files.readString(svg).contains("stroke=\"#2a1259\" stroke-width=\"9.0\""));

    ImageData png = new ImageData(export("picture.png").toString());
    RGB full = new RGB(0x2a, 0x12, 0x59);
    long pixels =
        IntStream.range(0, png.width * png.height)
            .filter(
                i -> png.palette.getRGB(png.getPixel(i % png.width, i / png.width)).equals(full))
            .count();
    assertTrue(pixels > 1000, "pixels of the full arc: " + pixels);
    assertEquals(new RGB(255, 255, 255), png.palette.getRGB(png.getPixel(0, 0)));
  }

  @Test
  void anExportThatCannotBeWrittenIsReported() throws InterruptedException {
    export("missing/picture.png");
    bot.dialog("Cannot Export").awaitText("cannot be written");
  }

  private Path export(String name) throws InterruptedException {
    Path file = folder.resolve(name);
    Job job = Ui.get(() -> Export.write(diagram.canvas(), file, name.endsWith(".svg")));
    job.join();
    return file;
  }
}
