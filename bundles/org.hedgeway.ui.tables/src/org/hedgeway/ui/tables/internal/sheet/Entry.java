package org.hedgeway.ui.tables.internal.sheet;

import java.util.List;
import java.util.function.Consumer;

/**
 * Text on its way into a cell.
 *
 * @param line where in the pasted block it came from
 */
public record Entry(Row row, String text, int line) {
  /** Gives each entry to the writer, and tells a refusal which one it was. */
  static void each(List<Entry> entries, Consumer<Entry> writer) {
    for (Entry entry : entries) {
      try {
        writer.accept(entry);
      } catch (Refusal refusal) {
        throw refusal.at(entry.line);
      }
    }
  }
}
