package org.hedgeway.ui.tests.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Table;
import org.hedgeway.model.Studies;
import org.hedgeway.model.edit.Edit;
import org.hedgeway.model.edit.NetworkParts;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.model.study.Shape;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.ui.tables.internal.sheet.Draw;
import org.hedgeway.ui.tables.internal.sheet.Uncertain;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The tables of a very large study, and of a family that contributes no pages. */
class OtherStudiesTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  @TempDir Path folder;

  @Test
  void theLastCellOfAThousandScenariosIsOneKeyAway() {
    Network network = Triangle.network();
    while (network.getCommodities().size() < 200) {
      network
          .getCommodities()
          .add(
              NetworkParts.commodity(
                  network, network.getNodes().get(0), network.getNodes().get(1)));
    }
    Sampling sampling = StudyFactory.eINSTANCE.createSampling();
    sampling.setCount(1000);
    Draw draw =
        new Draw(
            Draw.drawable(network).stream().filter(Uncertain::isDemand).toList(),
            Shape.NORMAL,
            0.2,
            sampling);
    draw.run();
    new Edit("", changes -> draw.apply(changes, network)).execute();
    EditorBot editor = bot.open(Studies.of(network), folder);
    GridBot scenarios = new GridBot(editor.page("Scenarios")).click(0, 0);
    Pointer.keys("ctrl+End");
    assertTrue(Ui.get(() -> scenarios.grid.getClientArea().contains(scenarios.at(999, 201))));
    scenarios.enter("77", "Return");
    Network open = (Network) editor.context().problem();
    assertEquals(77, open.getCommodities().getLast().getDemandSeries().getValues()[999]);
  }

  @Test
  void aFamilyWithNoPagesGetsTablesFromItsMetamodel() {
    EditorBot editor = bot.open(Studies.of(DepotFamily.plan()), folder);
    assertEquals(List.of("Problem", "Depots", "Shops", "Scenarios"), editor.pages());
    Bot problems = bot.view("org.hedgeway.ui.tables.problems");
    Table list = problems.widget(Table.class);
    Consumer<String> first =
        part ->
            Ui.await(
                part, () -> list.getItemCount() > 0 && list.getItem(0).getText().contains(part));
    first.accept("The plugin org.hedgeway.ui.tests failed to check the problem");
    new GridBot(editor.page("Problem")).click(0, 1).enter("-5", "Return");
    first.accept("The budget is negative. Give zero or more.");

    GridBot depots = new GridBot(editor.page("Depots"));
    assertEquals(List.of("Name", "Loading bays", "Cooled", "Tags"), depots.headings());
    depots.paste("North\t2.5\n");
    depots.page.awaitText("“2.5” is not a whole number.");
    depots.paste("North\t4\tyes\trail;port\n");
    depots.expect(3, "rail; port");

    GridBot shops = new GridBot(editor.page("Shops"));
    shops.tool("Add");
    first.accept("The home depot of shop 'shop 1' is missing");
    shops.click(0, 2).enter("n", "Return");
    shops.expect(2, "North");
    shops.tool("Visits");
    shops.paste("shop 1\tMonday");
    shops.expect(1, "Monday");
    assertEquals(
        List.of("Name", "Probability", "shop 1"), new GridBot(editor.page("Scenarios")).headings());

    editor.page("Depots");
    depots.click(0, 0).tool("Delete");
    shops.expect(0);
  }
}
