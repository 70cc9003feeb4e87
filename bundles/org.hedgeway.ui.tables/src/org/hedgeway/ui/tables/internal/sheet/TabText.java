package org.hedgeway.ui.tables.internal.sheet;

import java.util.ArrayList;
import java.util.List;

/** Cells as spreadsheets put them on the clipboard: tabs, line ends, and quotes around either. */
public final class TabText {
  private TabText() {}

  /** The lines of cells, each without the blanks around it. */
  public static List<List<String>> parse(String clipboard) {
    String text = clipboard.replace("\r\n", "\n").replace('\r', '\n');
    List<List<String>> lines = new ArrayList<>();
    List<String> line = new ArrayList<>();
    for (int start = 0; start < text.length() || start == text.length() && !line.isEmpty(); ) {
      int end = quotedEnd(text, start);
      String cell;
      if (end > 0) {
        cell = text.substring(start + 1, end - 1).replace("\"\"", "\"");
      } else {
        end = start;
        while (!endsCell(text, end)) {
          end++;
        }
        cell = text.substring(start, end);
      }
      line.add(unguard(cell.strip()));
      if (end == text.length() || text.charAt(end) == '\n') {
        lines.add(line);
        line = new ArrayList<>();
      }
      start = end + 1;
    }
    return lines;
  }

  /** Lines of cells that are already {@link #escape escaped}. */
  public static String format(List<List<String>> lines) {
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append(String.join("\t", line)).append(System.lineSeparator()));
    return text.toString();
  }

  /** A name or other text, in a form that stays one cell and that no spreadsheet runs. */
  public static String escape(String text) {
    String guarded = isFormula(text) ? "'" + text : text;
    return guarded.chars().anyMatch(c -> "\t\n\r\"".indexOf(c) >= 0)
        ? '"' + guarded.replace("\"", "\"\"") + '"'
        : guarded;
  }

  private static String unguard(String cell) {
    return cell.startsWith("'") && isFormula(cell) ? cell.substring(1) : cell;
  }

  /** Guards are passed over, so that a text which starts with one comes back with it. */
  private static boolean isFormula(String text) {
    int first = 0;
    while (first < text.length() && text.charAt(first) == '\'') {
      first++;
    }
    return first < text.length() && "=+-@".indexOf(text.charAt(first)) >= 0;
  }

  /** Just after the closing quote, or -1 if the cell that starts here is not in quotes. */
  private static int quotedEnd(String text, int start) {
    if (!text.startsWith("\"", start)) {
      return -1;
    }
    int quote = text.indexOf('"', start + 1);
    while (quote >= 0 && text.startsWith("\"\"", quote)) {
      quote = text.indexOf('"', quote + 2);
    }
    return quote >= 0 && endsCell(text, quote + 1) ? quote + 1 : -1;
  }

  private static boolean endsCell(String text, int index) {
    return index == text.length() || text.charAt(index) == '\t' || text.charAt(index) == '\n';
  }
}
