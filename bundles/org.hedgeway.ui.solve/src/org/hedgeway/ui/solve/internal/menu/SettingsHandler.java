package org.hedgeway.ui.solve.internal.menu;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.solve.internal.Catalogue;
import org.hedgeway.ui.solve.internal.job.Session;
import org.hedgeway.ui.solve.internal.settings.SettingsDialog;

/** Opens the settings form, as soon as the plugins have loaded. */
public final class SettingsHandler extends SessionHandler {
  @Override
  boolean appliesTo(Session session) {
    return true;
  }

  @Override
  void execute(IWorkbenchWindow window, StudyContext context) {
    Display display = Display.getCurrent();
    Catalogue.installed()
        .thenAccept(catalogue ->
            display.asyncExec(() -> {
              if (!context.isClosed()
                  && new SettingsDialog(window.getShell(), catalogue, context).open()
                      == SettingsDialog.SOLVE) {
                SolveHandler.solve(window, context);
              }
            }));
  }
}
