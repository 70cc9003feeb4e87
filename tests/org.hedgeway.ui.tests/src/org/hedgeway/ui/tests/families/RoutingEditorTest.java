package org.hedgeway.ui.tests.families;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.hedgeway.ui.tests.diagram.DiagramBot;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Routing in the workbench. */
class RoutingEditorTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  private final FamilyBot family = new FamilyBot(bot);

  /**
   * A rectangle with demands of 10 ± 2 and a load of 25. Two demands exceed it with the chance 1 -
   * Phi(5 / 2.83) = 3.85%, and three with 1 - Phi(-5 / 3.46) = 92.55%. The tour ends nearest home.
   */
  @Test
  void anImportedTourShowsItsChancesOfFailure(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("box.vrp"),
            ("NAME : box|TYPE : CVRP|DIMENSION : 4|EDGE_WEIGHT_TYPE : EUC_2D|CAPACITY : 30|"
                    + "NODE_COORD_SECTION|1 0 0|2 0 30|3 40 30|4 40 0|"
                    + "DEMAND_SECTION|1 0|2 10|3 10|4 10|DEPOT_SECTION|1|-1|EOF")
                .replace('|', '\n'));
    EditorBot editor =
        bot.opening(() -> {
          bot.menu("File", "Import").click();
          Bot dialog = bot.dialog("Import");
          dialog.setText("Problem file:", file.toString());
          dialog.setText("tsplib.deviation", "-1");
          dialog.awaitText("tsplib.deviation cannot be '-1'");
          dialog.setText("tsplib.deviation", "0.2");
          dialog.click("Import");
        });
    FamilyBot.set(editor, editor.context().problem(), "capacity", 25.0);
    DiagramBot diagram = new DiagramBot(editor);
    assertEquals(140 + 100 * 0.03855 + 60 * 0.887, family.solve(editor).getObjective(), 0.01);
    assertEquals(
        List.of("1>4", "2>1", "3>2", "4>3"),
        diagram.scene().links().stream()
            .map(leg -> leg.from().getName() + ">" + leg.to().getName())
            .sorted()
            .toList());
    assertEquals(
        List.of("4 (0%)", "3 (3.9%)", "2 (88.7%)"),
        Stream.of("4", "3", "2").map(stop -> FamilyBot.label(diagram, stop)).toList());
    family.expectSolvers(
        "benders-classic", "integer-l-shaped", "routing-local-branching", "routing-monte-carlo");

    FamilyBot.set(editor, diagram.element("3"), "deviation", -1.0);
    FamilyBot.awaitDescription(diagram, "3", "Error: ");
    assertEquals("3", FamilyBot.label(diagram, "3"));
  }

  @Test
  void placedCustomersSolveAndMovingOneMakesTheRunStale() {
    EditorBot editor = bot.newStudy("routing");
    DiagramBot diagram = new DiagramBot(editor);
    Point depot = diagram.at("Depot");
    assertEquals(List.of("Diagram", "Problem", "Depots", "Customers"), editor.pages());
    diagram.tool("Customer");
    diagram.click(new Point(depot.x + 160, depot.y));
    diagram.click(new Point(depot.x + 160, depot.y - 120));
    Ui.await("three places", () -> diagram.canvas().scene().places().size() == 3);
    assertEquals(160 + 120 + 200, family.solve(editor).getFirstStageCost(), 1e-6);
    assertEquals(3, diagram.scene().links().size());

    Pointer.keys("v");
    Point from = diagram.at("customer 1");
    diagram.drag(from, new Point(from.x + 60, from.y));
    Ui.await("a stale run", () -> diagram.canvas().scene().design().stale());
    bot.menu("Edit", "Undo").click();
    Ui.await("a current run", () -> !diagram.canvas().scene().design().stale());
  }
}
