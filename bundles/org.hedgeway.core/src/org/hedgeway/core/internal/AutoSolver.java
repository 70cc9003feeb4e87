package org.hedgeway.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.Recommendation;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;

/** Stands for the installed solver that recommends itself most for the program. */
public final class AutoSolver implements Solver {
  /** A solver, and the sentence that says why it was taken. */
  public record Choice(Solver solver, String explanation) {}

  @Override
  public String id() {
    return "auto";
  }

  @Override
  public String description() {
    return "Picks the solver that suits the problem best, and says why.";
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(Integer.MAX_VALUE, Set.of(Capabilities.Feature.values()));
  }

  /** The best exact solver for the program, if any can solve it. */
  public static Optional<Choice> choose(List<Solver> solvers, StochasticProgram program) {
    Optional<Choice> choice = Optional.empty();
    int best = Integer.MIN_VALUE;
    for (Solver solver : solvers) {
      if (solver instanceof AutoSolver || !solver.exact() || solver.refusal(program).isPresent()) {
        continue;
      }
      Recommendation bid =
          solver.recommendation(program).orElse(new Recommendation(0, "it can solve this problem"));
      if (bid.score() > best) {
        best = bid.score();
        choice =
            Optional.of(
                new Choice(solver, "Chose " + solver.id() + " because " + bid.reason() + "."));
      }
    }
    return choice;
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    // The engine and the options depend on the choice, so it is made before there is a context.
    throw new IllegalStateException("auto is replaced by its choice in Runner.solve");
  }
}
