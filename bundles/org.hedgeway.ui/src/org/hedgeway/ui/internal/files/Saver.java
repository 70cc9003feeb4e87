package org.hedgeway.ui.internal.files;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.internal.Desk;
import org.hedgeway.ui.internal.editor.OpenStudy;
import org.hedgeway.ui.internal.editor.Origin;

/**
 * Saves and exports one study. A copy is written by another thread while the window goes on
 * painting. Each method tells whether the study was written.
 */
public final class Saver {
  private final Desk desk;
  private final OpenStudy study;

  public Saver(Desk desk, OpenStudy study) {
    this.desk = desk;
    this.study = study;
  }

  /** Writes to the study's own file, asking first if there is none or it has changed on disk. */
  public boolean save() {
    StudyFile file = study.file();
    String known = study.origin().stamp();
    if (file == null || known == null) {
      return saveAs(null);
    }
    return reporting(
        "Cannot Save",
        () -> {
          String found = await(() -> Origin.stampOf(file.path()));
          int answer =
              found.isEmpty() || found.equals(known)
                  ? 1
                  : Desk.ask(
                      "File Changed",
                      study.title()
                          + " has changed on disk since you opened or saved it. Overwriting it loses those changes.",
                      "Save &As...",
                      "&Overwrite",
                      "Cancel");
          return answer == 0 ? saveAs(null) : answer == 1 && write(file.path());
        });
  }

  /** Writes to this file, or to one that the user chooses, which becomes the study's own. */
  public boolean saveAs(@Nullable Path given) {
    return reporting(
        "Cannot Save",
        () -> {
          Path file = target(given, "Save As", List.of(Studies.EXTENSION));
          return file != null && write(file);
        });
  }

  /** Writes the problem in another format, once the user accepts what that leaves out. */
  public boolean export(@Nullable Path given) {
    List<String> endings =
        desk.studies().formats().stream()
            .flatMap(format -> format.extensions().stream())
            .filter(ending -> !ending.equals(Studies.EXTENSION))
            .toList();
    return reporting(
        "Cannot Export",
        () -> {
          Path file = target(given, "Export", endings);
          if (file == null) {
            return false;
          }
          FileFormat format = desk.studies().writer(file);
          Study copy = Studies.copy(study.study());
          List<String> lost = format.omissions(copy);
          if (!lost.isEmpty()
              && Desk.ask(
                      "Export",
                      file.getFileName()
                          + " will not hold:\n\n\u2022 "
                          + String.join("\n\u2022 ", lost)
                          + "\n\nThe study itself keeps them.",
                      "&Export",
                      "Cancel")
                  != 0) {
            return false;
          }
          for (Path companion : format.companions(copy, file)) {
            if (!mayReplace(companion)) {
              return false;
            }
          }
          List<Path> written = await(() -> format.write(copy, file));
          String names =
              written.stream()
                  .map(path -> path.getFileName().toString())
                  .collect(Collectors.joining(" and "));
          Desk.window()
              .getActivePage()
              .getActiveEditor()
              .getEditorSite()
              .getActionBars()
              .getStatusLineManager()
              .setMessage("Exported " + names);
          return true;
        });
  }

  private @Nullable Path target(@Nullable Path given, String title, List<String> endings)
      throws InvocationTargetException, InterruptedException {
    Path chosen =
        given != null ? given : FileChooser.toSave(desk, title, study.origin().stem(), endings);
    if (chosen == null) {
      return null;
    }
    boolean complete =
        endings.stream().anyMatch(chosen.toString().toLowerCase(Locale.ROOT)::endsWith);
    Path file = complete ? chosen : Path.of(chosen + endings.getFirst());
    return complete && given == null || mayReplace(file) ? file : null;
  }

  private static boolean mayReplace(Path file)
      throws InvocationTargetException, InterruptedException {
    return !await(() -> Files.exists(file))
        || Desk.ask("Replace File", file + " exists. Replace it?", "&Replace", "Cancel") == 0;
  }

  private boolean write(Path file) throws InvocationTargetException, InterruptedException {
    Object version = study.version();
    Study copy = Studies.copy(study.study());
    String stamp =
        await(() -> {
          desk.studies().format(file, Studies.FORMAT).write(copy, file);
          return Origin.stampOf(file);
        });
    StudyFile saved = new StudyFile(file, null);
    study.saved(version, Origin.of(saved, stamp));
    desk.choices().remember(saved);
    return true;
  }

  private static boolean reporting(String title, Callable<Boolean> action) {
    try {
      return action.call();
    } catch (Exception e) {
      Faults.report(
          title, e instanceof InvocationTargetException wrapper ? wrapper.getTargetException() : e);
      return false;
    }
  }

  private static <T> T await(Supplier<T> work)
      throws InvocationTargetException, InterruptedException {
    List<T> result = new ArrayList<>();
    PlatformUI.getWorkbench().getProgressService().busyCursorWhile(_ -> result.add(work.get()));
    return result.getFirst();
  }
}
