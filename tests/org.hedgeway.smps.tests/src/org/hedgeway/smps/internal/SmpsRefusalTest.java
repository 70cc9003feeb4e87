package org.hedgeway.smps.internal;

import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every refusal names the file, the line and what is at fault. */
class SmpsRefusalTest extends Desk {
  @ParameterizedTest(name = "{3}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "|ENDATA; |QUADOBJ| y y 2|ENDATA; 14; section 'QUADOBJ' is not supported",
        "|ENDATA; |SOS| S1 SOS s 1|ENDATA; 14; section 'SOS'",
        "|ENDATA; |CSECTION c 0.0 QUAD|ENDATA; 14; section 'CSECTION'",
        "|ENDATA; |QCMATRIX stock| y y 2|ENDATA; 14; section 'QCMATRIX'",
        "|ENDATA; |ENDATA|NAME q|QSECTION; 15; follows ENDATA",
        "|ENDATA; |; 13; before ENDATA",
        "y demand 1; y wish 1; 11; no row 'wish'",
        "y demand 1; y most 1; 11; the row 'most' of T1 holds the column 'y' of the later period T2",
        "y demand 1; y stock 2; 11; 'y' in 'stock' is given twice",
        "y demand 1; y demand 1,5; 11; '1,5', which is not a number",
        "y demand 1; y demand NaN; 11; not a number",
        "y demand 1; y demand 1e16; 11; limit of 1e15",
        "y demand 1; y demand; 11; has 2 fields",
        "y demand 1; S 'MARKER' 'SOSORG'; 11; marker SOSORG",
        "L demand; L stock; 6; 'stock' is declared twice",
        "L demand; X demand; 6; row type 'X'",
        "|ENDATA; | B2 demand 5|ENDATA; 14; second RHS set",
        "|ENDATA; | B demand 5|ENDATA; 14; given twice",
        "demand 4; demand -1e30; 13; infinite right-hand side",
        "|ENDATA; |BOUNDS| UP B z 1|ENDATA; 15; no column 'z'",
        "|ENDATA; |BOUNDS| XX B y 1|ENDATA; 15; bound type 'XX'",
        "|ENDATA; |BOUNDS| LO B y 2| UP B y 1|ENDATA; 16; bounds of 'y'",
        "|ENDATA; |BOUNDS| SC B y 1e30|ENDATA; 15; semi-continuous",
        "|ENDATA; |BOUNDS| SC B y 0|ENDATA; 15; semi-continuous",
        "ROWS; OBJSENSE UP|ROWS; 2; sense 'UP'",
        "ROWS; OBJNAME gain|ROWS; 2; no N row 'gain'"
      })
  void inTheCore(String good, String bad, int line, String words) {
    Path core = files(CORE.replace(good, bad), TIME, DEMAND);
    assertRefused(() -> read(core), "p.cor, line " + line + ":", words);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "PERIODS| x most T1| z stock T2; 4; no column 'z' in p.cor",
        "PERIODS| x most T1| y r T2; 4; no row 'r'",
        "PERIODS| y stock T1| x most T2; 4; does not come after",
        "PERIODS| x most T1| y stock T1; 4; listed twice",
        "PERIODS; 3; no period",
        "PERIODS| x most T1|LINKS; 4; section 'LINKS'",
        "PERIODS EXPLICIT| T1| T2|COLUMNS| x T1; 7; column 'y' has no period",
        "PERIODS EXPLICIT| T1| T2|COLUMNS| x T3; 6; no period 'T3'"
      })
  void inTheTimeFile(String sections, int line, String words) {
    Path core = files(CORE, "TIME|" + sections + "|ENDATA", DEMAND);
    assertRefused(() -> read(core), "p.tim, line " + line + ":", words);
  }

  @ParameterizedTest(name = "{2}")
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      value = {
        "CHANCE| G CC1 need 0.95; 2; section 'CHANCE'",
        "INDEP DISCRETE| B need 1 1|NODES; 4; section 'NODES'",
        "INDEP WEIBULL| B need 1 2; 2; distribution 'WEIBULL'",
        "INDEP SUB; 2; distribution 'SUB'",
        "BLOCKS MVNORMAL; 2; distribution 'MVNORMAL'",
        "BLOCKS LINTR; 2; distribution 'LINTR'",
        "INDEP DISCRETE| B need 1 1|SCENARIOS; 4; SCENARIOS in one file with INDEP",
        "INDEP DISCRETE| B wish 1 1; 3; no row 'wish'",
        "INDEP DISCRETE| z need 1 1; 3; no column 'z'",
        "INDEP DISCRETE| UP BND z 1 1; 3; no column 'z'",
        "INDEP DISCRETE| B need 1 T9 1; 3; no period 'T9'",
        "INDEP DISCRETE| B need 1 -1; 3; negative",
        "INDEP DISCRETE| B need 1 0; 3; all 0",
        "INDEP DISCRETE| B need 1e30 1; 3; cannot be Infinity",
        "INDEP DISCRETE| B r1 1 .5| B r1 2 .5; 3; first period",
        "INDEP DISCRETE| B r2 1 T3 1; 3; needed in T2, but becomes known only in T3",
        "INDEP DISCRETE| c r2 1 1; 3; holds the column 'c' of the later period T3",
        "INDEP DISCRETE| B need 1 T2 .5| B need 2 T3 .5; 4; another period",
        "INDEP DISCRETE ADD| UP BND c 1 1; 3; no finite upper bound of c",
        "INDEP NORMAL| B need 1 -1; 3; variance",
        "INDEP DISCRETE| B need 1 1|BLOCKS| BL b T3 1| B need 2; 6; already has a distribution, from line 3",
        "BLOCKS| B need 1; 3; no block",
        "BLOCKS| BL b T3 1| FR BND c; 4; type FR",
        "SCENARIOS| B need 1; 3; no scenario",
        "SCENARIOS| SC A Z 1 T2; 3; no scenario 'Z'",
        "SCENARIOS| SC A ROOT .5 T2| SC A ROOT .5 T2; 4; listed twice",
        "SCENARIOS| SC A ROOT 1 T2| B need 1| B need 2; 5; given twice",
        "SCENARIOS| SC A ROOT .5 T2| SC B A .5 T3| b obj 2; 5; branches only in T3",
        "SCENARIOS| SC A ROOT .5 T1| SC B A .5 T1| a obj 2; 5; differs between the scenarios",
        "SCENARIOS| SC A ROOT .5 T1| a obj 2| SC B ROOT .5 T1; 5; differs between the scenarios"
      })
  void inTheStochFile(String sections, int line, String words) {
    Path core = files(LONG_CORE, LONG_TIME, sections);
    assertRefused(() -> read(core), "p.sto, line " + line + ":", words);
  }

  @Test
  void aMissingCompanionIsNamed() throws IOException {
    Path core = files(CORE, TIME, DEMAND);
    Files.delete(folder.resolve("p.tim"));
    assertRefused(() -> read(core), "p.cor", "p.tim is missing", "smps.time=FILE");
    file("q.sto", "STOCH|ENDATA");
    assertRefused(() -> read(file("q.mps", CORE)), "q.tim is missing");
    assertRefused(() -> read(file("p.smps", "p.cor|p.tim|p.sto")), "p.smps, line 2", "p.tim");
    Files.delete(folder.resolve("p.sto"));
    assertRefused(() -> read(core), "p.sto is missing", "--scenarios FILE");
  }

  @Test
  void aCompanionAsTheInputIsExplained() {
    files(CORE, TIME, DEMAND);
    assertRefused(() -> read(folder.resolve("p.sto")), "--scenarios");
    assertRefused(() -> read(folder.resolve("p.tim")), "time file");
  }

  @ParameterizedTest
  @CsvSource({
    "costs=\"1 -3\", costs=\"1\"",
    "costs=\"1 -3\", costs=\"1 NaN\"",
    "entryColumns=\"0 0 1 1\", entryColumns=\"1 0 1 1\"",
    "entryColumns=\"0 0 1 1\", entryColumns=\"0 0 1 7\"",
    "placeRows=\"2\", placeRows=\"0\"",
    "places=\"0\", places=\"1\"",
    "stage=\"1\", stage=\"2\"",
    "probabilities=\"0.5 0.5\", probabilities=\"0.5\"",
    "senses=\"LLL\", senses=\"LLX\""
  })
  void aDamagedStudyIsNotSolved(String good, String bad) throws IOException {
    Path study = folder.resolve("s.hedgeway");
    STUDIES.write(read(files(CORE, TIME, DEMAND)), study);
    String text = Files.readString(study);
    assertNotEquals(text, text.replace(good, bad));
    Files.writeString(study, text.replace(good, bad));
    assertRefused(() -> compile(read(study)), "damaged");
  }
}
