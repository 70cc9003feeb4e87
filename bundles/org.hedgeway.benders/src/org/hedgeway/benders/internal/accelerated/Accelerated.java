package org.hedgeway.benders.internal.accelerated;

import java.util.List;
import java.util.Optional;
import org.hedgeway.benders.internal.duals.DualChoice;
import org.hedgeway.benders.internal.duals.Form;
import org.hedgeway.benders.internal.duals.RecourseRows;
import org.hedgeway.benders.internal.steps.PassPricer;
import org.hedgeway.benders.internal.steps.Plans;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.CutSeparator;
import org.hedgeway.core.structure.RecourseOracle.Cluster;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersMethod;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.DesignPricer;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.Pricer;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.SearchMethod;

/** The accelerated method as a preset of the Benders loop: which part runs when. */
final class Accelerated implements BendersMethod {
  private final SolveContext context;
  private final Settings settings;
  private final BendersPlan plan;
  private final Form form;
  private MasterScenarios scenarios = MasterScenarios.NONE;
  private Optional<Passes> passes = Optional.empty();
  private Optional<Face> settled = Optional.empty();

  Accelerated(LinearModel first, SolveContext context) {
    this.context = context;
    settings = context.settings();
    plan = Plans.bare(first, settings.get(Switches.GROUPS));
    form = Passes.form(settings);
  }

  @Override
  public BendersPlan plan() {
    return plan;
  }

  @Override
  public OracleChoice oracle(StochasticProgram program) {
    return DualChoice.plain(form);
  }

  @Override
  public LinearModel extend(
      StochasticProgram program, LinearModel master, List<Cluster> groups, double unit) {
    double[] upper = master.upper().clone();
    program
        .structure(FixedCharge.class)
        .filter(_ -> settings.get(Switches.DROP_LOOPS))
        .ifPresent(structure -> {
          for (int loop : structure.loops()) {
            upper[loop] = 0;
            context.monitor().count("droppedLoops", 1);
          }
        });
    LinearModel reduced = master.withBounds(master.lower(), upper);
    if (settings.get(Switches.PARTIAL) != Switches.Partial.FLOWS) {
      return reduced;
    }
    ScenarioColumns columns = new ScenarioColumns(program, context, groups, unit);
    scenarios = columns;
    return columns.extend(reduced);
  }

  /** The method's inequalities are separated in the LP phase alone. */
  @Override
  public List<CutSeparator.Session> separators(StochasticProgram program, SolveContext ignored) {
    return List.of();
  }

  @Override
  public Pricer pricer(
      StochasticProgram program, Master master, Subproblems subproblems, Incumbent incumbent) {
    Passes made = new Passes(program, context, master, subproblems);
    passes = Optional.of(made);
    return new PassPricer(
        program.firstStage(),
        new DesignPricer(program.firstStage(), plan, master, subproblems, incumbent)::allowed,
        made::atDesign,
        incumbent);
  }

  @Override
  public Region root(Benders.Parts parts, double bound) {
    Optional<FixedCharge> structure = parts.program().structure(FixedCharge.class);
    structure.ifPresent(new Inequalities(parts)::addStartingRows);
    if (settings.get(Switches.PARTIAL) == Switches.Partial.PROJECTED) {
      scenarios = new ProjectedScenarios(parts);
    }
    if (!settings.get(Switches.LP_PHASE)) {
      return Region.ALL.raised(bound);
    }
    LpPhase phase = new LpPhase(parts, passes.orElseThrow(), scenarios, bound);
    structure.filter(_ -> settings.get(Switches.LP_BALANCE)).ifPresent(phase::steer);
    Region left = cutAndSearch(parts, phase);
    if (settings.get(Switches.ROOT_BRANCHING) && !phase.history().isEmpty()) {
      settled = Optional.of(Face.settledIn(phase.history(), parts.firstStage()));
    }
    return left.raised(phase.bound());
  }

  /**
   * The LP phase and the heuristic. Flow packs need the engine, so where a faster oracle can take
   * the phase as far as the strong LP, they wait until the heuristic has failed to close the gap.
   */
  private Region cutAndSearch(Benders.Parts parts, LpPhase phase) {
    boolean packs = !Inequalities.inScenario(parts.program(), context, 0).isEmpty();
    boolean packsLater = packs && !form.needsEngine(parts.program());
    run(parts, phase, packs && !packsLater);
    Region left = Region.ALL;
    if (settings.get(Switches.HEURISTIC) != Switches.Pool.OFF && !phase.history().isEmpty()) {
      long start = System.nanoTime();
      left = new FixAndOptimise(parts, scenarios).run(phase.history().getLast(), phase.bound());
      context.monitor().time("heuristics", (System.nanoTime() - start) * 1e-9);
    }
    if (packsLater && left.raised(phase.bound()).bound() < parts.incumbent().cutoff()) {
      run(parts, phase, true);
    }
    return left;
  }

  private void run(Benders.Parts parts, LpPhase phase, boolean packs) {
    long start = System.nanoTime();
    Passes rounds = passes.orElseThrow();
    if (packs) {
      rounds.use(form.inEngine(), RecourseRows.Use.SEPARATE);
    }
    phase.run(packs && !form.needsEngine(parts.program()));
    if (settings.get(Switches.CLEAN_UP)) {
      // The LP is at its optimum and keeps every tight cut, so its bound stays.
      context.monitor().count("droppedCuts", parts.master().relaxation().forgetIdleCuts());
      context.monitor().count("subproblemCleanUps", packs ? 1 : 0);
      rounds.use(form, RecourseRows.Use.NONE);
    } else if (packs) {
      rounds.use(form.inEngine(), RecourseRows.Use.KEEP);
    }
    context.monitor().time(packs ? "flowPackPhase" : "lpPhase", (System.nanoTime() - start) * 1e-9);
  }

  @Override
  public SearchMethod search(Benders.Parts parts, double bound) {
    return new IntegerPhase(parts, bound, scenarios, settled);
  }
}
