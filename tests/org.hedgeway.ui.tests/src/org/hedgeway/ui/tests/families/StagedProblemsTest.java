package org.hedgeway.ui.tests.families;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.hedgeway.model.study.Run;
import org.hedgeway.ui.Shown;
import org.hedgeway.ui.diagram.internal.scene.Scene;
import org.hedgeway.ui.tests.diagram.DiagramBot;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Uncapacitated location, multi-plant location and set packing in the workbench. */
class StagedProblemsTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  private final FamilyBot family = new FamilyBot(bot);

  private static List<String> rows(TreeItem[] items, int... cells) {
    return Stream.of(items)
        .map(item -> IntStream.of(cells).mapToObj(item::getText).collect(Collectors.joining("|")))
        .toList();
  }

  @Test
  void theThesisInstanceIsGeneratedSavedAndSolved(@TempDir Path folder) {
    family.generate("uncapacitated-location", "sites", "10", "clients", "50", "scenarios", "50");
    bot.saveAs(folder.resolve("a.hedgeway"));
    bot.closeAll();
    EditorBot editor = bot.open(folder.resolve("a.hedgeway"));
    family.expectSolvers(
        "routing-local-branching", "d3", "dual-decomposition", "progressive-hedging");
    assertEquals(23594.548, family.solve(editor).getObjective(), 2.4);
    assertEquals(
        50, new DiagramBot(editor).scene().links().stream().map(Scene.Link::to).distinct().count());
  }

  @Test
  void aGeneratorsRefusalLeavesItsDialogOpen() {
    bot.menu("File", "Generate Study").click();
    Bot dialog = bot.dialog("Generate Study");
    dialog.setText("nodes", "0");
    dialog.awaitText("nodes cannot be '0'");
    dialog.setText("nodes", "3");
    dialog.setText("arcs", "40");
    dialog.click("Generate");
    dialog.awaitText("No study was made");
  }

  @Test
  void aScenarioTreeIsShownAndEditedAsATree() {
    EditorBot editor = family.example("parcel-lockers");
    DiagramBot diagram = new DiagramBot(editor);
    Run run = family.solve(editor);
    editor.page("Scenarios").awaitText("probabilities sum to 1");
    Bot page = editor.page("Tree");
    page.awaitText("5 scenarios over 3 stages");
    Tree tree = page.widget(Tree.class);
    TreeItem slow = Ui.get(() -> tree.getItem(0).getItem(0));
    assertEquals(
        List.of("Stays small|3|0.7|0.35", "Catches on|3|0.3|0.15"),
        Ui.get(() -> rows(slow.getItems(), 0, 1, 2, 3)));
    double mean =
        Ui.get(() ->
            rows(tree.getItem(0).getItems(), 5).stream()
                .mapToDouble(cost -> 0.5 * Double.parseDouble(cost.replace(",", "")))
                .sum());
    assertEquals(run.getObjective(), mean, 0.01);

    pick(tree, Ui.get(() -> tree.getItem(0).getItem(1).getItem(2)));
    assertEquals(4, Ui.get(() -> editor.context().shown().scenario()));
    assertTrue(diagram.scene().marks().stream().anyMatch(mark -> mark.kind() == Scene.Kind.LATER));

    pick(tree, slow);
    page.click("Add Branch");
    page.awaitText("6 scenarios");
    page.click("Delete");
    page.awaitText("3 scenarios");
    assertEquals(4, Ui.get(() -> editor.context().problem().getScenarios().size()));
    bot.menu("Edit", "Undo").click();
    bot.menu("Edit", "Undo").click();
    assertFalse(Ui.get(() -> editor.context().isStale(run)));
  }

  private static void pick(Tree tree, TreeItem item) {
    Ui.run(() -> {
      tree.setSelection(item);
      Event event = new Event();
      event.item = item;
      tree.notifyListeners(SWT.Selection, event);
    });
  }

  @Test
  void freshlyDrawnSitesGetAsManyPlantsAsTheyNeed() {
    EditorBot editor = bot.newStudy("multi-plant-location");
    DiagramBot diagram = new DiagramBot(editor);
    Pointer.keys("s", "c", "c", "c", "ctrl+a", "j");
    Ui.await("three links", () -> diagram.canvas().scene().links().size() == 3);
    // Three clients of 10 need two plants of 20, at 100 each.
    assertEquals(230, family.solve(editor).getObjective(), 1e-6);
    assertEquals("site 1 (2 plants, 30 / 40)", FamilyBot.label(diagram, "site 1"));
    family.expectSolvers("routing-monte-carlo", "d3", "multiplant-stagewise");
  }

  @Test
  void theOffersThatAPackingTakesAddUpInEachScenario() {
    EditorBot editor = family.example("charter-auction");
    Run run = family.solve(editor);
    family.expectSolvers("routing-monte-carlo", "d3", "packing-columns");
    Table taken = editor.page("Taken").widget(Table.class);
    for (int s = 0; s < 3; s++) {
      Shown shown = new Shown(run, null, s, null);
      Ui.run(() -> editor.context().show(shown));
      double sum =
          Ui.get(() ->
              Stream.of(taken.getItems())
                  .mapToDouble(row -> Double.parseDouble(row.getText(2).replace(",", "")))
                  .sum());
      assertEquals(run.getFirstStageCost() + run.getScenarios().get(s).getCost(), sum, 1e-6);
    }
    editor.page("Offers").click("Add");
    assertTrue(Ui.get(() -> editor.context().isStale(run)));
    bot.menu("Edit", "Undo").click();
    assertFalse(Ui.get(() -> editor.context().isStale(run)));
  }
}
