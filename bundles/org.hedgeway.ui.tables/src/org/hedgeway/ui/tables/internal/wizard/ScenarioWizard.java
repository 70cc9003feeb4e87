package org.hedgeway.ui.tables.internal.wizard;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Shell;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.sheet.Draw;
import org.hedgeway.ui.tables.internal.sheet.ScenarioSheet;

/** Replaces the scenarios of a study with a sample, which is drawn in the background. */
public final class ScenarioWizard extends Wizard {
  private final StudyTables tables;
  private final DistributionPage page;

  private ScenarioWizard(StudyTables tables) {
    this.tables = tables;
    page = new DistributionPage(tables.book().problem());
    setWindowTitle("Generate Scenarios");
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  /** Opens the wizard, and shows the scenarios if it is finished. */
  public static void open(Shell parent, StudyTables tables) {
    if (!tables.book().hasScenarios()) {
      MessageDialog.openInformation(
          parent,
          "Generate Scenarios",
          "The scenarios of this problem come from its files. If these give a distribution, draw a sample on its page.");
      return;
    }
    if (!new ScenarioSheet(tables.book()).holdsQuantities()) {
      MessageDialog.openInformation(
          parent,
          "Generate Scenarios",
          "The scenarios of this kind of problem are not drawn from a distribution. Add them on the Scenarios page, or paste them there.");
      return;
    }
    WizardDialog dialog = new WizardDialog(parent, new ScenarioWizard(tables));
    dialog.setHelpAvailable(false);
    if (dialog.open() == Window.OK) {
      tables.context().reveal(tables.book().problem().getScenarios().getFirst());
    }
  }

  @Override
  public boolean performFinish() {
    Draw draw = page.draw();
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask("Drawing scenarios", IProgressMonitor.UNKNOWN);
                draw.run();
                if (monitor.isCanceled()) {
                  throw new InterruptedException();
                }
              });
    } catch (InterruptedException e) {
      return false;
    } catch (InvocationTargetException e) {
      Faults.report("Cannot Generate Scenarios", Objects.requireNonNullElse(e.getCause(), e));
      return false;
    }
    tables.edit("Generate Scenarios", changes -> draw.apply(changes, tables.book().problem()));
    return true;
  }
}
