package org.hedgeway.ui.tables.internal.wizard;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.hedgeway.ui.ActiveStudy;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.sheet.ScenarioSheet;

/** Opens the scenario wizard from the menu. */
public final class GenerateHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(@Nullable ExecutionEvent event) {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindow(event);
    StudyContext context = ActiveStudy.of(window);
    if (context == null) {
      return null;
    }
    StudyTables tables = StudyTables.of(context);
    if (new ScenarioSheet(tables.book()).holdsQuantities()) {
      ScenarioWizard.open(window.getShell(), tables);
    } else {
      MessageDialog.openInformation(
          window.getShell(),
          "Generate Scenarios",
          "The scenarios of this kind of problem are not drawn from a distribution. Add them on the Scenarios page, or paste them there.");
    }
    return null;
  }
}
