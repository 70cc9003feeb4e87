package org.hedgeway.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchPage;
import org.hedgeway.model.Studies;
import org.hedgeway.model.network.Network;
import org.hedgeway.model.network.NetworkFactory;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Pointer;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The menus, the themes, and the window's life after a plugin has failed. */
class WindowTest {
  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();

  @Test
  void theMenusAreOursAlone() {
    assertEquals(
        List.of("File", "Edit", "View", "Solve", "Help"),
        Ui.get(() ->
            Stream.of(bot.shell().getMenuBar().getItems())
                .map(item -> Bot.plain(item.getText()))
                .toList()));
    assertEquals(List.of("Start Page", "About Hedgeway"), bot.menu("Help").items());
    assertEquals("Undo", bot.menu("Edit").items().getFirst());
    assertEquals(1, Collections.frequency(bot.menu("View").items(), "Outline"));
  }

  @Test
  void ourKeysTakePrecedenceOverThePlatforms() {
    StudyContext study = bot.newStudy(() -> Pointer.keys("ctrl+n"), "network").context();
    Ui.run(() -> study.change("Rename", () -> study.problem().setName("named")));
    Pointer.keys("ctrl+z");
    bot.awaitTitle("Untitled - Hedgeway");
    Pointer.keys("ctrl+y");
    bot.awaitTitle("*Untitled - Hedgeway");
  }

  @Test
  void theThemeChangesWhileAStudyIsOpen() {
    bot.newStudy();
    Supplier<Boolean> dark = () -> bot.shell().getBackground().getRGB().getHSB()[2] < 0.5;
    bot.menu("View", "Theme", "Dark").click();
    assertTrue(Ui.get(() -> Palette.isDark() && dark.get()));
    bot.menu("View", "Theme", "Light").click();
    assertFalse(Ui.get(() -> Palette.isDark() || dark.get()));
  }

  @Test
  void aClosedViewComesBackWithTheLayout() {
    String outline = "org.hedgeway.ui.tables.outline";
    IWorkbenchPage page = bot.window().getActivePage();
    Ui.run(() -> page.hideView(page.findViewReference(outline)));
    bot.menu("View", "Reset Layout").click();
    assertNotNull(Ui.get(() -> page.findViewReference(outline)));
  }

  @Test
  void aPageThatThrowsIsNamedAndTheStudyLivesOn(@TempDir Path folder) {
    Network network = NetworkFactory.eINSTANCE.createNetwork();
    network.setName(ThrowingPages.STUDY);
    EditorBot editor = bot.open(Studies.of(network), folder);
    editor.page("Throwing").awaitText("The plugin org.hedgeway.ui.tests failed");
    bot.expectLogged("on purpose");
    editor.page("Nodes");
    bot.saveAs(folder.resolve("alive.hedgeway"));
  }

  @Test
  void aFaultInTheEventLoopNamesItsPlugin() {
    Ui.post(() -> {
      throw new IllegalStateException("on purpose");
    });
    bot.dialog("Something Went Wrong").awaitText("The plugin org.hedgeway.ui.tests failed");
    bot.expectLogged("on purpose");
  }

  @Test
  void anEditThatThrowsIsTakenBack() {
    StudyContext study = bot.newStudy().context();
    Ui.run(() ->
        assertThrows(
            IllegalStateException.class,
            () ->
                study.change(
                    "Rename",
                    () -> {
                      study.problem().setName("half");
                      throw new IllegalStateException();
                    })));
    assertTrue(Ui.get(() -> study.problem().getName() == null && !study.isDirty()));
  }
}
