package org.hedgeway.ui.solve.internal.menu;

import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.solve.internal.job.Session;
import org.hedgeway.ui.solve.internal.view.ResultsView;

/** Solves the active study with its current settings. */
public final class SolveHandler extends SessionHandler {
  @Override
  boolean appliesTo(Session session) {
    return session.job().isEmpty();
  }

  @Override
  void execute(IWorkbenchWindow window, StudyContext context) {
    solve(window, context);
  }

  /** Starts the solve and brings its progress into view. */
  static void solve(IWorkbenchWindow window, StudyContext context) {
    Session.of(context).start();
    try {
      window.getActivePage().showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      Faults.report("Cannot Show the Results", e);
    }
  }
}
