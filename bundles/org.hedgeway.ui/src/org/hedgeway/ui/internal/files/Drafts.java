package org.hedgeway.ui.internal.files;

import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;
import org.hedgeway.core.InputException;
import org.hedgeway.model.Studies;
import org.hedgeway.model.io.AtomicFiles;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.internal.Choices;
import org.hedgeway.ui.internal.Desk;
import org.hedgeway.ui.internal.editor.OpenStudy;
import org.hedgeway.ui.internal.editor.Origin;

/**
 * Keeps a copy of a study in the session's folder for as long as it has unsaved changes: the study
 * as NAME.hedgeway, and where it came from as NAME.properties.
 */
public final class Drafts {
  static final int DELAY_MILLIS = 1500;

  private final Desk desk;
  private final OpenStudy study;
  private final Path draft;
  private final AtomicBoolean pending = new AtomicBoolean();
  private final AtomicBoolean writing = new AtomicBoolean();
  private final AtomicBoolean warned = new AtomicBoolean();

  private Drafts(Desk desk, OpenStudy study) {
    this.desk = desk;
    this.study = study;
    draft = desk.session().folder().resolve(UUID.randomUUID() + Studies.EXTENSION);
  }

  /** Follows the study until its editor's control is disposed. */
  public static void keep(Desk desk, OpenStudy study, Widget editor) {
    Drafts drafts = new Drafts(desk, study);
    study.listen(editor, drafts::changed, Topic.FILE);
    editor.addDisposeListener(_ -> {
      // A workbench that closes in good order removes the whole session; any other must leave it.
      if (!PlatformUI.getWorkbench().isClosing()) {
        drafts.discard();
      }
    });
  }

  private void changed() {
    if (!study.isDirty()) {
      discard();
    } else if (!pending.getAndSet(true)) {
      Display.getCurrent().timerExec(DELAY_MILLIS, this::write);
    }
  }

  private void write() {
    pending.set(false);
    if (study.isClosed() || !study.isDirty()) {
      return;
    }
    if (writing.getAndSet(true)) {
      changed();
      return;
    }
    Study copy = Studies.copy(study.study());
    Properties origin = describe(study.origin());
    desk.writer()
        .execute(() -> {
          try {
            AtomicFiles.write(Map.of(noteOf(draft), out -> origin.store(out, null)));
            desk.studies().write(copy, draft);
          } catch (InputException e) {
            if (!warned.getAndSet(true)) {
              Faults.report("Cannot Keep a Copy for Recovery", e);
            }
          } finally {
            writing.set(false);
          }
        });
  }

  private void discard() {
    desk.writer().execute(() -> delete(draft));
  }

  static void delete(Path draft) {
    draft.toFile().delete();
    noteOf(draft).toFile().delete();
  }

  static Path noteOf(Path draft) {
    return draft.resolveSibling(
        draft.getFileName().toString().replace(Studies.EXTENSION, ".properties"));
  }

  private static Properties describe(Origin origin) {
    Properties note = new Properties();
    note.setProperty("title", origin.title());
    if (origin.file() instanceof StudyFile file && origin.stamp() instanceof String stamp) {
      note.setProperty("file", file.path().toString());
      note.setProperty("stamp", stamp);
    }
    return note;
  }

  static Origin originOf(Path draft) {
    Properties note = Choices.load(noteOf(draft));
    String file = note.getProperty("file");
    return new Origin(
        note.getProperty("title", "Recovered"),
        file == null ? null : new StudyFile(Path.of(file), null),
        note.getProperty("stamp"));
  }
}
