package org.hedgeway.routing.tests;

import java.util.Arrays;
import org.hedgeway.routing.internal.program.RoutingData;

/** Prices and optima that share no code with the product. */
public final class Truth {
  private final RoutingData data;
  private final int all;

  /** By set, in which bit j is place j: the expected number of failures in serving it. */
  private final double[] failures;

  public Truth(RoutingData data) {
    this.data = data;
    all = (1 << data.size()) - 2;
    failures = new double[all + 1];
    for (int set = 2; set <= all; set += 2) {
      failures[set] = failures(set);
    }
  }

  /** The recourse of a tour in its direction. */
  public double recourse(int[] tour) {
    double cost = 0;
    int set = 0;
    for (int j : tour) {
      cost += recourse(set, j);
      set |= 1 << j;
    }
    return cost;
  }

  /** By enumeration up to 9 customers, and by dynamic programming beyond. */
  double optimum() {
    double[][] known = new double[data.size() > 10 ? data.size() : 0][all + 1];
    Arrays.stream(known).forEach(row -> Arrays.fill(row, -1));
    return rest(0, 0, known);
  }

  private double rest(int set, int here, double[][] known) {
    if (set == all) {
      return data.distances()[here][0];
    } else if (known.length > 0 && known[here][set] >= 0) {
      return known[here][set];
    }
    double least = Double.POSITIVE_INFINITY;
    for (int j = 1; j < data.size(); j++) {
      if ((set >> j & 1) == 0) {
        least =
            Math.min(
                least, data.distances()[here][j] + recourse(set, j) + rest(set | 1 << j, j, known));
      }
    }
    if (known.length > 0) {
      known[here][set] = least;
    }
    return least;
  }

  private double recourse(int before, int j) {
    return 2 * data.distances()[0][j] * Math.max(0, failures[before | 1 << j] - failures[before]);
  }

  private double failures(int set) {
    if (data.samples().length > 0) {
      return Arrays.stream(data.samples())
          .mapToDouble(s -> trips(sum(s, set, 1)))
          .average()
          .orElseThrow();
    }
    double mean = sum(data.means(), set, 1);
    double deviation = Math.sqrt(sum(data.deviations(), set, 2));
    double sum = deviation == 0 ? trips(mean) : 0;
    for (int l = 1; deviation > 0 && l * data.capacity() < mean + 8 * deviation; l++) {
      sum += phi((mean - l * data.capacity()) / deviation);
    }
    return sum;
  }

  private double trips(double demand) {
    return Math.max(0, Math.ceil(demand / data.capacity()) - 1);
  }

  private static double sum(double[] values, int set, int power) {
    double sum = 0;
    for (int j = 1; j < values.length; j++) {
      sum += (set >> j & 1) * (power == 1 ? values[j] : values[j] * values[j]);
    }
    return sum;
  }

  /** By the trapezoid rule on the inverted characteristic function, which converges at once. */
  private static double phi(double z) {
    double step = 0.35;
    double sum = z / 2;
    for (double t = step; t < 8 && z < 8; t += step) {
      sum += Math.exp(-t * t / 2) * Math.sin(t * z) / t;
    }
    return z < 8 ? 0.5 + step * sum / Math.PI : 1;
  }
}
