package org.hedgeway.routing.internal.program;

import java.util.Arrays;

/** The demand in each of some equally likely scenarios. */
final class SampledLoad implements Load {
  private final double capacity;

  /** By place and scenario. */
  private final double[][] demands;

  private final double[] sums;

  /** Whether no scenario needs a second reload. */
  private final boolean single;

  SampledLoad(RoutingData data) {
    capacity = data.capacity();
    sums = new double[data.samples().length];
    demands = new double[data.size()][sums.length];
    for (int s = 0; s < sums.length; s++) {
      double[] scenario = Load.onGrid(data.samples()[s]);
      for (int j = 1; j < scenario.length; j++) {
        demands[j][s] = scenario[j];
        sums[s] += scenario[j];
      }
    }
    single = Arrays.stream(sums).allMatch(sum -> sum <= 2 * capacity);
  }

  private SampledLoad(SampledLoad other) {
    capacity = other.capacity;
    demands = other.demands;
    single = other.single;
    sums = other.sums.clone();
  }

  @Override
  public void add(int customer) {
    double[] demand = demands[customer];
    for (int s = 0; s < sums.length; s++) {
      sums[s] += demand[s];
    }
  }

  @Override
  public void remove(int customer) {
    double[] demand = demands[customer];
    for (int s = 0; s < sums.length; s++) {
      sums[s] -= demand[s];
    }
  }

  @Override
  public double failures() {
    if (single) {
      double full = (1 + RoutingData.FIT) * capacity;
      long over = 0;
      for (double sum : sums) {
        // The sign bit, since a branch here is mispredicted half the time.
        over += Double.doubleToRawLongBits(full - sum) >>> 63;
      }
      return (double) over / sums.length;
    }
    double trips = 0;
    for (double sum : sums) {
      trips += Load.trips(sum, capacity);
    }
    return trips / sums.length;
  }

  @Override
  public double mostFailures() {
    return failures();
  }

  @Override
  public Load copy() {
    return new SampledLoad(this);
  }
}
