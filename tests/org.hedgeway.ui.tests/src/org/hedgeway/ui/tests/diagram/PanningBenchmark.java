package org.hedgeway.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.diagram.internal.DiagramCanvas;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Timing;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How long a frame takes in a maximised editor, from the pointer's move to the end of painting. */
class PanningBenchmark {
  private static final int FRAMES = 120;

  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  private final Semaphore painted = new Semaphore(0);

  /** The generator joins near nodes. Rewired at random, the arcs cross the whole drawing. */
  @ParameterizedTest
  @ValueSource(strings = {"generated", "rewired"})
  void thousandNodes(String kind, @TempDir Path folder) {
    Settings size =
        new Settings(
            Map.of("nodes", "1000", "arcs", "5000", "commodities", "10", "scenarios", "2"));
    Study study = Studies.installed(Assertions::fail).generate("network", size);
    if (kind.equals("rewired")) {
      Network network = (Network) study.getProblem();
      Random random = new Random(1);
      network.getArcs().forEach(arc -> arc.setTo(network.getNodes().get(random.nextInt(1000))));
    }
    EditorBot editor = bot.open(study, folder);
    DiagramCanvas canvas = new DiagramBot(editor).canvas();
    var page = editor.part().getSite().getPage();
    Ui.run(() -> page.toggleZoom(page.getActivePartReference()));
    try {
      Ui.run(() -> canvas.addListener(SWT.Paint, _ -> painted.release()));
      String title = "1,000 nodes and 5,000 arcs, " + kind;
      frame(canvas::redraw);
      pan(canvas, "pan " + title + ", fitted");
      double[] zooms = new double[4];
      Arrays.setAll(
          zooms,
          _ -> frame(() -> canvas.notifyListeners(SWT.MouseVerticalWheel, mouse(canvas, 0, 6))));
      pan(canvas, "pan " + title + ", zoomed in");
      Timing.report("zoom " + title, zooms);
    } finally {
      Ui.run(() -> page.toggleZoom(page.getActivePartReference()));
    }
  }

  /** Drags round a circle with the middle button, at about 16 pixels a frame. */
  private void pan(DiagramCanvas canvas, String what) {
    Ui.run(() -> canvas.notifyListeners(SWT.MouseDown, mouse(canvas, 0, 1)));
    double[] millis = new double[FRAMES];
    Arrays.setAll(
        millis, i -> frame(() -> canvas.notifyListeners(SWT.MouseMove, mouse(canvas, i + 1, 0))));
    Ui.run(() -> canvas.notifyListeners(SWT.MouseUp, mouse(canvas, FRAMES, 1)));
    Timing.report(what, millis);
  }

  private static Event mouse(DiagramCanvas canvas, int frame, int count) {
    Event event = new Event();
    event.button = 2;
    event.count = count;
    event.x = canvas.getSize().x / 2 + (int) (150 * Math.sin(frame * Math.PI / 30));
    event.y = canvas.getSize().y / 2 + (int) (150 * (1 - Math.cos(frame * Math.PI / 30)));
    return event;
  }

  private double frame(Runnable input) {
    long began =
        Ui.get(() -> {
          painted.drainPermits();
          long now = System.nanoTime();
          input.run();
          return now;
        });
    assertTrue(Assertions.assertDoesNotThrow(() -> painted.tryAcquire(30, TimeUnit.SECONDS)));
    return (System.nanoTime() - began) / 1e6;
  }
}
