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
 * The inequalities of a network. A solver that steers gets the families that it asks for. Any other
 * gets cuts on the design from knapsack rows: of sets of nodes, of the cuts that a commodity cannot
 * cross, and of the solver's own feasibility cuts.
 */
public final class CutsetSeparator implements CutSeparator {
  private static final Option<Boolean> ENABLED =
      Option.flag(
          "network.cutsets",
          true,
          "Whether to add connectivity, cutset and cover inequalities to a network's master problem, where the solver leaves their choice to the network.");

  @Override
  public String id() {
    return "network-cutsets";
  }

  @Override
  public String description() {
    return "Strong, cutset, cover, cardinality and flow inequalities of a network.";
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
        .map(network -> new CutsetSession(network, context));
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
