package org.hedgeway.ui.internal.files;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.FileFormat;
import org.hedgeway.ui.Faults;
import org.hedgeway.ui.StudyFile;
import org.hedgeway.ui.internal.Desk;
import org.hedgeway.ui.internal.forms.OptionsForm;
import org.hedgeway.ui.internal.forms.Remark;

/** Asks for a problem's file, its scenario file, its format and the options of that. */
@org.eclipse.jdt.annotation.NonNullByDefault({})
public final class ImportDialog extends org.eclipse.jface.dialogs.Dialog {
  private final Desk desk;
  private Text problem;
  private Text scenarios;
  private Combo format;
  private Remark remark;
  private OptionsForm options;

  /** The format whose options are on offer, or null while none is known. */
  private FileFormat reader;

  public ImportDialog(Desk desk) {
    super(Desk.window().getShell());
    this.desk = desk;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 3;
    remark = new Remark(area);
    problem = addFile(area, "&Problem file:", "Problem File");
    scenarios = addFile(area, "&Scenario file:", "Scenario File");
    scenarios.setMessage("Only for formats that keep scenarios apart");
    new Label(area, SWT.NONE).setText("&Format:");
    format = new Combo(area, SWT.READ_ONLY);
    format.add("Recognise from the content");
    desk.studies().formats().forEach(known -> format.add(known.id()));
    format.select(0);
    options = new OptionsForm(area, this::validate);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(780, 170)
        .applyTo(options.control());
    problem.addModifyListener(_ -> findReader());
    format.addListener(SWT.Selection, _ -> findReader());
    return area;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  public void create() {
    super.create();
    offer(null);
  }

  private String formatId() {
    return format.getSelectionIndex() == 0 ? null : format.getText();
  }

  /** Looks into the file in the background, and offers the options of its format. */
  private void findReader() {
    String name = problem.getText().strip();
    String id = formatId();
    validate();
    Desk.inBackground(
        "Recognising the format",
        "Cannot Open",
        () -> recognise(name, id),
        found -> {
          if (!problem.isDisposed()
              && name.equals(problem.getText().strip())
              && Objects.equals(id, formatId())
              && found.orElse(null) != reader) {
            offer(found.orElse(null));
          }
        });
  }

  private Optional<FileFormat> recognise(String name, String id) {
    try {
      Path file = Path.of(name);
      return id != null || Files.isRegularFile(file)
          ? Optional.of(desk.studies().format(file, id))
          : Optional.empty();
    } catch (InvalidPathException | InputException _) {
      // The name may be half typed. Import says what is wrong with it.
      return Optional.empty();
    }
  }

  private void offer(FileFormat found) {
    reader = found;
    if (found == null) {
      options.offer(Map.of("The format's options appear here", List.of()));
    } else {
      String title = found.options().isEmpty() ? "No options for " : "Options of ";
      options.offer(Map.of(title + found.id(), found.options()));
    }
    validate();
  }

  private void validate() {
    Optional<String> fault = options.validate();
    remark.show(fault, "The files are only read. Save keeps the result as a study.");
    getButton(OK).setEnabled(fault.isEmpty() && !problem.getText().isBlank());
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
      Settings settings = options.readOffered();
      if (settings.values().isEmpty()) {
        new Opener(desk).open(file, formatId());
      } else {
        new Opener(desk).openWith(file, formatId(), settings);
      }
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
