package org.hedgeway.benders.internal.local;

import java.util.List;
import java.util.Optional;
import org.hedgeway.benders.internal.duals.DualChoice;
import org.hedgeway.benders.internal.duals.Form;
import org.hedgeway.benders.internal.steps.LazySearch;
import org.hedgeway.benders.internal.steps.Plans;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersMethod;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.Pricer;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.SearchMethod;

/** The method as a preset of the Benders loop: an LP phase, then one integer master at a time. */
final class LocalBranchingMethod implements BendersMethod {
  private static final int MOST_GROUPS = 256;

  private final SolveContext context;
  private final Settings settings;
  private final BendersPlan plan;
  private final Form form;
  private Optional<LinearModel> bareMaster = Optional.empty();
  private Optional<ParetoPasses> passes = Optional.empty();

  LocalBranchingMethod(LinearModel first, SolveContext context) {
    this.context = context;
    settings = context.settings();
    plan = Plans.bare(first, settings.get(Switches.CUTS) == Switches.Cuts.SINGLE ? 1 : MOST_GROUPS);
    form = new Form(settings.get(Switches.STRONG), !settings.get(Switches.OWN_ORACLE), false);
  }

  @Override
  public BendersPlan plan() {
    return plan;
  }

  @Override
  public OracleChoice oracle(StochasticProgram program) {
    return DualChoice.plain(form);
  }

  /** Adds nothing, but keeps the model, from which each inner master is made. */
  @Override
  public LinearModel extend(
      StochasticProgram program, LinearModel master, List<Cluster> groups, double unit) {
    bareMaster = Optional.of(master);
    return master;
  }

  @Override
  public Pricer pricer(
      StochasticProgram program, Master master, Subproblems subproblems, Incumbent incumbent) {
    passes =
        Optional.of(new ParetoPasses(program, context, plan, form, master, subproblems, incumbent));
    return passes.orElseThrow();
  }

  @Override
  public Region root(Benders.Parts parts, double bound) {
    ParetoPasses pareto = passes.orElseThrow();
    MasterCuts cuts = new MasterCuts(parts, pareto);
    if (settings.get(Switches.CUTSETS)) {
      List<Cut> rows =
          parts
              .program()
              .structure(FixedCharge.class)
              .map(FixedCharge::cutsetRows)
              .orElse(List.of());
      cuts.addRows(pareto.reduced(rows));
      context.monitor().count("cutsetRows", rows.size());
    }
    context.monitor().count("corePointMoves", pareto.placeCore());
    double relaxed =
        settings.get(Switches.LP_PHASE) ? new LpPhase(parts, pareto, cuts).run(bound) : bound;
    LocalPhase local = new LocalPhase(parts, pareto, cuts, bareMaster.orElseThrow());
    return Region.ALL.raised(new IntegerPhase(parts, pareto, cuts, local).run(relaxed));
  }

  /** The tree has work only if an integer master's solution could not be cut off. */
  @Override
  public SearchMethod search(Benders.Parts parts, double bound) {
    return new LazySearch(parts, bound);
  }
}
