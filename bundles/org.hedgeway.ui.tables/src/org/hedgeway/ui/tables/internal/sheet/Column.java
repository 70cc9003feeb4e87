package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hedgeway.model.edit.Changes;

/** One value of every row, as text that can be read and written. Equal columns show the same. */
public interface Column {
  String title();

  /** A sentence or two on what it means. */
  String help();

  /** What it edits: in the row's object, or in a column of scenario values in the quantity's. */
  EStructuralFeature feature();

  /** The text to edit and copy. It is empty where no value is given. */
  String text(Row row);

  /** The text to display: rounded, or where no value is given, what applies in its place. */
  default String shown(Row row) {
    return text(row);
  }

  default boolean isNumeric() {
    return false;
  }

  /** The number that applies, to sort and filter by; NaN if there is none. */
  default double number(Row row) {
    return Double.NaN;
  }

  /** The texts that it takes, if they can be listed. */
  default List<String> choices() {
    return List.of();
  }

  /** Whether an empty text is a value. */
  default boolean mayBeEmpty() {
    return true;
  }

  /**
   * Checks a text that was typed. In a block, such a cell is passed over instead.
   *
   * @throws Refusal if it is empty and may not be
   */
  default void requireValue(String text) {
    if (text.isEmpty() && !mayBeEmpty()) {
      throw new Refusal("This cell cannot be empty.");
    }
  }

  /**
   * Writes many cells at once.
   *
   * @throws Refusal for the first text that it does not take
   */
  void write(Changes changes, List<Entry> entries, Reading reading);
}
