package org.hedgeway.ui.solve.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;

/** Numbers for people, written as the command line writes them. A missing one is a dash. */
public final class Figures {
  public static final String NONE = "–";

  private Figures() {}

  /** An amount of money or goods. */
  public static String amount(double value) {
    if (!Double.isFinite(value)) {
      return NONE;
    }
    boolean small = value != 0 && Math.abs(value) < 1;
    return String.format(Locale.ROOT, small ? "%.4g" : "%,.2f", value + 0.0);
  }

  /** A share in percent, to three digits. */
  public static String percent(double share) {
    return Double.isFinite(share)
        ? plain(BigDecimal.valueOf(share).movePointRight(2).round(new MathContext(3))) + "%"
        : NONE;
  }

  public static String seconds(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f s" : "%,.0f s", value);
  }

  /** A number with all its digits, and no exponent or trailing zero. */
  public static String plain(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }

  /** The message of a fault, which starts in lower case, as a sentence. */
  public static String sentence(@Nullable String message) {
    return message == null || message.isEmpty()
        ? ""
        : message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1);
  }
}
