package org.hedgeway.ui.solve.internal.menu;

import org.eclipse.ui.IWorkbenchWindow;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.solve.internal.job.Session;

/** Stops the solve of the active study, keeping the best design. */
public final class CancelHandler extends SessionHandler {
  @Override
  boolean appliesTo(Session session) {
    return session.job().filter(job -> !job.isStopping()).isPresent();
  }

  @Override
  void execute(IWorkbenchWindow window, StudyContext context) {
    Session.of(context).cancel();
  }
}
