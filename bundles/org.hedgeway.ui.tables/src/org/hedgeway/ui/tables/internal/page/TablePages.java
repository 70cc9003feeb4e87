package org.hedgeway.ui.tables.internal.page;

import java.util.List;
import org.hedgeway.ui.PageFactory;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;
import org.hedgeway.ui.tables.internal.StudyTables;

/** The pages of every family that contributes no tables of its own. */
public final class TablePages implements PageFactory {
  @Override
  public List<StudyPage> pages(StudyContext context) {
    StudyTables tables = StudyTables.of(context);
    return tables.book().pages().stream()
        .<StudyPage>map(sheets -> new TablePage(tables, sheets))
        .toList();
  }
}
