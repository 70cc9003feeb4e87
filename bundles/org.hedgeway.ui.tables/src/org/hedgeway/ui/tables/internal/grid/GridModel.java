package org.hedgeway.ui.tables.internal.grid;

import java.util.List;
import java.util.Optional;
import org.hedgeway.model.Finding;
import org.hedgeway.ui.tables.internal.sheet.Reading;

/** What a {@link Grid} shows and edits. Whatever writes may throw a {@link Refusal}. */
public interface GridModel {
  /**
   * The top of a column.
   *
   * @param key the same for as long as the column shows the same thing
   * @param direction 1 if the rows ascend by it, -1 if they descend, and otherwise 0
   */
  record Heading(Object key, String text, boolean numeric, int direction) {}

  /**
   * A cell as it is painted.
   *
   * @param implied whether the text only tells what applies because no value is given
   */
  record Cell(String text, boolean numeric, boolean implied, Optional<Finding> finding) {}

  int rows();

  int columns();

  Heading heading(int column);

  Cell cell(int row, int column);

  /** The tool tip of a cell, or of a heading for the row -1. */
  String help(int row, int column);

  /** Equal for as long as the cell at this place edits the same value. */
  Object identity(int row, int column);

  /** The exact text of a cell, to edit or copy. */
  String text(int row, int column);

  List<String> choices(int row, int column);

  /** What to say in place of the rows when there are none. */
  String emptyText();

  /** Writes one cell. */
  void enter(int row, int column, String text, Reading reading);

  /** Writes a block at the selection, or its only cell to all of the selection. */
  void paste(Range selection, List<List<String>> block, Reading reading);

  /** Empties the selected cells. */
  void clear(Range selection);

  /** Called when the user has clicked a heading. */
  default void sort(int column) {}

  /** Called when the user has changed the selection. */
  default void selected(Range selection) {}
}
