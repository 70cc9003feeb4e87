package org.hedgeway.logistics.internal.search;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.logistics.internal.program.LogisticsData;

/** Rounds the relaxation, repairs it, and then adds, drops and moves lines while that pays. */
public final class Reassignment implements Heuristic {
  private static final Option<Boolean> ENABLED =
      Option.flag(
          "logistics.reassignment",
          true,
          "Whether to look for designs by adding, dropping and moving assignments.");

  @Override
  public String id() {
    return "logistics-reassignment";
  }

  @Override
  public String description() {
    return "Rounds the relaxation, then adds, drops and moves assignments while the cost falls.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Optional<Session> open(StochasticProgram program, SolveContext context) {
    return program
        .structure(LogisticsData.class)
        .filter(_ -> context.settings().get(ENABLED))
        .map(data -> new LineSearch(program, data, context));
  }
}
