package org.hedgeway.network.internal.single;

import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.network.internal.program.NetworkData;

/** A solver for deterministic networks, which are those with one scenario. */
public abstract class OneScenarioSolver implements Solver {
  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage();
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    if (program.structure(NetworkData.class).isEmpty()) {
      return Optional.of("it is not a network design problem");
    }
    int scenarios = program.tree().size();
    return scenarios > 1
        ? Optional.of("it has " + scenarios + " scenarios, and this solver takes one")
        : capabilities().refusal(program);
  }

  @Override
  public boolean uses(Extension part) {
    return part instanceof CutSeparator;
  }
}
