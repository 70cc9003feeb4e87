package org.hedgeway.dual.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.internal.structure.ScenarioSolver.Solution;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.dual.internal.scenario.Scenarios;
import org.hedgeway.dual.internal.scenario.Vectors;

/**
 * The bound of a box at prices w whose mean is 0. With f the first stage's costs and P the sum of
 * the probabilities:
 *
 * <pre>L(w) = sum_s p_s min { (f / P + w_s) x + Q_s(x) : x in the box }</pre>
 */
final class Lagrangian {
  /**
   * One solve of every scenario.
   *
   * @param bound proven; infinite if the box holds no feasible design
   * @param guide what the search prunes by: the bound, unless the scenario solver is a heuristic
   * @param copies empty unless every scenario has a copy and a bound
   * @param recourse by scenario, the cost that goes with its copy
   */
  record Sweep(double bound, double guide, Optional<Consensus> copies, double[] recourse) {}

  private final Scenarios scenarios;
  private final double[] costs;
  private final double total;
  private final double gap;
  private final boolean byValue;
  private final Monitor monitor;

  /**
   * The function of a first stage with these costs.
   *
   * @param gap to which the scenarios are solved
   */
  Lagrangian(Scenarios scenarios, double[] costs, double gap, boolean byValue, Monitor monitor) {
    this.scenarios = scenarios;
    this.costs = costs;
    this.gap = gap;
    this.byValue = byValue;
    this.monitor = monitor;
    total = Arrays.stream(scenarios.probabilities()).sum();
  }

  double[] probabilities() {
    return scenarios.probabilities();
  }

  /** No prices, at which the bound is the wait-and-see value. */
  Prices zero() {
    return new Prices(new double[probabilities().length][costs.length], 0);
  }

  /** What the copy of each scenario costs. */
  double[][] costs(Prices prices) {
    double[][] all = new double[probabilities().length][costs.length];
    for (int s = 0; s < all.length; s++) {
      for (int j = 0; j < costs.length; j++) {
        all[s][j] = costs[j] / total + prices.values()[s][j];
      }
    }
    return all;
  }

  Sweep at(Prices prices, Domain box) {
    double[] p = probabilities();
    double[][] own = costs(prices);
    monitor.count("sweeps", 1);
    List<Solution> solutions = scenarios.solve(own, box.lower(), box.upper(), gap);
    double bound = leastUnpaid(own, box);
    double guide = bound;
    double[][] copies = new double[p.length][];
    double[] recourse = new double[p.length];
    boolean complete = p.length > 0;
    for (int s = 0; s < p.length; s++) {
      Solution solution = solutions.get(s);
      if (solution.bound() == Double.POSITIVE_INFINITY) {
        monitor.unserved(s);
        return new Sweep(solution.bound(), solution.bound(), Optional.empty(), recourse);
      }
      double[] copy = solution.copy();
      bound += p[s] * solution.bound();
      guide += p[s] * (byValue && copy != null ? solution.value() : solution.bound());
      if (copy == null) {
        complete = false;
      } else {
        copies[s] = copy;
        recourse[s] = solution.value() - Vectors.dot(own[s], copy);
      }
    }
    return new Sweep(
        bound,
        guide,
        complete && Double.isFinite(guide)
            ? Optional.of(Consensus.of(copies, p))
            : Optional.empty(),
        recourse);
  }

  /**
   * The least over the box of the costs that the copies do not pay. It is 0 but for rounding, and
   * makes the bound valid at any prices.
   */
  private double leastUnpaid(double[][] own, Domain box) {
    double[] p = probabilities();
    double least = 0;
    for (int j = 0; j < costs.length; j++) {
      double unpaid = costs[j];
      for (int s = 0; s < own.length; s++) {
        unpaid -= p[s] * own[s][j];
      }
      least += unpaid * (unpaid > 0 ? box.lower()[j] : box.upper()[j]);
    }
    return least;
  }
}
