package org.hedgeway.ui.internal.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Display;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.internal.Desk;
import org.hedgeway.ui.internal.Session;
import org.hedgeway.ui.internal.editor.Origin;

/** Offers back the drafts of workbenches that did not close. */
public final class Recovery {
  private record Draft(Path file, Origin origin) {}

  private final Desk desk;
  private final List<Session> sessions;
  private final List<Draft> drafts = new ArrayList<>();

  private Recovery(Desk desk) throws IOException {
    this.desk = desk;
    sessions = desk.session().claimAbandoned();
    for (Session session : sessions) {
      for (Path file : draftsOf(session)) {
        drafts.add(new Draft(file, Drafts.originOf(file)));
      }
    }
  }

  /** Looks for drafts in the background, and asks about them if there are any. */
  public static void offer(Desk desk) {
    Desk.inBackground(
        "Looking for unsaved work", "Cannot Recover", () -> new Recovery(desk), Recovery::ask);
  }

  private static List<Path> draftsOf(Session session) throws IOException {
    try (Stream<Path> files = Files.list(session.folder())) {
      return files.filter(file -> file.toString().endsWith(Studies.EXTENSION)).sorted().toList();
    }
  }

  private void ask() {
    String titles =
        drafts.stream()
            .map(draft -> "\u2022 " + draft.origin.title())
            .collect(Collectors.joining("\n"));
    int answer =
        drafts.isEmpty()
            ? -1
            : Desk.ask(
                "Recover Unsaved Work",
                "Hedgeway did not close properly. These studies had unsaved changes:\n\n" + titles,
                "&Recover",
                "&Discard",
                "Ask &Later");
    Desk.inBackground(
        "Recovering",
        "Cannot Recover",
        () -> settle(answer),
        recovered ->
            recovered.forEach((draft, study) -> {
              new Opener(desk).show(study, draft.origin).markUnsaved();
              // By then the editor keeps a draft of its own.
              Display.getCurrent()
                  .timerExec(
                      Drafts.DELAY_MILLIS * 2,
                      () -> desk.writer().execute(() -> Drafts.delete(draft.file)));
            }));
  }

  /** A recovered draft moves into this session, so that a second crash does not lose it. */
  private Map<Draft, Study> settle(int answer) throws IOException {
    Map<Draft, Study> recovered = new LinkedHashMap<>();
    for (Draft draft : drafts) {
      if (answer == 1) {
        Drafts.delete(draft.file);
      } else if (answer == 0) {
        try {
          Study study =
              desk.studies().read(draft.file, null, Studies.FORMAT, Settings.DEFAULTS, _ -> {});
          Path moved = desk.session().folder().resolve(draft.file.getFileName());
          if (Files.exists(Drafts.noteOf(draft.file))) {
            Files.copy(Drafts.noteOf(draft.file), Drafts.noteOf(moved));
          }
          recovered.put(new Draft(Files.move(draft.file, moved), draft.origin), study);
        } catch (InputException e) {
          Faults.report("Cannot Recover", e);
        }
      }
    }
    for (Session session : sessions) {
      if (draftsOf(session).isEmpty()) {
        session.end();
      } else {
        session.release();
      }
    }
    return recovered;
  }
}
