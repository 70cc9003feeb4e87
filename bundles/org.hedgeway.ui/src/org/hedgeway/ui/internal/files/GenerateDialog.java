package org.hedgeway.ui.internal.files;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.study.Study;
import org.hedgeway.ui.internal.Desk;
import org.hedgeway.ui.internal.forms.OptionsForm;
import org.hedgeway.ui.internal.forms.Remark;

/**
 * Asks for a family and the settings of its generator, and opens the study that they give. It stays
 * open meanwhile, so that settings which contradict each other can be mended.
 */
@org.eclipse.jdt.annotation.NonNullByDefault({})
public final class GenerateDialog extends Dialog {
  private final Desk desk;
  private final List<ProblemFamily> families;
  private Combo family;
  private OptionsForm options;
  private Remark remark;

  /** Counts the changes of the form, each of which makes a study under way unwanted. */
  private int version;

  public GenerateDialog(Desk desk) {
    super(Desk.window().getShell());
    this.desk = desk;
    families = new Opener(desk).families(each -> !each.generatorOptions().isEmpty());
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    return new Point(900, 640);
  }

  @Override
  public void create() {
    super.create();
    offer();
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Generate Study");
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    new Label(area, SWT.NONE).setText("&Kind of problem:");
    family = new Combo(area, SWT.READ_ONLY);
    families.forEach(each -> family.add(each.id()));
    family.select(0);
    family.addListener(SWT.Selection, _ -> offer());
    remark = new Remark(area);
    options = new OptionsForm(area, this::validate);
    ((GridData) options.control().getLayoutData()).horizontalSpan = 2;
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, OK, "Generate", true);
    createButton(parent, CANCEL, IDialogConstants.CANCEL_LABEL, false);
  }

  private ProblemFamily chosen() {
    return families.get(family.getSelectionIndex());
  }

  private void offer() {
    options.reset(Settings.DEFAULTS);
    options.offer(Map.of("Settings", chosen().generatorOptions()));
    validate();
  }

  private void validate() {
    version++;
    Optional<String> fault = options.validate();
    remark.show(fault, chosen().description());
    getButton(OK).setEnabled(fault.isEmpty());
  }

  @Override
  protected void okPressed() {
    String id = chosen().id();
    Settings settings = options.readOffered();
    int asked = ++version;
    getButton(OK).setEnabled(false);
    remark.show(Optional.empty(), "Generating…");
    Desk.<Runnable>inBackground(
        "Generating a study",
        "Cannot Generate",
        () -> {
          try {
            Study study = desk.studies().generate(id, settings);
            return () -> {
              close();
              new Opener(desk).showUnsaved(study, id);
            };
          } catch (InputException e) {
            return () -> refuse("No study was made, because " + e.fault() + ". " + e.remedy());
          } catch (OutOfMemoryError _) {
            return () -> refuse("This study does not fit in memory. Choose smaller numbers.");
          }
        },
        ending -> {
          if (!family.isDisposed() && asked == version) {
            ending.run();
          }
        });
  }

  private void refuse(String why) {
    remark.show(Optional.of(why), "");
    getButton(OK).setEnabled(true);
  }
}
