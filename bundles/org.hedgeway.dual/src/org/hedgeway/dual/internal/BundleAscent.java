package org.hedgeway.dual.internal;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A proximal bundle method with planes for each scenario, which all nodes share. A node ends when
 * the model promises too little of what it lacks to be pruned.
 */
final class BundleAscent implements NodeDual.Ascent {
  private static final int MOST_STEPS_AT_ROOT = 500;
  private static final int MOST_STEPS = 40;

  /** The share of the distance to the cutoff that a step must promise. */
  private static final double WORTH_AT_ROOT = 0.02;

  private static final double WORTH = 0.1;

  /** The distance counts up to this share of the bound, since a poor design must not end a node. */
  private static final double FAR = 0.005;

  /** A design is priced after this many steps. */
  private static final int STEPS_PER_DESIGN = 5;

  /** How far the step may move from its first value. Huge prices would drown the costs. */
  private static final double STEP_RANGE = 1e3;

  /** A step that promises too little is tried once more, this many times as long. */
  private static final double BOLDER = 5;

  private final Parts parts;
  private final Plan plan;
  private @Nullable Mixtures mixtures;
  private double firstStep;

  BundleAscent(Parts parts, Plan plan) {
    this.parts = parts;
    this.plan = plan;
  }

  @Override
  public void run(NodeDual dual, Lagrangian.Sweep start) {
    Consensus copies = start.copies().orElseThrow();
    Mixtures model = enter(dual, start);
    Prices centre = dual.prices().step() > 0 ? dual.prices() : dual.prices().withStep(firstStep);
    int failures = 0;
    for (int step = 1; step <= budget(dual) && !dual.isOver(); step++) {
      double negligible = negligible(dual);
      double base = model.at(centre);
      Prices trial = model.proximal(centre, negligible, parts.context().stop());
      double promise = model.at(trial) - base;
      if (promise < negligible) {
        // That may only mean a short step.
        trial = model.proximal(scaled(centre, BOLDER), negligible, parts.context().stop());
        promise = model.at(trial) - base;
      }
      if (promise < negligible) {
        double before = parts.designs().best();
        parts.candidates().suggest(model.consensus(copies.copies()), dual.box());
        if (parts.designs().best() < before) {
          continue;
        }
        break;
      }
      Lagrangian.Sweep sweep = dual.sweep(trial);
      parts.count("bundleSteps");
      if (sweep.copies().isEmpty()) {
        break;
      }

      copies = sweep.copies().get();
      double kept = (model.add(sweep, trial) - base) / promise;
      if (kept >= 0.1) {
        centre = scaled(trial.withStep(centre.step()), kept >= 0.5 ? 2 : 1);
        failures = 0;
      } else {
        failures += kept < -3 ? 3 : kept < 0 ? 1 : 0;
        centre = scaled(centre, failures >= 3 ? 0.5 : 1);
        failures = failures >= 3 ? 0 : failures;
      }
      if (copies.isAgreed()) {
        parts.candidates().suggest(copies, dual.box());
      } else if (step % STEPS_PER_DESIGN == 0 && !dual.isOver()) {
        parts.candidates().suggest(model.consensus(copies.copies()), dual.box());
      }
    }
    model.at(centre);
    dual.conclude(centre, model.consensus(copies.copies()));
  }

  private Mixtures enter(NodeDual dual, Lagrangian.Sweep start) {
    Consensus copies = start.copies().orElseThrow();
    Mixtures model = mixtures;
    if (model == null) {
      model =
          new Mixtures(
              parts.lagrangian(), plan.form(), parts.program().firstStage(), parts.root(), copies);
      firstStep = model.stepFor(parts.hope(start.guide()), copies);
      mixtures = model;
    }
    Mixtures entered = model;
    entered.enter(dual.box());
    entered.add(start, dual.prices());
    parts
        .designs()
        .listen((design, recourse) -> {
          if (dual.box().contains(design)) {
            entered.add(design, recourse);
          }
        });
    return entered;
  }

  /** With no design the dual may be unbounded, so the root gets no more steps than other nodes. */
  private int budget(NodeDual dual) {
    boolean thorough = plan.rootOnly() || Double.isFinite(parts.designs().best());
    return dual.depth() == 0 && thorough ? MOST_STEPS_AT_ROOT : MOST_STEPS;
  }

  private double negligible(NodeDual dual) {
    double least = parts.context().gap() / 100 * Math.abs(dual.guide()) + Double.MIN_NORMAL;
    double lack = Math.min(parts.designs().cutoff() - dual.guide(), parts.room(dual.guide()));
    lack = Math.min(lack, Math.max(FAR, 2 * parts.context().gap()) * Math.abs(dual.guide()));
    return plan.rootOnly()
        ? least
        : Math.max(least, (dual.depth() == 0 ? WORTH_AT_ROOT : WORTH) * lack);
  }

  private Prices scaled(Prices prices, double factor) {
    return prices.withStep(
        Math.clamp(factor * prices.step(), firstStep / STEP_RANGE, firstStep * STEP_RANGE));
  }
}
