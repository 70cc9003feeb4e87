package org.hedgeway.core.option;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hedgeway.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Options read what users type, and refuse the rest with the range. */
class OptionTest {
  private enum Mode {
    PLAIN,
    IN_OUT
  }

  private static final Option<Integer> COUNT = Option.integer("count", 3, 1, 9, "");
  private static final Option<Mode> MODE = Option.choice("mode", Mode.IN_OUT, "");

  @Test
  void readsValuesAndDefaults() {
    assertEquals(7, Settings.DEFAULTS.with("count", " 7 ").get(COUNT));
    assertEquals(3, Settings.DEFAULTS.get(COUNT));
    assertEquals(Mode.PLAIN, MODE.parse("Plain"));
    assertEquals("in-out", MODE.defaultText());
    assertFalse(Option.flag("on", true, "").parse("no"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "10", "2.5", "NaN", "3f", "", "many"})
  void refusesAValueOutsideTheRange(String text) {
    assertTrue(
        assertThrows(InputException.class, () -> COUNT.parse(text))
            .getMessage()
            .endsWith("Give a whole number from 1 to 9."));
  }

  @Test
  void listsTheKeysForAnUnknownOne() {
    Settings typo = Settings.DEFAULTS.with("cuont", "2");
    assertTrue(
        assertThrows(InputException.class, () -> typo.validate(List.of(COUNT, MODE)))
            .getMessage()
            .endsWith("count, mode."));
  }
}
