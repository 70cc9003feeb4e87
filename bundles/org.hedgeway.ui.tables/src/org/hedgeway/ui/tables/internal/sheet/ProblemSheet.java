package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.edit.Changes;

/** The problem's own attributes, as a table of one row. */
record ProblemSheet(Workbook book) implements Sheet {
  @Override
  public String title() {
    return "Problem";
  }

  @Override
  public EClass type() {
    return book.problem().eClass();
  }

  @Override
  public List<EObject> objects() {
    return List.of(book.problem());
  }

  @Override
  public List<Column> columns() {
    return book.columns(type());
  }

  @Override
  public boolean holds(EObject object) {
    return object == book.problem();
  }

  @Override
  public boolean grows() {
    return false;
  }

  @Override
  public List<EObject> add(Changes changes, int count, @Nullable EObject beside) {
    throw new Refusal("This table has one row.");
  }
}
