package org.hedgeway.ui.solve.internal.menu;

import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.solve.internal.job.Session;

/** A command on the solving of the active study, enabled according to its state. */
abstract class SessionHandler extends AbstractHandler {
  private final Set<IWorkbenchWindow> watched = new HashSet<>();

  SessionHandler() {
    // The workbench asks a handler that it has just loaded whether it is enabled, and no more.
    setEnabled(null);
  }

  abstract boolean appliesTo(Session session);

  abstract void execute(IWorkbenchWindow window, StudyContext context);

  @Override
  public final void setEnabled(@Nullable Object evaluationContext) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    if (window != null && window.getShell() != null && watched.add(window)) {
      Session.listen(window.getShell(), () -> update(window));
      ActiveStudy.follow(window, window.getShell(), _ -> update(window));
    }
    update(window);
  }

  private void update(@Nullable IWorkbenchWindow window) {
    setBaseEnabled(
        ActiveStudy.of(window) instanceof StudyContext context && appliesTo(Session.of(context)));
  }

  @Override
  public final @Nullable Object execute(@Nullable ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    if (ActiveStudy.of(window) instanceof StudyContext context) {
      execute(window, context);
    }
    return null;
  }
}
