package org.hedgeway.ui.internal.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.hedgeway.core.InputException;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.internal.Desk;

/** Asks for a problem's file, its scenario file and its format, and opens them as a study. */
@org.eclipse.jdt.annotation.NonNullByDefault({})
public final class ImportDialog extends org.eclipse.jface.dialogs.Dialog {
  private final Desk desk;
  private Text problem;
  private Text scenarios;
  private Combo format;

  public ImportDialog(Desk desk) {
    super(Desk.window().getShell());
    this.desk = desk;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    Label hint = new Label(area, SWT.WRAP);
    hint.setText("The files are only read. Save keeps the result as a study.");
    GridDataFactory.fillDefaults().span(3, 1).applyTo(hint);
    problem = addFile(area, "&Problem file:", "Problem File");
    scenarios = addFile(area, "&Scenario file:", "Scenario File");
    scenarios.setMessage("Only for formats that keep scenarios apart");
    new Label(area, SWT.NONE).setText("&Format:");
    format = new Combo(area, SWT.READ_ONLY);
    format.add("Recognise from the content");
    desk.studies().formats().forEach(known -> format.add(known.id()));
    format.select(0);
    problem.addModifyListener(_ -> getButton(OK).setEnabled(!problem.getText().isBlank()));
    return area;
  }

  private Text addFile(Composite area, String label, String title) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(380, SWT.DEFAULT)
        .applyTo(text);
    Button browse = new Button(area, SWT.PUSH);
    browse.setText("Browse...");
    browse.addListener(
        SWT.Selection,
        _ -> {
          Path file = FileChooser.toOpen(desk, getShell(), title, false);
          if (file != null) {
            text.setText(file.toString());
          }
        });
    return text;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Import", true).setEnabled(false);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    try {
      StudyFile file =
          new StudyFile(path(problem), scenarios.getText().isBlank() ? null : path(scenarios));
      new Opener(desk).open(file, format.getSelectionIndex() == 0 ? null : format.getText());
      super.okPressed();
    } catch (InvalidPathException e) {
      Faults.report(
          "Cannot Open",
          new InputException("'" + e.getInput() + "' is not a file name", "Correct it."));
    }
  }

  private static Path path(Text field) {
    return Path.of(field.getText().strip()).toAbsolutePath();
  }
}
