package org.hedgeway.core.option;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.hedgeway.core.InputException;

/** A setting that users may change: its key, type, default, range and help. */
public final class Option<T> {
  /** The kind of value, from which a form picks its widget. */
  public enum Type {
    FLAG,
    INTEGER,
    NUMBER,
    CHOICE,
    TEXT
  }

  private final String key;
  private final Type type;
  private final T defaultValue;
  private final String range;
  private final List<String> choices;
  private final String help;
  private final Function<String, Optional<T>> parser;

  private Option(
      String key,
      Type type,
      T defaultValue,
      String range,
      List<String> choices,
      String help,
      Function<String, Optional<T>> parser) {
    this.key = key;
    this.type = type;
    this.defaultValue = defaultValue;
    this.range = range;
    this.choices = choices;
    this.help = help;
    this.parser = parser;
  }

  /** An option that is on or off. */
  public static Option<Boolean> flag(String key, boolean defaultValue, String help) {
    return new Option<>(
        key,
        Type.FLAG,
        defaultValue,
        "true or false",
        List.of(),
        help,
        text ->
            switch (text.toLowerCase(Locale.ROOT)) {
              case "true", "on", "yes", "1" -> Optional.of(true);
              case "false", "off", "no", "0" -> Optional.of(false);
              default -> Optional.empty();
            });
  }

  /** A whole number from min to max, inclusive. */
  public static Option<Integer> integer(
      String key, int defaultValue, int min, int max, String help) {
    String range = "a whole number from " + min + " to " + max;
    return new Option<>(
        key,
        Type.INTEGER,
        defaultValue,
        range,
        List.of(),
        help,
        text -> decimal(text, min, max).filter(v -> v == Math.rint(v)).map(Double::intValue));
  }

  /** A number from min to max, inclusive and finite. */
  public static Option<Double> number(
      String key, double defaultValue, double min, double max, String help) {
    String range = "a number from " + plain(min) + " to " + plain(max);
    return new Option<>(
        key, Type.NUMBER, defaultValue, range, List.of(), help, text -> decimal(text, min, max));
  }

  /** One constant of an enum, written in lower case with hyphens. */
  public static <E extends Enum<E>> Option<E> choice(String key, E defaultValue, String help) {
    List<E> constants = List.of(defaultValue.getDeclaringClass().getEnumConstants());
    List<String> names = constants.stream().map(Option::spell).toList();
    return new Option<>(
        key,
        Type.CHOICE,
        defaultValue,
        "one of " + String.join(", ", names),
        names,
        help,
        text -> constants.stream().filter(c -> spell(c).equalsIgnoreCase(text)).findFirst());
  }

  /** Any text. */
  public static Option<String> text(String key, String defaultValue, String help) {
    return new Option<>(key, Type.TEXT, defaultValue, "any text", List.of(), help, Optional::of);
  }

  public String key() {
    return key;
  }

  public Type type() {
    return type;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** The default as a user would type it. */
  public String defaultText() {
    if (defaultValue instanceof Enum<?> constant) {
      return spell(constant);
    }
    return defaultValue instanceof Double number ? plain(number) : String.valueOf(defaultValue);
  }

  /** The values allowed, in words. */
  public String range() {
    return range;
  }

  /** The values of a choice. Empty for the other types. */
  public List<String> choices() {
    return choices;
  }

  public String help() {
    return help;
  }

  /**
   * Reads a value as the user typed it.
   *
   * @throws InputException if it is not in the range
   */
  public T parse(String text) {
    return parser
        .apply(text.strip())
        .orElseThrow(() ->
            new InputException(
                "the option " + key + " cannot be '" + text + "'", "Give " + range + "."));
  }

  private static Optional<Double> decimal(String text, double min, double max) {
    try {
      double value = new BigDecimal(text).doubleValue();
      return value >= min && value <= max ? Optional.of(value) : Optional.empty();
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }

  private static String spell(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
