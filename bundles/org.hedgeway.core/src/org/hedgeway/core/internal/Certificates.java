package org.hedgeway.core.internal;

import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.SparseMatrix;

/**
 * Verifies claims about a linear program by plain arithmetic. All of the check rests on this class,
 * which no solver can see.
 */
public final class Certificates {
  /** How far a row or bound may be missed, relative to the size of its terms. */
  private static final double FEASIBILITY = 1e-6;

  /** How far the cost may lie above the dual bound, relative to its size. */
  private static final double OPTIMALITY = 1e-7;

  /** A sum this small beside its terms is taken for a zero. */
  private static final double CANCELLATION = 1e-9;

  private Certificates() {}

  /** Whether the point meets every bound, row and integrality. */
  public static boolean feasible(LinearModel model, double[] x) {
    return feasible(model, x, 0);
  }

  /**
   * The same, for a model whose sides were computed.
   *
   * @param blur by how much any row or bound may be missed, since the sides are no more exact
   */
  static boolean feasible(LinearModel model, double[] x, double blur) {
    if (x.length != model.columns()) {
      return false;
    }
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    double floor = Math.max(leastSize(model, largest), blur / FEASIBILITY);
    for (int j = 0; j < x.length; j++) {
      if (!within(x[j], model.lower()[j], model.upper()[j], Math.max(floor, Math.abs(x[j])))
          || model.integer()[j] && Math.abs(x[j] - Math.rint(x[j])) > FEASIBILITY) {
        return false;
      }
    }
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      double activity = 0;
      double size = floor;
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        double term = matrix.values()[p] * x[matrix.indices()[p]];
        activity += term;
        size = Math.max(size, Math.abs(term));
      }
      if (!within(activity, model.rowLower()[i], model.rowUpper()[i], size)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The size below which a row or a bound is judged no more strictly. The smallest right-hand side
   * has to be met too, as far as the rounding of the largest value allows.
   */
  private static double leastSize(LinearModel model, double largestValue) {
    double size = Math.min(1, largestValue) * 0.1 + largestValue * 1e-5;
    for (double side : model.rowLower()) {
      size = Math.abs(side) < size && side != 0 ? Math.abs(side) : size;
    }
    return Math.max(size, largestValue * 1e-7);
  }

  /** Whether a column or a row has no value between its bounds, which no ray can express. */
  public static boolean crossed(LinearModel model) {
    return crossed(model.lower(), model.upper()) || crossed(model.rowLower(), model.rowUpper());
  }

  private static boolean crossed(double[] lower, double[] upper) {
    for (int k = 0; k < lower.length; k++) {
      double excess = lower[k] - upper[k];
      if (!(excess <= 0) && !(Double.isFinite(excess) && excess <= 1e-12 * Math.abs(lower[k]))) {
        return true;
      }
    }
    return false;
  }

  /** Whether x is feasible and the duals prove that no point costs less. */
  public static boolean optimal(LinearModel model, double[] x, double[] duals) {
    return optimal(model, x, duals, 0);
  }

  /** The same, for a model whose sides are inexact by the blur. */
  static boolean optimal(LinearModel model, double[] x, double[] duals, double blur) {
    if (duals.length != model.rows() || !feasible(model, x, blur)) {
      return false;
    }
    Sum bound = lagrangian(model, model.costs(), duals);
    double cost = model.cost(x);
    double prices = model.costUnit();
    for (double dual : duals) {
      prices += Math.abs(dual);
    }
    return Double.isFinite(bound.value)
        && Math.abs(cost - bound.value)
            <= OPTIMALITY * Math.abs(cost) + CANCELLATION * bound.size + blur * prices;
  }

  /** A bound on the least cost from any duals, lowered by what rounding may have added. */
  static double bound(LinearModel model, double[] duals) {
    if (duals.length != model.rows()) {
      return Double.NEGATIVE_INFINITY;
    }
    Sum bound = lagrangian(model, model.costs(), duals);
    return Double.isFinite(bound.size)
        ? bound.value - CANCELLATION * bound.size
        : Double.NEGATIVE_INFINITY;
  }

  /** Whether x is feasible and costs no more than a verified bound. */
  static boolean meets(LinearModel model, double[] x, double bound, double blur) {
    return feasible(model, x, blur)
        && model.cost(x) - bound <= OPTIMALITY * Math.abs(model.cost(x));
  }

  /**
   * Whether the ray proves that there is no feasible point: 0 would cost more than 0 (Farkas).
   *
   * @param margin by how much more, relative to the size of the terms
   */
  public static boolean infeasible(LinearModel model, double[] ray, double margin) {
    if (ray.length != model.rows()) {
      return false;
    }
    Sum bound = lagrangian(model, new double[model.columns()], ray);
    return bound.value > margin * bound.size;
  }

  /**
   * For any u and every feasible x: c x >= min u r over the row bounds + min (c - u A) x over the
   * column bounds.
   */
  private static Sum lagrangian(LinearModel model, double[] costs, double[] duals) {
    double[] reduced = costs.clone();
    double[] size = new double[costs.length];
    double largest = 0;
    Sum bound = new Sum();
    SparseMatrix matrix = model.matrix();
    for (int i = 0; i < model.rows(); i++) {
      double side = duals[i] > 0 ? model.rowLower()[i] : model.rowUpper()[i];
      if (duals[i] != 0 && Double.isFinite(side)) {
        bound.add(duals[i] * side);
        largest = Math.max(largest, Math.abs(duals[i]));
        for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
          double term = duals[i] * matrix.values()[p];
          reduced[matrix.indices()[p]] -= term;
          size[matrix.indices()[p]] += Math.abs(term);
        }
      }
    }
    for (int j = 0; j < costs.length; j++) {
      double side = reduced[j] > 0 ? model.lower()[j] : model.upper()[j];
      double noise = CANCELLATION * (size[j] + Math.abs(costs[j]) + 1e-3 * largest);
      // Even against a finite bound, the rounding error of a zero would spoil an optimum of 0.
      if (Math.abs(reduced[j]) > (Double.isFinite(side) ? 1e-4 * noise : noise)) {
        bound.add(reduced[j] * side);
      }
    }
    return bound;
  }

  private static boolean within(double value, double lower, double upper, double size) {
    return value >= lower - FEASIBILITY * size && value <= upper + FEASIBILITY * size;
  }

  /** A sum, and the sum of its terms' magnitudes. */
  private static final class Sum {
    private double value;
    private double size;

    void add(double term) {
      value += term;
      size += Math.abs(term);
    }
  }
}
