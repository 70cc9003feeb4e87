package org.hedgeway.ui.tables.internal.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.tables.internal.StudyTables;

/** Opens the scenario wizard from the menu. */
public final class GenerateHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    StudyContext context = ActiveStudy.of(window);
    if (context != null) {
      ScenarioWizard.open(window.getShell(), StudyTables.of(context));
    }
    return null;
  }
}
