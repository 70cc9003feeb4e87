package org.hedgeway.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.hedgeway.model.location.FacilityLocation;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.diagram.internal.scene.Usage;
import org.hedgeway.ui.tests.driver.MenuEntry;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Facility location and interdiction on the diagram, with the real pointer and keys. */
class FamilyDiagramsTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();

  @Test
  void freshlyDrawnSitesAndCustomersSolve() {
    DiagramBot diagram = new DiagramBot(bot.newStudy("location"));
    Pointer.doubleClick(diagram.canvas(), new Point(80, 70));
    diagram.tool("Site");
    diagram.click(new Point(80, 190));
    diagram.tool("Customer");
    diagram.click(new Point(300, 70));
    diagram.click(new Point(300, 190));
    diagram.tool("Link");
    diagram.drag(diagram.at("f1"), diagram.at("c1"));
    diagram.drag(diagram.at("c2"), diagram.at("f1"));
    // Neither a second link between two nodes, nor one between two of a kind.
    diagram.drag(diagram.at("c1"), diagram.at("f1"));
    diagram.drag(diagram.at("f1"), diagram.at("f2"));
    diagram.drag(diagram.at("c1"), diagram.at("c2"));
    diagram.awaitLines("l1:f1>c1 l2:f1>c2");

    Pointer.keys("v");
    diagram.click(diagram.at("f2"));
    Pointer.keys("j");
    diagram.awaitLines("l1:f1>c1 l2:f1>c2 l3:f2>c1 l4:f2>c2");
    Pointer.keys("ctrl+z");
    diagram.awaitLines("l1:f1>c1 l2:f1>c2");

    solve(diagram, 100 + 20);
    assertEquals(20, diagram.scene().decision(diagram.element("f1")).flow(), 1e-9);
    assertFalse(diagram.scene().decision(diagram.element("f2")).open());
  }

  @Test
  void aRunShowsTheSitesLoadsAndOnlyTheLinksInUse() {
    DiagramBot diagram =
        new DiagramBot(bot.open(WorkbenchBot.file("examples/spanish-depots.hedgeway")));
    assertEquals(28, diagram.scene().links().size());
    solve(diagram, 8683);
    diagram.choose("Boom");
    // The three depots hold 290, and the boom asks for 290.
    assertEquals(
        "Zaragoza (160 / 160)", diagram.scene().places().get(diagram.element("Zaragoza")).label());
    assertEquals(
        290, diagram.scene().links().stream().mapToDouble(link -> link.usage().flow()).sum(), 1e-6);
    assertTrue(diagram.scene().links().stream().allMatch(link -> link.usage().open()));

    int used = diagram.scene().links().size();
    diagram.click(diagram.at("Murcia"));
    Ui.await("the links of Murcia", () -> diagram.canvas().scene().links().size() > used);
    new MenuEntry(diagram.canvas()::getMenu, List.of("Existing")).click();
    Ui.await("a stale run", () -> diagram.canvas().scene().design().stale());
    assertEquals(
        Scene.Kind.EXISTING, diagram.scene().places().get(diagram.element("Murcia")).mark().kind());

    Ui.run(() -> diagram.context().select(List.of(diagram.element("León"))));
    diagram.awaitSelection("León");
    new MenuEntry(diagram.canvas()::getMenu, List.of("Forbidden")).click();
    bot.command("org.hedgeway.ui.solve.solve");
    diagram.choose("Against Run 1");
    assertEquals(
        Usage.Difference.ONLY_COMPARED,
        diagram.scene().decision(diagram.element("León")).difference());
  }

  @Test
  void sitesAreCopiedWithTheirLinksAndDeletedWithThem() {
    DiagramBot diagram =
        new DiagramBot(bot.open(WorkbenchBot.file("examples/spanish-depots.hedgeway")));
    FacilityLocation problem = (FacilityLocation) diagram.context().problem();
    List<Element> pair = List.of(diagram.element("Toledo"), diagram.element("Madrid"));
    Ui.run(() -> diagram.context().select(pair));
    diagram.awaitSelection("Madrid Toledo");
    Pointer.keys("ctrl+c", "ctrl+v");
    diagram.awaitSelection("Madrid 2 Toledo 2 l29");
    assertEquals(0, Ui.get(() -> problem.getSites().getLast().getCapacitySeries().getValues()[2]));
    diagram.click(diagram.at("Zaragoza"));
    Pointer.keys("Delete");
    Ui.await("the deletion", () -> problem.getSites().size() == 5);
    assertTrue(
        Ui.get(() ->
            problem.getLinks().stream().allMatch(link -> link.getSite().eContainer() == problem)));
    Pointer.keys("ctrl+z", "ctrl+z");
    Ui.await(
        "the undo", () -> problem.getLinks().size() == 28 && problem.getCustomers().size() == 7);
  }

  @Test
  void aFreshlyDrawnInterdictionSolves() {
    DiagramBot diagram = new DiagramBot(bot.newStudy("interdiction"));
    diagram.tool("Node");
    diagram.click(new Point(80, 180));
    diagram.click(new Point(240, 70));
    diagram.click(new Point(400, 180));
    diagram.tool("Arc");
    diagram.drag(diagram.at("n1"), diagram.at("n2"));
    diagram.drag(diagram.at("n2"), diagram.at("n3"));
    diagram.drag(diagram.at("n1"), diagram.at("n3"));
    diagram.tool("Intrusion");
    diagram.drag(diagram.at("n1"), diagram.at("n3"));
    diagram.awaitLines("a1:n1>n2 a2:n2>n3 a3:n1>n3 s1:n1>n3");

    // One sensor closes the direct arc, which leaves the way round at 0.9 x 0.9.
    solve(diagram, 0.81);
    assertTrue(diagram.link("a3").mark().usage().open());
    assertEquals(
        List.of("100%", "100%", ""),
        Stream.of("a1", "a2", "a3").map(arc -> diagram.link(arc).label()).toList());
    assertEquals("n1 (81% pass)", diagram.scene().places().get(diagram.element("n1")).label());

    Pointer.keys("v");
    diagram.click(diagram.at("n3"));
    Pointer.keys("Delete");
    Ui.await("the intrusion to go too", () -> diagram.context().problem().getScenarios().isEmpty());
    Pointer.keys("ctrl+z");
    Ui.await("the undo", () -> diagram.context().problem().getScenarios().size() == 1);
  }

  @Test
  void pathsAreWeighedByTheirScenarios() {
    DiagramBot diagram =
        new DiagramBot(bot.open(WorkbenchBot.file("examples/hill-border.hedgeway")));
    solve(diagram, 0.18468);
    assertEquals(0.4, diagram.link("Ford").usage().flow(), 1e-9);
    assertNull(diagram.link("Mill lane").mark());
    Table costs = bot.view("org.hedgeway.ui.solve.results").widget(Table.class);
    Ui.await(
        "the sensors among the results",
        () ->
            Stream.of(costs.getItems())
                .anyMatch(row -> row.getText().strip().equals("Coast bridge")));
    diagram.choose("Airfield to Market");
    assertEquals(1, diagram.link("Ford").usage().flow());
    assertEquals(
        "Airfield (37.8% pass)", diagram.scene().places().get(diagram.element("Airfield")).label());
  }

  private void solve(DiagramBot diagram, double optimum) {
    bot.command("org.hedgeway.ui.solve.solve");
    Ui.await("the design", () -> diagram.canvas().scene().design());
    assertEquals(optimum, Ui.get(() -> diagram.context().shown().run().getObjective()), 1e-6);
  }
}
