package org.hedgeway.dual.internal;

import java.util.Arrays;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.search.internal.Box;

/**
 * Progressive hedging in its Frank-Wolfe form, which needs no quadratic MIP. In a round each
 * scenario is solved at the gradient of its penalised cost, {@code w + rho (x - mean)}; those
 * prices have the mean 0, so they give a bound. Then x becomes the mixture of the scenario's
 * solutions with the least penalised cost, and {@code w += rho (x - mean)}.
 */
final class Hedging {
  private static final int ROUNDS_PER_DESIGN = 5;
  private static final int ROUNDS_PER_FIXING = 3;

  /** The passes that fit the mixtures to one mean. */
  private static final int FITS = 3;

  private final Parts parts;
  private final Mixtures mixtures;
  private NodeDual dual;
  private Prices prices;
  private Consensus copies;

  private Hedging(Parts parts, NodeDual dual, Lagrangian.Sweep first, double penalty) {
    this.parts = parts;
    this.dual = dual;
    copies = first.copies().orElseThrow();
    mixtures =
        new Mixtures(
            parts.lagrangian(), Form.MATRIX, parts.program().firstStage(), parts.root(), copies);
    mixtures.add(first, dual.prices());
    prices = dual.prices().withStep(penalty * mixtures.stepFor(parts.hope(first.guide()), copies));
  }

  static Outcome run(Parts parts, int rounds, double penalty, boolean fix) {
    if (parts.excludes(parts.root())) {
      return Outcome.INFEASIBLE;
    }
    parts.designs().trySafeDesign();
    NodeDual dual =
        new NodeDual(
            parts, parts.root(), 0, parts.lagrangian().zero(), each -> parts.report(each.bound()));
    Lagrangian.Sweep first = dual.sweep(dual.prices());
    if (first.copies().isEmpty()) {
      return first.bound() == Double.POSITIVE_INFINITY ? Outcome.INFEASIBLE : Outcome.FINISHED;
    }
    parts.candidates().suggest(first.copies().get(), parts.root());
    Hedging hedging = new Hedging(parts, dual, first, penalty);
    boolean open = hedging.hedge(rounds);
    while (open && fix) {
      open = hedging.fix() && hedging.hedge(ROUNDS_PER_FIXING);
    }
    return Outcome.FINISHED;
  }

  /** Returns whether the box may still hold a better design. */
  private boolean hedge(int rounds) {
    for (int round = 1; round <= rounds && !dual.isOver(); round++) {
      double[][] points = mixtures.points();
      Prices gradient = mixtures.moved(prices, points);
      Lagrangian.Sweep sweep = dual.sweep(gradient);
      parts.count("rounds");
      if (sweep.copies().isEmpty()) {
        return false;
      }
      mixtures.add(sweep, gradient);
      copies = sweep.copies().get();
      double[][] costs = parts.lagrangian().costs(prices);
      double[][] mean = mixtures.targets(points);
      for (int fit = 0; fit < FITS; fit++) {
        points = mixtures.pass(costs, mean, prices.step());
      }
      prices = mixtures.moved(prices, points);
      parts.candidates().explore();
      if (copies.isAgreed()) {
        parts.candidates().suggest(copies, dual.box());
      } else if (round % ROUNDS_PER_DESIGN == 0 || round == rounds) {
        parts.candidates().suggest(mixtures.consensus(copies.copies()), dual.box());
      }
    }
    return !dual.isOver();
  }

  /**
   * Fixes the integer columns on which the mixtures agree, and of the others the one that is
   * nearest to a whole number. Bounds from here on hold in the smaller box only.
   *
   * @return whether there was one to fix, and every scenario still has a copy
   */
  private boolean fix() {
    Consensus mixed = mixtures.consensus(copies.copies());
    boolean[] integer = parts.program().firstStage().integer();
    double[] whole = Arrays.stream(mixed.mean()).map(mean -> Math.rint(mean) + 0.0).toArray();
    Domain box = dual.box();
    int nearest = -1;
    for (int j = 0; j < integer.length; j++) {
      if (integer[j] && mixed.spread()[j] < 1e-6) {
        box = box.and(Box.of(j, whole[j], whole[j]));
      } else if (integer[j] && (nearest < 0 || mixed.spread()[j] < mixed.spread()[nearest])) {
        nearest = j;
      }
    }
    if (nearest < 0) {
      return false;
    }
    // If a scenario cannot do with the nearest whole number, the other side of the mean is left.
    double value = whole[nearest];
    double other = value + (mixed.mean()[nearest] >= value ? 1 : -1);
    return enter(box.and(Box.of(nearest, value, value)))
        || enter(box.and(Box.of(nearest, other, other)));
  }

  private boolean enter(Domain box) {
    if (parts.excludes(box)) {
      return false;
    }
    parts.count("fixings");
    dual = new NodeDual(parts, box, 0, prices, _ -> {});
    Lagrangian.Sweep sweep = dual.sweep(prices);
    if (sweep.copies().isEmpty()) {
      return false;
    }
    mixtures.enter(box);
    mixtures.add(sweep, prices);
    copies = sweep.copies().get();
    return true;
  }
}
