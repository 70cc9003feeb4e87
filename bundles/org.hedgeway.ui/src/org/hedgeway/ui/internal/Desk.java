package org.hedgeway.ui.internal;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.hedgeway.model.Studies;
import org.hedgeway.ui.Faults;

/** What the parts of one workbench share: its session, the user's choices and the plugins. */
public final class Desk {
  private final Session session;
  private final ExecutorService writer =
      Executors.newSingleThreadExecutor(
          Thread.ofPlatform().daemon().name("Hedgeway state").factory());
  private final Choices choices;
  private final List<String> leftOut = new CopyOnWriteArrayList<>();
  private final Studies studies = Studies.installed(leftOut::add);

  Desk(Session session) {
    this.session = session;
    choices = new Choices(session.shared().resolve("workbench.properties"), writer);
  }

  public Session session() {
    return session;
  }

  public Choices choices() {
    return choices;
  }

  public Studies studies() {
    return studies;
  }

  /** A sentence for each family or format that did not load. */
  List<String> leftOut() {
    return leftOut;
  }

  /** Writes the files of the state folder, in the order asked. */
  public Executor writer() {
    return writer;
  }

  void close() throws IOException {
    writer.close();
    session.end();
  }

  /** The one window. */
  public static IWorkbenchWindow window() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  }

  /**
   * Works in the background, then goes on in the UI thread, or reports the failure by this title.
   */
  public static <T> void inBackground(
      String name, String failure, Callable<T> work, Consumer<T> then) {
    Display display = PlatformUI.getWorkbench().getDisplay();
    Job.create(
            name,
            (ICoreRunnable)
                _ -> {
                  try {
                    T result = work.call();
                    if (!display.isDisposed()) {
                      display.asyncExec(() -> {
                        if (!PlatformUI.getWorkbench().isClosing()) {
                          then.accept(result);
                        }
                      });
                    }
                  } catch (Exception | LinkageError | OutOfMemoryError | StackOverflowError e) {
                    Faults.report(failure, e);
                  }
                })
        .schedule();
  }

  /** Asks a question, and returns the position of the button pressed, or -1 for none. */
  public static int ask(String title, String question, String... buttons) {
    return MessageDialog.open(
        MessageDialog.QUESTION,
        window().getShell(),
        title,
        LegacyActionTools.escapeMnemonics(question),
        SWT.NONE,
        buttons);
  }

  /** Shows sentences that need no answer. */
  public static void warn(String title, List<String> sentences) {
    MessageDialog.openWarning(
        window().getShell(),
        title,
        LegacyActionTools.escapeMnemonics(String.join("\n\n", sentences)));
  }
}
