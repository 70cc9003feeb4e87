package org.hedgeway.model.internal.family;

import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;

/**
 * Makes scenarios that lie in clusters, for scenario aggregation: a generator draws a few seed
 * scenarios, and scenario s is a copy of seed s mod their number, with noise.
 */
public final class Clusters {
  private static final Option<Integer> CLUSTERS =
      Option.integer(
          "clusters",
          0,
          0,
          1_000_000,
          "How many scenarios are drawn, of which all are then noisy copies. 0 draws each on its own.");
  private static final Option<Double> SPREAD =
      Option.number(
          "cluster-spread",
          0.1,
          0,
          1,
          "The most by which the cost of serving a client differs within a cluster, as a share.");

  /** The options {@code clusters} and {@code cluster-spread}, for a generator to list. */
  public static final List<Option<?>> OPTIONS = List.of(CLUSTERS, SPREAD);

  private final int scenarios;
  private final int clusters;
  private final double spread;

  /**
   * The clusters that the {@link #OPTIONS} ask for among so many scenarios.
   *
   * @throws InputException if there are more clusters than scenarios
   */
  public Clusters(Settings settings, int scenarios) {
    this.scenarios = scenarios;
    clusters = settings.get(CLUSTERS);
    spread = settings.get(SPREAD);
    if (clusters > scenarios) {
      throw new InputException(
          scenarios + " scenarios cannot form " + clusters + " clusters",
          "Lower clusters or raise scenarios.");
    }
  }

  public boolean isWanted() {
    return clusters > 0;
  }

  /** How many scenarios the generator has to draw. */
  public int seeds() {
    return isWanted() ? clusters : scenarios;
  }

  /** The values of the seeds, repeated for all scenarios. */
  public double[] copied(double[] seeds) {
    return IntStream.range(0, scenarios).mapToDouble(s -> seeds[s % seeds.length]).toArray();
  }

  /**
   * The same, each times a factor within 1 +- spread / 4. The product of two such values then has a
   * range of at most the spread times its middle. With no clusters nothing is drawn.
   */
  public double[] scattered(double[] seeds, ThesisRandom random) {
    double[] values = copied(seeds);
    for (int s = 0; s < scenarios && isWanted(); s++) {
      values[s] *= random.between(1 - spread / 4, 1 + spread / 4);
    }
    return values;
  }
}
