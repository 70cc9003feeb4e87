package org.hedgeway.decomposition.internal;

import java.util.Optional;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.LinearModel;

/** Lower bounds on each scenario's recourse cost, from which the master's cost columns start. */
final class RecourseFloor {
  private RecourseFloor() {}

  /**
   * A bound that holds at every design, and needs no LP. It is infinite if the scenario's bounds
   * cross, and negative infinity if they do not limit its cost.
   */
  static double of(StochasticProgram program, int scenario) {
    boolean counts = program.tree().probability(scenario) > 0;
    Optional<RecourseOracle.Factory> oracle = program.structure(RecourseOracle.Factory.class);
    if (oracle.isPresent()) {
      return counts ? oracle.get().leastCost() : 0;
    }
    LinearModel model = program.tree().block(scenario).model();
    return crossed(model) ? Double.POSITIVE_INFINITY : counts ? model.leastCost() : 0;
  }

  /** Whether a column or a row has no value between its bounds. No Farkas ray expresses that. */
  static boolean crossed(LinearModel model) {
    for (int j = 0; j < model.columns(); j++) {
      double lower = model.lower()[j];
      if (crossed(model.integer()[j] ? Math.ceil(lower) : lower, model.upper()[j])) {
        return true;
      }
    }
    for (int i = 0; i < model.rows(); i++) {
      if (crossed(model.rowLower()[i], model.rowUpper()[i])) {
        return true;
      }
    }
    return false;
  }

  private static boolean crossed(double lower, double upper) {
    return lower == Double.POSITIVE_INFINITY
        || upper == Double.NEGATIVE_INFINITY
        || lower - upper > 1e-12 * Math.abs(lower);
  }
}
