package org.hedgeway.core.option;

import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.hedgeway.core.InputException;

/** The values that a user gave to options, as typed. Immutable. */
public record Settings(Map<String, String> values) implements Serializable {
  /** Every option at its default. */
  public static final Settings DEFAULTS = new Settings(Map.of());

  public Settings {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** The option's value, or its default. */
  public <T> T get(Option<T> option) {
    String text = values.get(option.key());
    return text == null ? option.defaultValue() : option.parse(text);
  }

  /** These settings with one value added or replaced. */
  public Settings with(String key, String value) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(key, value);
    return new Settings(changed);
  }

  /**
   * Checks every value against the options that apply.
   *
   * @throws InputException for an unknown key or a value out of range
   */
  public void validate(Collection<Option<?>> known) {
    Map<String, Option<?>> byKey = new TreeMap<>();
    known.forEach(option -> byKey.put(option.key(), option));
    values.forEach((key, text) -> {
      Option<?> option = byKey.get(key);
      if (option == null) {
        throw new InputException(
            "there is no option '" + key + "' here",
            byKey.isEmpty()
                ? "Leave it out."
                : "Choose one of: " + String.join(", ", byKey.keySet()) + ".");
      }
      option.parse(text);
    });
  }
}
