package org.hedgeway.routing.internal.program;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * A valid problem as plain arrays, which must not be changed. Place 0 is the depot, with no demand.
 * A tour is an array of the other places, in the order in which they are served.
 *
 * @param samples by scenario and place, the demands whose mean recourse counts; with none, the
 *     normal distributions count
 */
public record RoutingData(
    String name,
    List<String> places,
    double[][] distances,
    double capacity,
    double[] means,
    double[] deviations,
    double[][] samples) {

  /** A load that is at most this share of the capacity too large still fits. */
  static final double FIT = 1e-9;

  /** The number of places, the depot included. */
  public int size() {
    return places.size();
  }

  /** The same with so many drawn scenarios. A negative demand is drawn again. */
  public RoutingData sampled(int count, Random random) {
    double[][] drawn = new double[count][size()];
    for (double[] demands : drawn) {
      for (int j = 1; j < size(); j++) {
        do {
          demands[j] = means[j] + deviations[j] * random.nextGaussian();
        } while (demands[j] < 0);
      }
    }
    return withSamples(drawn);
  }

  /** The same with these scenarios. */
  public RoutingData withSamples(double[][] scenarios) {
    return new RoutingData(name, places, distances, capacity, means, deviations, scenarios);
  }

  /** The mean-value problem. */
  public RoutingData certain() {
    return new RoutingData(
        name, places, distances, capacity, means, new double[size()], new double[0][]);
  }

  /** The travelling salesman's problem. */
  public RoutingData plain() {
    double[] none = new double[size()];
    return new RoutingData(name, places, distances, capacity, none, none, new double[0][]);
  }

  /** The customers, the nearest to a place first, without that place. */
  public int[] customersNear(int place) {
    Integer[] all = new Integer[size() - 1];
    Arrays.setAll(all, j -> j + 1);
    Arrays.sort(all, (a, b) -> Double.compare(distances[place][a], distances[place][b]));
    return Arrays.stream(all).mapToInt(j -> j).filter(j -> j != place).toArray();
  }
}
