package org.hedgeway.dual.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hedgeway.dual.internal.scenario.Vectors;

/**
 * The known solutions of one scenario, and a mixture of those that lie in the box at hand. Each is
 * a plane above the scenario's part of the Lagrangian, in every box that holds it.
 */
final class Hull {
  private static final int MOST_EXCHANGES = 20;
  private static final int CANDIDATES = 4;
  private static final double[] NO_PRODUCTS = {};

  private static final class Vertex {
    final double[] copy;
    double recourse;
    double weight;
    double value;
    long used;

    /** Its products with the near vertices, in the metric, once it has been in an exchange. */
    double[] products = NO_PRODUCTS;

    Vertex(double[] copy, double recourse) {
      this.copy = copy;
      this.recourse = recourse;
    }
  }

  private final int capacity;
  private final List<Vertex> all = new ArrayList<>();
  private final List<Vertex> active = new ArrayList<>();

  /** The active vertices that the mixture is made from: all with weight, and a few more. */
  private final List<Vertex> near = new ArrayList<>();

  private long clock;

  Hull(int capacity) {
    this.capacity = capacity;
  }

  /** Moves to a box. */
  void enter(Domain box) {
    active.clear();
    for (Vertex vertex : all) {
      if (box.contains(vertex.copy)) {
        active.add(vertex);
      } else {
        vertex.weight = 0;
      }
    }
  }

  /** Adds a solution in the box. If there are too many, the longest idle one goes. */
  void add(double[] copy, double recourse) {
    clock++;
    for (Vertex vertex : active) {
      vertex.used = vertex.weight > 0 ? clock : vertex.used;
    }
    for (Vertex vertex : active) {
      if (Arrays.equals(vertex.copy, copy)) {
        vertex.recourse = Math.min(vertex.recourse, recourse);
        vertex.used = clock;
        return;
      }
    }
    if (all.size() >= capacity) {
      Vertex idle =
          all.stream()
              .min(
                  Comparator.<Vertex>comparingLong(vertex -> vertex.used)
                      .thenComparingDouble(vertex -> vertex.weight))
              .orElseThrow();
      all.remove(idle);
      active.remove(idle);
    }
    Vertex added = new Vertex(copy, recourse);
    added.used = clock;
    all.add(added);
    active.add(added);
  }

  /**
   * Lets the mixture draw on the vertices that are cheapest at these costs, and returns the least
   * cost. It is due after every change of the box or the vertices.
   */
  double focus(double[] costs) {
    near.clear();
    double least = Double.POSITIVE_INFINITY;
    List<Vertex> cheapest = new ArrayList<>();
    for (Vertex vertex : active) {
      vertex.value = vertex.recourse + Vectors.dot(costs, vertex.copy);
      least = Math.min(least, vertex.value);
      int place = cheapest.size();
      while (vertex.weight == 0 && place > 0 && cheapest.get(place - 1).value > vertex.value) {
        place--;
      }
      if (vertex.weight > 0) {
        near.add(vertex);
      } else if (place < CANDIDATES) {
        cheapest.add(place, vertex);
      }
    }
    near.addAll(cheapest.subList(0, Math.min(CANDIDATES, cheapest.size())));
    near.forEach(vertex -> vertex.products = NO_PRODUCTS);
    return least;
  }

  /** The cost of the mixture. */
  double mixed(double[] costs) {
    double sum = 0;
    for (Vertex vertex : near) {
      if (vertex.weight > 0) {
        sum += vertex.weight * (vertex.recourse + Vectors.dot(costs, vertex.copy));
      }
    }
    return sum;
  }

  /** The mixture's copy. Weight that has left with its vertex is shared among the others. */
  double[] point() {
    double total = 0;
    for (Vertex vertex : near) {
      total += vertex.weight;
    }
    if (total == 0) {
      near.getFirst().weight = 1;
      total = 1;
    }
    double[] point = new double[near.getFirst().copy.length];
    for (Vertex vertex : near) {
      vertex.weight /= total;
      for (int j = 0; vertex.weight > 0 && j < point.length; j++) {
        point[j] += vertex.weight * vertex.copy[j];
      }
    }
    return point;
  }

  /** Adds, by column, a multiple of the mixture's mean distance from a centre. */
  void addDeviation(double[] sum, double[] centre, double factor) {
    for (Vertex vertex : near) {
      for (int j = 0; vertex.weight > 0 && j < sum.length; j++) {
        sum[j] += factor * vertex.weight * Math.abs(vertex.copy[j] - centre[j]);
      }
    }
  }

  /**
   * Improves the mixture towards the least {@code cost + step |copy - target|^2 / 2} in the metric,
   * by moving weight from the vertex with the highest gradient to that with the lowest.
   *
   * @return the new mixture's copy
   */
  double[] fit(double[] costs, double[] target, double[] metric, double step) {
    double[] slope = point();
    for (int j = 0; j < slope.length; j++) {
      slope[j] = costs[j] + step * metric[j] * (slope[j] - target[j]);
    }
    double[] gradient = new double[near.size()];
    for (int v = 0; v < gradient.length; v++) {
      gradient[v] = near.get(v).recourse + Vectors.dot(slope, near.get(v).copy);
    }
    double enough = 0;
    for (int exchange = 0; exchange < MOST_EXCHANGES; exchange++) {
      int to = 0;
      int from = -1;
      for (int v = 0; v < gradient.length; v++) {
        to = gradient[v] < gradient[to] ? v : to;
        from = near.get(v).weight > 0 && (from < 0 || gradient[v] > gradient[from]) ? v : from;
      }
      double excess = gradient[from] - gradient[to];
      if (!(excess > enough)) {
        break;
      }
      enough = Math.max(enough, 0.02 * excess);
      Vertex giver = near.get(from);
      double[] gained = products(near.get(to), metric);
      double[] lost = products(giver, metric);
      double curvature = step * (gained[to] - 2 * gained[from] + lost[from]);
      double moved = curvature * giver.weight > excess ? excess / curvature : giver.weight;
      giver.weight -= moved;
      near.get(to).weight += moved;
      for (int v = 0; v < gradient.length; v++) {
        gradient[v] += step * moved * (gained[v] - lost[v]);
      }
    }
    return point();
  }

  private double[] products(Vertex vertex, double[] metric) {
    if (vertex.products.length == 0) {
      double[] scaled = new double[metric.length];
      Arrays.setAll(scaled, j -> metric[j] * vertex.copy[j]);
      vertex.products = new double[near.size()];
      Arrays.setAll(vertex.products, v -> Vectors.dot(scaled, near.get(v).copy));
    }
    return vertex.products;
  }
}
