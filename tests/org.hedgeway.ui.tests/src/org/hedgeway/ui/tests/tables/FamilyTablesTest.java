package org.hedgeway.ui.tests.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Table;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Facility location and interdiction in the tables. */
class FamilyTablesTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();

  @Test
  void pastedLinksMakeALocationProblem() {
    EditorBot editor = bot.newStudy("location");
    assertEquals(List.of("Diagram", "Sites", "Customers", "Links", "Scenarios"), editor.pages());
    GridBot sites = new GridBot(editor.page("Sites"));
    assertEquals(
        List.of("Name", "Capacity", "Fixed cost", "Status"), sites.headings().subList(0, 4));
    sites.tool("Add");
    sites.expect(0, "f1");
    sites.expect(1, "unlimited");
    GridBot customers = new GridBot(editor.page("Customers"));
    customers.tool("Add");
    customers.expect(2, "must be met");
    Bot problems = bot.view("org.hedgeway.ui.tables.problems");
    Ui.await(
        "the finding",
        () ->
            Stream.of(problems.all(Table.class).getFirst().getItems())
                .anyMatch(
                    item -> (item.getText(0) + item.getText(1)).contains("'c1' has no link")));

    GridBot links = new GridBot(editor.page("Links"));
    links.tool("Add");
    links.click(0, 1).paste("f1\tc1\t2.5");
    links.expect(3, "2.5");
    bot.command("org.hedgeway.ui.solve.solve");
    assertEquals(
        125, Ui.await("the run", () -> editor.context().shown().run()).getObjective(), 1e-9);
  }

  @Test
  void intrusionsAreTheRowsOfTheScenarios() {
    EditorBot editor = bot.open(WorkbenchBot.file("examples/hill-border.hedgeway"));
    assertEquals(List.of("Diagram", "Problem", "Nodes", "Arcs", "Scenarios"), editor.pages());
    GridBot scenarios = new GridBot(editor.page("Scenarios"));
    assertEquals(List.of("Name", "Probability", "Origin", "Destination"), scenarios.headings());
    scenarios.tool("Add");
    scenarios.click(4, 2).paste("Forest\tCity");
    scenarios.expect(2, "Harbour", "Harbour", "Airfield", "Airfield", "Forest");
    Pointer.keys("ctrl+z", "ctrl+z");
    scenarios.expect(3, "City", "Market", "City", "Market");

    GridBot problem = new GridBot(editor.page("Problem"));
    problem.click(0, 1).enter("3", "Return");
    problem.expect(1, "3");
    bot.command("org.hedgeway.ui.solve.solve");
    assertEquals(
        0.081, Ui.await("the run", () -> editor.context().shown().run()).getObjective(), 1e-9);

    bot.menu("Edit", "Generate Scenarios").click();
    Bot refusal = bot.dialog("Generate Scenarios");
    refusal.awaitText("not drawn from a distribution");
    refusal.click("OK");
  }
}
