package org.hedgeway.smps.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hedgeway.core.program.Block;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.run.Status;
import org.hedgeway.model.Fingerprint;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of randomness, against optima that follow from the slopes of the expected cost. */
class StochTest extends Desk {
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "no randomness, * none, -8",
    "right-hand side, INDEP DISCRETE| RHS demand 2 0.5| RIGHT demand 6 0.5, -6",
    "added, INDEP DISCRETE ADD| B demand -2 0.5| B demand 2 0.5, -6",
    "multiplied, INDEP DISCRETE MULTIPLY| B demand 0.5 0.5| B demand 1.5 0.5, -6",
    // Demands 2, 4, 4, 6: order 4 and sell 3.5.
    "added twice, INDEP DISCRETE ADD| B demand -1 .5| B demand 1 .5|INDEP DISCRETE ADD| B demand -1 .5| B demand 1 .5, -6.5",
    "cost, INDEP DISCRETE| y obj -1 .5| y obj -7 .5, -12",
    "upper bound, INDEP DISCRETE| UP BND y 1 T2 .5| UP BND y 3 T2 .5, -3",
    "lifted bound, INDEP DISCRETE| UP y 2 .5| UP y 1e30 .5, -5",
    "fixed bound, INDEP DISCRETE| FX BND y 1 .9| FX BND y 3 .1, -0.6",
    "lower bound, BLOCKS DISCRETE| BL b T2 .5| y obj 1| LO BND y 3| BL b T2 .5| LO BND y 1, 5",
    "range, SCENARIOS| SC s ROOT .5 T2| y obj 1| RANGES demand 1| SC t ROOT .5 T2| y obj 1, 4.5",
    // Order 2 and sell 1 or 4.
    "technology, INDEP DISCRETE| x stock -0.5 .5| x stock -2 .5, -5.5",
    "recourse matrix, INDEP DISCRETE| y demand 1 .5| y demand 2 .5, -5",
    // With y + x <= 4 or y <= 4, order 2 and sell 2.
    "entry that the core lacks, INDEP DISCRETE| x demand 1 .5| x demand 0 .5, -4",
    "constant, INDEP DISCRETE| B obj 10 .5| B obj 20 .5, -23",
    // Price and demand independent: 6 - 4 * 4. Together they would give 6 - 22.
    "two factors, INDEP DISCRETE| y obj -1 .5| B demand 2 .5| y obj -7 .5| B demand 6 .5, -10",
    "block, BLOCKS DISCRETE| BL b T2 .5| y obj -1| B demand 2| BL b T2 .5| y obj -7| B demand 6, -16",
    "block from its first outcome, BLOCKS| BL b T2 .5| y obj -5| B demand 2| BL b T2 .5| B demand 6, -14",
    "added block, BLOCKS DISCRETE ADD| BL b T2 .5| B demand -2| BL b T2 .5| B demand 2, -6",
    "inherited scenario, SCENARIOS| SC s 'ROOT' .5 T1| y obj -5| B demand 2| SC t s .5 T2| B demand 6, -14",
    "scenario with no entry, SCENARIOS DISCRETE| SC s ROOT .5 T2| B demand 2| SC t ROOT .5 T2, -5",
    "added to the core, SCENARIOS DISCRETE ADD| SC s ROOT .5 T2| B demand -2| SC t s .5 T2| B demand 2, -6",
    "restated first stage, SCENARIOS| SC s ROOT .5 T1| x obj 2 most 50| SC t s .5 T2| B demand 6, -2",
    // Probabilities as written: order 6 and sell 2 * 0.4 + 6 * 0.4.
    "short sum, INDEP DISCRETE| B demand 2 .4| B demand 6 .4, -3.6"
  })
  void twoStages(String name, String sections, double optimum) {
    assertOptimumEverywhere(optimum, read(files(CORE, TIME, sections)));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "known late, INDEP DISCRETE| B need 2 T3 .5| B need 6 T3 .5, 7",
    "known when needed, INDEP DISCRETE| B need 2 .5| B need 6 .5, 7",
    "known early, INDEP DISCRETE| B need 2 T2 .5| B need 6 T2 .5, 5",
    // At the price 1 buy 6; at 2 buy 2 and then 4 more half of the time: 1 + (6 + 10) / 2.
    "a factor in each stage, BLOCKS| BL p T2 .5| b obj 1| BL p T2 .5| b obj 2| BL n T3 .5| B need 2| BL n T3 .5| B need 6, 9",
    "the same tree listed, SCENARIOS| SC A ROOT .25 T1| B need 2| SC B A .25 T3| B need 6| SC C A .25 T2| b obj 2| SC D C .25 T3| b obj 2| B need 6, 9",
    "branching early, SCENARIOS| SC A ROOT .5 T2| B need 2| SC B A .5 T2| B need 6, 5",
    "branching late from the core, SCENARIOS| SC A ROOT .5 T3| B need 2| SC B ROOT .5 T3| B need 6, 7",
    "listed with a short sum, SCENARIOS| SC A ROOT .45 T2| B need 2| SC B A .45 T3| B need 6, 6.3",
    "an early factor with a short sum, INDEP DISCRETE| B need 2 T2 .4| B need 6 T2 .4, 4.2",
    "a late factor with a short sum, INDEP DISCRETE| B need 4 T2 1| c obj 0.5 T3 .8, 2.6",
    "factors with a short sum, INDEP DISCRETE| b obj 1 .9| B need 2 .4| B need 6 .4, 6.4"
  })
  void threeStages(String name, String sections, double optimum) {
    assertOptimumEverywhere(optimum, read(files(LONG_CORE, LONG_TIME, sections)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "extensive", "benders"})
  void oddProgramsGetTheRightAnswer(String solver) {
    assertEquals(-8, solve(read(file("alone.mps", CORE)), solver).objective(), 1e-6);
    assertEquals(
        -23,
        solve(read(files(CORE, TIME, "INDEP DISCRETE| B obj 10 .5| B obj 20 .5")), solver)
            .objective(),
        1e-5);
    String crossed = "BLOCKS| BL b T2 .5| LO BND y 1| BL b T2 .5| UP BND y 0.5";
    assertEquals(Status.INFEASIBLE, solve(read(files(CORE, TIME, crossed)), solver).status());
    String noWhole = CORE.replace("ENDATA", "BOUNDS| LI B x 0.2| UI B x 0.8|ENDATA");
    assertEquals(Status.INFEASIBLE, solve(read(files(noWhole, TIME, DEMAND)), solver).status());
    String endless = "BLOCKS| BL b T2 1| B stock 1e30| B demand 1e30";
    assertEquals(Status.UNBOUNDED, solve(read(files(CORE, TIME, endless)), solver).status());
  }

  @Test
  void aSumFarFromOneIsWarnedOf() {
    read(files(CORE, TIME, DEMAND.replace("0.5", "0.4")));
    assertEquals(1, warnings.size());
    assertTrue(
        warnings.getFirst().contains("p.sto, line 3") && warnings.getFirst().contains("0.8"));
  }

  @Test
  void blocksShareWhatDoesNotVary() {
    ScenarioTree tree = compile(read(files(CORE, TIME, DEMAND))).tree();
    Block one = tree.block(0);
    Block other = tree.block(1);
    assertSame(one.model().matrix(), other.model().matrix());
    assertSame(one.linking(), other.linking());
    assertSame(one.model().costs(), other.model().costs());
    assertSame(one.model().upper(), other.model().upper());
    assertSame(one.model().rowLower(), other.model().rowLower());
    assertNotSame(one.model().rowUpper(), other.model().rowUpper());
  }

  @Test
  void theFingerprintOutlastsSavingAndSeesWhereANumberStands() {
    Study study = read(files(CORE, TIME, DEMAND));
    String fingerprint = Fingerprint.of(study.getProblem());
    STUDIES.write(study, folder.resolve("s.hedgeway"));
    assertEquals(fingerprint, Fingerprint.of(read(folder.resolve("s.hedgeway")).getProblem()));
    Study moved = read(files(CORE, TIME, DEMAND.replace("demand", "stock")));
    assertNotEquals(fingerprint, Fingerprint.of(moved.getProblem()));
  }

  /** The profit bends only where the tonnes contracted are a multiple of 5. */
  @Test
  void theExampleMatchesEnumeration() {
    double best = 0;
    for (int tanks = 0; tanks <= 4; tanks++) {
      for (int apples = 0; 2500 * tanks + 150 * apples <= 20000; apples++) {
        double profit = -2500 * tanks - 150 * apples;
        for (double[] harvest : new double[][] {{0.6, 8, 140}, {0.4, 5, 280}}) {
          for (double[] market : new double[][] {{0.3, 200}, {0.5, 400}, {0.2, 640}}) {
            double cider = Math.min(200 * tanks, market[1]);
            double spare = harvest[1] * apples - cider;
            double rest = spare * (spare > 0 ? 12 : harvest[2] / harvest[1]);
            profit += harvest[0] * market[0] * (60 * cider + rest);
          }
        }
        best = Math.max(best, profit);
      }
    }
    assertOptimumEverywhere(best, read(ROOT.resolve("examples/cidery.cor")));
  }
}
