package org.hedgeway.model;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.hedgeway.core.InputException;
import org.hedgeway.model.io.Limit;
import org.hedgeway.model.study.Distribution;
import org.hedgeway.model.study.Sampling;
import org.ojalgo.random.Normal;

/**
 * Draws correlated scenario values through a Gaussian copula: normal scores with one correlation
 * between any two, each mapped to its own distribution.
 */
public final class Sampler {
  /** The most values drawn at once, which take 160 MB. */
  private static final long MOST_VALUES = 20_000_000;

  private Sampler() {}

  /**
   * Draws the values of some series, and changes nothing in the model. The same arguments give the
   * same values on every machine, and a larger count only adds to them.
   *
   * @return for each distribution, its value in each scenario
   * @throws InputException if there is no such sample
   */
  public static double[][] draw(List<Distribution> distributions, Sampling sampling) {
    check(distributions, sampling);
    int size = distributions.size();
    double[][] values = new double[size][sampling.getCount()];
    // Scaling the mean of independent scores apart from their deviations gives any correlation.
    double own = Math.sqrt(1 - sampling.getCorrelation());
    double common = Math.sqrt(Math.max(0, 1 + (size - 1) * sampling.getCorrelation()));
    // Random's algorithm is fixed for ever, but its first draws are alike for seeds that are close.
    Random random = new Random(new SplittableRandom(sampling.getSeed()).nextLong());
    double[] scores = new double[size];
    for (int s = 0; s < sampling.getCount(); s++) {
      double mean = 0;
      for (int i = 0; i < size; i++) {
        scores[i] = random.nextGaussian();
        mean += scores[i] / size;
      }
      for (int i = 0; i < size; i++) {
        Distribution distribution = distributions.get(i);
        double score = own * (scores[i] - mean) + common * mean;
        values[i][s] = distribution.getMean() * Math.max(0, factor(distribution, score));
      }
    }
    return values;
  }

  /** The value with this normal score, for a mean of 1. */
  private static double factor(Distribution distribution, double score) {
    double spread = distribution.getSpread();
    return switch (distribution.getShape()) {
      case NORMAL -> 1 + spread * score;
      case LOGNORMAL -> {
        double variance = StrictMath.log1p(spread * spread);
        yield StrictMath.exp(Math.sqrt(variance) * score - variance / 2);
      }
      case UNIFORM -> 1 + Math.copySign(spread * Math.sqrt(3) * (1 - tails(score)), score);
      case TRIANGULAR ->
          1 + Math.copySign(spread * Math.sqrt(6) * (1 - Math.sqrt(tails(score))), score);
    };
  }

  /** The probability of a normal score that is further from zero than this one. */
  private static double tails(double score) {
    return Math.clamp(2 * Normal.standard().getDistribution(-Math.abs(score)), 0, 1);
  }

  /**
   * Tells at once whether {@link #draw} would refuse these arguments.
   *
   * @throws InputException if it would
   */
  public static void check(List<Distribution> distributions, Sampling sampling) {
    int size = distributions.size();
    long most = Math.min(Limit.SCENARIOS.most(), MOST_VALUES / Math.max(1, size));
    if (sampling.getCount() < 1 || sampling.getCount() > most) {
      throw new InputException(
          sampling.getCount() + " scenarios of " + size + " quantities cannot be drawn",
          "Ask for 1 to " + most + " scenarios.");
    }
    double least = -1.0 / Math.max(1, size - 1);
    if (!(sampling.getCorrelation() >= least && sampling.getCorrelation() <= 1)) {
      throw new InputException(
          size + " quantities cannot all have the correlation " + sampling.getCorrelation(),
          "Give a correlation from " + Math.ceil(least * 1e6) / 1e6 + " to 1.");
    }
    for (Distribution distribution : distributions) {
      double spread = distribution.getSpread();
      if (!(spread >= 0 && Double.isFinite(spread * spread * distribution.getMean()))) {
        throw new InputException(
            "no distribution has the mean " + distribution.getMean() + " and the spread " + spread,
            "Give a finite mean and a finite spread of zero or more.");
      }
    }
  }
}
