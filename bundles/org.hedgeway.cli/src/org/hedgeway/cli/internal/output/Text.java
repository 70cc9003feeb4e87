package org.hedgeway.cli.internal.output;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers and tables for people, the same in every locale. A missing number is a dash. */
public final class Text {
  private Text() {}

  /** Two decimals and grouped thousands; below 1, four significant digits. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    return value != 0 && Math.abs(value) < 1
        ? String.format(Locale.ROOT, "%.4g", value)
        : String.format(Locale.ROOT, "%,.2f", value + 0.0);
  }

  /** A share in percent, with enough digits that a small one does not read as zero. */
  public static String percent(double share) {
    if (!Double.isFinite(share)) {
      return "-";
    }
    BigDecimal percent = BigDecimal.valueOf(100 * share).round(new MathContext(3));
    return percent.stripTrailingZeros().toPlainString() + "%";
  }

  public static String seconds(double value) {
    return String.format(Locale.ROOT, value < 1 ? "%.3f s" : "%.2f s", value);
  }

  /** A count with its noun, as in "1 scenario" and "2 scenarios". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /**
   * Rows in aligned columns, indented, each ending in a line break.
   *
   * @param leftAligned how many columns hold words; the later ones are aligned to the right
   */
  public static String table(List<List<String>> rows, int leftAligned) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int c = 0; c < row.size(); c++) {
        widths[c] = Math.max(widths[c], row.get(c).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int c = 0; c < row.size(); c++) {
        String padding = " ".repeat(widths[c] - row.get(c).length());
        line.append("  ").append(c < leftAligned ? row.get(c) + padding : padding + row.get(c));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }
}
