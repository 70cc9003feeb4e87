package org.hedgeway.benders.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;
import org.hedgeway.search.internal.local.Ball;
import org.hedgeway.search.internal.local.Descent;
import org.hedgeway.search.internal.local.Neighbourhood;
import org.hedgeway.search.internal.local.NeighbourhoodSolver.Answer;

/**
 * Cutting planes on the master's LP relaxation (McDaniel and Devine). The logistics variant follows
 * each round with a descent through continuous neighbourhoods.
 */
final class LpPhase {
  /** In so many first rounds a neighbourhood is one of the whole problem, not of the master. */
  private static final int ROUNDS_ON_THE_PROBLEM = 2;

  private static final int NEIGHBOURHOODS = 2;

  private final Benders.Parts parts;
  private final Settings settings;
  private final Monitor monitor;
  private final Relaxation relaxation;
  private final ParetoPasses passes;
  private final MasterCuts cuts;
  private final double gap;

  LpPhase(Benders.Parts parts, ParetoPasses passes, MasterCuts cuts) {
    this.parts = parts;
    this.passes = passes;
    this.cuts = cuts;
    settings = parts.context().settings();
    monitor = parts.context().monitor();
    relaxation = parts.master().relaxation();
    gap = Switches.lpGap(settings);
  }

  /** Cuts until the relaxation is solved to the phase's gap, and returns the bound. */
  double run(double known) {
    long start = System.nanoTime();
    double bound = known;
    double upper = Double.POSITIVE_INFINITY;
    boolean cutOff = true;
    double[] last = new double[0];
    for (int round = 1; cutOff && isSolved(); round++) {
      bound = Math.max(bound, relaxation.bound());
      parts.incumbent().bound(bound);
      if (bound >= parts.incumbent().cutoff() || isWithinGap(upper, bound) || isStuck(last)) {
        break;
      }
      last = relaxation.point();
      monitor.count("lpRounds", 1);
      Priced point = passes.atRelaxation(parts.master().design(relaxation.point()));
      upper = Math.min(upper, knownCost(point));
      cutOff = cuts.addRelaxed(point);
      if (settings.get(Switches.PRESET) == Preset.LOGISTICS && branch(point, round)) {
        // The cheapest point so far may have been in a ball that is gone.
        upper = Double.POSITIVE_INFINITY;
        cutOff = true;
      }
    }
    monitor.time("lpPhase", (System.nanoTime() - start) * 1e-9);
    return bound;
  }

  private boolean isSolved() {
    return !parts.context().stop().requested() && relaxation.solve() == LpStatus.OPTIMAL;
  }

  /** Whether the LP has kept its last optimum, which then misses its cuts only by a tolerance. */
  private boolean isStuck(double[] last) {
    return Arrays.equals(last, relaxation.point());
  }

  private boolean isWithinGap(double upper, double bound) {
    return Double.isFinite(upper) && upper - bound <= gap * Math.abs(upper);
  }

  private static double knownCost(Priced point) {
    return Double.isFinite(point.cost()) ? point.cost() : Double.POSITIVE_INFINITY;
  }

  /** A descent from a solution of the master. Returns whether it removed a ball. */
  private boolean branch(Priced from, int round) {
    Stop stop = parts.context().stop().or(Stop.after(Switches.seconds(settings)));
    boolean onTheProblem = round <= ROUNDS_ON_THE_PROBLEM;
    Descent descent =
        new Descent(
                Switches.rules(settings, false),
                Ball.binaries(parts.firstStage()),
                from.point(),
                knownCost(from),
                List.of())
            .run(
                neighbourhood -> solve(neighbourhood, onTheProblem, stop),
                Switches.neighbourhoods(settings, NEIGHBOURHOODS),
                stop);
    LocalPhase.count(descent, monitor);
    // A ball that holds a point was solved as an LP only, so its reversal proves nothing. An empty
    // neighbourhood after it counts only if its ball is empty without that reversal too.
    int proven = descent.searched(Double.POSITIVE_INFINITY).size();
    List<Descent.Visit> visits = descent.visits();
    boolean removed = false;
    for (int v = 0; v < visits.size() && settings.get(Switches.EMPTY) != Switches.Empty.OFF; v++) {
      Ball ball = visits.get(v).ball();
      if (v < proven || visits.get(v).answer().isEmpty() && isEmptyAlone(ball)) {
        cuts.addRows(List.of(ball.outside()));
        monitor.count("removedBalls", 1);
        removed = true;
      }
    }
    relaxation.enter(Region.ALL);
    return removed;
  }

  private boolean isEmptyAlone(Ball ball) {
    monitor.count("retestedBalls", 1);
    relaxation.enter(new Neighbourhood(ball, List.of()).region());
    return relaxation.solve() == LpStatus.INFEASIBLE;
  }

  /**
   * Solves the master's LP in a neighbourhood, and cuts at its solution. To solve the whole problem
   * there is to repeat that until the gap is met. All cuts are valid everywhere; the bound is not.
   */
  private Answer solve(Neighbourhood neighbourhood, boolean onTheProblem, Stop stop) {
    relaxation.enter(neighbourhood.region());
    for (double[] last = new double[0]; ; last = relaxation.point()) {
      LpStatus status = relaxation.solve();
      if (status != LpStatus.OPTIMAL) {
        return status == LpStatus.INFEASIBLE ? Answer.EMPTY : Answer.UNKNOWN;
      }
      double bound = relaxation.bound();
      Priced point = passes.atRelaxation(parts.master().design(relaxation.point()));
      monitor.count("neighbourhoodCuts", 1);
      boolean done =
          !cuts.addRelaxed(point)
              || !onTheProblem
              || isWithinGap(point.cost(), bound)
              || isStuck(last);
      if (done || stop.requested()) {
        return new Answer(Optional.of(point.point()), knownCost(point), bound, done);
      }
    }
  }
}
