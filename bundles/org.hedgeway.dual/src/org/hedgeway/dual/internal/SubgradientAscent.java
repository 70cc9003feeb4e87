package org.hedgeway.dual.internal;

import java.util.Arrays;

/** Polyak's steps towards the best design's cost. A deeper node gets more of them. */
record SubgradientAscent(Parts parts, Plan plan) implements NodeDual.Ascent {
  /** After so many steps in a row with no gain, their length is halved. */
  private static final int PATIENCE = 3;

  @Override
  public void run(NodeDual dual, Lagrangian.Sweep start) {
    long budget = plan.steps() + (long) plan.stepsPerLevel() * dual.depth();
    Prices prices = dual.prices();
    Lagrangian.Sweep sweep = start;
    double share = 1;
    int idle = 0;
    for (long step = 1; sweep.copies().isPresent() && !dual.isOver(); step++) {
      Consensus copies = sweep.copies().get();
      if (copies.isAgreed()) {
        parts.candidates().suggest(copies, dual.box());
        return;
      }
      double[][] move = plan.form().subgradient(copies.copies(), parts.scenarios().probabilities());
      if (step >= budget
          || Arrays.stream(move).flatMapToDouble(Arrays::stream).allMatch(m -> m == 0)) {
        return;
      }
      double before = dual.guide();
      prices = prices.moved(move, share * parts.room(sweep.guide()));
      sweep = dual.sweep(prices);
      parts.count("subgradientSteps");
      idle = dual.guide() > before ? 0 : idle + 1;
      share /= idle > 0 && idle % PATIENCE == 0 ? 2 : 1;
    }
  }
}
