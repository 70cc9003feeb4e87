package org.hedgeway.ui.smps.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A table whose cells are worked out when they are shown.
 *
 * @param caption a sentence on the whole, which stands in for the rows if there are none
 */
record Listing(String caption, int rows, List<Field> fields) {
  /** A column of the table. */
  sealed interface Field {
    String title();
  }

  /** A column of words. */
  record Words(String title, IntFunction<String> text) implements Field {}

  /** A column of numbers, in which NaN is an empty cell. */
  record Amounts(String title, IntToDoubleFunction value) implements Field {}

  static Listing empty(String reason) {
    return new Listing(reason, 0, List.of(new Words("", _ -> "")));
  }

  /** Such as "1 row" and "1,024 rows". */
  static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
