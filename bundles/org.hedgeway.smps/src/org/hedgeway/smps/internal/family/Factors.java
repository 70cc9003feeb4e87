package org.hedgeway.smps.internal.family;

import java.util.Optional;
import java.util.Random;
import org.hedgeway.smps.internal.program.Effect;
import org.hedgeway.smps.internal.program.Law;

/** The mathematics of one factor. Draws use only arithmetic that is the same on every machine. */
public final class Factors {
  private Factors() {}

  /** A number after a random value has acted on it. NaN leaves it as it is. */
  public static double apply(Effect effect, double number, double value) {
    if (Double.isNaN(value)) {
      return number;
    }
    return switch (effect) {
      case REPLACE -> value;
      case ADD -> number + value;
      case MULTIPLY -> number * value;
    };
  }

  /** The parameters of a continuous law in words. */
  public static String parameters(Law law, String first, String second) {
    return switch (law) {
      case UNIFORM, DISCRETE -> "from " + first + " to " + second;
      case NORMAL -> "mean " + first + ", variance " + second;
      case LOGNORMAL -> "logarithm with mean " + first + ", variance " + second;
      case GAMMA -> "scale " + first + ", shape " + second;
      case BETA -> "shapes " + first + " and " + second;
    };
  }

  /** What a continuous law asks of its parameters, as a sentence, if these do not meet it. */
  public static Optional<String> refusal(Law law, double first, double second) {
    if (!Double.isFinite(first) || !Double.isFinite(second)) {
      return Optional.of("Give finite parameters.");
    }
    return Optional.ofNullable(
        switch (law) {
          case UNIFORM, DISCRETE -> first <= second ? null : "Give the lower end first.";
          case NORMAL, LOGNORMAL -> second >= 0 ? null : "Give a variance of zero or more.";
          case GAMMA, BETA -> first > 0 && second > 0 ? null : "Give two positive parameters.";
        });
  }

  /** One draw from a continuous law. */
  static double draw(Law law, double first, double second, Random random) {
    return switch (law) {
      case UNIFORM, DISCRETE -> first + (second - first) * random.nextDouble();
      case NORMAL -> first + Math.sqrt(second) * random.nextGaussian();
      case LOGNORMAL -> StrictMath.exp(first + Math.sqrt(second) * random.nextGaussian());
      case GAMMA -> first * StrictMath.exp(logGamma(second, random));
      // X / (X + Y) for gamma variates X and Y.
      case BETA -> 1 / (1 + StrictMath.exp(logGamma(second, random) - logGamma(first, random)));
    };
  }

  /**
   * The logarithm of a gamma variate of scale 1, which unlike the variate does not underflow. By
   * Marsaglia and Tsang, "A simple method for generating gamma variables".
   */
  private static double logGamma(double shape, Random random) {
    if (shape < 1) {
      return logGamma(shape + 1, random) + StrictMath.log1p(-random.nextDouble()) / shape;
    }
    double d = shape - 1.0 / 3;
    while (true) {
      double x = random.nextGaussian();
      double root = 1 + x / Math.sqrt(9 * d);
      double v = root * root * root;
      if (v > 0
          && StrictMath.log(random.nextDouble()) < x * x / 2 + d * (1 - v + StrictMath.log(v))) {
        return StrictMath.log(d * v);
      }
    }
  }
}
