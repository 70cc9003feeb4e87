package org.hedgeway.ui.tables.internal.sheet;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hedgeway.ui.tables.internal.sheet.Reading.Mark;

/** Reads numbers as spreadsheets of any country write them, and never guesses. */
public final class Numbers {
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", ".");
  private static final Set<String> INFINITE = Set.of("inf", "infinity", "∞", "unlimited");
  private static final int DECIMALS = 4;

  private Numbers() {}

  /** Thousands are set apart in threes, by one and the same sign, and never after a lone zero. */
  private static Pattern pattern(String mark, String group) {
    return Pattern.compile(
        "(?<sign>[-+]?)(?<whole>\\d*|[1-9]\\d{0,2}(?<group>["
            + group
            + " '’\\u00a0\\u202f\\u2009])\\d{3}(?:\\k<group>\\d{3}){0,9})(?:"
            + mark
            + "(?<part>\\d*))?(?<power>[eE][-+]?\\d+)?");
  }

  /**
   * The number that the text stands for, which is infinite only if it says so.
   *
   * @throws Refusal if it is none, or could be either of two
   */
  public static double parse(String text, Mark mark) {
    double point = read(text, WITH_POINT);
    boolean commaless = text.indexOf(',') < 0;
    double comma = commaless && text.indexOf('.') < 0 ? point : read(text, WITH_COMMA);
    if (Double.isNaN(point) && Double.isNaN(comma)) {
      if (INFINITE.contains(text.toLowerCase(Locale.ROOT))) {
        return Double.POSITIVE_INFINITY;
      }
      throw new Refusal(Refusal.quote(text) + " is not a number.");
    }
    if (Double.isInfinite(point) || Double.isInfinite(comma)) {
      throw new Refusal(Refusal.quote(text) + " is too large.");
    }
    if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
      return Double.isNaN(point) ? comma : point;
    }
    if (mark == Mark.UNKNOWN || mark == Mark.TYPED && !commaless) {
      throw new Refusal(
          Refusal.quote(text) + " can be read in two ways.",
          offer(commaless ? Mark.POINT : Mark.COMMA, commaless ? point : comma, "decimals"),
          offer(commaless ? Mark.COMMA : Mark.POINT, commaless ? comma : point, "thousands"));
    }
    return mark == Mark.COMMA ? comma : point;
  }

  private static Refusal.Offer offer(Mark mark, double value, String meaning) {
    return new Refusal.Offer(
        "Read as " + exact(value) + " (" + meaning + ")", reading -> reading.with(mark));
  }

  /** The decimal mark that some of these texts prove and none contradicts. */
  static Mark evidence(Stream<String> texts) {
    Set<Mark> proven = new HashSet<>();
    texts
        .filter(text -> text.indexOf('.') >= 0 || text.indexOf(',') >= 0)
        .forEach(text -> {
          boolean point = !Double.isNaN(read(text, WITH_POINT));
          if (point == Double.isNaN(read(text, WITH_COMMA))) {
            proven.add(point ? Mark.POINT : Mark.COMMA);
          }
        });
    return proven.size() == 1 ? proven.iterator().next() : Mark.UNKNOWN;
  }

  private static double read(String text, Pattern pattern) {
    boolean percent = text.endsWith("%");
    String bare = percent ? text.substring(0, text.length() - 1).replaceAll("\\h$", "") : text;
    Matcher match = pattern.matcher(bare.replace('−', '-'));
    if (!match.matches()) {
      return Double.NaN;
    }
    String group = match.group("group");
    String whole = group == null ? match.group("whole") : match.group("whole").replace(group, "");
    String part = Objects.requireNonNullElse(match.group("part"), "");
    String power = match.group("power");
    if (whole.isEmpty() && part.isEmpty() || percent && power != null) {
      return Double.NaN;
    }
    String scale = Objects.requireNonNullElse(power, percent ? "e-2" : "");
    // Adding zero turns -0.0 into 0.0.
    return Double.parseDouble(match.group("sign") + whole + "." + part + scale) + 0.0;
  }

  /** The shortest text that reads back as this very number. */
  public static String exact(double value) {
    if (value == (long) value && Math.abs(value) <= 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return text.contains("E") && Math.abs(value) >= 1e-6 && Math.abs(value) <= 1e15
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text.replace(".0E", "E");
  }

  /** The number to four decimals, or to four digits if it is below 1. */
  public static String rounded(double value) {
    if (value == (long) value || !Double.isFinite(value)) {
      return exact(value);
    }
    BigDecimal number = BigDecimal.valueOf(value);
    return exact(
        Math.abs(value) < 1
            ? number.round(new MathContext(DECIMALS)).doubleValue()
            : number.setScale(DECIMALS, RoundingMode.HALF_UP).doubleValue());
  }
}
