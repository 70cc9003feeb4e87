package org.hedgeway.decomposition.internal;

import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.search.internal.Relaxation;

/**
 * Raises the master's LP bound by stabilised cutting planes: first from the mean scenario, then
 * from a few cluster means, then from many, and last from the scenarios themselves.
 */
final class RootLoop {
  /** Rounds of the separators, which cost little, before each round of subproblems. */
  static final int CHEAP_ROUNDS = 3;

  /** The scenarios last infeasible that are tested at a fractional point. */
  static final int PROBES = 2;

  /** A level ends after this many rounds that together gain less than the tolerance. */
  private static final int PATIENCE = 5;

  private static final double TOLERANCE = 5e-4;

  private final Benders.Parts parts;
  private final Master master;
  private final Relaxation relaxation;
  private final Subproblems subproblems;
  private double bound;

  /** A loop that starts from a known bound. */
  RootLoop(Benders.Parts parts, double bound) {
    this.parts = parts;
    this.bound = bound;
    master = parts.master();
    relaxation = master.relaxation();
    subproblems = parts.subproblems();
  }

  /** Runs the levels, and returns the bound. The tree deals with whatever ended them. */
  double run() {
    BendersPlan plan = parts.plan();
    for (int wanted :
        new int[] {0, BendersPlan.COARSE_DEPTH, plan.fineDepth(), ScenarioHierarchy.SCENARIOS}) {
      int depth = plan.usable(wanted);
      boolean last = subproblems.isExact(depth);
      if (!cut(depth, wanted == ScenarioHierarchy.SCENARIOS ? 2 : PATIENCE)) {
        break;
      }
      if (wanted > 0 || last) {
        parts
            .heuristics()
            .run(master.design(relaxation.point()), plan.heuristicShare() > 0 ? 1 : 0, bound);
      }
      if (last) {
        break;
      }
    }
    return bound;
  }

  /** Cuts at one depth until that stops paying. Returns whether there is more to prove. */
  private boolean cut(int depth, int patience) {
    double reference = Double.NEGATIVE_INFINITY;
    double value = Double.POSITIVE_INFINITY;
    for (int idle = 0; tighten(); ) {
      double tolerance = TOLERANCE * Math.abs(bound);
      idle = bound > reference + tolerance ? 0 : idle + 1;
      reference = idle == 0 ? bound : reference;
      if (idle >= patience || value <= bound + tolerance) {
        return true;
      }
      value = separate(depth);
    }
    return false;
  }

  /** One round of subproblems. Returns the total cost at the separation point, or infinity. */
  private double separate(int depth) {
    double[] point =
        parts
            .core()
            .between(master.design(relaxation.point()), parts.plan().stabilisation(), relaxation);
    Round probe =
        subproblems.probe(point, parts.plan().familyOracle() ? PROBES : 0, Integer.MAX_VALUE);
    Round round = subproblems.separate(point, depth);
    boolean cutOff = master.add(probe) | master.add(round);
    parts.context().monitor().count("rootRounds", 1);
    if (round.exact() && !probe.infeasible()) {
      parts.core().moveTo(point);
      return parts.firstStage().cost(point) + round.value();
    }
    if (!cutOff) {
      parts.core().retreat();
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Solves the master with a few rounds of the separators. Returns whether to go on. */
  private boolean tighten() {
    for (int round = 0; ; round++) {
      if (parts.context().stop().requested() || relaxation.solve() != LpStatus.OPTIMAL) {
        return false;
      }
      bound = Math.max(bound, relaxation.bound());
      parts.incumbent().bound(bound);
      if (bound >= parts.incumbent().cutoff()) {
        return false;
      }
      if (round == CHEAP_ROUNDS
          || !relaxation.addAll(master.separate(master.design(relaxation.point())))) {
        return true;
      }
    }
  }
}
