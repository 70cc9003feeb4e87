package org.hedgeway.decomposition.internal;

import java.util.List;
import java.util.function.DoublePredicate;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;

/**
 * Prices integer designs in stages of rising effort, and leaves off as soon as one refutes the
 * design. Cluster means bound the cost from below; only a pass over every scenario makes an
 * incumbent.
 */
public final class DesignPricer implements Pricer {
  /** How many of the scenarios that were last infeasible are tried before all the others. */
  private static final int PROBES = 8;

  private final LinearModel first;
  private final BendersPlan plan;
  private final Master master;
  private final Subproblems subproblems;
  private final Incumbent incumbent;

  public DesignPricer(
      LinearModel first,
      BendersPlan plan,
      Master master,
      Subproblems subproblems,
      Incumbent incumbent) {
    this.first = first;
    this.plan = plan;
    this.master = master;
    this.subproblems = subproblems;
    this.incumbent = incumbent;
  }

  @Override
  public double estimate(double[] design, double cutoff) {
    if (!allowed(design) || master.refutes(design)) {
      return Double.POSITIVE_INFINITY;
    }
    int coarse = plan.usable(BendersPlan.COARSE_DEPTH);
    if (!subproblems.isExact(plan.usable(0))) {
      double bound = total(design, subproblems.price(design, 0, false));
      if (bound >= cutoff) {
        return bound;
      }
    }
    if (!subproblems.isExact(coarse)
        && subproblems.probe(design, PROBES, Integer.MAX_VALUE).infeasible()) {
      return Double.POSITIVE_INFINITY;
    }
    return total(design, subproblems.price(design, coarse, false));
  }

  @Override
  public double price(double[] design, List<Cut> cuts, DoublePredicate enough) {
    if (!allowed(design)) {
      return Double.POSITIVE_INFINITY;
    }
    double bound = Double.NEGATIVE_INFINITY;
    boolean probed = false;
    int[] depths =
        plan.meanOnly()
            ? new int[] {0, ScenarioHierarchy.SCENARIOS}
            : new int[] {BendersPlan.COARSE_DEPTH, plan.fineDepth(), ScenarioHierarchy.SCENARIOS};
    for (int wanted : depths) {
      int depth = plan.usable(wanted);
      if (!probed && wanted > BendersPlan.COARSE_DEPTH && plan.familyOracle()) {
        probed = true;
        Round probe = subproblems.probe(design, Integer.MAX_VALUE, Integer.MAX_VALUE);
        if (probe.infeasible()) {
          cuts.addAll(master.cuts(probe));
          return Double.POSITIVE_INFINITY;
        }
      }
      Round round = subproblems.price(design, depth, true);
      cuts.addAll(master.cuts(round));
      bound = Math.max(bound, total(design, round));
      if (subproblems.isExact(depth)) {
        if (round.exact()) {
          incumbent.offer(design, total(design, round));
        }
        break;
      }
      if (round.infeasible() || enough.test(bound)) {
        break;
      }
    }
    return bound;
  }

  private double total(double[] design, Round round) {
    if (round.infeasible()) {
      return Double.POSITIVE_INFINITY;
    }
    return round.exact() ? first.cost(design) + round.value() : Double.NEGATIVE_INFINITY;
  }

  /** Whether the design meets the first stage's own bounds, integrality and rows. */
  public boolean allowed(double[] design) {
    return allows(first, design);
  }

  static boolean allows(LinearModel first, double[] design) {
    for (int j = 0; j < design.length; j++) {
      if (design[j] < first.lower()[j]
          || design[j] > first.upper()[j]
          || first.integer()[j] && design[j] != Math.rint(design[j])) {
        return false;
      }
    }
    for (int i = 0; i < first.rows(); i++) {
      double activity = first.matrix().dot(i, design);
      double slack = 1e-7 * Math.max(1, Math.abs(activity));
      if (activity < first.rowLower()[i] - slack || activity > first.rowUpper()[i] + slack) {
        return false;
      }
    }
    return true;
  }
}
