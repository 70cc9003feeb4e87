package org.hedgeway.dual.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;

/**
 * A model of the Lagrangian from above, with one {@link Hull} for each scenario. Its proximal step
 * from prices w is, by duality, the augmented Lagrangian over mixtures x of known solutions:
 *
 * <pre>min sum_s p_s (cost_s(x_s) + w_s x_s + t |r_s|^2 / 2),   then  w + t r</pre>
 *
 * where r is the form's residual of x. With the targets {@code x - r} held it splits by scenario,
 * which makes one pass; progressive hedging moves its prices after every pass.
 */
final class Mixtures {
  /** The numbers that all hulls may hold together. */
  private static final int MOST_ENTRIES = 20_000_000;

  private static final int MOST_PASSES = 150;
  private static final int PASSES_PER_TEST = 5;

  private final Lagrangian lagrangian;
  private final Form form;
  private final double[] probabilities;
  private final List<Hull> hulls;

  /** By column: one over the square of a typical difference between copies. */
  private final double[] metric;

  /** A model whose metric is taken from the copies at no prices. */
  Mixtures(Lagrangian lagrangian, Form form, LinearModel first, Domain root, Consensus start) {
    this.lagrangian = lagrangian;
    this.form = form;
    probabilities = lagrangian.probabilities();
    int columns = root.columns();
    int capacity = Math.clamp(MOST_ENTRIES / probabilities.length / (columns + 10), 10, 150);
    hulls = Stream.generate(() -> new Hull(capacity)).limit(probabilities.length).toList();
    metric = new double[columns];
    for (int j = 0; j < columns; j++) {
      double typical = Math.max(start.spread()[j], root.width(j) / 10);
      typical = first.integer()[j] || typical == 0 ? Math.max(1, typical) : typical;
      metric[j] = 1 / (typical * typical);
    }
  }

  void enter(Domain box) {
    hulls.forEach(hull -> hull.enter(box));
  }

  /** Adds the copies of a sweep, and returns the value at its prices. */
  double add(Lagrangian.Sweep sweep, Prices prices) {
    double[][] copies = sweep.copies().orElseThrow().copies();
    for (int s = 0; s < copies.length; s++) {
      hulls.get(s).add(copies[s], sweep.recourse()[s]);
    }
    return at(prices);
  }

  /** Adds a design in the box, with its recourse cost in each scenario where that is finite. */
  void add(double[] design, double[] recourse) {
    for (int s = 0; s < recourse.length; s++) {
      if (Double.isFinite(recourse[s])) {
        hulls.get(s).add(design, recourse[s]);
      }
    }
  }

  /** The model's value. Each hull then focuses on these prices. */
  double at(Prices prices) {
    double[][] costs = lagrangian.costs(prices);
    double sum = 0;
    for (int s = 0; s < costs.length; s++) {
      sum += probabilities[s] * hulls.get(s).focus(costs[s]);
    }
    return sum;
  }

  /** The step at which the prices would gain so much, if these copies stayed the best. */
  double stepFor(double gain, Consensus copies) {
    double[][] residual = form.residual(copies.copies(), probabilities);
    double square = 0;
    for (int s = 0; s < residual.length; s++) {
      for (int j = 0; j < metric.length; j++) {
        square += probabilities[s] * metric[j] * residual[s][j] * residual[s][j];
      }
    }
    return gain / Math.max(square, 1e-3);
  }

  /**
   * The proximal step from a centre, by passes with Nesterov's momentum, until its duality gap is a
   * small share of the gain.
   *
   * @param negligible a gain too small to matter
   */
  Prices proximal(Prices centre, double negligible, Stop stop) {
    double base = at(centre);
    double[][] costs = lagrangian.costs(centre);
    double[][] targets = targets(points());
    double[][] ahead = targets;
    int run = 0;
    for (int pass = 1; ; pass++) {
      double[][] points = pass(costs, ahead, centre.step());
      double[][] next = targets(points);
      run = turned(targets, ahead, next) ? 0 : run + 1;
      ahead = beyond(targets, next, run / (run + 3.0));
      targets = next;
      if (pass % PASSES_PER_TEST == 0) {
        Prices trial = moved(centre, points);
        double value = at(trial);
        if (mixed(trial) - value <= 0.2 * Math.max(value - base, negligible)
            || pass >= MOST_PASSES
            || stop.requested()) {
          return trial;
        }
      }
    }
  }

  /** The copy of each scenario's mixture. */
  double[][] points() {
    return hulls.stream().map(Hull::point).toArray(double[][]::new);
  }

  /** The nearest copies that meet the form's rows. */
  double[][] targets(double[][] points) {
    double[][] targets = form.residual(points, probabilities);
    for (int s = 0; s < targets.length; s++) {
      for (int j = 0; j < metric.length; j++) {
        targets[s][j] = points[s][j] - targets[s][j];
      }
    }
    return targets;
  }

  /** Fits each scenario's mixture to its target, and returns their copies. */
  double[][] pass(double[][] costs, double[][] targets, double step) {
    double[][] points = new double[costs.length][];
    Arrays.setAll(points, s -> hulls.get(s).fit(costs[s], targets[s], metric, step));
    return points;
  }

  /** The prices after a step along the residual of these copies. */
  Prices moved(Prices prices, double[][] points) {
    double[][] direction = form.residual(points, probabilities);
    for (double[] own : direction) {
      Arrays.setAll(own, j -> metric[j] * own[j]);
    }
    return prices.moved(direction, prices.step());
  }

  /** Whether the last pass went against the momentum. */
  private boolean turned(double[][] before, double[][] ahead, double[][] after) {
    double product = 0;
    for (int s = 0; s < before.length; s++) {
      for (int j = 0; j < metric.length; j++) {
        product +=
            probabilities[s]
                * metric[j]
                * (after[s][j] - ahead[s][j])
                * (after[s][j] - before[s][j]);
      }
    }
    return product < 0;
  }

  private static double[][] beyond(double[][] before, double[][] after, double share) {
    double[][] ahead = new double[after.length][after[0].length];
    for (int s = 0; s < after.length; s++) {
      for (int j = 0; j < after[s].length; j++) {
        ahead[s][j] = after[s][j] + share * (after[s][j] - before[s][j]);
      }
    }
    return ahead;
  }

  private double mixed(Prices prices) {
    double[][] costs = lagrangian.costs(prices);
    double sum = 0;
    for (int s = 0; s < costs.length; s++) {
      sum += probabilities[s] * hulls.get(s).mixed(costs[s]);
    }
    return sum;
  }

  /** The mean of the mixtures, with the mean distance of their solutions from it as the spread. */
  Consensus consensus(double[][] copies) {
    double[] mean = Form.mean(points(), probabilities, 0);
    double[] spread = new double[mean.length];
    double total = Arrays.stream(probabilities).sum();
    for (int s = 0; s < probabilities.length; s++) {
      hulls.get(s).addDeviation(spread, mean, probabilities[s] / total);
    }
    return new Consensus(mean, spread, copies);
  }
}
