package org.hedgeway.ui.internal;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.Palette;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.internal.editor.DeskInput;
import org.hedgeway.ui.internal.files.GenerateDialog;
import org.hedgeway.ui.internal.files.ImportDialog;
import org.hedgeway.ui.internal.files.Opener;

/** The first page: ways to begin, the examples and the recent files. */
@org.eclipse.jdt.annotation.NonNullByDefault({})
public final class StartPage extends EditorPart {
  private record Example(Path file, String title, String summary) {}

  private Desk desk;
  private ScrolledComposite scroller;
  private Composite body;
  private Composite recent;

  static void open(Desk desk) {
    new DeskInput(desk, null).open("org.hedgeway.ui.start");
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    desk = ((DeskInput) input).desk();
  }

  @Override
  public void createPartControl(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    body = paint(new Composite(scroller, SWT.NONE), Palette.TEXT);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .equalWidth(true)
        .margins(32, 20)
        .spacing(32, 4)
        .applyTo(body);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, _ -> fit());
    Label title = heading(body, "Hedgeway", 12);
    GridDataFactory.fillDefaults().span(2, 1).applyTo(title);
    Label purpose =
        note(
            body,
            "Draw a network, give it scenarios of demand, and find the links that are worth building before you know which will come true.");
    ((GridData) purpose.getLayoutData()).horizontalSpan = 2;
    Composite left = column(body);
    Composite examples = column(body);
    Opener opener = new Opener(desk);
    heading(left, "Start", 3);
    link(left, "New study", opener::create);
    link(left, "Generate a random study...", () -> new GenerateDialog(desk).open());
    link(left, "Open a study...", opener::browse);
    link(left, "Import a problem and its scenarios...", () -> new ImportDialog(desk).open());
    recent = column(left);
    heading(examples, "Examples", 3);
    Desk.inBackground(
        "Listing the examples",
        "Cannot List the Examples",
        this::examples,
        found -> {
          if (!examples.isDisposed()) {
            for (Example example : found) {
              link(examples, example.title, () -> opener.openCopy(example.file));
              note(examples, example.summary);
            }
            fit();
          }
        });
    listRecent();
  }

  private List<Example> examples() throws IOException {
    Path folder = Path.of(System.getProperty("hedgeway.home", "."), "examples");
    List<Example> examples = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder, "*" + Studies.EXTENSION)) {
        for (Path file : files) {
          Study study = desk.studies().read(file, null, null, Settings.DEFAULTS, _ -> {});
          String notes = Objects.toString(study.getNotes(), "").strip();
          examples.add(
              new Example(
                  file,
                  Objects.toString(study.getProblem().getName(), file.getFileName().toString()),
                  notes.split("(?<=\\.)\\s", 2)[0]));
        }
      }
    }
    examples.sort(Comparator.comparing(Example::file));
    return examples;
  }

  private void listRecent() {
    List<StudyFile> files = desk.choices().recent();
    if (files.equals(recent.getData())) {
      return;
    }
    recent.setData(files);
    Stream.of(recent.getChildren()).forEach(Control::dispose);
    if (!files.isEmpty()) {
      heading(recent, "Recent", 3);
    }
    for (StudyFile file : files) {
      link(
              recent,
              String.valueOf(file.path().getFileName()),
              () -> new Opener(desk).open(file, null))
          .setToolTipText(LegacyActionTools.escapeMnemonics(file.path().toString()));
    }
    fit();
  }

  private void fit() {
    scroller.setMinHeight(
        body.computeSize(Math.max(200, scroller.getClientArea().width), SWT.DEFAULT).y);
    body.layout(true, true);
  }

  private static Composite column(Composite parent) {
    Composite column = paint(new Composite(parent, SWT.NONE), Palette.TEXT);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 16, 0).spacing(0, 6).applyTo(column);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
    return column;
  }

  private static Label heading(Composite parent, String text, int larger) {
    Label label = paint(new Label(parent, SWT.NONE), Palette.TEXT);
    label.setFont(
        JFaceResources.getResources()
            .create(
                FontDescriptor.createFrom(JFaceResources.getDialogFont())
                    .increaseHeight(larger)
                    .setStyle(SWT.BOLD)));
    label.setText(text);
    return label;
  }

  private static Label note(Composite parent, String text) {
    Label label = paint(new Label(parent, SWT.WRAP), Palette.MUTED_TEXT);
    label.setText(LegacyActionTools.escapeMnemonics(text));
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private static Link link(Composite parent, String text, Runnable action) {
    Link link = paint(new Link(parent, SWT.NONE), Palette.TEXT);
    Palette.apply(link, () -> link.setLinkForeground(Palette.ACCENT.color()));
    // A link has no escape for the bracket that would start a tag.
    link.setText("<a>" + LegacyActionTools.escapeMnemonics(text).replace('<', '\u2039') + "</a>");
    link.addListener(SWT.Selection, _ -> action.run());
    return link;
  }

  private static <T extends @NonNull Control> T paint(T control, Palette foreground) {
    Palette.apply(
        control,
        () -> {
          control.setBackground(Palette.BACKGROUND.color());
          control.setForeground(foreground.color());
        });
    return control;
  }

  @Override
  public void setFocus() {
    listRecent();
    body.setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // The page is never dirty.
  }

  @Override
  public void doSaveAs() {
    // The page does not allow it.
  }
}
