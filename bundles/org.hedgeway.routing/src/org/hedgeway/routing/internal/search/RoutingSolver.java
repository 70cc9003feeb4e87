package org.hedgeway.routing.internal.search;

import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.routing.internal.program.TourCuts;

/** A solver that takes routing problems only. */
abstract class RoutingSolver implements Solver {
  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage(Capabilities.Feature.RECOURSE_FORMULA);
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    return program.structure(TourCuts.class).isPresent()
        ? Optional.empty()
        : Optional.of("it is not a routing problem");
  }

  @Override
  public boolean uses(Extension part) {
    return false;
  }
}
