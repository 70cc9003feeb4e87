package org.hedgeway.model.io;

/** Parses plain decimal numbers, and none of the other forms that Java knows. */
final class Decimals {
  /** A whole number of this many digits, and ten to this power, are both exact as doubles. */
  private static final int EXACT_DIGITS = 15;

  private Decimals() {}

  /** The nearest double, which is infinite on overflow; or NaN if the text is not a number. */
  static double parse(char[] text, int start, int end) {
    int i = afterSign(text, start, end);
    long mantissa = 0;
    double scale = 1;
    int digits = 0;
    boolean point = false;
    for (; i < end; i++) {
      if (isDigit(text[i])) {
        mantissa = 10 * mantissa + (text[i] - '0');
        scale *= point ? 10 : 1;
        digits++;
      } else if (text[i] == '.' && !point) {
        point = true;
      } else {
        break;
      }
    }
    if (digits == 0 || i < end && !isExponent(text, i, end)) {
      return Double.NaN;
    }
    if (i == end && digits <= EXACT_DIGITS) {
      return (text[start] == '-' ? -mantissa : mantissa) / scale;
    }
    // Adding zero turns -0.0 into 0.0.
    return Double.parseDouble(new String(text, start, end - start)) + 0.0;
  }

  private static boolean isExponent(char[] text, int start, int end) {
    int first = afterSign(text, start + 1, end);
    int i = first;
    while (i < end && isDigit(text[i])) {
      i++;
    }
    return (text[start] == 'e' || text[start] == 'E') && i > first && i == end;
  }

  private static int afterSign(char[] text, int start, int end) {
    return start < end && (text[start] == '-' || text[start] == '+') ? start + 1 : start;
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
