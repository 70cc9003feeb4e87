package org.hedgeway.ui.tests.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.hedgeway.model.Studies;
import org.hedgeway.model.network.ArcStatus;
import org.hedgeway.model.network.Network;
import org.hedgeway.ui.tests.diagram.DiagramBot;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The tables of a network, and the views beside them, in the workbench. */
class TablePagesTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  @TempDir Path folder;
  private EditorBot editor;
  private Network network;

  @BeforeEach
  void open() {
    editor = bot.open(Studies.of(Triangle.network()), folder);
    network = (Network) editor.context().problem();
  }

  @Test
  void aBadCellIsRefusedInPlaceUntilItIsMended() {
    GridBot arcs = new GridBot(editor.page("Arcs")).click(0, 4);
    arcs.enter("-7", "Return");
    arcs.page.awaitText("The capacity cannot be -7. Give zero or more.");
    arcs.click(2, 1);
    assertEquals(List.of(0, 4), arcs.cursor());
    assertFalse(Ui.get(editor.context()::isDirty));
    Pointer.keys("Home", "Delete", "Return");
    arcs.enter("2,5", "Tab");
    arcs.enter("9", "Escape");
    Pointer.keys("Right");
    arcs.enter("ex", "Return");
    arcs.expect(4, "7", "2.5", "100");
    arcs.expect(5, "100", "100", "100");
    arcs.expect(6, "candidate", "existing", "candidate");
    arcs.click(2, 4);
    Pointer.keys("Delete");
    arcs.expect(4, "7", "2.5", "unlimited");
    Pointer.keys("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z");
    arcs.expect(4, "30", "5", "100");
    assertFalse(Ui.get(editor.context()::isDirty));
  }

  @Test
  void rowsAreAddedFilledAndDeleted() {
    GridBot arcs = new GridBot(editor.page("Arcs"));
    arcs.tool("Add");
    arcs.enter("R&D", "Tab");
    arcs.enter("c", "Tab");
    Pointer.keys("F2", "Down", "Return");
    arcs.expect(0, "a1", "a2", "a3", "R&D");
    arcs.expect(1, "Avon", "Brook", "Avon", "Crest");
    arcs.expect(2, "Brook", "Crest", "Crest", "Avon");
    GridBot nodes = new GridBot(editor.page("Nodes")).click(1, 0);
    Pointer.keys("shift+space", "Delete");
    nodes.expect(0, "Avon", "Crest");
    arcs.expect(0, "a3", "R&D");
    assertEquals(
        List.of("Name", "Probability", "k1"), new GridBot(editor.page("Scenarios")).headings());
  }

  @Test
  void thePointerPicksChoicesFollowsOffersAndSizesColumns() {
    GridBot arcs = new GridBot(editor.page("Arcs"));
    Pointer.doubleClick(arcs.grid, arcs.at(0, 6));
    Ui.await("the cell to open", arcs.grid::isEditing);
    arcs.click(3, 6);
    arcs.expect(6, "forbidden", "candidate", "candidate");
    arcs.click(0, 5).enter("1,500", "Return");
    Pointer.click(
        arcs.page.widget(Link.class, link -> link.getText().contains("Read as")), new Point(20, 8));
    arcs.expect(5, "1.5", "100", "100");
    Rectangle before = Ui.get(() -> arcs.grid.cellBounds(-1, 1));
    int edge = before.x + before.width;
    Pointer.drag(arcs.grid, new Point(edge, 10), new Point(edge + 40, 10));
    assertEquals(before.width + 40, Ui.get(() -> arcs.grid.cellBounds(-1, 1).width));
    Pointer.keys("Insert", "Insert", "ctrl+Home", "ctrl+Delete");
    arcs.expect(0, "a2", "a3", "a4", "a5");
  }

  @Test
  void aBlockIsPastedAsOneStepOnceItsNumbersAndNamesAreClear() {
    GridBot arcs = new GridBot(editor.page("Arcs")).click(2, 2);
    arcs.paste("Brook\t1.500\r\nDale\t2\r\n");
    arcs.page.awaitText("Line 2, To: There is no node “Dale”.");
    Pointer.keys("alt+1");
    arcs.page.awaitText("Line 1, Unit cost: “1.500” can be read in two ways.");
    arcs.expect(3, "1", "1", "1");
    Pointer.keys("alt+2");
    arcs.expect(3, "1", "1", "1500", "2");
    arcs.expect(2, "Brook", "Crest", "Brook", "Dale");
    Pointer.keys("ctrl+z");
    arcs.expect(2, "Brook", "Crest", "Crest");
    assertEquals(3, network.getNodes().size());
  }

  @Test
  void aSortedAndFilteredTableCopiesAndEditsWhatItShows() {
    GridBot arcs = new GridBot(editor.page("Arcs")).click(-1, 4);
    arcs.expect(0, "a2", "a1", "a3");
    Pointer.keys("ctrl+f");
    arcs.enter("crest", "Return");
    arcs.expect(0, "a2", "a3");
    arcs.page.awaitText("2 of 3 rows");
    Pointer.drag(arcs.grid, arcs.at(0, 3), arcs.at(1, 4));
    Pointer.keys("ctrl+c");
    assertEquals("1\t5\n1\t100\n", GridBot.clipboard());
    assertEquals(network.getArcs().subList(1, 3), Ui.get(editor.context()::selection));
    arcs.paste("8");
    arcs.expect(4, "8", "8");
    assertEquals(30, network.getArcs().getFirst().getCapacity());
  }

  @Test
  void savingTakesTheCellThatIsStillOpen() {
    GridBot nodes = new GridBot(editor.page("Nodes")).click(0, 0);
    nodes.enter("Alder", "Return");
    nodes.enter("Birch", "ctrl+s");
    Ui.await("the save", () -> !editor.context().isDirty());
    bot.closeAll();
    new GridBot(bot.open(folder.resolve("study.hedgeway")).page("Nodes"))
        .expect(0, "Alder", "Birch", "Crest");
  }

  @Test
  void theOutlineAndThePropertiesShareTheSelection() {
    GridBot arcs = new GridBot(editor.page("Arcs")).click(1, 0);
    Tree outline = bot.view("org.hedgeway.ui.tables.outline").widget(Tree.class);
    assertEquals("a2  (Brook → Crest)", Ui.get(() -> outline.getSelection()[0].getText()));
    Ui.run(() -> {
      outline.setSelection(
          new TreeItem[] {outline.getItem(1).getItem(0), outline.getItem(1).getItem(2)});
      outline.notifyListeners(SWT.Selection, new Event());
    });
    assertArrayEquals(new int[] {0, 2}, Ui.get(() -> arcs.grid.selection().rows()));
    GridBot properties = new GridBot(bot.view("org.hedgeway.ui.tables.properties"));
    properties.expect(1, "Avon", "various", "1", "various", "100", "candidate", "no");
    properties.click(3, 1).enter("x", "Return");
    properties.page.awaitText("“x” is not a number.");
    Pointer.keys("BackSpace");
    properties.enter("12", "Return");
    arcs.expect(4, "12", "5", "12");
    Pointer.keys("ctrl+z");
    arcs.expect(4, "30", "5", "100");
  }

  @Test
  void theDiagramSharesTheSelection() {
    new GridBot(editor.page("Nodes")).click(1, 0);
    DiagramBot diagram = new DiagramBot(editor);
    diagram.awaitSelection("Brook");
    diagram.click(diagram.at("Crest"));
    diagram.awaitSelection("Crest");
    Tree outline = bot.view("org.hedgeway.ui.tables.outline").widget(Tree.class);
    assertEquals("Crest", Ui.get(() -> outline.getSelection()[0].getText()));
    GridBot nodes = new GridBot(editor.page("Nodes"));
    assertArrayEquals(new int[] {2}, Ui.get(() -> nodes.grid.selection().rows()));
  }

  @Test
  void problemsComeAndGoAndLeadToTheCell() {
    Bot problems = bot.view("org.hedgeway.ui.tables.problems");
    problems.awaitText("No problems were found.");
    Ui.run(() ->
        editor
            .context()
            .change(
                "Spoil",
                () -> {
                  network.getNodes().get(2).setName("Avon");
                  network.getArcs().getFirst().setStatus(ArcStatus.FORBIDDEN);
                  network
                      .getCommodities()
                      .getFirst()
                      .getDemandSeries()
                      .setValues(new double[] {1, -1});
                  network.getScenarios().forEach(scenario -> scenario.setProbability(0.4));
                }));
    problems.awaitText("3 errors, 1 warning");
    Table list = problems.widget(Table.class);
    assertEquals(
        List.of(
            "More than one node is called 'Avon'",
            "The demand of commodity 'k1' in scenario 's2' is -1.0, which is negative",
            "Commodity 'k2' has no path from node 'Avon' to node 'Brook'",
            "The probabilities sum to 0.8, not 1"),
        Ui.get(() ->
            Stream.of(list.getItems()).map(item -> item.getText().split("\\. ")[0]).toList()));
    Rectangle line = Ui.get(() -> list.getItem(1).getBounds());
    Pointer.doubleClick(list, new Point(line.x + 40, line.y + line.height / 2));
    Ui.await("the scenarios", () -> editor.activePage().equals("Scenarios"));
    GridBot scenarios = new GridBot(editor.page("Scenarios"));
    assertEquals(List.of(1, 2), scenarios.cursor());
    assertTrue(Ui.get(() -> scenarios.grid.model().cell(1, 2).finding().isPresent()));
    scenarios.enter("3", "Return");
    scenarios.menu("Scale Probabilities").click();
    problems.awaitText("2 errors, 0 warnings");
  }

  @Test
  void theWizardDrawsScenariosAndRemembersHow() {
    GridBot scenarios = new GridBot(editor.page("Scenarios"));
    scenarios.menu("Generate").click();
    Bot wizard = bot.dialog("Generate Scenarios");
    wizard.setText("Correlation", "2");
    wizard.awaitText("Give a correlation from -1.0 to 1.");
    wizard.setText("Correlation", "1");
    wizard.choose("Distribution", "Uniform");
    wizard.setText("Scenarios", "40");
    wizard.click("Finish");
    backToTheWindow(wizard);
    scenarios.page.awaitText("40 rows");
    assertEquals(scenarios.column(2), scenarios.column(3));
    assertEquals(40, Set.copyOf(scenarios.column(2)).size());
    bot.menu("Edit", "Generate Scenarios").click();
    Bot again = bot.dialog("Generate Scenarios");
    assertEquals("Uniform", Ui.get(() -> again.widget(Combo.class).getText()));
    assertEquals("40", Ui.get(() -> again.withLabel(Text.class, "Scenarios").getText()));
    again.click("Cancel");
    backToTheWindow(again);
    bot.menu("Edit", "Undo").click();
    scenarios.expect(2, "4", "16");
  }

  /** With no window manager, nothing else gives the focus back after a dialog. */
  private void backToTheWindow(Bot dialog) {
    Ui.await("the dialog to close", dialog.root()::isDisposed);
    Ui.await(
        "the window to be active",
        () -> {
          bot.shell().forceActive();
          return Ui.display().getActiveShell() == bot.shell();
        });
  }

  @Test
  void capacitiesCanBeMadeToVary() {
    GridBot scenarios = new GridBot(editor.page("Scenarios"));
    scenarios.menu("Vary").click();
    Bot dialog = bot.dialog("Vary by Scenario");
    Table kinds = dialog.widget(Table.class);
    Ui.run(() -> {
      Event event = new Event();
      event.item = kinds.getItem(1);
      event.detail = SWT.CHECK;
      kinds.getItem(1).setChecked(true);
      kinds.notifyListeners(SWT.Selection, event);
    });
    dialog.click("OK");
    assertEquals(
        List.of("k1", "k2", "capacity:a1", "capacity:a2", "capacity:a3"),
        scenarios.headings().subList(2, 7));
    scenarios.expect(5, "5", "5");
  }
}
