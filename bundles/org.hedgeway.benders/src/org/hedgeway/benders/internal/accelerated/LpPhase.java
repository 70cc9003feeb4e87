package org.hedgeway.benders.internal.accelerated;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.benders.internal.steps.Pass;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Separation;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;

/** Cutting planes on the master's LP relaxation (McDaniel and Devine). */
final class LpPhase {
  /** The most solves of the master for its own inequalities, before a pass. */
  private static final int MASTER_ROUNDS = 20;

  /** The rounds that the LP balance rows steer. */
  private static final int STEERED_ROUNDS = 5;

  /** The first solutions say nothing about where a column will settle. */
  private static final int ERRATIC_ROUNDS = 2;

  private final Benders.Parts parts;
  private final SolveContext context;
  private final Relaxation relaxation;
  private final Passes passes;
  private final MasterScenarios scenarios;
  private final Inequalities inequalities;
  private final List<Separation> cutsets;
  private final WarmStart warmStart;
  private final List<double[]> history = new ArrayList<>();
  private double bound;
  private int rounds;

  LpPhase(Benders.Parts parts, Passes passes, MasterScenarios scenarios, double bound) {
    this.parts = parts;
    this.passes = passes;
    this.scenarios = scenarios;
    this.bound = bound;
    context = parts.context();
    relaxation = parts.master().relaxation();
    inequalities = new Inequalities(parts);
    cutsets = inequalities.inMaster();
    warmStart = new WarmStart(parts, passes);
  }

  double bound() {
    return bound;
  }

  /** The master's solutions from the third on, or at least the last. Empty if there was none. */
  List<double[]> history() {
    return history.subList(Math.clamp(history.size() - 1, 0, ERRATIC_ROUNDS), history.size());
  }

  /** A few rounds under the LP balance rows. Those are not valid, so no bound comes of them. */
  void steer(FixedCharge structure) {
    List<Cut> rows = structure.balanceRows();
    if (rows.isEmpty()) {
      return;
    }
    relaxation.enter(new Region(Box.ALL, rows, bound));
    for (int round = 0; round < STEERED_ROUNDS && relaxation.solve() == LpStatus.OPTIMAL; round++) {
      context.monitor().count("lpBalanceRounds", 1);
      cut(parts.master().design(relaxation.point()));
    }
  }

  /**
   * Cuts until a solution's cost is within the phase's gap of the bound, or nothing is violated.
   *
   * @param impatient whether to end, too, after a round that gains less than a tenth of that gap
   */
  void run(boolean impatient) {
    relaxation.enter(Region.ALL);
    double upper = Double.POSITIVE_INFINITY;
    for (double last = Double.NEGATIVE_INFINITY; solveMaster(); last = bound) {
      double[] solution = parts.master().design(relaxation.point());
      history.add(solution);
      boolean stalled = impatient && isWithinGap(bound + 10 * (bound - last));
      if (stalled || isWithinGap(upper) || rounds >= context.settings().get(Switches.LP_ROUNDS)) {
        return;
      }
      rounds++;
      context.monitor().count("lpRounds", 1);
      double cost = cut(solution);
      if (Double.isNaN(cost)) {
        return;
      }
      upper = Math.min(upper, cost);
    }
  }

  /** Returns the solution's cost; infinity if that is not known; NaN if it is not cut off. */
  private double cut(double[] solution) {
    if (warmStart.isOn()) {
      Pass deflected = warmStart.pass(solution);
      if (isWithinGap(cost(deflected))) {
        warmStart.end();
      }
      if (relaxation.addAll(deflected.cuts())) {
        return Double.POSITIVE_INFINITY;
      }
    }
    Pass pass = passes.atRelaxation(solution);
    return relaxation.addAll(pass.cuts()) ? cost(pass) : Double.NaN;
  }

  private double cost(Pass pass) {
    return pass.round().exact() ? pass.cost(parts.firstStage()) : Double.POSITIVE_INFINITY;
  }

  private boolean isWithinGap(double cost) {
    return cost - bound <= context.settings().get(Switches.LP_GAP) * Math.abs(bound);
  }

  /** Solves the master until it meets its own inequalities. Returns whether to go on. */
  private boolean solveMaster() {
    for (int round = 0; ; round++) {
      if (context.stop().requested() || relaxation.solve() != LpStatus.OPTIMAL) {
        return false;
      }
      bound = Math.max(bound, relaxation.bound());
      parts.incumbent().bound(bound);
      if (bound >= parts.incumbent().cutoff()) {
        return false;
      }
      if (round == MASTER_ROUNDS) {
        return true;
      }
      double[] point = relaxation.point();
      boolean cutOff =
          relaxation.addAll(inequalities.separate(cutsets, parts.master().design(point)))
              | relaxation.addAll(scenarios.strongRows(point))
              | relaxation.addAll(scenarios.violated(point));
      if (!cutOff) {
        return true;
      }
    }
  }
}
