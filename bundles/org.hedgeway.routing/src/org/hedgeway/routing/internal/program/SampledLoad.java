package org.hedgeway.routing.internal.program;

/** The demand in each of some equally likely scenarios. */
final class SampledLoad implements Load {
  private final double capacity;

  /** By place and scenario. */
  private final double[][] demands;

  private final double[] sums;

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
  }

  private SampledLoad(SampledLoad other) {
    capacity = other.capacity;
    demands = other.demands;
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
