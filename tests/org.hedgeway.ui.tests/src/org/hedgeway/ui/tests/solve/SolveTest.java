package org.hedgeway.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swtchart.Chart;
import org.hedgeway.model.network.Commodity;
import org.hedgeway.model.study.Run;
import org.hedgeway.model.study.Setting;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.MenuEntry;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Solving from the menu, and all the ways in which that can end. */
class SolveTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  private final SolveBot solving = new SolveBot(bot);

  @Test
  void greysOutASolverThatDoesNotFitAndSaysWhy() {
    solving.openFreight();
    MenuEntry picky = bot.menu("Solve", "test-picky");
    Ui.await("the reason", () -> String.valueOf(picky.text()).endsWith("because it lacks R&D."));
    assertFalse(picky.isEnabled());
    assertTrue(bot.menu("Solve", "slope-scaling (not exact)").isEnabled());
  }

  @Test
  void theFormRefusesBadValuesAndHandsGoodOnesToTheSolver() {
    EditorBot editor = solving.openFreight();
    Bot form = solving.settings();
    form.setText("benders.clusters", "32");
    form.choose("Solver", "slope-scaling");
    form.setText("slope-scaling.rounds", "many");
    form.awaitText("slope-scaling.rounds cannot be 'many'. Give a whole number from 1 to 1000.");
    Button solve = form.widget(Button.class, button -> button.getText().equals("&Solve"));
    assertFalse(Ui.get(solve::isEnabled));
    form.setText("slope-scaling.rounds", "3");
    form.setText("Gap (%)", "0.7");
    String command = SolveBot.commandLine(form);
    assertTrue(
        command.endsWith(" --solver slope-scaling --gap 0.007 --set slope-scaling.rounds=3"),
        command);
    form.click("Copy");
    assertEquals(command, Ui.get(SolveTest::clipboard));
    form.click("Solve");
    solving.results().awaitText("Run 1: feasible");
    Run run = SolveBot.lastRun(editor);
    assertEquals(0.007, run.getRequestedGap());
    assertEquals(List.of("3"), run.getSettings().stream().map(Setting::getValue).toList());
  }

  private static Object clipboard() {
    Clipboard clipboard = new Clipboard(Ui.display());
    try {
      return clipboard.getContents(TextTransfer.getInstance());
    } finally {
      clipboard.dispose();
    }
  }

  @Test
  void chartsBothBoundsLiveAndSolvesTheStudyAsItWas() {
    EditorBot editor = solving.openFreight();
    solving.solve("test-patient", "Best design 1,000,000.00, bound 1.00");
    Chart chart =
        solving.results().widget(Chart.class, c -> c.getTitle().getText().startsWith("Progress"));
    assertEquals(
        List.of(1e6, 1.0),
        Ui.get(() ->
            Stream.of(chart.getSeriesSet().getSeries()).map(s -> s.getYSeries()[0]).toList()));
    assertFalse(bot.menu("Solve", "Solve").isEnabled());
    SolveBot.change(editor, network -> network.getArcs().removeLast());
    solving.results().click("Cancel");
    solving.results().awaitText("(stale)");
    assertEquals(18, SolveBot.lastRun(editor).getDesign().size());
  }

  @Test
  void closingTheEditorStopsItsSolve() {
    solving.openFreight();
    solving.solve("test-patient", "bound 1.00");
    assertEquals(1, OddSolver.Patient.SEARCHING.get());
    bot.closeAll();
    Ui.await("the solver to stop", () -> OddSolver.Patient.SEARCHING.get() == 0);
    Ui.await(
        "the job to end",
        () ->
            Stream.of(Job.getJobManager().find(null))
                .noneMatch(job -> job.getName().startsWith("Solving")));
    solving.results().awaitText("No study is open");
  }

  @Test
  void namesAPluginThatThrowsOrLiesAndGoesOn() {
    EditorBot editor = solving.openFreight();
    solving.solve("test-throwing", "The plugin org.hedgeway.ui.tests failed");
    solving.results().awaitText("out of luck");
    bot.expectLogged("A solve failed");
    solving.solve("test-lying", "The answer did not pass the check");
    bot.expectLogged("A solve failed");
    assertFalse(Ui.get(() -> editor.context().isDirty()));
    solving.solve("auto", "Run 1: optimal, expected cost 29,073.00");
  }

  @Test
  void explainsAnInvalidModelAndAnInfeasibleOne() {
    EditorBot editor = solving.openFreight();
    SolveBot.change(editor, network -> network.getCommodities().getFirst().setOrigin(null));
    solving.solve("auto", "The model needs a correction");
    solving.results().awaitText("The origin of commodity 'Car parts' is missing");
    bot.menu("Edit", "Undo").click();
    SolveBot.change(
        editor,
        network -> {
          Commodity parts = network.getCommodities().getFirst();
          parts.setShortfallCost(Double.POSITIVE_INFINITY);
          parts.getDemandSeries().setValues(new double[] {1, 1, 9999, 1, 1, 1, 1});
        });
    solving.solve("auto", "no design can meet all demand");
    solving.results().awaitText("the scenario 'Car boom' cannot be served");
  }
}
