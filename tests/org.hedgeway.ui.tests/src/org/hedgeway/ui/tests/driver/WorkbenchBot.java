package org.hedgeway.ui.tests.driver;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.hedgeway.model.Studies;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.StudyContext;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The workbench window. Register it in a test class, as in {@code @RegisterExtension final
 * WorkbenchBot bot = new WorkbenchBot()}. After each test it closes all dialogs and editors, and
 * fails the test if the error log is not empty.
 */
public final class WorkbenchBot implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> log = new CopyOnWriteArrayList<>();
  private final ILogListener logger =
      (status, _) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
          log.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext test) {
    Platform.addLogListener(logger);
    test.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Launch.class);
    closeAll();
  }

  @Override
  public void afterEach(ExtensionContext test) {
    try {
      closeAll();
    } finally {
      Platform.removeLogListener(logger);
    }
    if (!log.isEmpty()) {
      throw new AssertionError("The error log is not empty: " + log, log.getFirst().getException());
    }
  }

  /** Waits for an entry of the log that the test has caused on purpose, and takes it out. */
  public void expectLogged(String part) {
    Ui.await(
        "'" + part + "' in the log",
        () -> log.removeIf(status -> status.toString().contains(part)));
  }

  /** A file of the checkout. */
  public static Path file(String path) {
    return Path.of(System.getProperty("hedgeway.root"), path);
  }

  public IWorkbenchWindow window() {
    return Launch.workbench().getWorkbenchWindows()[0];
  }

  public Shell shell() {
    return window().getShell();
  }

  public String title() {
    return Ui.get(() -> shell().getText());
  }

  public MenuEntry menu(String... path) {
    return new MenuEntry(() -> shell().getMenuBar(), List.of(path));
  }

  /** Waits for the dialog with this title. */
  public Bot dialog(String title) {
    return new Bot(
        Ui.await(
            "the dialog " + title,
            () ->
                dialogs().filter(shell -> shell.getText().equals(title)).findFirst().orElse(null)));
  }

  /** Brings a view to the front. */
  public Bot view(String id) {
    Control control = Ui.get(() -> controlOf(window().getActivePage().showView(id)));
    Ui.settle();
    return new Bot(control);
  }

  /** Starts a command, with the names and values of its parameters in turn. */
  public void command(String id, String... parameters) {
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < parameters.length; i += 2) {
      values.put(parameters[i], parameters[i + 1]);
    }
    Ui.post(() ->
        Ui.call(() -> {
          var command = window().getService(ICommandService.class).getCommand(id);
          return window()
              .getService(IHandlerService.class)
              .executeCommand(ParameterizedCommand.generateCommand(command, values), null);
        }));
  }

  public EditorBot newStudy() {
    return newStudy("network");
  }

  public EditorBot newStudy(String family) {
    return newStudy(() -> menu("File", "New Study").click(), family);
  }

  /** Answers the question that a way of asking for a new study brings up. */
  public EditorBot newStudy(Runnable asking, String family) {
    EditorBot editor =
        opening(() -> {
          asking.run();
          Bot dialog = dialog("New Study");
          dialog.click(family);
          dialog.click("Create");
        });
    // With no window manager, nothing gives the keyboard back when a dialog closes.
    Ui.run(() -> shell().forceActive());
    Ui.settle();
    return editor;
  }

  public EditorBot open(Path file) {
    return opening(() -> command("org.hedgeway.ui.open", "file", file.toString()));
  }

  /** Saves a study in the folder and opens it. */
  public EditorBot open(Study study, Path folder) {
    Path file = folder.resolve("study" + Studies.EXTENSION);
    Studies.installed(Assertions::fail).write(study, file);
    return open(file);
  }

  /** Waits for the study that the action opens. */
  public EditorBot opening(Runnable action) {
    StudyContext before = Ui.get(() -> ActiveStudy.of(window()));
    action.run();
    Ui.await(
        "a study to open",
        () -> ActiveStudy.of(window()) instanceof StudyContext now && now != before);
    Ui.settle();
    return new EditorBot(Ui.get(() -> window().getActivePage().getActiveEditor()));
  }

  /** Saves the active study under a name that no file has yet. */
  public void saveAs(Path file) {
    command("org.hedgeway.ui.saveAs", "file", file.toString());
    awaitTitle(file.getFileName() + " - Hedgeway");
  }

  public void awaitTitle(String title) {
    Ui.await("the title " + title, () -> title().equals(title) && shell().isEnabled());
  }

  /** Closes all dialogs and editors, and saves nothing. */
  public void closeAll() {
    for (Shell dialog : Ui.get(() -> dialogs().toList().reversed())) {
      Ui.post(() -> {
        if (!dialog.isDisposed()) {
          dialog.close();
        }
      });
    }
    Ui.run(() -> window().getActivePage().closeAllEditors(false));
    // With no window manager, nothing else gives the focus back.
    Ui.run(() -> shell().forceActive());
  }

  /** Writes the whole screen as a PNG file. */
  public void screenshot(Path file) {
    Ui.run(() -> shell().update());
    Ui.run(() -> {
      Rectangle screen = Ui.display().getBounds();
      Image image = new Image(Ui.display(), screen.width, screen.height);
      GC canvas = new GC(Ui.display());
      canvas.copyArea(image, 0, 0);
      canvas.dispose();
      ImageLoader writer = new ImageLoader();
      writer.data = new ImageData[] {image.getImageData()};
      image.dispose();
      writer.save(file.toString(), SWT.IMAGE_PNG);
    });
  }

  private Stream<Shell> dialogs() {
    return Stream.of(Ui.display().getShells())
        .filter(other ->
            other != shell()
                && other.isVisible()
                && !other.getText().isEmpty()
                && !other.getText().contains("limbo"));
  }

  /** The composite that the part was given to fill. */
  public static Control controlOf(IWorkbenchPart part) {
    Composite frame =
        (Composite)
            part.getSite()
                .getService(org.eclipse.e4.ui.model.application.ui.basic.MPart.class)
                .getWidget();
    while (frame.getChildren().length == 1
        && frame.getChildren()[0].getClass() == Composite.class) {
      frame = (Composite) frame.getChildren()[0];
    }
    return frame;
  }
}
