package org.hedgeway.network.internal.heuristic;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.network.internal.program.NetworkData;

/** Rounds the relaxation up, drops arcs while that pays, and swaps arcs in each new best design. */
public final class DropAndSwap implements Heuristic {
  private static final Option<Boolean> ENABLED =
      Option.flag(
          "network.drop-and-swap",
          true,
          "Whether to look for network designs by dropping and swapping arcs.");

  @Override
  public String id() {
    return "network-drop-and-swap";
  }

  @Override
  public String description() {
    return "Opens the arcs that the relaxation uses, then drops and swaps arcs while the cost falls.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Optional<Session> open(StochasticProgram program, SolveContext context) {
    return program
        .structure(NetworkData.class)
        .filter(_ -> context.settings().get(ENABLED))
        .map(ArcSearch::new);
  }
}
