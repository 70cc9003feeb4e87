package org.hedgeway.benders.internal.accelerated;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.benders.internal.accelerated.Switches.CutChoice;
import org.hedgeway.benders.internal.accelerated.Switches.Infeasibility;
import org.hedgeway.benders.internal.duals.DualChoice;
import org.hedgeway.benders.internal.duals.Form;
import org.hedgeway.benders.internal.duals.RecourseRows;
import org.hedgeway.benders.internal.duals.Rule;
import org.hedgeway.benders.internal.steps.Pass;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;

/** Passes over the scenarios, with the core point, the choice of cut and the combinatorial cuts. */
final class Passes {
  /** The core point keeps this share of each column's range away from its bounds. */
  private static final double INSIDE = 0.01;

  private final LinearModel first;
  private final Master master;
  private final Subproblems subproblems;
  private final Monitor monitor;
  private final CutChoice choice;
  private final Infeasibility infeasibility;
  private final double[] centre;
  private double[] core;
  private Form form;
  private RecourseRows.Use rows = RecourseRows.Use.NONE;

  Passes(StochasticProgram program, SolveContext context, Master master, Subproblems subproblems) {
    first = program.firstStage();
    this.master = master;
    this.subproblems = subproblems;
    monitor = context.monitor();
    // An unbounded box has no middle, and a core point on its boundary gives wild duals.
    boolean bounded =
        IntStream.range(0, first.columns())
            .allMatch(j -> Double.isFinite(first.upper()[j] - first.lower()[j]));
    choice = bounded ? context.settings().get(Switches.CUT) : CutChoice.PLAIN;
    Infeasibility wanted = context.settings().get(Switches.INFEASIBILITY);
    infeasibility =
        program.structure(FixedCharge.class).flatMap(FixedCharge::withDummyArcs).isPresent()
            ? wanted
            : Infeasibility.FEASIBILITY_CUTS;
    form = form(context.settings());
    centre = new double[first.columns()];
    Arrays.setAll(centre, j -> middle(first.lower()[j], first.upper()[j]));
    core = centre;
  }

  /** The subproblems' form. Only the engine can solve the LP of Magnanti and Wong. */
  static Form form(Settings settings) {
    return new Form(
        settings.get(Switches.STRONG),
        !settings.get(Switches.OWN_ORACLE) || settings.get(Switches.CUT) == CutChoice.MAGNANTI_WONG,
        settings.get(Switches.PIN_POTENTIALS));
  }

  private static double middle(double lower, double upper) {
    return Double.isFinite(upper - lower) ? (lower + upper) / 2 : Math.clamp(0, lower, upper);
  }

  /** The first core point: the middle of the first stage's box. */
  double[] centre() {
    return centre;
  }

  /** Changes how the scenarios are solved from now on. */
  void use(Form newForm, RecourseRows.Use newRows) {
    form = newForm;
    rows = newRows;
  }

  /** A pass with the plain duals, which leaves the core point where it is. */
  Pass plain(double[] point) {
    return pass(point, Rule.PLAIN, false);
  }

  /** A pass at a point of the LP phase. */
  Pass atRelaxation(double[] point) {
    return chosen(point, false);
  }

  /** A pass at an integer design. Its values are exact. */
  Pass atDesign(double[] design) {
    Pass pass = chosen(design, true);
    if (pass.round().infeasible() && infeasibility != Infeasibility.FEASIBILITY_CUTS) {
      // No subset of an infeasible design is feasible, so one of its closed arcs has to open.
      boolean strong = infeasibility == Infeasibility.COMBINATORIAL;
      int[] columns =
          IntStream.range(0, design.length).filter(j -> !strong || design[j] == 0).toArray();
      pass.cuts().add(new Face(columns, design).leave());
      monitor.count(strong ? "combinatorialCuts" : "noGoodCuts", 1);
    }
    return pass;
  }

  private Pass chosen(double[] point, boolean design) {
    Pass pass = pass(point, choice.rule, design);
    if (choice == CutChoice.PAPADAKOS) {
      moveCoreTowards(point);
      List<Cut> cuts = plain(core).cuts();
      monitor.count("corePointCuts", cuts.size());
      pass.cuts().addAll(cuts);
    } else if (choice == CutChoice.FIXING_MOVING && pass.round().exact()) {
      moveCoreTowards(point);
    }
    return pass;
  }

  private Pass pass(double[] point, Rule rule, boolean design) {
    boolean dummyArcs = infeasibility != Infeasibility.FEASIBILITY_CUTS;
    subproblems.use(new DualChoice(form, rows, rule, core, dummyArcs, design));
    Round round = subproblems.separate(point, ScenarioHierarchy.SCENARIOS);
    monitor.count("strongPasses", form.strong() ? 1 : 0);
    monitor.count("infeasiblePasses", round.infeasible() ? 1 : 0);
    return new Pass(point, round, new ArrayList<>(master.cuts(round)));
  }

  private void moveCoreTowards(double[] point) {
    double[] old = core;
    core = new double[old.length];
    for (int j = 0; j < core.length; j++) {
      double margin = INSIDE * (first.upper()[j] - first.lower()[j]);
      core[j] =
          Math.clamp((old[j] + point[j]) / 2, first.lower()[j] + margin, first.upper()[j] - margin);
    }
    monitor.count("corePointMoves", 1);
  }
}
