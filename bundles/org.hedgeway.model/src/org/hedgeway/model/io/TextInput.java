package org.hedgeway.model.io;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hedgeway.core.InputException;

/**
 * A text file, read one line at a time and split into fields, which count from 0. The encoding, the
 * kind of line end, the kind of blank and blank lines make no difference. Every fault is an {@link
 * InputException} with the file and the line.
 *
 * <p>Where a method takes {@code what}, that names the field for the user, as in "the capacity".
 */
public final class TextInput implements AutoCloseable {
  private static final int BUFFER = 1 << 15;
  private static final int LONGEST_LINE = 1 << 25;
  private static final int HEAD_LINES = 100;
  private static final int LONGEST_QUOTE = 40;
  private static final char CONTROL_Z = 0x1A;

  private final Path file;
  private final Reader reader;
  private final char[] buffer = new char[BUFFER];
  private int position;
  private int filled;
  private boolean afterReturn;
  private long linesRead;
  private long lineNumber;
  private char[] line = new char[256];
  private int length;
  private int[] bounds = new int[64];
  private int fields;

  private TextInput(Path file, Reader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** Opens a file, before its first line. */
  public static TextInput open(Path file) {
    try {
      return new TextInput(file, Decoding.open(file));
    } catch (IOException e) {
      throw Decoding.unreadable(file, e);
    }
  }

  /** Opens a file that may be packed with gzip. */
  public static TextInput openUnpacking(Path file) {
    try {
      return new TextInput(file, Decoding.open(file, true));
    } catch (IOException e) {
      throw Decoding.unreadable(file, e);
    }
  }

  /** The first lines that are not blank, stripped; the last may be cut. None if it is not text. */
  public static List<String> head(Path file) {
    try (TextInput input = open(file)) {
      input.fill();
      char[] text = Arrays.copyOf(input.buffer, input.filled);
      for (int i = 0; i < text.length; i++) {
        if (isBinary(text[i])) {
          return List.of();
        }
        text[i] = text[i] != '\n' && text[i] != '\r' && isBlank(text[i]) ? ' ' : text[i];
      }
      return new String(text)
          .lines()
          .map(String::strip)
          .filter(s -> !s.isEmpty())
          .limit(HEAD_LINES)
          .toList();
    }
  }

  /** Moves to the next line that is not blank, and tells whether there was one. */
  public boolean nextLine() {
    while (readLine()) {
      splitAt("");
      if (fields > 0) {
        lineNumber = linesRead;
        return true;
      }
    }
    fields = 0;
    return false;
  }

  /** Moves to the next line that is not blank, which must exist. */
  public void expectLine(String what) {
    if (!nextLine()) {
      throw endedBefore(what);
    }
  }

  /** The fault of a file that ends too early. */
  public InputException endedBefore(String what) {
    return lineNumber == 0
        ? error("the file is empty", "Give a file that holds " + what + ".")
        : error(
            "the file ends here, before " + what,
            "It may have been cut short: restore the rest, or correct the sizes that it states.");
  }

  /** Checks that nothing follows the last thing that the file should hold. */
  public void expectEnd(String last) {
    if (nextLine()) {
      throw error(
          "there is more data after " + last,
          "Remove it, or correct the sizes that the file states.");
    }
  }

  /** Splits this line again, so that each of these marks is a field of its own. */
  public void splitAt(String marks) {
    fields = 0;
    int i = 0;
    while (i < length) {
      int start = i++;
      if (isBlank(line[start])) {
        continue;
      }
      if (marks.indexOf(line[start]) < 0) {
        while (i < length && !isBlank(line[i]) && (marks.isEmpty() || marks.indexOf(line[i]) < 0)) {
          i++;
        }
      }
      if (2 * fields == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      }
      bounds[2 * fields] = start;
      bounds[2 * fields++ + 1] = i;
    }
  }

  /** The number of the last line that was not blank, counted from 1. */
  public long lineNumber() {
    return Math.max(1, lineNumber);
  }

  /** The number of fields on this line. */
  public int fields() {
    return fields;
  }

  /** Checks the number of fields against a layout such as "origin destination demand". */
  public void expectFields(int count, String what, String layout) {
    if (fields != count) {
      throw error(
          what + " has " + fields + (fields == 1 ? " field" : " fields") + ", not " + count,
          "Write it as: " + layout + ".");
    }
  }

  /** This line with every blank as one space, for formats in which columns count. */
  public String text() {
    char[] text = Arrays.copyOf(line, length);
    for (int i = 0; i < length; i++) {
      text[i] = isBlank(text[i]) ? ' ' : text[i];
    }
    int mark = length > 0 && line[0] == 0xFEFF ? 1 : 0;
    return new String(text, mark, length - mark);
  }

  /** A field as it is written. */
  public String field(int index) {
    Objects.checkIndex(index, fields);
    return new String(line, bounds[2 * index], bounds[2 * index + 1] - bounds[2 * index]);
  }

  /** A field in quotes for a message, shortened if it is long. */
  public String quoted(int index) {
    String text = field(index);
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  /** A finite decimal number, with an exponent or without. */
  public double number(int index, String what) {
    Objects.checkIndex(index, fields);
    double value = Decimals.parse(line, bounds[2 * index], bounds[2 * index + 1]);
    if (Double.isNaN(value)) {
      throw error(
          what + " is " + quoted(index) + ", which is not a number",
          "Write a number such as 1250 or 12.5, with a point for decimals and no other marks.");
    }
    if (Double.isInfinite(value)) {
      throw error(
          what + " is " + quoted(index) + ", which is too large", "Write a smaller number.");
    }
    return value;
  }

  /** A number that is zero or more. */
  public double nonNegative(int index, String what) {
    double value = number(index, what);
    if (value < 0) {
      throw error(what + " is " + quoted(index) + ", which is negative", "Write zero or more.");
    }
    return value;
  }

  /** A size that the file claims. It is within its limit, but must not be allocated on trust. */
  public int size(int index, int least, Limit limit) {
    String what = "the number of " + limit.unit();
    double value = number(index, what);
    if (value > limit.most()) {
      throw error(
          what + " is " + quoted(index) + ", over " + limit.describe(),
          "Correct it, or use a smaller problem.");
    }
    if (value < least || value != Math.rint(value)) {
      throw error(what + " is " + quoted(index), "Write a whole number, at least " + least + ".");
    }
    return (int) value;
  }

  /** A fault of this line. */
  public InputException error(String fault, String remedy) {
    return new InputException(file, lineNumber(), fault, remedy);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw Decoding.unreadable(file, e);
    }
  }

  private boolean readLine() {
    length = 0;
    linesRead++;
    while (position < filled || fill()) {
      char c = buffer[position++];
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (secondHalf) {
        continue;
      }
      if (c == '\n' || c == '\r') {
        return true;
      }
      if (isBinary(c)) {
        throw new InputException(
            file,
            linesRead,
            "the file holds binary data or control characters",
            "Unpack the file if it is compressed, or save it as plain text.");
      }
      if (length == line.length) {
        growLine();
      }
      line[length++] = c;
    }
    return length > 0;
  }

  private void growLine() {
    if (length >= LONGEST_LINE) {
      throw new InputException(
          file,
          linesRead,
          "the line is longer than the limit of " + LONGEST_LINE + " characters",
          "Check that the file has kept its line ends.");
    }
    line = Arrays.copyOf(line, 2 * length);
  }

  private boolean fill() {
    try {
      position = 0;
      filled = Math.max(0, reader.read(buffer));
      return filled > 0;
    } catch (IOException e) {
      throw Decoding.unreadable(file, e);
    }
  }

  private static boolean isBinary(char c) {
    return c < ' ' && (c < '\t' || c > '\r') && c != CONTROL_Z;
  }

  /** Blanks include the non-breaking and zero-width spaces, byte-order marks and Ctrl-Z. */
  private static boolean isBlank(char c) {
    return c <= ' ' || c > '~' && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B);
  }
}
