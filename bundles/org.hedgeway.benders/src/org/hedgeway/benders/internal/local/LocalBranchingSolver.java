package org.hedgeway.benders.internal.local;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.decomposition.internal.Benders;

/** The method of Rei, Cordeau, Gendreau and Soriano (2009), and its baseline. */
public final class LocalBranchingSolver implements Solver {
  @Override
  public String id() {
    return "benders-local-branching";
  }

  @Override
  public String description() {
    return "Benders decomposition that searches around each master solution for more designs and cuts.";
  }

  @Override
  public List<Option<?>> options() {
    return Switches.ALL;
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Capabilities capabilities() {
    return Capabilities.twoStage();
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    Optional<String> general = capabilities().refusal(program);
    return general.isPresent() || NestedBenders.suits(program.firstStage())
        ? general
        : Optional.of("a first-stage column is not binary");
  }

  @Override
  public boolean uses(Extension part) {
    return part instanceof ScenarioExecutor;
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("scip");
  }

  @Override
  public void validate(Settings settings) {
    Switches.validate(settings);
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    return Benders.solve(program, context, new LocalBranchingMethod(program.firstStage(), context));
  }
}
