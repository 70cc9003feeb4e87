package org.hedgeway.smps.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.TextInput;
import org.hedgeway.smps.internal.family.ProgramRules;

/** The lines of a file in the style of MPS, up to ENDATA: headers, and data split into fields. */
final class Cards {
  /** Other solvers read a bound of this size as infinite, and so do we. */
  private static final double INFINITE = 1e20;

  /** Where the fields of fixed MPS start and end. */
  private static final int[] FIXED = {1, 3, 4, 12, 14, 22, 24, 36, 39, 47, 49, 61};

  private static final int LONGEST_QUOTE = 60;
  private static final Set<String> TITLES = Set.of("NAME", "TIME", "STOCH");
  private static final Set<String> ENDS = Set.of("ENDATA", "ENDDATA");
  private static final Set<String> WITH_ARGUMENTS =
      Set.of("OBJSENSE", "OBJSENS", "OBJNAME", "PERIODS", "INDEP", "BLOCKS", "SCENARIOS");
  private static final Set<String> NAMED_SETS = Set.of("RHS", "RANGES", "BOUNDS");

  private final Path file;
  private final TextInput input;
  private final Set<String> sections;
  private final boolean fixed;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> fields = new ArrayList<>();
  private String section = "";
  private boolean header;
  private boolean dataIndented;

  private Cards(Path file, TextInput input, Set<String> sections, boolean fixed) {
    this.file = file;
    this.input = input;
    this.sections = sections;
    this.fixed = fixed;
  }

  /**
   * Reads a file with fields between blanks or, if that fails, with fields in the columns of fixed
   * MPS, where names may hold blanks. The fault reported is that of the attempt that got further.
   *
   * @param sections the headers that the reader knows, beside the title and ENDATA
   */
  static <T> T read(
      Path file, Set<String> sections, Consumer<String> warnings, Function<Cards, T> reader) {
    InputException furthest = null;
    long reached = 0;
    for (boolean fixed : new boolean[] {false, true}) {
      try (TextInput input = TextInput.openUnpacking(file)) {
        Cards cards = new Cards(file, input, sections, fixed);
        try {
          T result = reader.apply(cards);
          cards.warnings.forEach(warnings);
          return result;
        } catch (InputException e) {
          if (furthest == null || cards.line() > reached) {
            furthest = e;
            reached = cards.line();
          }
        }
      }
    }
    throw Objects.requireNonNull(furthest);
  }

  /** Moves to the next header or data line, and tells whether it comes before ENDATA. */
  boolean next() {
    if (!advance()) {
      throw input.lineNumber() == 1 && section.isEmpty()
          ? error("the file is empty", "Give a file that ends with ENDATA.")
          : error(
              "the file ends here, before ENDATA",
              "It may have been cut short: restore the rest, or end it with ENDATA.");
    }
    boolean indented = input.text().charAt(0) <= ' ';
    header = looksLikeHeader(indented);
    if (!header) {
      if (section.isEmpty() || TITLES.contains(section)) {
        throw error(
            quoted(0) + " stands before the first section",
            "Put a header above it, or start a comment with *.");
      }
      dataIndented = indented;
      if (fixed) {
        splitInColumns(input.text());
      }
      return true;
    }
    boolean title = section.isEmpty() && TITLES.contains(word(0));
    section = word(0);
    if (ENDS.contains(section)) {
      if (advance()) {
        throw error(quoted(0) + " follows ENDATA", "Remove it, or move it before ENDATA.");
      }
      return false;
    }
    if (!title && !sections.contains(section)) {
      throw error(
          "the section " + quoted(0) + " is not supported in this file",
          "Use only " + String.join(", ", sections.stream().sorted().toList()) + ".");
    }
    return true;
  }

  private boolean advance() {
    while (input.nextLine()) {
      fields.clear();
      for (int i = 0; i < input.fields() && !input.field(i).equals("$"); i++) {
        fields.add(input.field(i));
      }
      boolean comment =
          fields.isEmpty()
              || get(0).startsWith("*") && (input.text().charAt(0) > ' ' || !couldBeData());
      if (!comment) {
        return true;
      }
    }
    return false;
  }

  /** A name may start with a star, so an indented line that does is data if it reads like data. */
  private boolean couldBeData() {
    return get(0).length() > 1 && size() > 2 && isNumber(size() - 1);
  }

  /** Headers start in the first column and data does not, but editors and writers break both. */
  private boolean looksLikeHeader(boolean indented) {
    if (indented && size() > 3 && !section.isEmpty()) {
      return false;
    }
    String word = word(0);
    if (TITLES.contains(word) && section.isEmpty()) {
      return true;
    }
    boolean numbers = size() > 1 && isNumber(size() - 1);
    if (sections.contains(word) || ENDS.contains(word)) {
      return size() == 1
          || !numbers
              && (WITH_ARGUMENTS.contains(word)
                  || !indented && (dataIndented || NAMED_SETS.contains(word)));
    }
    if (indented || numbers || section.startsWith("OBJ")) {
      return false;
    }
    boolean opening = section.isEmpty() || TITLES.contains(section);
    return dataIndented || opening || size() == 1 && !section.equals("PERIODS");
  }

  /** Takes the fields from their fixed columns, unless something stands between those. */
  private void splitInColumns(String text) {
    List<String> found = new ArrayList<>();
    int end = 0;
    for (int f = 0; f < FIXED.length && end < text.length(); f += 2) {
      int start = Math.min(FIXED[f], text.length());
      if (!text.substring(end, start).isBlank()) {
        return;
      }
      end = Math.min(FIXED[f + 1], text.length());
      String field = text.substring(start, end).strip();
      if (field.startsWith("$") && (FIXED[f] == 14 || FIXED[f] == 39)) {
        end = text.length();
      } else if (!field.isEmpty()) {
        found.add(field);
      }
    }
    if ((end == text.length() || text.charAt(end) == ' ') && !found.isEmpty()) {
      fields.clear();
      fields.addAll(found);
    }
  }

  boolean isHeader() {
    return header;
  }

  /** The last header's first word, in upper case. */
  String section() {
    return section;
  }

  int size() {
    return fields.size();
  }

  String get(int field) {
    return fields.get(field);
  }

  /** A field as a keyword: in upper case and without quotes. */
  String word(int field) {
    return get(field).replace("'", "").replace("\"", "").toUpperCase(Locale.ROOT);
  }

  /** The fields from this one on, with one blank between them. */
  String rest(int field) {
    return String.join(" ", fields.subList(field, size()));
  }

  String quoted(int field) {
    String text = get(field);
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  /** Checks that the line has from least to most fields. */
  void expect(int least, int most, String layout) {
    if (size() < least || size() > most) {
      throw misshapen(layout);
    }
  }

  InputException misshapen(String layout) {
    return error(
        "this line of " + section + " has " + size() + (size() == 1 ? " field" : " fields"),
        "Write it as: " + layout + ".");
  }

  boolean isNumber(int field) {
    return !Double.isNaN(parse(get(field)));
  }

  /** A number of any size, which is infinite from 1e20 on. */
  double bound(int field, String what) {
    double value = parse(get(field));
    if (Double.isNaN(value)) {
      throw error(
          what + " is " + quoted(field) + ", which is not a number",
          "Write a number such as 1250 or 12.5, with a point for decimals and no other marks.");
    }
    return Math.abs(value) < INFINITE ? value : Math.copySign(Double.POSITIVE_INFINITY, value);
  }

  /** A number within the limit of costs and entries. */
  double number(int field, String what) {
    double value = bound(field, what);
    if (Math.abs(value) > ProgramRules.LARGEST) {
      throw error(what + " is " + quoted(field) + ", over the limit of 1e15", "Scale the model.");
    }
    return value;
  }

  double probability(int field) {
    double value = number(field, "the probability");
    if (value < 0) {
      throw error(
          "the probability is " + quoted(field) + ", which is negative", "Write zero or more.");
    }
    return value;
  }

  /** A decimal, whose exponent may be Fortran's D, or a word for infinity. Otherwise NaN. */
  private static double parse(String text) {
    char last = text.charAt(text.length() - 1);
    if (last != '.' && (last < '0' || last > '9')) {
      return text.length() < 10 && text.toLowerCase(Locale.ROOT).matches("[+-]?inf(inity)?")
          ? text.charAt(0) == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY
          : Double.NaN;
    }
    for (int i = 0; i < text.length(); i++) {
      if ((i == 0 ? "0123456789+-." : "0123456789+-.eEdD").indexOf(text.charAt(i)) < 0) {
        return Double.NaN;
      }
    }
    try {
      return Double.parseDouble(text.replace('d', 'e').replace('D', 'e')) + 0.0;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  Path file() {
    return file;
  }

  int line() {
    return (int) input.lineNumber();
  }

  InputException error(String fault, String remedy) {
    return input.error(fault, remedy);
  }

  /** Warns about a line, once the whole file has been read. */
  void warn(int line, String text) {
    warnings.add(file + ", line " + line + ": " + text);
  }
}
