package org.hedgeway.decomposition.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.search.internal.Relaxation;

/**
 * The stabilising point of in-out separation (Ben-Ameur and Neto; Fischetti, Ljubic and Sinnl).
 * Cuts are made between it and the master's optimum, where the duals are far less erratic.
 */
public final class CorePoint {
  /** Smaller values of a binary column slow the subproblems down and tell nothing. */
  private static final double TINY = 0.002;

  private final Optional<double[]> safe;
  private double[] core;

  /** A core point that starts at the safe design, or else at the first feasible point. */
  CorePoint(Optional<double[]> safe) {
    this.safe = safe;
    core = safe.orElse(new double[0]);
  }

  /** The point with this weight on the core. Columns that the node has fixed stay as they are. */
  public double[] between(double[] point, double weight, Relaxation node) {
    if (core.length == 0 || weight == 0) {
      return point;
    }
    double[] mixed = point.clone();
    for (int j = 0; j < mixed.length; j++) {
      mixed[j] =
          Math.clamp(weight * core[j] + (1 - weight) * point[j], node.lower(j), node.upper(j));

      if (node.isInteger(j) && mixed[j] > 0 && mixed[j] < TINY) {
        mixed[j] = point[j] > 0 ? TINY : 0;
      }
    }
    return mixed;
  }

  /**
   * The same, but nowhere below the point. Deep in the tree the core has lost the columns that are
   * fixed at 0, and a plain mix with it would be infeasible for reasons that do not apply to the
   * point.
   */
  public double[] above(double[] point, double weight, Relaxation node) {
    double[] mixed = between(point, weight, node);
    return IntStream.range(0, point.length)
        .mapToDouble(j -> Math.max(point[j], mixed[j]))
        .toArray();
  }

  /** Starts from an estimate of the optimum, moved towards the safe design where it is in use. */
  void startNear(double[] estimate) {
    double[] target = safe.orElse(estimate);
    core = new double[estimate.length];
    Arrays.setAll(
        core,
        j ->
            estimate[j]
                + (target[j] - estimate[j]) * Math.min(1, 0.02 + 0.5 * Math.abs(estimate[j])));
  }

  public void moveTo(double[] feasible) {
    core = feasible;
  }

  /** Moves a little towards the safe design, when the core has turned out to be infeasible. */
  public void retreat() {
    safe.ifPresent(target -> {
      double[] old = core;
      core = new double[old.length];
      Arrays.setAll(core, j -> 0.9 * old[j] + 0.1 * target[j]);
    });
  }
}
