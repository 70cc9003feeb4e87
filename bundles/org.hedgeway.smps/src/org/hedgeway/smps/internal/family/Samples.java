package org.hedgeway.smps.internal.family;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.model.study.StudyFactory;
import org.hedgeway.smps.internal.program.Factor;
import org.hedgeway.smps.internal.program.Law;
import org.hedgeway.smps.internal.program.Program;

/** Counts the scenarios of a program's distribution, and draws samples from it. */
public final class Samples {
  public static final Option<Integer> COUNT =
      Option.integer(
          "smps.sample",
          0,
          0,
          (int) Limit.SCENARIOS.most(),
          "Draw this many outcomes for each random stage in place of the whole distribution. 0 draws none.");
  public static final Option<Integer> SEED =
      Option.integer("smps.seed", 1, 0, Integer.MAX_VALUE, "The seed of smps.sample.");

  static final long MOST_NODES = 10_000_000;

  /** The most values drawn at once, which take 400 MB. */
  private static final long MOST_VALUES = 50_000_000;

  private Samples() {}

  /**
   * The number of nodes at a stage, to 16 digits; nothing if a continuous law makes it infinite.
   */
  public static Optional<BigDecimal> nodes(Program program, int stage) {
    List<Factor> known = program.getFactors().stream().filter(f -> f.getStage() <= stage).toList();
    if (program.getSampling() != null) {
      return Optional.of(leaves(known, program.getSampling().getCount()));
    }
    BigDecimal count = BigDecimal.ONE;
    for (Factor factor : known) {
      if (factor.getLaw() != Law.DISCRETE) {
        return Optional.empty();
      }
      count =
          count.multiply(new BigDecimal(factor.getProbabilities().length), MathContext.DECIMAL64);
    }
    return Optional.of(count);
  }

  /** A count for the user, such as "32,768" or "6.0e81". */
  public static String inWords(BigDecimal count) {
    return count.doubleValue() < 1e12
        ? String.format(Locale.ROOT, "%,d", count.longValue())
        : String.format(Locale.ROOT, "%.1e", count).replace("+", "");
  }

  /**
   * Checks that the factors' scenarios can be listed.
   *
   * @throws InputException if they must be sampled
   */
  public static void requireListable(Program program) {
    int stages = program.getStages().size();
    Optional<BigDecimal> leaves = nodes(program, stages);
    String fault;
    if (leaves.isEmpty()) {
      Factor factor =
          program.getFactors().stream().filter(f -> f.getLaw() != Law.DISCRETE).findFirst().get();
      fault =
          "the " + factor.getName() + " has a continuous distribution (" + factor.getLaw() + ")";
    } else if (leaves.get().doubleValue() > Limit.SCENARIOS.most()) {
      fault =
          "the distribution has "
              + inWords(leaves.get())
              + " scenarios, over "
              + Limit.SCENARIOS.describe();
    } else {
      long nodes = 0;
      for (int t = 1; t < stages; t++) {
        nodes += nodes(program, t).orElseThrow().longValue();
      }
      if (nodes <= MOST_NODES) {
        return;
      }
      fault = "the scenario tree has more than " + MOST_NODES + " nodes";
    }
    throw new InputException(
        where(program) + fault,
        "Solve a sample of it: add --set smps.sample="
            + suggestion(program)
            + " (and --set smps.seed=N for another).");
  }

  /** A size of sample that gives about a thousand scenarios. */
  public static int suggestion(Program program) {
    long random = Math.max(1, randomStages(program.getFactors()));
    return (int) Math.max(2, Math.round(Math.pow(1000, 1.0 / random)));
  }

  /** Whether the settings ask for a sample that the program does not hold. */
  public static boolean wanted(Program program, Settings settings) {
    Sampling held = program.getSampling();
    return settings.get(COUNT) > 0
        && (held == null
            || held.getCount() != settings.get(COUNT)
            || held.getSeed() != settings.get(SEED));
  }

  /**
   * Stores a sample in a valid program, beside the distribution. Each random stage gets equally
   * likely draws, the same after every history. A larger count only adds to a smaller one's draws.
   *
   * @throws InputException if there is no such sample; the program is then unchanged
   */
  public static void draw(Program program, int count, long seed) {
    List<Factor> factors = program.getFactors();
    check(program, count);
    // Random's algorithm is fixed for ever, but its first draws are alike for seeds that are close.
    SplittableRandom seeds = new SplittableRandom(seed);
    List<double[]> draws =
        factors.stream().map(f -> draw(f, count, new Random(seeds.nextLong()))).toList();
    for (int f = 0; f < factors.size(); f++) {
      factors.get(f).setDraws(draws.get(f));
    }
    Sampling sampling = StudyFactory.eINSTANCE.createSampling();
    sampling.setCount(count);
    sampling.setSeed(seed);
    program.setSampling(sampling);
  }

  private static void check(Program program, int count) {
    List<Factor> factors = program.getFactors();
    if (factors.isEmpty()) {
      throw new InputException(
          where(program) + "there is no INDEP or BLOCKS distribution to sample",
          "Leave out smps.sample: listed scenarios are used as they are.");
    }
    BigDecimal leaves = leaves(factors, count);
    if (leaves.doubleValue() > Limit.SCENARIOS.most()) {
      throw new InputException(
          count
              + " draws in each random stage give "
              + inWords(leaves)
              + " scenarios, over "
              + Limit.SCENARIOS.describe(),
          "Draw fewer, such as " + suggestion(program) + ".");
    }
    long width = factors.stream().mapToLong(factor -> factor.getPlaces().length).sum();
    if (width * count > MOST_VALUES) {
      throw new InputException(
          count + " draws of " + width + " numbers are too many to hold",
          "Draw at most " + MOST_VALUES / width + ".");
    }
  }

  private static double[] draw(Factor factor, int count, Random random) {
    int width = factor.getPlaces().length;
    double[] values = factor.getValues();
    double[] draws = new double[count * width];
    double[] cumulative = factor.getProbabilities().clone();
    for (int k = 1; k < cumulative.length; k++) {
      cumulative[k] += cumulative[k - 1];
    }
    for (int s = 0; s < count; s++) {
      if (factor.getLaw() == Law.DISCRETE) {
        System.arraycopy(values, pick(cumulative, random) * width, draws, s * width, width);
        continue;
      }
      double value = Factors.draw(factor.getLaw(), values[0], values[1], random);
      if (!(Math.abs(value) <= ProgramRules.LARGEST)) {
        throw new InputException(
            "a draw of the " + factor.getName() + " is " + value + ", over the limit of 1e15",
            "Check its parameters. Those of LOGNORM describe the logarithm.");
      }
      Arrays.fill(draws, s * width, (s + 1) * width, value);
    }
    return draws;
  }

  /** The first outcome whose cumulative probability exceeds a uniform share of the total. */
  private static int pick(double[] cumulative, Random random) {
    double target = random.nextDouble() * cumulative[cumulative.length - 1];
    int low = 0;
    int high = cumulative.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (cumulative[middle] > target) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private static BigDecimal leaves(List<Factor> factors, int count) {
    return new BigDecimal(count).pow((int) randomStages(factors), MathContext.DECIMAL64);
  }

  private static long randomStages(List<Factor> factors) {
    return factors.stream().mapToInt(Factor::getStage).distinct().count();
  }

  private static String where(Program program) {
    String[] sources = program.getSources();
    return sources.length == 0 ? "" : sources[sources.length - 1] + ": ";
  }
}
