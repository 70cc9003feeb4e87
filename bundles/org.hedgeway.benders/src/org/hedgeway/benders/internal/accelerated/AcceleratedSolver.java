package org.hedgeway.benders.internal.accelerated;

import java.util.List;
import java.util.Optional;
import org.hedgeway.benders.internal.duals.RecourseRows;
import org.hedgeway.core.Extension;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.decomposition.internal.Benders;

/** The accelerated Benders method of Rahmaniani (2018), chapter 4. */
public final class AcceleratedSolver implements Solver {
  @Override
  public String id() {
    return "benders-accelerated";
  }

  @Override
  public String description() {
    return "Benders decomposition with Rahmaniani's accelerations, each of which can be turned off.";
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
    return Capabilities.twoStage(Capabilities.Feature.UNBOUNDED_FIRST_STAGE);
  }

  @Override
  public boolean uses(Extension part) {
    return !(part instanceof Heuristic);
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
    Optional<FixedCharge.Merger> merger =
        program
            .structure(FixedCharge.class)
            .filter(_ -> context.settings().get(Switches.MERGE))
            .flatMap(FixedCharge::merger);
    merger.ifPresent(done -> context.monitor().count("mergedCommodities", done.merged()));
    StochasticProgram reduced = merger.map(FixedCharge.Merger::program).orElse(program);
    RecourseRows rows = scenario -> Inequalities.inScenario(reduced, context, scenario);
    return Benders.solve(
        reduced.with(rows), context, new Accelerated(reduced.firstStage(), context));
  }
}
