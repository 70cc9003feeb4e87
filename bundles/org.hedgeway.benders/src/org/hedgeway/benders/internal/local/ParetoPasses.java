package org.hedgeway.benders.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import org.hedgeway.benders.internal.duals.DualChoice;
import org.hedgeway.benders.internal.duals.Form;
import org.hedgeway.benders.internal.duals.RecourseRows;
import org.hedgeway.benders.internal.duals.Rule;
import org.hedgeway.benders.internal.steps.Pass;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.core.structure.SafeDesign;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.DesignPricer;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.Pricer;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;

/**
 * Passes over the scenarios. Among the cuts that are tight at the point, each gives the highest at
 * a core point (Magnanti and Wong).
 */
final class ParetoPasses implements Pricer {
  /** How often an infeasible core point goes halfway to the safe design. */
  private static final int MOST_RETREATS = 6;

  /** A moving core point keeps this far from the bounds. */
  private static final double INSIDE = 0.01;

  private final LinearModel first;
  private final Monitor monitor;
  private final Form form;
  private final Rule rule;
  private final boolean reduces;
  private final Master master;
  private final Subproblems subproblems;
  private final Incumbent incumbent;
  private final DesignPricer firstStageRules;
  private final double[] safe;
  private double[] core;

  ParetoPasses(
      StochasticProgram program,
      SolveContext context,
      BendersPlan plan,
      Form form,
      Master master,
      Subproblems subproblems,
      Incumbent incumbent) {
    first = program.firstStage();
    Settings settings = context.settings();
    monitor = context.monitor();
    this.form = form;
    this.master = master;
    this.subproblems = subproblems;
    this.incumbent = incumbent;
    rule = settings.get(Switches.PARETO) ? Rule.VARIABLE_FIXING : Rule.PLAIN;
    reduces = settings.get(Switches.REDUCE);
    firstStageRules = new DesignPricer(first, plan, master, subproblems, incumbent);
    safe = program.structure(SafeDesign.class).map(SafeDesign::design).orElse(first.upper());
    core = halfway(first.lower(), first.upper());
  }

  double[] core() {
    return core;
  }

  /**
   * The second LP can be unbounded if a scenario is infeasible at the core point. So that point
   * moves towards the safe design until none is, or stays in the middle if that does not help.
   *
   * @return the number of moves
   */
  int placeCore() {
    subproblems.use(DualChoice.plain(form));
    double[] trial = core;
    for (int moves = 0; rule != Rule.PLAIN && moves <= MOST_RETREATS; moves++) {
      if (!subproblems.price(trial, ScenarioHierarchy.SCENARIOS, false).infeasible()) {
        core = trial;
        return moves;
      }
      trial = halfway(trial, safe);
    }
    return 0;
  }

  void moveCoreTowards(double[] design) {
    core = halfway(core, design);
    for (int j = 0; j < core.length; j++) {
      double margin = INSIDE * (first.upper()[j] - first.lower()[j]);
      core[j] = Math.clamp(core[j], first.lower()[j] + margin, first.upper()[j] - margin);
    }
  }

  private static double[] halfway(double[] from, double[] to) {
    double[] middle = new double[from.length];
    Arrays.setAll(middle, j -> (from[j] + to[j]) / 2);
    return middle;
  }

  /** A pass at a point of the LP phase, whose cost bounds only the relaxation. */
  Priced atRelaxation(double[] point) {
    return pass(point, false);
  }

  /** A pass at a binary design, which is offered to the incumbent. */
  Priced atDesign(double[] design) {
    if (!firstStageRules.allowed(design)) {
      return new Priced(design, Double.POSITIVE_INFINITY, List.of(), List.of(), List.of());
    }
    Priced priced = pass(design, true);
    if (Double.isFinite(priced.cost())) {
      incumbent.offer(design, priced.cost());
    }
    return priced;
  }

  private Priced pass(double[] point, boolean design) {
    subproblems.use(new DualChoice(form, RecourseRows.Use.NONE, rule, core, false, design));
    Round round = subproblems.separate(point, ScenarioHierarchy.SCENARIOS);
    List<Cut> cuts = master.cuts(round);
    double cost = new Pass(point, round, cuts).cost(first);
    List<Minorant> minorants = new ArrayList<>();
    for (int g = 0; Double.isFinite(cost) && g < subproblems.groups().size(); g++) {
      round.minorant(g, subproblems.groups().get(g).scenarios().length).ifPresent(minorants::add);
    }
    int rays = round.feasibilityCuts().size();
    return new Priced(
        point,
        cost,
        reduced(cuts.subList(0, rays)),
        cuts.subList(rays, cuts.size()),
        minorants.size() == subproblems.groups().size() ? minorants : List.of());
  }

  /** Rows on the first stage, as the masters take them. */
  List<Cut> reduced(List<Cut> rows) {
    List<Cut> taken = new ArrayList<>();
    for (Cut row : rows) {
      taken.add(reduces ? Coefficients.reduced(row, first) : row);
      monitor.count("reducedRows", taken.getLast() == row ? 0 : 1);
    }
    return taken;
  }

  @Override
  public double estimate(double[] design, double cutoff) {
    return atDesign(design).cost();
  }

  @Override
  public double price(double[] design, List<Cut> cuts, DoublePredicate enough) {
    Priced priced = atDesign(design);
    cuts.addAll(priced.cuts());
    return priced.cost();
  }
}
