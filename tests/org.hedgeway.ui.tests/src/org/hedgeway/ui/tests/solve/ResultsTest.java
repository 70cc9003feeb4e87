package org.hedgeway.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a run holds, and how the Results and Runs views show it. */
class ResultsTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  private final SolveBot solving = new SolveBot(bot);

  private Control scenarioPlot() {
    Chart chart = solving.results().widget(Chart.class);
    return chart.getPlotArea().getControl();
  }

  @Test
  void breaksTheCostDownOnAverageAndInAPickedScenario() {
    EditorBot editor = bot.open(WorkbenchBot.file("examples/flooded-valley.hedgeway"));
    solving.solve("extensive", "expected cost 1,102.00");
    assertEquals(
        List.of("Total|1,102.00", "Flows|604.50", "Shortfalls|247.50", "Build|250.00"),
        SolveBot.rows(solving.results(), 0, 2).subList(0, 4));
    // The dearest scenario is the top bar.
    Pointer.click(scenarioPlot(), new Point(20, 4));
    Ui.await("the flood", () -> editor.context().shown().scenario() == 2);
    Ui.settle();
    assertEquals("Shortfalls|2,100.00", SolveBot.rows(solving.results(), 0, 2).get(2));
    Pointer.keys("Down");
    Ui.await("the landslide", () -> editor.context().shown().scenario() == 3);
    Map<String, Double> flood =
        SolveBot.lastRun(editor).getRecourse().stream()
            .collect(
                Collectors.toMap(
                    r -> r.getKind() + " " + r.getElement() + " " + r.getSubject(),
                    r -> r.getValues()[2]));
    assertEquals(30, flood.get("short n3 k2"), 1e-6);
    assertEquals(30, flood.get("flow a7 k1"), 1e-6);
    assertEquals(0, flood.get("back a2 k3"), 1e-6);
  }

  @Test
  void barsKeepToTheirAxisAfterADeferredLayout() {
    bot.open(WorkbenchBot.file("examples/flooded-valley.hedgeway"));
    solving.solve("extensive", "expected cost 1,102.00");
    Chart chart = solving.results().widget(Chart.class);
    Ui.run(() -> {
      chart.setLayoutDeferred(true);
      chart.setSize(chart.getSize().x + 50, chart.getSize().y);
      chart.setLayoutDeferred(false);
    });
    var costs = chart.getAxisSet().getYAxis(0);
    Ui.await(
        "the end of the axis to be the end of the plot",
        () -> costs.getPixelCoordinate(costs.getRange().upper) == chart.getPlotArea().getSize().x);
  }

  @Test
  void comparesMarksAndDeletesRuns() {
    EditorBot editor = solving.openFreight();
    solving.solve("benders", "Run 1: optimal");
    SolveBot.change(
        editor, network -> network.getCommodities().forEach(c -> c.setDemandSeries(null)));
    solving.results().awaitText("(stale)");
    bot.menu("Edit", "Undo").click();
    solving.results().awaitText("This design is proven");
    bot.menu("Edit", "Redo").click();
    solving.results().click("Solve Again");
    solving.results().awaitText("Run 2: optimal");
    assertEquals(
        List.of("Run 2|optimal|20,117.50", "Run 1|optimal (stale)|29,073.00"),
        SolveBot.rows(solving.runs(), 0, 3));
    solving.selectRuns(0, 1);
    solving.runs().awaitText("The designs differ in 15 decisions.");
    List<String> differences = SolveBot.rows(solving.runs(), 1, 3);
    assertEquals("Road Rotterdam-Frankfurt|built|–", differences.getFirst());
    assertEquals("Rail Nuremberg-Munich|–|built", differences.getLast());
    assertEquals("Run 1", Ui.get(() -> editor.context().shown().comparison().getName()));
    solving.selectRuns(0);
    bot.menu("Edit", "Delete").click();
    assertEquals(List.of("Run 1"), SolveBot.rows(solving.runs(), 0, 1));
    bot.menu("Edit", "Undo").click();
    assertEquals(List.of("Run 2", "Run 1"), SolveBot.rows(solving.runs(), 0, 1));
  }

  @Test
  void drawsAThousandScenariosAsOneRisingCurve(@TempDir Path folder) {
    Settings size = Settings.DEFAULTS.with("scenarios", "1000").with("nodes", "5");
    EditorBot editor =
        bot.open(Studies.installed(Assertions::fail).generate("network", size), folder);
    solving.solve("benders", "Run 1: optimal");
    Chart chart = solving.results().widget(Chart.class);
    double[] costs = Ui.get(() -> chart.getSeriesSet().getSeries()[0].getYSeries());
    assertArrayEquals(Arrays.stream(costs).sorted().toArray(), costs);
    assertEquals(
        SolveBot.lastRun(editor).getObjective(), Arrays.stream(costs, 0, 1000).sum() / 1000, 1e-6);
  }
}
