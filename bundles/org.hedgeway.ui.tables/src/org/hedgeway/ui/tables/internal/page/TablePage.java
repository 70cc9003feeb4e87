package org.hedgeway.ui.tables.internal.page;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.commands.IHandler;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.tables.internal.Commands;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.grid.Grid;
import org.hedgeway.ui.tables.internal.sheet.Sheet;

/** A tab with one table, or with a choice of a table and those of the parts of its rows. */
final class TablePage implements StudyPage {
  private final StudyTables tables;
  private final List<Sheet> sheets;
  private @Nullable TablePanel panel;

  TablePage(StudyTables tables, List<Sheet> sheets) {
    this.tables = tables;
    this.sheets = sheets;
  }

  @Override
  public String title() {
    return sheets.getFirst().title();
  }

  @Override
  public void create(Composite parent, IEditorSite site) {
    panel = new TablePanel(parent, tables, sheets);
    Commands.finishEditingFirst(grid(), site);
  }

  @Override
  public void setFocus() {
    grid().setFocus();
  }

  @Override
  public boolean shows(EObject object) {
    return sheets.stream().anyMatch(sheet -> sheet.holds(object));
  }

  @Override
  public void reveal(EObject object) {
    sheets.stream()
        .filter(sheet -> sheet.holds(object))
        .forEach(sheet -> panel().reveal(sheet, object));
  }

  @Override
  public Map<String, IHandler> handlers() {
    Grid grid = grid();
    return Map.of(
        IWorkbenchCommandConstants.EDIT_COPY, Commands.handler(grid::copy),
        IWorkbenchCommandConstants.EDIT_CUT, Commands.handler(grid::cut),
        IWorkbenchCommandConstants.EDIT_PASTE, Commands.handler(grid::paste),
        IWorkbenchCommandConstants.EDIT_DELETE, Commands.handler(grid::clear),
        IWorkbenchCommandConstants.EDIT_SELECT_ALL, Commands.handler(grid::selectAll),
        IWorkbenchCommandConstants.FILE_RENAME,
            Commands.handler(() -> grid.edit(Optional.empty())));
  }

  private TablePanel panel() {
    return Objects.requireNonNull(panel, "the page has not been created");
  }

  private Grid grid() {
    return panel().grid();
  }
}
