package org.hedgeway.smps.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The core file and the time file, in each of their forms. */
class CoreTest extends Desk {
  private Study model(String sense, String sections) {
    return read(file("m.mps", "NAME|OBJSENSE " + sense + "|" + sections + "|ENDATA"));
  }

  /** The least and the greatest x with -7.5 <= x <= 9.5 and these bounds. */
  @ParameterizedTest
  @CsvSource({
    "UP B x 4, 0, 4",
    "LO B x -2, -2, 9.5",
    "FX B x 3, 3, 3",
    "FR B x, -7.5, 9.5",
    "MI B x, -7.5, 9.5",
    "MI B x| UP B x 2, -7.5, 2",
    "UP B x 2| PL B x, 0, 9.5",
    "BV B x, 0, 1",
    "BV B x 1, 0, 1",
    "BV x, 0, 1",
    "LI B x -8, -7, 9",
    "UI B x 4.5, 0, 4",
    "UP x -2, -7.5, -2",
    "LO B x -1e30| UP B x Infinity, -7.5, 9.5",
    "up B x 0.4D+1, 0, 4",
    "LO B x 2| SC B x 5, 0, 5",
    "LO B x 10| SC B x 12, 0, 0",
    "LO B x 2| SI B x 5.5, 0, 5"
  })
  void bounds(String bounds, double least, double greatest) {
    String sections =
        "ROWS| N z| G low| L high|COLUMNS| x z 1 low 1| x high 1|RHS| low -7.5 high 9.5|BOUNDS| ";
    assertOptimum(least, model("MIN", sections + bounds));
    assertOptimumEverywhere(greatest, model("MAX", sections + bounds));
  }

  @ParameterizedTest
  @CsvSource({
    "L, 3, 7, 10",
    "L, -3, 7, 10",
    "G, 3, 10, 13",
    "G, -3, 10, 13",
    "E, 3, 10, 13",
    "E, -3, 7, 10",
    "L, 0, 10, 10"
  })
  void ranges(String sense, String range, double least, double greatest) {
    String sections =
        "ROWS| N z| " + sense + " r|COLUMNS| x z 1 r 1|RHS| B r 10|RANGES| R r " + range;
    assertOptimum(least, model("MIN", sections));
    assertOptimumEverywhere(greatest, model("MAXIMIZE", sections));
  }

  @Test
  void markedColumnsAreWholeAndBinaryWithoutBounds() {
    String sections =
        "ROWS| N z| L r|COLUMNS| M 'MARKER' 'INTORG'| x z 2 r 1| M 'MARKER' 'INTEND'| y z 1 r 1|RHS| B r 3.5";
    assertOptimumEverywhere(6.5, model("MAX", sections + "|BOUNDS| PL B x"));
    warnings.clear();
    assertOptimum(4.5, model("MAX", sections));
    assertTrue(warnings.getLast().contains("read as binary ('x')"), warnings.toString());
  }

  @Test
  void theNamedObjectiveIsMaximisedWithItsConstant() {
    String core =
        CORE.replace("ROWS|", "OBJSENSE|  MAX|OBJNAME|  gain|ROWS|")
            .replace(" L most", " N gain| L most")
            .replace(" x stock -1", " x stock -1 gain -1")
            .replace(" y demand 1", " y demand 1 gain 4")
            .replace("|ENDATA", "| B gain -100|ENDATA");
    assertOptimumEverywhere(100 - 6 + 4 * 4, read(files(core, TIME, DEMAND)));
    // The constant counts once even if the probabilities sum to 0.8.
    assertOptimum(100 - 6 + 4 * 3.2, read(files(core, TIME, DEMAND.replace("0.5", "0.4"))));
  }

  @Test
  void fixedColumnsAllowBlanksInNames() {
    String core =
        """
        NAME          MY SHOP
        ROWS
         N  NET COST
         L  IN STOCK
         L  DEM AND
        COLUMNS
            BUY NOW   NET COST             1   IN STOCK            -1
            SELL IT   NET COST            -3   IN STOCK             1
            SELL IT   DEM AND              1   $ one for one
        RHS
                      DEM AND              4
        ENDATA
        """;
    String time =
        """
        TIME
        PERIODS
            BUY NOW   NET COST                 DAY 1
            SELL IT   IN STOCK                 DAY 2
        ENDATA
        """;
    String stoch =
        """
        INDEP         DISCRETE
            RHS       DEM AND              2   DAY 2              0.5
            RHS       DEM AND              6   DAY 2              0.5
        """;
    assertOptimumEverywhere(-6, read(files(core, time, stoch)));
    assertEquals(
        "BUY NOW", compile(read(folder.resolve("saved.hedgeway"))).labels().getFirst().name());
  }

  @Test
  void anExplicitTimeFileNeedsNoOrderInTheCore() {
    String core =
        "NAME|ROWS| L demand| N obj| L most| L stock|COLUMNS| y obj -3 stock 1| x obj 1 most 1"
            + "| y demand 1| x stock -1|RHS| B most 100 demand 4|ENDATA";
    String time =
        "TIME|PERIODS EXPLICIT| T1| T2|ROWS| obj T1| stock T2| most T1| demand T2|COLUMNS| y T2| x T1|ENDATA";
    assertOptimumEverywhere(-6, read(files(core, time, DEMAND)));
  }

  @Test
  void filesAsPeopleSaveThemReadLikeCleanOnes() throws IOException {
    List<UnaryOperator<String>> habits =
        List.of(
            text -> text.replace("\n", "\r\n") + "\r\n\r\n",
            text -> text.replace(' ', '\t'),
            text -> text.replace("\n ", "\n"),
            text -> "  " + text.replace("\n", " \n  "),
            text -> "* Caf\u00e9 \u00a9\n" + text.replace("\nENDATA", "\n*ROWS\n  * why\nENDATA"),
            text -> text.replaceFirst("^\\w+( shop)?", "NAME another"),
            text -> text.substring(text.indexOf('\n') + 1));
    for (UnaryOperator<String> habit : habits) {
      Path core = files(CORE, TIME, DEMAND);
      for (String name : List.of("p.cor", "p.tim", "p.sto")) {
        Path file = folder.resolve(name);
        Files.writeString(file, habit.apply(Files.readString(file)), StandardCharsets.ISO_8859_1);
      }
      assertOptimum(-6, read(core));
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void packedFilesAreFoundAndRead() throws IOException {
    files(CORE, TIME, DEMAND);
    for (String name : List.of("p.cor", "p.tim", "p.sto")) {
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(folder.resolve(name + ".gz")))) {
        Files.copy(folder.resolve(name), out);
      }
      Files.delete(folder.resolve(name));
    }
    assertOptimum(-6, read(folder.resolve("p.cor.gz")));
    byte[] whole = Files.readAllBytes(folder.resolve("p.sto.gz"));
    Files.write(folder.resolve("p.sto.gz"), Arrays.copyOf(whole, whole.length / 2));
    assertRefused(() -> read(folder.resolve("p.cor.gz")), "p.sto.gz", "cut short");
  }

  @Test
  void namedCompanionsComeBeforeThoseBesideTheCore() {
    Path core = files(CORE, "broken", "broken");
    Settings time = Settings.DEFAULTS.with("smps.time", file("a.txt", TIME).toString());
    Path stoch = file("b.txt", "STOCH|" + DEMAND + "|ENDATA");
    assertOptimum(-6, STUDIES.read(core, stoch, null, time, warnings::add));
  }
}
