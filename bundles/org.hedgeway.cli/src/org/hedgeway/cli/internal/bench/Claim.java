package org.hedgeway.cli.internal.bench;

import org.hedgeway.cli.internal.output.Text;
import org.hedgeway.core.run.Status;

/**
 * What a run or a table says of an optimum: that it lies from {@code least} to {@code most}. All
 * values are those of a minimisation, in which an infeasible problem has the optimum +infinity.
 *
 * @param tolerance the relative error that its figures may have
 */
record Claim(String source, double least, double most, double tolerance) {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** Two checked results each carry the rounding of their LPs. */
  private static final double RUN_TOLERANCE = 5e-6;

  static Claim of(Run made) {
    Measurement run = made.measurement();
    String source =
        "%s (%s, cost %s, bound %s)"
            .formatted(
                made.entrant().label(),
                run.status(),
                Text.number(run.objective()),
                Text.number(run.bound()));
    if (run.is(Status.INFEASIBLE) || run.is(Status.UNBOUNDED)) {
      double optimum = run.is(Status.INFEASIBLE) ? INFINITY : -INFINITY;
      return new Claim(source, optimum, optimum, 0);
    }
    double sign = run.maximises() ? -1 : 1;
    return new Claim(
        source,
        Double.isNaN(run.bound()) ? -INFINITY : sign * run.bound(),
        Double.isNaN(run.objective()) ? INFINITY : sign * run.objective(),
        RUN_TOLERANCE);
  }

  /** Whether no optimum satisfies both. */
  boolean contradicts(Claim other) {
    double share = Math.max(tolerance, other.tolerance);
    return exceeds(least, other.most, share) || exceeds(other.least, most, share);
  }

  private static boolean exceeds(double least, double most, double share) {
    return Double.isInfinite(least) || Double.isInfinite(most)
        ? least > most
        : least - most > share * Math.max(Math.abs(least), Math.abs(most)) + 1e-9;
  }
}
