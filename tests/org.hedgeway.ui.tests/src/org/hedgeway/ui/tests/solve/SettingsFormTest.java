package org.hedgeway.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.core.Plugins;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.MenuEntry;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Every solver in the menu and the form. -Dhedgeway.screenshots=FOLDER keeps pictures of it. */
class SettingsFormTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  private final SolveBot solving = new SolveBot(bot);

  @Test
  void everySolverIsInTheMenuAndHasItsOptionsOnTheFirstTab() {
    solving.openFreight();
    List<Solver> solvers = Plugins.installed(Assertions::fail).solvers();
    MenuEntry menu = bot.menu("Solve");
    for (Solver solver : solvers) {
      Ui.await(
          solver.id(), () -> menu.items().stream().anyMatch(i -> i.startsWith(solver.id() + " ")));
    }
    Bot form = solving.settings();
    for (Solver solver : solvers) {
      if (!solver.options().isEmpty()) {
        form.choose("Solver", solver.id());
        Ui.await("the tab of " + solver.id(), () -> tabs(form).indexOf(solver.id()) == 0);
        List<String> lines = form.text().lines().toList();
        solver.options().forEach(option -> assertTrue(lines.contains(option.key()), option.key()));
        if (System.getProperty("hedgeway.screenshots") instanceof String folder) {
          Ui.settle();
          bot.screenshot(Path.of(folder, solver.id() + ".png"));
        }
      }
    }
    form.click("Cancel");
  }

  @Test
  void showsAndPassesOnOnlyWhatTheSolverReads() {
    EditorBot editor = solving.openFreight();
    Bot form = solving.settings();
    form.awaitText("For this study that is benders.");
    assertEquals("benders", tabs(form).getFirst());
    assertTrue(tabs(form).contains("network-cutsets"));
    assertFalse(form.text().contains("extensive.form") || form.text().contains("location."));
    Text clusters = form.withLabel(Text.class, "benders.clusters");
    Ui.await("the field to show", () -> clusters.isVisible() && clusters.getSize().x > 100);

    form.choose("Solver", "extensive");
    form.choose("extensive.form", "weak");
    form.awaitText("--set extensive.form=weak");
    assertEquals(List.of("extensive"), tabs(form));

    form.choose("Solver", "auto");
    form.awaitText("benders.clusters");
    assertFalse(SolveBot.commandLine(form).contains("--set"));
    form.click("Solve");
    solving.results().awaitText("Run 1: optimal");
    assertEquals(List.of(), SolveBot.lastRun(editor).getSettings());
  }

  @Test
  void explainsARefusalAndNamesASolverThatFits() {
    solving.openFreight();
    Bot form = solving.settings();
    Button solve = form.widget(Button.class, button -> button.getText().equals("&Solve"));
    form.choose("Solver", "branch-and-cut");
    form.awaitText("This solver does not fit, because ");
    form.awaitText("Use the solver benders.");
    assertFalse(Ui.get(solve::isEnabled));

    form.choose("Solver", "test-throwing");
    form.setText("test.width", "2");
    form.awaitText("The options clash. Set test.width to 1. Or use the solver auto");
    assertFalse(Ui.get(solve::isEnabled));
    form.setText("test.width", "1");
    Ui.await("the Solve button", solve::isEnabled);
    form.click("Cancel");
  }

  private static List<String> tabs(Bot form) {
    CTabFolder folder = form.widget(CTabFolder.class);
    return Ui.get(() -> Stream.of(folder.getItems()).map(CTabItem::getText).toList());
  }
}
