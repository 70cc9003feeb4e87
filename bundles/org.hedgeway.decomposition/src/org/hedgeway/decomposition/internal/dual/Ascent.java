package org.hedgeway.decomposition.internal.dual;

import java.util.List;

/**
 * Maximises a Lagrangian dual function G. Solutions give the planes that steer the multipliers;
 * only proven bounds choose the best of them.
 */
final class Ascent {
  /** A dual function. */
  interface Dual {
    Value at(double[] multipliers);
  }

  /**
   * What one evaluation found.
   *
   * @param bound at most G there. If it is not finite, the ascent ends.
   * @param planes of the solutions that were not known before
   */
  record Value(double bound, List<Plane> planes) {}

  /** The proximal step stays within this factor of the first, since G may have no maximum. */
  private static final double STEP_RANGE = 64;

  private final Dual dual;
  private final DualPlan.Steps rule;
  private final Bundle bundle = new Bundle();
  private double[] best = new double[0];
  private double bound = Double.NEGATIVE_INFINITY;
  private int steps;

  /** An ascent that starts from the planes of earlier solutions. */
  Ascent(Dual dual, DualPlan.Steps rule, List<Plane> known) {
    this.dual = dual;
    this.rule = rule;
    known.forEach(bundle::add);
  }

  /** Evaluates the start, and then takes at most this many steps. */
  void run(double[] start, int most) {
    best = start;
    if (!evaluate(start) || most == 0) {
      return;
    }
    // The first step aims at a gain of the size of the priced violation, or a tenth of the value.
    double[] slope = bundle.lowest(start).slope();
    double gain = 0;
    for (int j = 0; j < slope.length; j++) {
      gain += Math.abs(start[j] * slope[j]);
    }
    gain = Math.max(gain, 0.1 * Math.abs(bound));
    gain = gain > 0 ? gain : 1;
    double length = Plane.dot(slope, slope);
    if (length < 1e-12) {
      return;
    }
    if (rule.update() == DualPlan.Update.SUBGRADIENT) {
      subgradient(start, gain, most);
    } else if (rule.delta() > 0) {
      scheduled(start, most);
    } else {
      adaptive(start, gain / length, most);
    }
  }

  /** The multipliers with the highest proven bound. */
  double[] best() {
    return best;
  }

  double bound() {
    return bound;
  }

  int steps() {
    return steps;
  }

  /**
   * The published rule: a falling weight, and the last multipliers as the centre. It ends when the
   * model promises no gain, and not at the first step that fails, for the first usually does.
   */
  private void scheduled(double[] start, int most) {
    double[] multipliers = start;
    while (steps < most) {
      multipliers = bundle.proximal(multipliers, (steps + 2) / rule.delta(), accuracy());
      if (!promises(multipliers, best) || !step(multipliers)) {
        return;
      }
    }
  }

  /** A bundle method: the centre moves only uphill, and the step grows while the model is right. */
  private void adaptive(double[] start, double firstStep, int most) {
    double[] centre = start;
    double step = firstStep;
    while (steps < most) {
      double[] next = bundle.proximal(centre, step, accuracy());
      if (!promises(next, centre)) {
        if (step >= STEP_RANGE * firstStep) {
          return;
        }
        step = Math.min(4 * step, STEP_RANGE * firstStep);
        continue;
      }
      double promised = bundle.at(next) - bundle.at(centre);
      if (!step(next)) {
        return;
      }
      double share = (bundle.at(next) - bundle.at(centre)) / promised;
      centre = share > 0 ? next : centre;
      step *= share > 0.7 ? 2 : share < 0 ? 0.7 : 1;
      step = Math.clamp(step, firstStep / STEP_RANGE, firstStep * STEP_RANGE);
    }
  }

  /** Polyak's step towards a target above the best value. Each failure halves the margin. */
  private void subgradient(double[] start, double firstMargin, int most) {
    double[] multipliers = start;
    double margin = firstMargin;
    while (steps < most && margin > rule.tolerance() * Math.abs(bound)) {
      Plane plane = bundle.lowest(multipliers);
      double length = Plane.dot(plane.slope(), plane.slope());
      if (length < 1e-12) {
        return;
      }
      double before = bundle.at(best);
      double size = (before + margin - plane.at(multipliers)) / length;
      multipliers = multipliers.clone();
      for (int j = 0; j < multipliers.length; j++) {
        multipliers[j] += size * plane.slope()[j];
      }
      if (!step(multipliers)) {
        return;
      }
      margin *= bundle.at(multipliers) > before ? 1 : 0.5;
    }
  }

  private boolean promises(double[] next, double[] reference) {
    double value = bundle.at(reference);
    return bundle.at(next) - value > Math.max(rule.tolerance(), 1e-9) * Math.abs(value) + 1e-12;
  }

  private double accuracy() {
    return Math.max(0.1 * rule.tolerance(), 1e-10) * Math.abs(bound) + 1e-13;
  }

  private boolean step(double[] multipliers) {
    steps++;
    return evaluate(multipliers);
  }

  /** Returns whether the ascent can go on. */
  private boolean evaluate(double[] multipliers) {
    Value value = dual.at(multipliers);
    value.planes().forEach(bundle::add);
    if (value.bound() > bound) {
      bound = value.bound();
      best = multipliers;
    }
    return Double.isFinite(value.bound()) && !bundle.isEmpty();
  }
}
