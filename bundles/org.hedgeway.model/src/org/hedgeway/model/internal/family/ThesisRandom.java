package org.hedgeway.model.internal.family;

import java.util.List;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;

/**
 * The random numbers behind the instances of Cheng Wang's thesis on dynamic dual decomposition: the
 * linear congruential stream of Visual C++, which gives 41, 18467, 6334, ... out of 32767.
 */
public final class ThesisRandom {
  private static final Option<Integer> SEED =
      Option.integer(
          "seed",
          1,
          0,
          Integer.MAX_VALUE,
          "The seed of the random numbers. 1 gives the stream of Wang's thesis.");
  private static final Option<Integer> SKIP =
      Option.integer("skip", 0, 0, 1_000_000, "How many random numbers to discard first.");

  /** The options {@code seed} and {@code skip}, for a generator to list with its own. */
  public static final List<Option<?>> OPTIONS = List.of(SEED, SKIP);

  private int state;

  /** The stream that the {@link #OPTIONS} name. */
  public ThesisRandom(Settings settings) {
    state = settings.get(SEED);
    for (int k = settings.get(SKIP); k > 0; k--) {
      next();
    }
  }

  /** The next number, from 0 to 1. Both ends occur. */
  public double next() {
    state = state * 214013 + 2531011;
    return (state >>> 16 & 32767) / 32767.0;
  }

  /** The next number, scaled to run from low to high. */
  public double between(double low, double high) {
    return low + (high - low) * next();
  }
}
