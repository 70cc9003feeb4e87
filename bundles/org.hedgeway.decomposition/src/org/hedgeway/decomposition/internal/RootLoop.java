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
public final class RootLoop {
  /** Rounds of the separators, which cost little, before each round of subproblems. */
  static final int CHEAP_ROUNDS = 3;

  /** The scenarios last infeasible that are tested at a fractional point. */
  static final int PROBES = 2;

  /** A level ends after this many rounds that together gain less than the tolerance. */
  private static final int PATIENCE = 5;

  /** The tolerance is half the gap, within these limits. */
  private static final double TOLERANCE = 5e-4;

  private static final double FINEST_TOLERANCE = 5e-5;

  /** After this much work, the heuristics do not wait for the end of a level. */
  private static final long LONG_ROOT = 300_000_000;

  private final Benders.Parts parts;
  private final Master master;
  private final Relaxation relaxation;
  private final Subproblems subproblems;
  private double bound;

  /** A loop that starts from a known bound. */
  public RootLoop(Benders.Parts parts, double bound) {
    this.parts = parts;
    this.bound = bound;
    master = parts.master();
    relaxation = master.relaxation();
    subproblems = parts.subproblems();
  }

  /** Runs the levels, and returns the bound. The tree deals with whatever ended them. */
  public double run() {
    BendersPlan plan = parts.plan();
    // With few groups a round gives few cuts, so more rounds are needed to tell that it has
    // stalled.
    double patience = PATIENCE * Math.sqrt(Math.max(1, 16.0 / subproblems.groups().size()));
    for (int wanted :
        new int[] {0, BendersPlan.COARSE_DEPTH, plan.fineDepth(), ScenarioHierarchy.SCENARIOS}) {
      int depth = plan.usable(wanted);
      boolean last = subproblems.isExact(depth) || plan.meanOnly();
      if (!cut(depth, wanted == ScenarioHierarchy.SCENARIOS ? 1 : patience)) {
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

  /**
   * Cuts at one depth until that stops paying. A round pays if it raises the bound, or finds a
   * point whose cost is nearer to it. Returns whether there is more to prove.
   */
  private boolean cut(int depth, double patience) {
    double precision = Math.clamp(parts.context().gap() / 2, FINEST_TOLERANCE, TOLERANCE);
    double reference = Double.NEGATIVE_INFINITY;
    double value = Double.POSITIVE_INFINITY;
    double leastValue = Double.POSITIVE_INFINITY;
    for (int idle = 0; tighten(); ) {
      double tolerance = precision * Math.abs(bound);
      boolean nearer = value < leastValue - Math.max(tolerance, 0.1 * (value - bound));
      leastValue = nearer ? value : leastValue;
      idle = nearer || bound > reference + tolerance ? 0 : idle + 1;
      reference = idle == 0 ? bound : reference;
      // The further the last point's cost is above the bound, the more is left to learn.
      double haste = value > bound + 6 * tolerance ? 0.25 : value > bound + tolerance ? 1 : 2.5;
      if (idle * haste >= patience) {
        return true;
      }
      value = separate(depth);
      if (subproblems.work() > LONG_ROOT) {
        parts.heuristics().run(separationPoint(), parts.plan().heuristicShare(), bound);
      }
    }
    return false;
  }

  private double[] separationPoint() {
    return parts
        .core()
        .between(master.design(relaxation.point()), parts.plan().stabilisation(), relaxation);
  }

  /** One round of subproblems. Returns the total cost at the separation point, or infinity. */
  private double separate(int depth) {
    double[] point = separationPoint();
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
