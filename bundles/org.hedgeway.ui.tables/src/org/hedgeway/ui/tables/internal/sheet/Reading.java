package org.hedgeway.ui.tables.internal.sheet;

import java.text.DecimalFormatSymbols;
import java.util.Locale;

/**
 * How text is read where it could mean more than one thing.
 *
 * @param createMissing whether a name that is not known makes a new element
 */
public record Reading(Mark mark, boolean createMissing) {
  /** What is known of the decimal mark. It only matters for numbers like 1,234 and 1.234. */
  public enum Mark {
    /** Nothing, so both are refused. */
    UNKNOWN,
    /** A point is the decimal mark, as in the tables, but a comma could be one too. */
    TYPED,
    POINT,
    COMMA
  }

  /** For text from another program. */
  public static final Reading FOREIGN = new Reading(Mark.UNKNOWN, false);

  /** For text that a table wrote. */
  public static final Reading OWN = new Reading(Mark.POINT, false);

  /** For text from the keyboard. Where commas are the custom, 1.234 may well be a thousand. */
  public static Reading typed() {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    boolean points = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == '.';
    return points ? new Reading(Mark.TYPED, false) : FOREIGN;
  }

  Reading with(Mark known) {
    return new Reading(known, createMissing);
  }

  Reading creating() {
    return new Reading(mark, true);
  }
}
