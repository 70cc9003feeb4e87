package org.hedgeway.ui.tests.families;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.hedgeway.model.network.Node;
import org.hedgeway.model.study.Element;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.grid.Grid;
import org.hedgeway.ui.tests.diagram.DiagramBot;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Supply chains in the workbench. */
class LogisticsEditorTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  private final FamilyBot family = new FamilyBot(bot);

  @Test
  void aFreshlyDrawnChainSolvesAndItsFaultsAreMarked() {
    EditorBot editor = bot.newStudy("logistics");
    editor.page("Materials").click("Add");
    Bot products = editor.page("Products");
    products.click("Add");
    Grid grid = products.widget(Grid.class);
    Ui.await(
        "a marker on the empty bill of materials",
        () -> grid.model().cell(0, 0).finding().isPresent());
    products.click("Components");
    products.click("Add");
    DiagramBot diagram = new DiagramBot(editor);
    FamilyBot.set(
        editor,
        diagram.element("product 1").eContents().getFirst(),
        "material",
        diagram.element("material 1"));
    int x = 0;
    for (String tool : List.of("Supplier", "Plant", "Warehouse", "Customer")) {
      diagram.tool(tool);
      x += 160;
      diagram.click(new Point(x, 100));
    }
    diagram.tool("Lane");
    diagram.drag(diagram.at("warehouse 1"), diagram.at("plant 1"));
    diagram.drag(diagram.at("plant 1"), diagram.at("customer 1"));
    diagram.awaitLines("lane 1:plant 1>warehouse 1");
    Pointer.keys("ctrl+a", "j");
    diagram.awaitLines(
        "lane 1:plant 1>warehouse 1 lane 2:supplier 1>plant 1 lane 3:warehouse 1>customer 1");

    // Three sites at 100, and 10 units over three lanes.
    assertEquals(330, family.solve(editor).getObjective(), 1e-6);
    assertTrue(diagram.scene().decision(diagram.element("supplier 1")).open());
    assertEquals("plant 1 (10)", FamilyBot.label(diagram, "plant 1"));
    assertEquals(10, diagram.link("lane 3").usage().flow(), 1e-6);
    FamilyBot.awaitDescription(diagram, "plant 1", "Handles product 1");
    family.expectSolvers("routing-monte-carlo", "benders", "benders-local-branching");

    FamilyBot.set(editor, diagram.element("plant 1"), "assignments", List.of());
    Element product = diagram.element("product 1");
    Ui.await(
        "a finding on the product that no plant makes",
        () -> StudyTables.of(editor.context()).validation().findings().about(product).isPresent());
  }

  @Test
  void aGeneratedChainIsArrangedByEchelonAndPastesWithNewIds(@TempDir Path folder) {
    EditorBot editor = family.generate("logistics", "scenarios", "2");
    DiagramBot diagram = new DiagramBot(editor);
    Pointer.keys("e");
    Ui.await(
        "four columns",
        () ->
            diagram.canvas().scene().places().values().stream()
                    .map(place -> place.at().x())
                    .distinct()
                    .count()
                == 4);
    assertFalse(Ui.get(() -> editor.context().isDirty()));
    assertEquals(
        List.of("Supplier", "Plant", "Warehouse", "Customer"),
        diagram.scene().places().values().stream()
            .sorted(Comparator.comparingDouble(place -> place.at().x()))
            .map(place -> place.node().eClass().getName())
            .distinct()
            .toList());
    Pointer.keys("e");

    int nodes = diagram.scene().places().size();
    Node first = diagram.scene().places().firstEntry().getKey();
    Ui.run(() -> editor.context().select(List.of(first)));
    Pointer.keys("ctrl+c", "ctrl+v");
    Ui.await("the copy", () -> diagram.canvas().scene().places().size() == nodes + 1);
    Element copy = Ui.get(() -> (Element) editor.context().selection().getFirst());
    Element part = (Element) copy.eContents().getFirst();
    Element original = (Element) first.eContents().getFirst();
    assertFalse(part.getId().equals(original.getId()));
    assertEquals(List.copyOf(original.eCrossReferences()), List.copyOf(part.eCrossReferences()));
    bot.saveAs(folder.resolve("chain.hedgeway"));
  }
}
