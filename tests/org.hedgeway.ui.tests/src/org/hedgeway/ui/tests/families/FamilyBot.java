package org.hedgeway.ui.tests.families;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.hedgeway.model.study.Run;
import org.hedgeway.ui.tests.diagram.DiagramBot;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;

/** Steps that are the same for every family. */
record FamilyBot(WorkbenchBot bot) {
  EditorBot example(String name) {
    return bot.open(WorkbenchBot.file("examples/" + name + ".hedgeway"));
  }

  /** Generates a study, with the keys and values of its settings in turn. */
  EditorBot generate(String id, String... settings) {
    EditorBot editor =
        bot.opening(() -> {
          bot.menu("File", "Generate Study").click();
          Bot dialog = bot.dialog("Generate Study");
          dialog.choose("Kind of problem:", id);
          for (int i = 0; i < settings.length; i += 2) {
            dialog.setText(settings[i], settings[i + 1]);
          }
          dialog.click("Generate");
        });
    Ui.run(() -> bot.shell().forceActive());
    return editor;
  }

  Run solve(EditorBot editor) {
    List<Run> runs = Ui.get(() -> editor.context().study().getRuns());
    int before = Ui.get(runs::size);
    bot.command("org.hedgeway.ui.solve.solve");
    Run run = Ui.await("a run", () -> runs.size() > before ? runs.getLast() : null);
    Ui.settle();
    return run;
  }

  /** Waits until the Solve menu has greyed out one solver, and expects the others to fit. */
  void expectSolvers(String unfit, String... fitting) {
    Ui.await(
        unfit + " not to fit",
        () -> bot.menu("Solve", unfit + " ").text().contains("Does not fit"));
    for (String solver : fitting) {
      assertTrue(bot.menu("Solve", solver + " ").isEnabled(), solver);
    }
  }

  static void set(EditorBot editor, EObject object, String feature, Object value) {
    Ui.run(() ->
        editor
            .context()
            .change(
                "Edit", () -> object.eSet(object.eClass().getEStructuralFeature(feature), value)));
  }

  static String label(DiagramBot diagram, String node) {
    return diagram.scene().places().get(diagram.element(node)).label();
  }

  /** Waits until the tooltip of a node has this text. */
  static void awaitDescription(DiagramBot diagram, String node, String part) {
    Event hover = new Event();
    hover.x = diagram.at(node).x;
    hover.y = diagram.at(node).y;
    Ui.await(
        node + " to say " + part,
        () -> {
          diagram.canvas().notifyListeners(SWT.MouseHover, hover);
          return String.valueOf(diagram.canvas().getToolTipText()).contains(part);
        });
    Ui.run(() -> diagram.canvas().setToolTipText(null));
  }
}
