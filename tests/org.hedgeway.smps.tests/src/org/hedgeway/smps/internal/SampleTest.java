package org.hedgeway.smps.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samples of distributions. */
class SampleTest extends Desk {
  private static final String UNIFORM = "INDEP UNIFORM| B demand 0 T2 9";

  private static Settings sample(int count, int seed) {
    return Settings.DEFAULTS.with("smps.sample", "" + count).with("smps.seed", "" + seed);
  }

  private static double[] demands(StochasticProgram program) {
    ScenarioTree tree = program.tree();
    return IntStream.range(0, tree.size())
        .mapToDouble(s -> tree.block(s).model().rowUpper()[1])
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "INDEP UNIFORM| B demand 2 8, 5, 3",
    "INDEP NORMAL| B demand 10 T2 4, 10, 4",
    "INDEP NORMAL ADD| B demand 1 9, 5, 9",
    "INDEP LOGNORM| B demand 1 0.04, 2.77319, 0.31386",
    "INDEP GAMMA| B demand 2 3, 6, 12",
    "INDEP GAMMA| B demand 2 0.5, 1, 2",
    "INDEP BETA| B demand 2 6, 0.25, 0.020833",
    "INDEP DISCRETE| B demand 99 0| B demand 1 0.2| B demand 6 0.8| B demand 99 0, 5, 4"
  })
  void drawsHaveTheMomentsOfTheirLaw(String sections, double mean, double variance) {
    int count = 40_000;
    double[] draws = demands(compile(read(files(CORE, TIME, sections), sample(count, 1))));
    assertEquals(count, draws.length);
    assertEquals(mean, Arrays.stream(draws).sum() / count, 4 * Math.sqrt(variance / count));
    assertEquals(
        variance,
        Arrays.stream(draws).map(d -> (d - mean) * (d - mean)).sum() / count,
        0.07 * variance);
  }

  @Test
  void theSeedDecidesAndALargerSampleOnlyAdds() {
    Path core = files(CORE, TIME, UNIFORM);
    double[] draws = demands(compile(read(core, sample(20, 7))));
    assertArrayEquals(draws, Arrays.copyOf(demands(compile(read(core, sample(50, 7)))), 20));
    assertFalse(Arrays.equals(draws, demands(compile(read(core, sample(20, 8))))));
  }

  @Test
  void aStudyKeepsTheSampleAndItsDistribution() {
    Path core = files(CORE, TIME, UNIFORM);
    Study study = read(core, sample(30, 7));
    double[] draws = demands(compile(study));
    double best =
        Arrays.stream(draws)
            .map(x -> x - 3 * Arrays.stream(draws).map(d -> Math.min(x, d)).sum() / 30)
            .min()
            .orElseThrow();
    assertOptimumEverywhere(best, study);
    Study saved = read(folder.resolve("saved.hedgeway"));
    assertArrayEquals(
        demands(compile(read(core, sample(9, 2)))), demands(STUDIES.compile(saved, sample(9, 2))));
    assertArrayEquals(draws, demands(compile(saved)));
  }

  /** Its draws sell 2 at 3 or 6 at 5, so it is worth 10 - 6 + (6 + 30) / 2. */
  @Test
  void theStoredStudyOfVersionOneOpensWithItsOwnDraws() {
    assertOptimum(22, read(ROOT.resolve("tests/studies/program-1.hedgeway")));
  }

  @Test
  void eachRandomStageBranchesByTheCount() {
    Path core = files(LONG_CORE, LONG_TIME, "INDEP UNIFORM| b obj 1 2| B need 2 6| c obj 3 4");
    assertEquals(5 + 25, compile(read(core, sample(5, 1))).tree().size());
    assertRefused(() -> read(core, sample(2000, 1)), "4,000,000 scenarios", "such as 32");
  }

  @Test
  void whatCannotBeListedIsRefusedWithTheOptionThatSamplesIt() {
    assertRefused(
        () -> compile(read(files(CORE, TIME, UNIFORM))),
        "p.sto",
        "continuous",
        "--set smps.sample=");
    String digit = "INDEP DISCRETE ADD|" + " B demand 0 0.1|".repeat(10);
    Path huge = files(CORE, TIME, digit.repeat(81));
    assertRefused(() -> compile(read(huge)), "p.sto", "1.0e81 scenarios", "--set smps.sample=");
    assertOptimum(-8, read(huge, sample(3, 1)));
  }

  @Test
  void listedScenariosAreNotSampled() {
    Path core = files(CORE, TIME, "SCENARIOS| SC s ROOT 1 T2");
    assertRefused(() -> read(core, sample(3, 1)), "p.sto", "Leave out smps.sample");
  }
}
