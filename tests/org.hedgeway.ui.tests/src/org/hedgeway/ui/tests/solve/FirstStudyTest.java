package org.hedgeway.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.hedgeway.model.network.Network;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A planner's first five minutes, with the real pointer and keyboard. */
class FirstStudyTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  private final SolveBot solving = new SolveBot(bot);

  @Test
  void drawsSolvesCancelsSavesAndReopens(@TempDir Path folder) {
    EditorBot editor = bot.newStudy();
    Network network = Ui.get(() -> (Network) editor.context().problem());
    Canvas canvas =
        editor
            .page("Diagram")
            .widget(Canvas.class, c -> c.getSize().y > 200 && c.getSize().x > 400);
    Point port = new Point(120, 200);
    Point hub = new Point(260, 80);
    Point city = new Point(400, 200);
    for (Point place : List.of(port, hub, city)) {
      Pointer.doubleClick(canvas, place);
      Pointer.keys("Escape");
    }
    Pointer.keys("Escape", "a");
    Pointer.drag(canvas, port, hub);
    Pointer.drag(canvas, hub, city);
    Pointer.drag(canvas, port, city);
    Pointer.keys("Escape", "Escape", "c");
    Pointer.drag(canvas, port, city);
    Ui.await(
        "the drawing", () -> network.getArcs().size() == 3 && network.getCommodities().size() == 1);

    editor.page("Scenarios");
    Ui.run(() -> editor.part().setFocus());
    for (String demand : List.of("5", "10", "30")) {
      Pointer.keys("Insert", "End");
      Pointer.type(demand);
      Pointer.keys("Return");
    }
    Ui.await("three scenarios", () -> network.getScenarios().size() == 3);

    // The direct arc costs 100, and carries a mean demand of 15 at 1 each.
    Pointer.keys("F9");
    solving.results().awaitText("Run 1: optimal, expected cost 115.00");
    solving.solve("test-patient", "Best design 1,000,000.00");
    bot.menu("Solve", "Cancel Solve").click();
    solving.results().awaitText("Run 2: cancelled, expected cost 315.00");

    Path file = folder.resolve("first.hedgeway");
    bot.saveAs(file);
    bot.closeAll();
    EditorBot reopened = bot.open(file);
    assertEquals(
        List.of("Run 2|cancelled|315.00", "Run 1|optimal|115.00"),
        SolveBot.rows(solving.runs(), 0, 3));
    assertArrayEquals(
        new double[] {5, 10, 30},
        SolveBot.lastRun(reopened).getRecourse().getFirst().getValues(),
        1e-9);
  }
}
