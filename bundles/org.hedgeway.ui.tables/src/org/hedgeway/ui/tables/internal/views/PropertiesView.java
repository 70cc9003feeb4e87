package org.hedgeway.ui.tables.internal.views;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.hedgeway.ui.Topic;
import org.hedgeway.ui.tables.internal.Commands;
import org.hedgeway.ui.tables.internal.grid.Grid;

/** Edits the selected elements, by the same rules as the tables. */
public final class PropertiesView extends StudyView {
  private final PropertiesModel model = new PropertiesModel();
  private @Nullable CLabel heading;
  private @Nullable Grid form;

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(root);
    CLabel label = new CLabel(root, SWT.NONE);
    label.setMargins(8, 4, 6, 4);
    label.setFont(JFaceResources.getFontRegistry().getBold(""));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
    heading = label;
    Grid grid = new Grid(root, model, true);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(grid);
    form = grid;
    Commands.finishEditingFirst(grid, getSite());
    follow(root, Topic.PROBLEM, Topic.SELECTION);
  }

  @Override
  void update() {
    model.show(tables());
    Objects.requireNonNull(heading).setText(LegacyActionTools.escapeMnemonics(model.title()));
    Grid grid = Objects.requireNonNull(form);
    grid.refresh();
    if (grid.selection().rows().length == 0) {
      grid.go(0, 1, false);
    }
  }

  @Override
  void validated() {
    Objects.requireNonNull(form).redraw();
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(form).setFocus();
  }
}
