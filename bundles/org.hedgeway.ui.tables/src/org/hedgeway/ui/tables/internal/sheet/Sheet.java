package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.model.edit.Changes;

/** One table of a problem. It holds no state, and reads the model whenever it is asked. */
public interface Sheet {
  String title();

  /** The class of the rows. */
  EClass type();

  /** In the order of the model. */
  List<EObject> objects();

  List<Column> columns();

  /** The columns that a heading in a pasted block can name, which may be more than are shown. */
  default List<Column> allColumns() {
    return columns();
  }

  /** Whether the object is a row. */
  boolean holds(EObject object);

  /** Whether rows can be added and deleted. */
  boolean grows();

  /**
   * Appends rows with default values.
   *
   * @param beside a row whose owner they get too
   * @throws Refusal if there can be no more
   */
  List<EObject> add(Changes changes, int count, @Nullable EObject beside);
}
