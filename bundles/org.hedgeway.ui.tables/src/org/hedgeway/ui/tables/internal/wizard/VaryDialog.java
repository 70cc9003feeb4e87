package org.hedgeway.ui.tables.internal.wizard;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.hedgeway.model.edit.Scenarios;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.sheet.Uncertain;

/** Chooses the quantities that have a column among the scenarios, besides the demands. */
public final class VaryDialog extends TitleAreaDialog {
  private final StudyTables tables;
  private final List<Uncertain> quantities;
  private Supplier<List<Uncertain>> chosen = List::of;

  public VaryDialog(Shell parent, StudyTables tables) {
    super(parent);
    this.tables = tables;
    quantities = Uncertain.of(tables.book().problem()).stream().filter(q -> !q.isDemand()).toList();
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(@Nullable Composite parent) {
    getShell().setText("Vary by Scenario");
    setTitle("What else differs between the scenarios?");
    setMessage(
        quantities.isEmpty()
            ? "So far this problem has nothing that could, other than demands."
            : "Each checked quantity gets a column. One that is unchecked loses its values by scenario.");
    setTitleImage(Icons.image(VaryDialog.class, "banner"));
    Composite area = (Composite) super.createDialogArea(parent);
    Composite inset = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 10).applyTo(inset);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(inset);
    QuantityPicker picker =
        new QuantityPicker(inset, quantities, q -> q.series() != null, () -> {});
    GridDataFactory.fillDefaults().grab(true, true).applyTo(picker.control());

    chosen = picker::checked;
    return area;
  }

  @Override
  protected void okPressed() {
    Set<Uncertain> varying = Set.copyOf(chosen.get());
    int count = tables.book().problem().getScenarios().size();
    tables.edit(
        "Vary by Scenario",
        changes -> {
          for (Uncertain quantity : quantities) {
            if (!varying.contains(quantity)) {
              changes.unset(quantity.owner(), quantity.holder());
            } else if (quantity.series() == null) {
              quantity.assign(changes, Scenarios.values(null, count));
            }
          }
        });
    super.okPressed();
  }
}
