package org.hedgeway.network.internal.cuts;

import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.network.internal.flow.FlowGraph;
import org.hedgeway.network.internal.program.NetworkData;

/** Separates a network's inequalities for a solver that steers the search. */
final class NetworkSeparation implements Separation {
  private final FlowGraph graph;
  private final Flows flows;
  private final double leastViolation;

  NetworkSeparation(
      NetworkData network, StochasticProgram program, SolveContext context, Scope scope) {
    graph = FlowGraph.of(network);
    flows = new Flows(network, graph, program.tree().block(scope.scenario()));
    leastViolation = context.settings().get(CutOptions.VIOLATION);
  }

  @Override
  public Found separate(double[] point, int size) {
    Harvest harvest = new Harvest(point, leastViolation);
    flows.moveTo(point);
    flows.separateStrong(harvest);
    return harvest.found();
  }

  @Override
  public int elements() {
    return graph.nodes();
  }
}
