package org.hedgeway.network.internal.cuts;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.network.internal.program.NetworkData;

/**
 * Rounded cutset inequalities. The knapsack rows to round come from small sets of nodes, from the
 * cuts that a commodity cannot cross, and from the feasibility cuts of the solver.
 */
public final class CutsetSeparator implements CutSeparator {
  private static final Option<Boolean> ENABLED =
      Option.flag(
          "network.cutsets",
          true,
          "Whether to add connectivity and rounded cutset inequalities to a network's master problem.");

  @Override
  public String id() {
    return "network-cutsets";
  }

  @Override
  public String description() {
    return "Connectivity and rounded cutset inequalities for demand that must be met.";
  }

  @Override
  public List<Option<?>> options() {
    return Stream.concat(Stream.of(ENABLED), CutOptions.all().stream()).toList();
  }

  @Override
  public Optional<Session> open(StochasticProgram program, SolveContext context) {
    return program
        .structure(NetworkData.class)
        .filter(_ -> context.settings().get(ENABLED))
        .map(CutsetSession::new);
  }

  @Override
  public Optional<Separation> open(
      StochasticProgram program, SolveContext context, Separation.Scope scope) {
    return program
        .structure(NetworkData.class)
        .filter(_ -> !CutOptions.families(context.settings(), scope).isEmpty())
        .map(network -> new NetworkSeparation(network, program, context, scope));
  }
}
