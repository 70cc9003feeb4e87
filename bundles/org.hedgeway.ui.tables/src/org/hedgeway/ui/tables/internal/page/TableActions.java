package org.hedgeway.ui.tables.internal.page;

import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.hedgeway.ui.tables.internal.Commands;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.grid.Grid;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.ScenarioSheet;
import org.hedgeway.ui.tables.internal.wizard.ScenarioWizard;
import org.hedgeway.ui.tables.internal.wizard.VaryDialog;

/** What the tools and the context menu of a table do. */
final class TableActions {
  private final StudyTables tables;
  private final SheetModel model;
  private final Grid grid;

  TableActions(StudyTables tables, SheetModel model) {
    this.tables = tables;
    this.model = model;
    grid = model.grid();
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(_ -> fill(menu));
    grid.setMenu(menu.createContextMenu(grid));
    grid.addDisposeListener(_ -> menu.dispose());
  }

  void addRow() {
    run(model::addRow);
  }

  void deleteRows() {
    run(model::deleteRows);
  }

  void normalise() {
    if (model.table().sheet() instanceof ScenarioSheet scenarios) {
      run(() -> model.edit("Scale Probabilities", scenarios::normalise));
    }
  }

  void generate() {
    run(() -> ScenarioWizard.open(grid.getShell(), tables));
  }

  void vary() {
    run(() -> new VaryDialog(grid.getShell(), tables).open());
  }

  private void run(Runnable action) {
    if (grid.finishEditing()) {
      grid.attempt(Reading.OWN, _ -> action.run());
    }
    grid.setFocus();
  }

  private void fill(MenuManager menu) {
    boolean any = !model.selectedRows().isEmpty();
    boolean grows = model.table().sheet().grows();
    int column = grid.selection().column();
    menu.add(Commands.action("&Copy\tCtrl+C", any, grid::copy));
    menu.add(Commands.action("Copy with &Headings", true, grid::copyWithHeadings));
    menu.add(Commands.action("&Paste\tCtrl+V", true, grid::paste));
    menu.add(Commands.action("Paste as &New Rows", grows, () -> grid.pasteInto(model::append)));
    menu.add(new Separator());
    menu.add(Commands.action("&Add Row\tInsert", grows, this::addRow));
    menu.add(Commands.action("&Delete Rows\tCtrl+Delete", grows && any, this::deleteRows));
    menu.add(new Separator());
    boolean sorted =
        model.table().columns().stream().anyMatch(c -> model.table().direction(c) != 0);
    menu.add(Commands.action("&Sort Ascending", model.columns() > 0, () -> model.sort(column, 1)));
    menu.add(
        Commands.action("Sort D&escending", model.columns() > 0, () -> model.sort(column, -1)));
    menu.add(Commands.action("&Original Order", sorted, () -> model.sort(column, 0)));
    if (model.table().sheet() instanceof ScenarioSheet scenarios) {
      menu.add(new Separator());
      double total = scenarios.total();
      menu.add(Commands.action("Scale Probabilities to &1", total > 0, this::normalise));
      menu.add(
          Commands.action(
              "Make E&qually Likely",
              !Double.isNaN(total),
              () -> model.edit("Make Equally Likely", scenarios::level)));
      menu.add(Commands.action("&Vary…", scenarios.holdsQuantities(), this::vary));
      menu.add(Commands.action("&Generate…", scenarios.holdsQuantities(), this::generate));
    }
  }
}
