package org.hedgeway.routing.internal.search;

import java.util.List;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;

/** Rei's Monte Carlo local-branching heuristic. It reports no bound. */
public final class MonteCarloSolver extends RoutingSolver {
  @Override
  public String id() {
    return "routing-monte-carlo";
  }

  @Override
  public String description() {
    return "A heuristic for one vehicle with uncertain demands: local-branching descents on sampled demands.";
  }

  @Override
  public List<Option<?>> options() {
    return MultiDescent.OPTIONS;
  }

  @Override
  public boolean exact() {
    return false;
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    new MultiDescent(program, context).run();
    return Outcome.FINISHED;
  }
}
