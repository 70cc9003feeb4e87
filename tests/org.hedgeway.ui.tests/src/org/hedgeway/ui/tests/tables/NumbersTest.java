package org.hedgeway.ui.tests.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.hedgeway.ui.tables.internal.sheet.Numbers;
import org.hedgeway.ui.tables.internal.sheet.Reading;
import org.hedgeway.ui.tables.internal.sheet.Reading.Mark;
import org.hedgeway.ui.tables.internal.sheet.Refusal;
import org.hedgeway.ui.tables.internal.sheet.TabText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers and cells survive the clipboard, and no number is guessed. */
class NumbersTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "12|12",
        "1.5|1.5",
        "1,5|1.5",
        "0,123|0.123",
        "1234,567|1234.567",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1,234,567|1234567",
        "1.234.567|1234567",
        "1 234,5|1234.5",
        "1\u202f234|1234",
        "1'234.5|1234.5",
        "−3|-3",
        "1,5E+03|1500",
        ".5|0.5",
        "12,5 %|0.125",
        "-0|0",
        "unlimited|Infinity"
      })
  void whatHasOneMeaningIsRead(String text, double value) {
    for (Mark mark : Mark.values()) {
      assertEquals(value, Numbers.parse(text, mark));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "abc",
        "1,23,4",
        "12 34",
        "1.2.3",
        "1,234 567",
        "NaN",
        "1d",
        "0x10",
        "-",
        ".",
        "1e999",
        "$5",
        "3/4"
      })
  void whatHasNoneIsRefused(String text) {
    assertEquals(
        List.of(), assertThrows(Refusal.class, () -> Numbers.parse(text, Mark.POINT)).offers());
  }

  @Test
  void whatHasTwoIsAskedAbout() {
    for (String text : List.of("1,234", "1.234")) {
      Refusal refusal = assertThrows(Refusal.class, () -> Numbers.parse(text, Mark.UNKNOWN));
      assertEquals(
          List.of(1.234, 1234.0),
          refusal.offers().stream()
              .map(offer -> Numbers.parse(text, offer.reading().apply(Reading.FOREIGN).mark()))
              .toList());
    }
    assertEquals(1.234, Numbers.parse("1.234", Mark.TYPED));
    assertThrows(Refusal.class, () -> Numbers.parse("1,234", Mark.TYPED));
  }

  @Test
  void anyNumberReadsBackExactly() {
    Random random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 30));
      assertEquals(value, Numbers.parse(Numbers.exact(value), Mark.POINT));
    }
    assertEquals(
        List.of("12.3457", "0.00001235", "25000000"),
        Stream.of(12.345678, 0.000012345678, 2.5e7).map(Numbers::rounded).toList());
  }

  @Test
  void blocksKeepTheirShape() {
    assertEquals(
        List.of(List.of("a", "", ""), List.of(""), List.of("b\tc", "5\" pipe")),
        TabText.parse("a\t\t\r\n\r\n\"b\tc\"\t5\" pipe\r\n"));
    List<String> names = List.of("=SUM(A1)", "'@x", "say \"hi\"", "a\nb", "'tis");
    String text = TabText.format(List.of(names.stream().map(TabText::escape).toList()));
    assertTrue(text.startsWith("'=SUM"), text);
    assertEquals(List.of(names), TabText.parse(text));
  }
}
