package org.hedgeway.ui.tables.internal.views;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.hedgeway.model.Finding;
import org.hedgeway.ui.Icons;
import org.hedgeway.ui.tables.internal.grid.Marks;
import org.hedgeway.ui.tables.internal.sheet.Words;

/** Lists what is wrong with the study in front, and leads to each place. */
public final class ProblemsView extends StudyView {
  private static final String ID = "org.hedgeway.ui.tables.problems";
  private static final int MOST_LISTED = 300;

  private @Nullable Table table;
  private @Nullable CLabel summary;
  private List<Finding> findings = List.of();

  /** Starts the view if it is behind another, so that its tab counts the problems. */
  public static void wake() {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      IWorkbenchPage page = window.getActivePage();
      IViewReference view = page == null ? null : page.findViewReference(ID);
      if (view != null) {
        view.getView(true);
      }
    }
  }

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    CLabel label = new CLabel(root, SWT.NONE);
    label.setMargins(6, 4, 6, 4);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    summary = label;
    Composite holder = new Composite(root, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    TableColumnLayout layout = new TableColumnLayout();
    holder.setLayout(layout);
    Table list = new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION);
    table = list;
    layout.setColumnData(new TableColumn(list, SWT.NONE), new ColumnWeightData(1, 100));
    // GTK also selects a line when the list takes the focus or loses another, which must not lead.
    list.addListener(
        SWT.MouseUp,
        event -> {
          if (event.count == 1 && list.getItem(new Point(event.x, event.y)) != null) {
            lead(list.getSelectionIndex(), false);
          }
        });
    list.addListener(
        SWT.KeyUp,
        event -> {
          if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
            lead(list.getSelectionIndex(), false);
          }
        });
    list.addListener(SWT.DefaultSelection, _ -> lead(list.getSelectionIndex(), true));
    follow(root);
  }

  /** Selecting a line shows the place. Opening it also moves the focus there. */
  private void lead(int index, boolean open) {
    if (index >= 0 && index < findings.size()) {
      tables().ifPresent(study -> study.reveal(findings.get(index)));
      IWorkbenchPage page = getSite().getPage();
      page.activate(open ? page.getActiveEditor() : this);
    }
  }

  @Override
  void update() {
    Table list = Objects.requireNonNull(table);
    List<Finding> now =
        tables().map(study -> study.validation().findings().all()).orElse(List.of());
    if (!now.equals(findings)) {
      findings = now;
      list.removeAll();
      for (Finding finding : now.subList(0, Math.min(now.size(), MOST_LISTED))) {
        TableItem item = new TableItem(list, SWT.NONE);
        item.setImage(Marks.image(finding));
        item.setText(Marks.fault(finding) + " " + finding.remedy());
      }
    }
    int errors = (int) now.stream().filter(f -> f.severity() == Finding.Severity.ERROR).count();
    boolean checked = tables().map(study -> study.validation().isCurrent()).orElse(false);
    CLabel label = Objects.requireNonNull(summary);
    label.setImage(now.isEmpty() && checked ? Icons.image(ProblemsView.class, "valid") : null);
    if (!now.isEmpty()) {
      label.setText(
          Words.count(errors, "error")
              + ", "
              + Words.count(now.size() - errors, "warning")
              + (now.size() > MOST_LISTED ? "; the first " + MOST_LISTED + " are listed" : ""));
    } else {
      label.setText(
          tables().isEmpty()
              ? "No study is open."
              : checked ? "No problems were found." : "Checking…");
    }
    setPartName(now.isEmpty() ? "Problems" : "Problems (" + now.size() + ")");
  }

  @Override
  void validated() {
    update();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(table).setFocus();
  }
}
