package org.hedgeway.dual.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hedgeway.core.Extension;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;

/** What the solvers of this bundle share: the programs that they take, and their scenarios. */
abstract class ScenarioDecomposition implements Solver {
  private enum Subproblems {
    FAMILY,
    MIP
  }

  private final Option<Subproblems> subproblems;
  private final Option<Double> seconds;

  ScenarioDecomposition(String prefix) {
    subproblems =
        Option.choice(
            prefix + ".scenario-solver",
            Subproblems.FAMILY,
            "What solves a scenario: the problem family's own solver where there is one, or always a MIP.");
    seconds =
        Option.number(
            prefix + ".scenario-seconds",
            0,
            0,
            1e9,
            "The time limit of one scenario, which then gives its bound; 0 for none. A limit may leave a gap.");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(subproblems, seconds);
  }

  @Override
  public Capabilities capabilities() {
    return new Capabilities(
        Integer.MAX_VALUE,
        Set.of(Capabilities.Feature.INTEGER_RECOURSE, Capabilities.Feature.UNBOUNDED_FIRST_STAGE));
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    return capabilities().refusal(program).or(() -> Domain.refusal(program));
  }

  @Override
  public boolean uses(Extension part) {
    return part instanceof ScenarioExecutor;
  }

  boolean limitsScenarios(Settings settings) {
    return settings.get(seconds) > 0;
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Settings settings = context.settings();
    try (Parts parts =
        Parts.open(
            program,
            context,
            settings.get(subproblems) == Subproblems.FAMILY,
            limitsScenarios(settings) ? settings.get(seconds) : Double.POSITIVE_INFINITY)) {
      return solve(parts);
    }
  }

  abstract Outcome solve(Parts parts);
}
