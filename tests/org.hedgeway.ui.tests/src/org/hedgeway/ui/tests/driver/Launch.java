package org.hedgeway.ui.tests.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;

/**
 * Runs our application in a thread of its own, from the first test that needs it to the end of all
 * tests. Tycho's UI harness would install the Eclipse IDE beside it, menus and all.
 */
final class Launch implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static Thread thread;

  /** The workbench, once its window is open. */
  static synchronized IWorkbench workbench() {
    if (thread == null && !PlatformUI.isWorkbenchRunning()) {
      IConfigurationElement application =
          Platform.getExtensionRegistry()
              .getExtension("org.eclipse.core.runtime.applications", "org.hedgeway.ui.application")
              .getConfigurationElements()[0]
              .getChildren("run")[0];
      FutureTask<Object> run =
          new FutureTask<>(
              () -> ((IApplication) application.createExecutableExtension("class")).start(null));
      thread = Thread.ofPlatform().daemon().name("Workbench").start(run);
      long deadline = System.nanoTime() + PATIENCE.toNanos();
      while (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isStarting()) {
        assertTrue(System.nanoTime() < deadline, "The workbench does not start.");
        if (Ui.call(() -> thread.join(Duration.ofMillis(50)))) {
          throw new AssertionError("The workbench has ended: " + Ui.call(run::get));
        }
      }
    }
    return PlatformUI.getWorkbench();
  }

  @Override
  public void close() throws InterruptedException {
    if (thread != null) {
      Ui.display().asyncExec(PlatformUI.getWorkbench()::close);
      assertTrue(thread.join(PATIENCE), "The workbench does not close.");
    }
  }
}
