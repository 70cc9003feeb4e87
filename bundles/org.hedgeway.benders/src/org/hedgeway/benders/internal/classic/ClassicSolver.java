package org.hedgeway.benders.internal.classic;

import java.util.List;
import org.hedgeway.benders.internal.duals.Form;
import org.hedgeway.benders.internal.steps.Plans;
import org.hedgeway.core.Extension;
import org.hedgeway.core.InputException;
import org.hedgeway.core.executor.ScenarioExecutor;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Capabilities;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.solver.Solver;
import org.hedgeway.decomposition.internal.Benders;

/** The method of Benders (1962) and of Van Slyke and Wets (1969), as a baseline. */
public final class ClassicSolver implements Solver {
  /** How many optimality cuts a pass gives. */
  enum Cuts {
    MULTI,
    SINGLE
  }

  /** How the integer master is solved. */
  enum MasterSolve {
    ONE_TREE,
    ITERATIVE
  }

  private static final Option<Cuts> CUTS =
      Option.choice(
          "classic.cuts",
          Cuts.MULTI,
          "Whether each scenario has a cost column and a cut of its own, or all share one.");
  private static final Option<Integer> GROUPS =
      Option.integer(
          "classic.groups",
          256,
          1,
          1024,
          "The most cost columns of the multi-cut master, rounded up to a power of two. More scenarios share them.");
  private static final Option<MasterSolve> MASTER =
      Option.choice(
          "classic.master",
          MasterSolve.ONE_TREE,
          "Whether cuts are added at the integer points of one tree, or the master is solved anew after each pass.");
  private static final Option<Boolean> OWN_ORACLE =
      Option.flag(
          "classic.own-oracle",
          true,
          "Whether the problem's own simplex solves the scenarios, where it has one. If not, the engine does.");

  @Override
  public String id() {
    return "benders-classic";
  }

  @Override
  public String description() {
    return "Textbook Benders decomposition, single-cut or multi-cut, with feasibility cuts.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(CUTS, GROUPS, MASTER, OWN_ORACLE);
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
    return part instanceof ScenarioExecutor;
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("scip");
  }

  @Override
  public void validate(Settings settings) {
    if (settings.get(CUTS) == Cuts.SINGLE
        && settings.values().containsKey(GROUPS.key())
        && settings.get(GROUPS) > 1) {
      throw new InputException(
          "classic.cuts=single has one cost column, but classic.groups asks for more",
          "Leave out one of the two.");
    }
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Settings settings = context.settings();
    int groups = settings.get(CUTS) == Cuts.SINGLE ? 1 : settings.get(GROUPS);
    return Benders.solve(
        program,
        context,
        new Classic(
            Plans.bare(program.firstStage(), groups),
            new Form(false, !settings.get(OWN_ORACLE), false),
            settings.get(MASTER) == MasterSolve.ITERATIVE));
  }
}
