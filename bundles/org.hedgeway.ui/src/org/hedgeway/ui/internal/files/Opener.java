package org.hedgeway.ui.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.internal.Desk;
import org.hedgeway.ui.internal.editor.DeskInput;
import org.hedgeway.ui.internal.editor.OpenStudy;
import org.hedgeway.ui.internal.editor.Origin;
import org.hedgeway.ui.internal.editor.StudyEditor;

/** Opens studies in editors. */
public final class Opener {
  private record Read(Study study, Origin origin, List<String> warnings) {}

  private final Desk desk;

  public Opener(Desk desk) {
    this.desk = desk;
  }

  /** Opens an empty study, asking for its family if several are installed. */
  public void create() {
    List<ProblemFamily> families = families(family -> family.empty() != null);
    ProblemFamily family = families.size() == 1 ? families.getFirst() : FamilyDialog.ask(families);
    if (family != null && family.empty() instanceof Problem problem) {
      showUnsaved(Studies.of(problem), "Untitled");
    }
  }

  /** The installed families that are of some use, with networks first. */
  List<ProblemFamily> families(Predicate<ProblemFamily> useful) {
    return desk.studies().families().stream()
        .filter(useful)
        .sorted(
            Comparator.comparing((ProblemFamily family) -> !family.id().equals("network"))
                .thenComparing(ProblemFamily::id))
        .toList();
  }

  /** Opens a study that is in no file, under a title that no other editor has. */
  void showUnsaved(Study study, String stem) {
    Set<String> taken = editors().map(IEditorPart::getTitle).collect(Collectors.toSet());
    String title = stem;
    for (int number = 2; taken.contains(title); number++) {
      title = stem + " " + number;
    }
    show(study, new Origin(title, null, null));
  }

  /** Asks for a file and opens it. */
  public void browse() {
    Path file = FileChooser.toOpen(desk, Desk.window().getShell(), "Open", true);
    if (file != null) {
      open(new StudyFile(file, null), null);
    }
  }

  /** Reads a file of any format in the background, or turns to the editor that has it. */
  public void open(StudyFile file, @Nullable String format) {
    Desk.inBackground(
        "Opening " + file.path().getFileName(),
        "Cannot Open",
        () -> read(file, format, Settings.DEFAULTS),
        read -> {
          desk.choices().remember(file);
          IEditorPart existing = editorOf(file);
          if (existing != null
              && existing.getAdapter(StudyContext.class) instanceof OpenStudy open) {
            existing.getSite().getPage().activate(existing);
            if (Objects.equals(open.origin().stamp(), read.origin.stamp())
                || open.isDirty()
                    && Desk.ask(
                            "File Changed",
                            open.title()
                                + " has changed on disk. Read it again and lose your changes?",
                            "&Keep My Changes",
                            "&Read Again")
                        != 1) {
              return;
            }
            existing.getSite().getPage().closeEditor(existing, false);
          }
          show(read.study, read.origin);
          warn(read);
        });
  }

  /**
   * Reads a file with options of its reader. The file alone would not give that study again, so the
   * study is not tied to it.
   */
  void openWith(StudyFile file, @Nullable String format, Settings settings) {
    Desk.inBackground(
        "Opening " + file.path().getFileName(),
        "Cannot Open",
        () -> read(file, format, settings),
        read -> {
          showUnsaved(read.study, read.origin.stem());
          warn(read);
        });
  }

  private static void warn(Read read) {
    if (!read.warnings.isEmpty()) {
      Desk.warn("Opened with Warnings", read.warnings);
    }
  }

  /** Opens a study that Save does not write back to. */
  public void openCopy(Path file) {
    StudyFile source = new StudyFile(file, null);
    Desk.inBackground(
        "Opening " + file.getFileName(),
        "Cannot Open",
        () -> read(source, null, Settings.DEFAULTS),
        read -> show(read.study, Origin.of(source, null)));
  }

  private Read read(StudyFile file, @Nullable String formatId, Settings settings) {
    List<String> warnings = new ArrayList<>();
    String stamp = Origin.stampOf(file.path());
    FileFormat format = desk.studies().format(file.path(), formatId);
    Study study = format.read(file.path(), file.scenarios(), settings, warnings::add);
    warnings.replaceAll(text -> text.replace("add --scenarios", "use File > Import with"));
    return new Read(
        study, Origin.of(file, format.id().equals(Studies.FORMAT) ? stamp : null), warnings);
  }

  OpenStudy show(Study study, Origin origin) {
    OpenStudy open = new OpenStudy(desk.studies(), study, origin);
    new DeskInput(desk, open).open(StudyEditor.ID);
    return open;
  }

  private static @Nullable IEditorPart editorOf(StudyFile file) {
    for (IEditorPart editor : editors().toList()) {
      if (editor.getAdapter(StudyContext.class) instanceof StudyContext open
          && Objects.equals(file, open.file())) {
        return editor;
      }
    }
    return null;
  }

  private static Stream<IEditorPart> editors() {
    return Stream.of(Desk.window().getActivePage().getEditorReferences())
        .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)));
  }
}
