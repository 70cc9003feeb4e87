package org.hedgeway.ui.diagram.internal.scene;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** Names and numbers, short enough for a label. */
public final class Words {
  private static final int LONGEST = 32;

  private Words() {}

  /** A name on one line, cut off if it is long. */
  public static String brief(@Nullable String name) {
    String line = name == null ? "" : name.replaceAll("\\p{Cntrl}", " ");
    return line.codePointCount(0, line.length()) <= LONGEST
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST - 1)) + "…";
  }

  /** A share of the whole, such as "12.5%". */
  public static String percent(double share) {
    return number(100 * share) + "%";
  }

  /** A number with three significant digits, or with all that come before the point. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "?" : "unlimited";
    }
    NumberFormat format = NumberFormat.getNumberInstance(Locale.ROOT);
    format.setMaximumFractionDigits(Math.abs(value) >= 100 ? 0 : 6);
    return format.format(
        Math.abs(value) >= 100
            ? value
            : new BigDecimal(value).round(new MathContext(3)).doubleValue());
  }
}
