package org.hedgeway.network.internal.paths;

import org.hedgeway.core.structure.Cut;
import org.hedgeway.search.internal.sparse.Variable;

/**
 * A row {@code g y - h x >= b}, where x_ek is the share of commodity k on direction e. Its dual
 * times h is a toll, so pricing is a shortest path problem.
 */
final class Row extends Variable {
  private static final long serialVersionUID = 1L;
  private static final int[] NO_FLOWS = {};
  private static final double[] ONES = {1, 1};

  /** What a row states. */
  enum Kind {
    /** {@code y_a >= sum_k d_k x_ak / u_a}. Its flows are not listed. */
    CAPACITY,
    /** {@code y_a >= x_ak}, with both directions of the arc together. */
    STRONG,
    CUT
  }

  final Kind kind;

  /** g and b. */
  final Cut design;

  /** Where h is not 0, as {@link PathNetwork#flow} numbers them. */
  final int[] flows;

  final double[] weights;

  /** More than the left side can be. */
  final double ceiling;

  boolean inLp;

  /** The solves since it was last tight. */
  int idle;

  private Row(Kind kind, Cut design, int[] flows, double[] weights) {
    this.kind = kind;
    this.design = design;
    this.flows = flows;
    this.weights = weights;
    double most = 1;
    for (double value : design.values()) {
      most += Math.max(0, value);
    }
    for (int p = 0; p < flows.length; p++) {
      most += Math.max(0, -weights[p]);
    }
    ceiling = Math.max(most, design.lower() + 1);
  }

  static Row capacity(int arc) {
    return new Row(Kind.CAPACITY, opening(arc), NO_FLOWS, ONES);
  }

  static Row strong(int arc, int... flows) {
    return new Row(Kind.STRONG, opening(arc), flows, ONES);
  }

  /** A cut, scaled so that its largest coefficient is 1. */
  static Row cut(Cut design, int[] flows, double[] weights) {
    double largest = Double.MIN_NORMAL;
    for (double value : design.values()) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (double weight : weights) {
      largest = Math.max(largest, Math.abs(weight));
    }
    largest = largest > Double.MIN_NORMAL ? largest : 1;
    return new Row(
        Kind.CUT,
        new Cut(design.columns(), divided(design.values(), largest), design.lower() / largest),
        flows,
        divided(weights, largest));
  }

  /** The arc of a row that is no cut. */
  int arc() {
    return design.columns()[0];
  }

  /** By how much a design and the shares fall short of a row that lists its flows. */
  double violation(double[] point, double[] shares) {
    double violation = design.violation(point);
    for (int p = 0; p < flows.length; p++) {
      violation += weights[p] * shares[flows[p]];
    }
    return violation;
  }

  int entries() {
    return design.columns().length + flows.length;
  }

  /** The Euclidean length of a cut's coefficients. */
  double norm() {
    return Math.hypot(design.norm(), new Cut(flows, weights, 0).norm());
  }

  private static Cut opening(int arc) {
    return new Cut(new int[] {arc}, new double[] {1}, 0);
  }

  private static double[] divided(double[] values, double by) {
    double[] result = new double[values.length];
    for (int p = 0; p < result.length; p++) {
      result[p] = values[p] / by;
    }
    return result;
  }
}
