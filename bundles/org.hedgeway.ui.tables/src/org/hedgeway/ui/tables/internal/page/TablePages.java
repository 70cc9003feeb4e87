package org.hedgeway.ui.tables.internal.page;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.hedgeway.ui.PageFactory;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.tables.internal.StudyTables;
import org.hedgeway.ui.tables.internal.sheet.ScenarioSheet;
import org.hedgeway.ui.tables.internal.tree.TreePage;
import org.hedgeway.ui.tables.internal.views.ProblemsView;

/** The pages of every family that contributes no tables of its own. */
public final class TablePages implements PageFactory {
  @Override
  public List<StudyPage> pages(StudyContext context) {
    Display.getCurrent().asyncExec(ProblemsView::wake);
    StudyTables tables = StudyTables.of(context);
    List<StudyPage> pages = new ArrayList<>();
    tables.book().pages().forEach(sheets -> pages.add(new TablePage(tables, sheets)));
    if (new ScenarioSheet(tables.book()).isTree()) {
      pages.add(new TreePage(context));
    }
    return pages;
  }
}
