package org.hedgeway.ui.tests.shell;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.tests.driver.Bot;
import org.hedgeway.ui.tests.driver.EditorBot;
import org.hedgeway.ui.tests.driver.Ui;
import org.hedgeway.ui.tests.driver.WorkbenchBot;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The File menu, and what it does with files that are damaged or have changed. */
class FilesTest {
  private static final Studies STUDIES = Studies.installed(Assertions::fail);

  @RegisterExtension final WorkbenchBot bot = new WorkbenchBot();
  @TempDir Path folder;

  @Test
  void aNewStudyIsSavedAndOpenedAgainFromTheRecentFiles() {
    EditorBot editor = bot.newStudy();
    rename(editor, "R&D <1>");
    bot.awaitTitle("*Untitled - Hedgeway");
    bot.saveAs(folder.resolve("a & b.hedgeway"));
    bot.menu("Edit", "Undo Rename").click();
    bot.awaitTitle("*a & b.hedgeway - Hedgeway");
    bot.menu("Edit", "Redo Rename").click();
    bot.awaitTitle("a & b.hedgeway - Hedgeway");
    bot.menu("File", "Close").click();
    bot.awaitTitle("Hedgeway");
    EditorBot again =
        bot.opening(() -> bot.menu("File", "Open Recent", "1 a & b.hedgeway").click());
    assertEquals("R&D <1>", Ui.get(() -> again.context().problem().getName()));
  }

  @Test
  void closingAsksAboutUnsavedChanges() throws IOException {
    Path file = copyOfExample();
    rename(bot.open(file), "changed");
    bot.menu("File", "Close").click();
    bot.dialog("Unsaved Changes").click("Cancel");
    bot.awaitTitle("*study.hedgeway - Hedgeway");
    bot.menu("File", "Close").click();
    bot.dialog("Unsaved Changes").click("Save");
    bot.awaitTitle("Hedgeway");
    assertEquals("changed", nameIn(file));
  }

  @Test
  void aFileChangedOnDiskIsOverwrittenOnlyOnRequest() throws IOException {
    Path file = copyOfExample();
    rename(bot.open(file), "mine");
    Files.writeString(file, "theirs");
    bot.menu("File", "Save").click();
    bot.dialog("File Changed").click("Cancel");
    assertEquals("theirs", Files.readString(file));
    bot.menu("File", "Save").click();
    bot.dialog("File Changed").click("Overwrite");
    bot.awaitTitle("study.hedgeway - Hedgeway");
    assertEquals("mine", nameIn(file));
  }

  @Test
  void aFailedSaveIsReportedAndLeavesTheStudyUnsaved() {
    rename(bot.newStudy(), "kept");
    bot.command("org.hedgeway.ui.saveAs", "file", folder.resolve("missing/x.hedgeway").toString());
    Bot dialog = bot.dialog("Cannot Save");
    dialog.awaitText("no such folder");
    dialog.click("OK");
    bot.awaitTitle("*Untitled - Hedgeway");
  }

  @Test
  void aDamagedOrNewerStudyIsRefusedAndLeftAlone() throws IOException {
    Path file = copyOfExample();
    String whole = Files.readString(file);
    Map.of(
            whole.substring(0, whole.length() / 2),
            "damaged",
            whole.replace("study:1", "study:2"),
            "format version 2")
        .forEach((content, words) ->
            assertDoesNotThrow(() -> {
              Files.writeString(file, content);
              bot.command("org.hedgeway.ui.open", "file", file.toString());
              Bot dialog = bot.dialog("Cannot Open");
              dialog.awaitText(words);
              dialog.click("OK");
              assertEquals("Hedgeway", bot.title());
              assertEquals(content, Files.readString(file));
            }));
  }

  @Test
  void importTakesAScenarioFileAndExportSaysWhatItLeavesOut() {
    EditorBot editor =
        bot.opening(() -> {
          bot.menu("File", "Import").click();
          Bot dialog = bot.dialog("Import");
          dialog.setText("Problem file:", WorkbenchBot.file("examples/detour.dow").toString());
          dialog.setText(
              "Scenario file:", WorkbenchBot.file("examples/detour.scenarios").toString());
          dialog.click("Import");
        });
    bot.awaitTitle("detour.dow - Hedgeway");
    StudyContext study = editor.context();
    Ui.run(() ->
        study.change("Rename", () -> study.problem().getScenarios().getLast().setName("boom")));
    bot.command("org.hedgeway.ui.export", "file", folder.resolve("out").toString());
    Bot warning = bot.dialog("Export");
    warning.awaitText("the names of");
    warning.click("Export");
    Ui.await(
        "the files",
        () ->
            Files.exists(folder.resolve("out.dow"))
                && Files.exists(folder.resolve("out.scenarios")));
    bot.awaitTitle("*detour.dow - Hedgeway");
  }

  @Test
  void theStartPageOpensAnExample() {
    bot.menu("Help", "Start Page").click();
    String title = nameIn(WorkbenchBot.file("examples/north-sea-freight.hedgeway"));
    bot.opening(() -> new Bot(bot.shell()).click(title));
    bot.awaitTitle("north-sea-freight.hedgeway - Hedgeway");
  }

  private Path copyOfExample() throws IOException {
    return Files.copy(
        WorkbenchBot.file("examples/north-sea-freight.hedgeway"), folder.resolve("study.hedgeway"));
  }

  private static void rename(EditorBot editor, String name) {
    Ui.run(() -> editor.context().change("Rename", () -> editor.context().problem().setName(name)));
  }

  private static String nameIn(Path file) {
    return STUDIES
        .read(file, null, null, Settings.DEFAULTS, Assertions::fail)
        .getProblem()
        .getName();
  }
}
