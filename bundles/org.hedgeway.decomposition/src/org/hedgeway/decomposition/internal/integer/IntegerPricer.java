package org.hedgeway.decomposition.internal.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseWitness;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.DesignPricer;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.Pricer;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;

/**
 * Prices binary designs whose recourse is integer. The scenarios' LPs come first. The MIPs then
 * raise that bound group by group, and are left off as soon as the design cannot be the best.
 */
final class IntegerPricer implements Pricer {
  /** How many designs keep their verdict, so that their MIPs are not solved again. */
  private static final int REMEMBERED = 500;

  /** The scenarios that each thread gets between two looks at the bound, at least. */
  private static final int SCENARIOS_PER_LOOK = 2;

  private record Verdict(double bound, List<Cut> cuts) {}

  private final LinearModel first;
  private final SolveContext context;
  private final DesignPricer continuous;
  private final IntegerOracle.Choice mips;
  private final int[] depths;
  private final Master master;
  private final Subproblems subproblems;
  private final Incumbent incumbent;
  private final LinkedHashMap<BitSet, Verdict> verdicts = new LinkedHashMap<>();
  private double[] lastDesign = new double[0];

  /** The stages of LPs that the last design has been through, and what they prove of each group. */
  private int stage;

  private final double[] lpBounds;

  IntegerPricer(
      LinearModel first,
      SolveContext context,
      BendersPlan plan,
      IntegerOracle.Choice mips,
      Master master,
      Subproblems subproblems,
      Incumbent incumbent) {
    this.first = first;
    this.context = context;
    continuous = new DesignPricer(first, plan, master, subproblems, incumbent);
    depths =
        IntStream.of(BendersPlan.COARSE_DEPTH, plan.fineDepth(), ScenarioHierarchy.SCENARIOS)
            .map(plan::usable)
            .map(depth -> subproblems.isExact(depth) ? ScenarioHierarchy.SCENARIOS : depth)
            .distinct()
            .toArray();
    lpBounds = new double[subproblems.groups().size()];
    this.mips = mips;
    this.master = master;
    this.subproblems = subproblems;
    this.incumbent = incumbent;
  }

  @Override
  public double estimate(double[] design, double cutoff) {
    return continuous.estimate(design, cutoff);
  }

  /** For heuristics, so the MIPs are rough: the design is offered at the cost of good solutions. */
  @Override
  public double price(double[] design, List<Cut> cuts, DoublePredicate enough) {
    double bound = relax(design, cuts, enough);
    return bound >= incumbent.cutoff() || enough.test(bound) ? bound : settle(cuts, true);
  }

  /**
   * Bounds the design's cost by LPs, and collects their cuts.
   *
   * @param enough whether the bound from a few means makes the single scenarios needless
   */
  double relax(double[] design, List<Cut> cuts, DoublePredicate enough) {
    if (!continuous.allowed(design)) {
      return Double.POSITIVE_INFINITY;
    }
    if (!Arrays.equals(design, lastDesign)) {
      lastDesign = design.clone();
      stage = 0;
      Arrays.setAll(lpBounds, master::floor);
    }
    while (stage < depths.length) {
      Round round = subproblems.price(lastDesign, depths[stage++], true);
      cuts.addAll(master.cuts(round));
      for (int g = 0; g < lpBounds.length; g++) {
        double bound = round.infeasible() ? Double.POSITIVE_INFINITY : bound(round, g);
        lpBounds[g] = Math.max(lpBounds[g], bound);
      }
      context.monitor().count("lpDesigns", stage == depths.length ? 1 : 0);
      if (total(lpBounds) >= incumbent.cutoff() || enough.test(total(lpBounds))) {
        break;
      }
    }
    return total(lpBounds);
  }

  /** Solves the MIPs of the design that was last relaxed, and returns a bound on its cost. */
  double settle(List<Cut> cuts, boolean rough) {
    BitSet key = key(lastDesign);
    Verdict verdict = verdicts.containsKey(key) ? verdicts.get(key) : null;
    if (verdict == null) {
      context.monitor().count(rough ? "roughDesigns" : "mipDesigns", 1);
      OracleChoice lps =
          subproblems.use(new IntegerOracle.Choice(mips.lps(), mips.base(), mips.tree(), rough));
      verdict = solveMips(lpBounds.clone());
      subproblems.use(lps);
    }
    if (!rough) {
      verdicts.put(key, verdict);
    }
    if (verdicts.size() > REMEMBERED) {
      verdicts.pollFirstEntry();
    }
    cuts.addAll(verdict.cuts());
    return verdict.bound();
  }

  static BitSet key(double[] design) {
    BitSet ones = new BitSet();
    for (int j = 0; j < design.length; j++) {
      ones.set(j, design[j] == 1);
    }
    return ones;
  }

  private Verdict solveMips(double[] bounds) {
    List<Cut> cuts = new ArrayList<>();
    Map<Integer, double[]> solutions = new HashMap<>();
    double cost = first.cost(lastDesign);
    for (int done = 0; done < bounds.length; ) {
      if (total(bounds) >= incumbent.cutoff() || context.stop().requested()) {
        return new Verdict(total(bounds), cuts);
      }
      int from = done;
      for (int count = 0;
          done < bounds.length && count < SCENARIOS_PER_LOOK * context.threads(); ) {
        count += size(done++);
      }
      int to = done;
      Round round =
          subproblems.separate(
              lastDesign, ScenarioHierarchy.SCENARIOS, g -> g >= from && g < to, Integer.MAX_VALUE);
      cuts.addAll(master.cuts(round));
      if (round.infeasible()) {
        return new Verdict(Double.POSITIVE_INFINITY, cuts);
      }
      for (int g = from; g < to; g++) {
        bounds[g] = Math.max(bounds[g], bound(round, g));
      }
      solutions.putAll(round.solutions());
      cost += round.exact() ? round.value() : Double.POSITIVE_INFINITY;
    }
    RecourseWitness witness =
        _ -> s -> Optional.of(new RecourseWitness.Certificate(solutions.get(s), new double[0]));
    incumbent.offer(lastDesign, cost, Optional.of(witness));
    return new Verdict(total(bounds), cuts);
  }

  /** What the round's cut proves of a group's share of the design's cost. */
  private double bound(Round round, int group) {
    return round
        .minorant(group, size(group))
        .map(cut -> cut.at(lastDesign))
        .orElse(Double.NEGATIVE_INFINITY);
  }

  private int size(int group) {
    return subproblems.groups().get(group).scenarios().length;
  }

  private double total(double[] bounds) {
    return first.cost(lastDesign) + Arrays.stream(bounds).sum();
  }
}
