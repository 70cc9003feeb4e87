package org.hedgeway.ui.internal.files;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.ui.internal.Desk;

/** Asks which kind of problem a new study is to hold. */
final class FamilyDialog extends Dialog {
  private final List<ProblemFamily> families;
  private ProblemFamily chosen;

  private FamilyDialog(List<ProblemFamily> families) {
    super(Desk.window().getShell());
    this.families = families;
    chosen = families.getFirst();
  }

  /** The family that the user chooses, or null. */
  static @Nullable ProblemFamily ask(List<ProblemFamily> families) {
    FamilyDialog dialog = new FamilyDialog(families);
    return dialog.open() == OK ? dialog.chosen : null;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("New Study");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Label question = new Label(area, SWT.NONE);
    question.setText("Which kind of problem?");
    GridDataFactory.fillDefaults().span(2, 1).applyTo(question);
    for (ProblemFamily family : families) {
      Button choice = new Button(area, SWT.RADIO);
      choice.setText(LegacyActionTools.escapeMnemonics(family.id()));
      choice.setSelection(family == chosen);
      choice.addListener(SWT.Selection, _ -> chosen = choice.getSelection() ? family : chosen);
      Label description = new Label(area, SWT.WRAP);
      description.setText(LegacyActionTools.escapeMnemonics(family.description()));
      GridDataFactory.swtDefaults().hint(560, SWT.DEFAULT).applyTo(description);
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(@Nullable Composite parent) {
    createButton(parent, OK, "Create", true);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }
}
