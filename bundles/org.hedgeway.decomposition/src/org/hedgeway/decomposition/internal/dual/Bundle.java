package org.hedgeway.decomposition.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The cutting-plane model of a concave function: the least of its planes. */
final class Bundle {
  private static final int MOST_EXCHANGES = 5_000;

  private final List<Plane> planes = new ArrayList<>();

  /** The lower triangle of the products of the slopes. */
  private final List<double[]> gram = new ArrayList<>();

  void add(Plane plane) {
    planes.add(plane);
    gram.add(
        planes.stream().mapToDouble(other -> Plane.dot(plane.slope(), other.slope())).toArray());
  }

  boolean isEmpty() {
    return planes.isEmpty();
  }

  /** The plane that is lowest at these multipliers. */
  Plane lowest(double[] multipliers) {
    return planes.get(least(values(multipliers)));
  }

  double at(double[] multipliers) {
    return lowest(multipliers).at(multipliers);
  }

  /**
   * The maximiser of {@code model(lambda) - |lambda - centre|^2 / (2 step)}. It is {@code centre +
   * step sum_v m_v slope_v}, where the weights m minimise {@code sum_v m_v plane_v(centre) + step
   * |sum_v m_v slope_v|^2 / 2} over the simplex. The gradient of that is each plane's value at
   * lambda, so weight is moved from the highest plane that has any to the lowest, until they agree.
   *
   * @param accuracy by how much they may differ in the end
   */
  double[] proximal(double[] centre, double step, double accuracy) {
    double[] values = values(centre);
    double[] weights = new double[values.length];
    int first = least(values);
    weights[first] = 1;
    for (int v = 0; v < values.length; v++) {
      values[v] += step * product(v, first);
    }
    for (int exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
      int to = least(values);
      int from = to;
      for (int v = 0; v < values.length; v++) {
        from = weights[v] > 0 && values[v] > values[from] ? v : from;
      }
      double excess = values[from] - values[to];
      if (excess <= accuracy) {
        break;
      }
      double curvature = step * (product(to, to) - 2 * product(to, from) + product(from, from));
      double moved = curvature * weights[from] > excess ? excess / curvature : weights[from];
      weights[from] -= moved;
      weights[to] += moved;
      for (int v = 0; v < values.length; v++) {
        values[v] += step * moved * (product(v, to) - product(v, from));
      }
    }
    double[] next = centre.clone();
    for (int v = 0; v < weights.length; v++) {
      for (int j = 0; weights[v] > 0 && j < next.length; j++) {
        next[j] += step * weights[v] * planes.get(v).slope()[j];
      }
    }
    return next;
  }

  private double[] values(double[] multipliers) {
    double[] values = new double[planes.size()];
    Arrays.setAll(values, v -> planes.get(v).at(multipliers));
    return values;
  }

  private double product(int a, int b) {
    return gram.get(Math.max(a, b))[Math.min(a, b)];
  }

  private static int least(double[] values) {
    int least = 0;
    for (int v = 1; v < values.length; v++) {
      least = values[v] < values[least] ? v : least;
    }
    return least;
  }
}
