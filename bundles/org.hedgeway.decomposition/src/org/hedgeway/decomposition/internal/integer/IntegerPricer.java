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
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.program.StochasticProgram;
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
  /** How many designs keep their findings, so that their MIPs are not solved again. */
  private static final int REMEMBERED = 16;

  /** The scenarios that each thread gets between two looks at the bound, at least. */
  private static final int LOOK = 2;

  /** What the MIPs have shown of a design: by group, a proven bound and the cost of solutions. */
  private static final class Findings {
    private final double[] bounds;
    private final double[] costs;
    private final List<Cut> cuts = new ArrayList<>();
    private final Map<Integer, double[]> solutions = new HashMap<>();
    private int passes;

    Findings(double[] bounds) {
      this.bounds = bounds;
      costs = new double[bounds.length];
      Arrays.fill(costs, Double.POSITIVE_INFINITY);
    }

    boolean isOpen(int group) {
      return costs[group] - bounds[group] > 1e-8 * Math.abs(bounds[group]) + 1e-12
          || Double.isInfinite(bounds[group]);
    }
  }

  private final LinearModel first;
  private final ScenarioTree tree;
  private final SolveContext context;
  private final DesignPricer continuous;
  private final IntegerOracle.Choice mips;
  private final int[] depths;
  private final Master master;
  private final Subproblems subproblems;
  private final Incumbent incumbent;
  private final LinkedHashMap<BitSet, Findings> known = new LinkedHashMap<>();
  private double[] lastDesign = new double[0];

  /** The stages of LPs that the last design has been through, and what they prove of each group. */
  private int stage;

  private final double[] lpBounds;

  IntegerPricer(
      StochasticProgram program,
      SolveContext context,
      BendersPlan plan,
      IntegerOracle.Choice mips,
      Master master,
      Subproblems subproblems,
      Incumbent incumbent) {
    first = program.firstStage();
    tree = program.tree();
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

  /**
   * Solves the MIPs of the design that was last relaxed, and returns a bound on its cost. A brief
   * pass settles most scenarios, and often the design; only what is left is solved to the end.
   *
   * @param rough whether to stop after the brief pass
   */
  double settle(List<Cut> cuts, boolean rough) {
    BitSet key = key(lastDesign);
    if (!known.containsKey(key)) {
      known.put(key, new Findings(lpBounds.clone()));
      context.monitor().count("mipDesigns", 1);
    }
    Findings findings = known.get(key);
    if (known.size() > REMEMBERED) {
      known.pollFirstEntry();
    }
    OracleChoice lps = mips.lps();
    while (findings.passes < (rough ? 1 : 2)) {
      subproblems.use(
          new IntegerOracle.Choice(lps, mips.base(), mips.tree(), findings.passes++ == 0));
      solveMips(findings);
    }
    subproblems.use(lps);
    cuts.addAll(findings.cuts);
    return total(findings.bounds);
  }

  static BitSet key(double[] design) {
    BitSet ones = new BitSet();
    for (int j = 0; j < design.length; j++) {
      ones.set(j, design[j] == 1);
    }
    return ones;
  }

  private void solveMips(Findings findings) {
    for (int g = 0; g < findings.bounds.length; ) {
      if (total(findings.bounds) >= incumbent.cutoff() || context.stop().requested()) {
        return;
      }
      BitSet chosen = new BitSet();
      for (int count = 0; g < findings.bounds.length && count < LOOK * context.threads(); g++) {
        if (findings.isOpen(g)) {
          chosen.set(g);
          count += size(g);
        }
      }
      Round round =
          subproblems.separate(
              lastDesign, ScenarioHierarchy.SCENARIOS, chosen::get, Integer.MAX_VALUE);
      findings.cuts.addAll(master.cuts(round));
      findings.solutions.putAll(round.solutions());
      chosen.stream()
          .forEach(group -> {
            double bound = round.infeasible() ? Double.POSITIVE_INFINITY : bound(round, group);
            findings.bounds[group] = Math.max(findings.bounds[group], bound);
            findings.costs[group] = cost(group, findings.solutions);
          });
    }
    Map<Integer, double[]> solutions = Map.copyOf(findings.solutions);
    RecourseWitness witness =
        _ -> s -> Optional.of(new RecourseWitness.Certificate(solutions.get(s), new double[0]));
    incumbent.offer(lastDesign, total(findings.costs), Optional.of(witness));
  }

  /** A group's share of the cost with these solutions; infinite if a scenario has none. */
  private double cost(int group, Map<Integer, double[]> solutions) {
    double sum = 0;
    for (int s : subproblems.groups().get(group).scenarios()) {
      if (!solutions.containsKey(s)) {
        return Double.POSITIVE_INFINITY;
      }
      sum += tree.probability(s) * tree.block(s).model().cost(solutions.get(s));
    }
    return sum;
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
