package org.hedgeway.benders.internal.accelerated;

import java.util.Arrays;
import java.util.List;
import org.hedgeway.benders.internal.duals.DualChoice;
import org.hedgeway.benders.internal.steps.Pass;
import org.hedgeway.core.internal.structure.FixedCharge;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.search.internal.Relaxation;

/**
 * The warm start by deflection. The master's first solutions are poor and far apart, so cuts are
 * made halfway between each and the last such point.
 */
final class WarmStart {
  private static final int ROUNDS = 15;
  private static final double WEIGHT = 0.5;
  private static final int MOST_RESTORING_ROUNDS = 30;

  private final Benders.Parts parts;
  private final SolveContext context;
  private final Passes passes;
  private double[] point;
  private int left;

  WarmStart(Benders.Parts parts, Passes passes) {
    this.parts = parts;
    this.passes = passes;
    context = parts.context();
    Switches.Start start = context.settings().get(Switches.WARM_START);
    left = start == Switches.Start.OFF ? 0 : ROUNDS;
    point = passes.centre().clone();
    if (start == Switches.Start.PEAK) {
      parts.program().structure(FixedCharge.class).ifPresent(this::raiseToPeak);
    }
  }

  /** The peak demands may fit no design although every scenario does. Then all is opened. */
  private void raiseToPeak(FixedCharge structure) {
    double[] use = structure.peakUse(context.stop()).orElse(parts.firstStage().upper());
    Arrays.setAll(point, j -> Math.max(point[j], use[j]));
    context.monitor().count("peakStarts", 1);
  }

  boolean isOn() {
    return left > 0;
  }

  void end() {
    left = 0;
  }

  /** A pass at the deflected point. Its cuts need not cut off the master's solution. */
  Pass pass(double[] solution) {
    left--;
    double[] last = point;
    point = new double[last.length];
    Arrays.setAll(point, j -> WEIGHT * last[j] + (1 - WEIGHT) * solution[j]);
    context.monitor().count("warmStartRounds", 1);
    if (context.settings().get(Switches.RESTORE)) {
      restore(solution);
    }
    return passes.plain(point);
  }

  /**
   * If the point is infeasible, replaces it by the optimum of the restoring LP: {@code min f y}
   * over the y at or above the master's solution that serve every scenario. The scenarios enter
   * that LP by their feasibility cuts, which the master gets too.
   */
  private void restore(double[] solution) {
    List<Cut> cuts = feasibilityCuts(point);
    if (cuts.isEmpty()) {
      return;
    }
    LinearModel first = parts.firstStage();
    LinearModel above =
        first
            .withCosts(Arrays.stream(first.costs()).map(Math::abs).toArray())
            .withBounds(solution, first.upper());
    context.monitor().count("restoringLps", 1);
    try (Relaxation lp =
        new Relaxation(
            above,
            above.costUnit(),
            parts.plan().denseMaster(),
            context.engine(),
            context.stop())) {
      for (int round = 0; round < MOST_RESTORING_ROUNDS; round++) {
        if (!lp.addAll(cuts) || lp.solve() != LpStatus.OPTIMAL) {
          return;
        }
        point = lp.point();
        cuts = feasibilityCuts(point);
      }
    }
  }

  private List<Cut> feasibilityCuts(double[] where) {
    parts.subproblems().use(DualChoice.plain(Passes.form(context.settings())));
    Round round = parts.subproblems().probe(where, Integer.MAX_VALUE, Integer.MAX_VALUE);
    if (!round.infeasible()) {
      round = parts.subproblems().price(where, ScenarioHierarchy.SCENARIOS, false);
    }
    parts.master().add(round);
    return round.feasibilityCuts();
  }
}
