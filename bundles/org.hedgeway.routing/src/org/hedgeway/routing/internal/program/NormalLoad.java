package org.hedgeway.routing.internal.program;

import java.util.Arrays;

/** A normal demand Z, which fails {@code sum_{l >= 1} P(Z > l D)} times. */
final class NormalLoad implements Load {
  /** Beyond so many deviations a chance is below 1e-16. */
  private static final double REACH = 8.25;

  private static final int STEPS = 64;
  private static final int HALF = (int) (REACH * STEPS) + 1;

  /** Phi and its density at the multiples of 1 / STEPS, from -HALF on. */
  private static final double[] CHANCE = new double[2 * HALF + 1];

  private static final double[] DENSITY = new double[2 * HALF + 1];

  static {
    Arrays.setAll(DENSITY, k -> density((k - HALF) / (double) STEPS));
    for (int k = 1; k < CHANCE.length; k++) {
      double from = (k - 1 - HALF) / (double) STEPS;
      CHANCE[k] =
          CHANCE[k - 1]
              + DENSITY[k - 1] * integral(from, 0.5 / STEPS)
              - DENSITY[k] * integral(from + 1.0 / STEPS, -0.5 / STEPS);
    }
  }

  private final double capacity;
  private final double[] means;
  private final double[] variances;
  private double mean;
  private double variance;

  NormalLoad(RoutingData data) {
    this(
        data.capacity(),
        Load.onGrid(data.means()),
        Load.onGrid(Arrays.stream(data.deviations()).map(d -> d * d).toArray()));
    for (int j = 1; j < means.length; j++) {
      add(j);
    }
  }

  private NormalLoad(double capacity, double[] means, double[] variances) {
    this.capacity = capacity;
    this.means = means;
    this.variances = variances;
  }

  @Override
  public void add(int customer) {
    mean += means[customer];
    variance += variances[customer];
  }

  @Override
  public void remove(int customer) {
    mean -= means[customer];
    variance -= variances[customer];
  }

  @Override
  public double failures() {
    if (variance == 0) {
      return Load.trips(mean, capacity);
    }
    double deviation = Math.sqrt(variance);
    double least = mean - REACH * deviation;
    double sure = least <= capacity ? 0 : Math.ceil(least / capacity) - 1;
    double sum = sure;
    for (double l = sure + 1; l * capacity - mean < REACH * deviation; l++) {
      sum += phi((mean - l * capacity) / deviation);
    }
    return sum;
  }

  @Override
  public double mostFailures() {
    return Math.floor((mean + REACH * Math.sqrt(variance)) / capacity + RoutingData.FIT);
  }

  @Override
  public Load copy() {
    NormalLoad copy = new NormalLoad(capacity, means, variances);
    copy.mean = mean;
    copy.variance = variance;
    return copy;
  }

  /** The normal distribution function, to 1e-13. */
  private static double phi(double z) {
    if (z >= REACH) {
      return 1;
    }
    int k = Math.max(0, (int) (z * STEPS + (HALF + 0.5)));
    double near = (k - HALF) / (double) STEPS;
    return CHANCE[k] + DENSITY[k] * integral(near, z - near);
  }

  /** The density's integral from x to x + h over its value at x, by Taylor's series. */
  private static double integral(double x, double h) {
    double square = x * x;
    double high = x * (3 - square) / 24 + h * (square * (square - 6) + 3) / 120;
    return h * (1 + h * (-x / 2 + h * ((square - 1) / 6 + h * high)));
  }

  private static double density(double z) {
    return StrictMath.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  }
}
