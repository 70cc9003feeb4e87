package org.hedgeway.ui.internal.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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
    List<ProblemFamily> families =
        desk.studies().families().stream()
            .filter(family -> family.empty() != null)
            .sorted(Comparator.comparing(family -> !family.id().equals("network")))
            .toList();
    String kinds =
        families.stream()
            .map(family -> family.id() + ": " + family.description())
            .collect(Collectors.joining("\n"));
    int choice =
        families.size() == 1
            ? 0
            : Desk.ask(
                "New Study",
                "Which kind of problem?\n\n" + kinds,
                families.stream().map(ProblemFamily::id).toArray(String[]::new));
    Problem problem = choice < 0 ? null : families.get(choice).empty();
    if (problem != null) {
      Set<String> taken = editors().map(IEditorPart::getTitle).collect(Collectors.toSet());
      String title = "Untitled";
      for (int number = 2; taken.contains(title); number++) {
        title = "Untitled " + number;
      }
      show(Studies.of(problem), new Origin(title, null, null));
    }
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
        () -> read(file, format),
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
          if (!read.warnings.isEmpty()) {
            Desk.warn("Opened with Warnings", read.warnings);
          }
        });
  }

  /** Opens a study that Save does not write back to. */
  public void openCopy(Path file) {
    StudyFile source = new StudyFile(file, null);
    Desk.inBackground(
        "Opening " + file.getFileName(),
        "Cannot Open",
        () -> read(source, null),
        read -> show(read.study, Origin.of(source, null)));
  }

  private Read read(StudyFile file, @Nullable String formatId) {
    List<String> warnings = new ArrayList<>();
    String stamp = Origin.stampOf(file.path());
    FileFormat format = desk.studies().format(file.path(), formatId);
    Study study = format.read(file.path(), file.scenarios(), Settings.DEFAULTS, warnings::add);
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
