package org.hedgeway.ui;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.hedgeway.core.InputException;
import org.hedgeway.ui.internal.Blame;

/** Tells the user of a failure, from any thread, without waiting for the answer. */
public final class Faults {
  private static final Set<String> SHOWING = ConcurrentHashMap.newKeySet();

  private Faults() {}

  /**
   * Shows the message of an {@link InputException}. Anything else is also logged, and its dialog
   * names the plugin that threw it.
   *
   * @param title what failed, such as "Cannot Save"
   */
  public static void report(String title, Throwable fault) {
    if (!(fault instanceof InputException)) {
      ILog.of(Faults.class).error(title, fault);
    }
    String message = Blame.describe(fault);
    Display display = PlatformUI.getWorkbench().getDisplay();
    // A fault in painting comes again as soon as its dialog uncovers the control.
    if (!display.isDisposed() && SHOWING.add(message)) {
      display.asyncExec(() -> {
        try {
          MessageDialog.openError(
              PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
              title,
              LegacyActionTools.escapeMnemonics(message));
        } finally {
          SHOWING.remove(message);
        }
      });
    }
  }
}
