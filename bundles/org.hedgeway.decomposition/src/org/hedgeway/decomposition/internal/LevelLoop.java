package org.hedgeway.decomposition.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.RecourseOracle.Minorant;
import org.hedgeway.decomposition.internal.level.CostModel;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.decomposition.internal.recourse.Subproblems;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.search.internal.Relaxation;

/**
 * The root for a continuous first stage: the level method (Lemarechal, Nemirovskii and Nesterov)
 * with on-demand accuracy (de Oliveira and Sagastizabal). The master gives the bound. The next
 * point is the one nearest to the best so far whose modelled cost is at a level between the two.
 *
 * <p>A point is priced by ever finer means, a few groups at a time, and only until it is clear that
 * it gains too little. So all scenarios are solved only at points that are nearly sure to be the
 * new best, and the groups in which the model has been most wrong are refined first.
 */
public final class LevelLoop {
  /** The level's usual place between the bound (0) and the best cost (1). */
  private static final double LEVEL = 0.5;

  /** Below this place, the master's own optimum is taken. */
  private static final double LOWEST_LEVEL = 0.01;

  /** Each step to finer means has 2 to this power as many. */
  private static final int REFINEMENT = 3;

  /** The groups are solved in this many turns. */
  private static final int TURNS = 4;

  /** The deepest feasibility cuts that are taken from one turn. */
  private static final int FEASIBILITY_CUTS = 32;

  /** The scenarios last infeasible that are tested before the others. */
  private static final int PROBES = 8;

  /**
   * The share of the gap that is aimed at. The points are no vertices, so unlike an LP solver's
   * they are about as far from the optimum as the gap allows; a digit more costs few steps.
   */
  private static final double AIM = 0.05;

  private final Benders.Parts parts;
  private final LinearModel first;
  private final Subproblems subproblems;
  private final Relaxation relaxation;
  private final CostModel model;

  /** The depths at which points are priced; the last is that of the scenarios. */
  private final List<Integer> depths = new ArrayList<>();

  /** By depth and group: by how much the model fell short when the group was last solved there. */
  private final double[][] errors;

  private double bound;
  private double[] centre = new double[0];

  /** The centre's cost at the depth in hand; infinite if it is not known to be feasible there. */
  private double best = Double.POSITIVE_INFINITY;

  /** A loop that starts from a known bound. */
  public LevelLoop(Benders.Parts parts, double bound) {
    this.parts = parts;
    this.bound = bound;
    first = parts.firstStage();
    subproblems = parts.subproblems();
    relaxation = parts.master().relaxation();
    int groups = subproblems.groups().size();
    model =
        new CostModel(
            first, IntStream.range(0, groups).mapToDouble(parts.master()::floor).toArray());
    int coarsest = parts.plan().usable(parts.plan().groupDepth());
    for (int depth = coarsest; !subproblems.isExact(Math.min(depth + 1, 62)); depth += REFINEMENT) {
      depths.add(depth);
    }
    depths.add(ScenarioHierarchy.SCENARIOS);
    errors = new double[depths.size()][groups];
  }

  /** Runs to the gap, and returns the bound. The tree deals with whatever ends it sooner. */
  public double run() {
    for (int finest = 0; finest < depths.size(); finest++) {
      if (!minimise(finest)) {
        break;
      }
    }
    return bound;
  }

  /** Minimises the cost as the means at one depth give it. Returns false if the master ends all. */
  private boolean minimise(int finest) {
    double coarser = best;
    double tolerance = 1e-12 * parts.master().unit();
    double place = finest == 0 ? LEVEL : LEVEL / 4;
    double reference = Double.POSITIVE_INFINITY;
    best = Double.POSITIVE_INFINITY;
    for (int idle = 0; idle < 50 + first.columns(); idle++) {
      if (parts.context().stop().requested() || relaxation.solve() != LpStatus.OPTIMAL) {
        return false;
      }
      bound = Math.max(bound, relaxation.bound());
      parts.incumbent().bound(bound);
      double gap = best - bound;
      boolean known = Double.isFinite(gap);
      if (known && gap <= tolerance + AIM * parts.context().gap() * Math.abs(best)) {
        return true;
      }
      if (gap < 0.99 * reference) {
        reference = gap;
        idle = 0;
      }
      double level = known ? bound + place * gap : Double.POSITIVE_INFINITY;
      double[] point = propose(parts.master().design(relaxation.point()), level, place);
      double cost = price(point, finest, known ? (level + best) / 2 : best);
      parts.context().monitor().count("rootRounds", 1);
      if (known) {
        place = nextPlace(place, (best - cost) / (best - level));
      } else if (finest < depths.size() - 1 && Double.isFinite(cost - coarser)) {
        // Means are not worth minimising much more exactly than they stand for finer ones.
        tolerance = Math.max(tolerance, 0.02 * (cost - coarser));
      }
      if (cost < best || best == Double.POSITIVE_INFINITY) {
        centre = point;
        best = cost;
      }
    }
    return true;
  }

  /**
   * Where the model has been right it is trusted further, which ends an LP in few steps.
   *
   * @param gain the share of the promised fall in cost that the last point gave
   */
  private static double nextPlace(double place, double gain) {
    if (gain >= 0.7) {
      return place / 4;
    }
    return gain >= 0.5 ? place : Math.clamp(4 * place, LEVEL / 4, LEVEL);
  }

  /** The projection of the centre, or else the point at that place on the way to the lowest. */
  private double[] propose(double[] lowest, double level, double place) {
    if (centre.length == 0 || bound == Double.NEGATIVE_INFINITY || place < LOWEST_LEVEL) {
      return lowest;
    }
    Optional<double[]> projected =
        model.project(centre, level, 0.1 * (level - bound), parts.context().stop());
    if (projected.isPresent() || level == Double.POSITIVE_INFINITY) {
      return projected.orElse(lowest);
    }
    double[] point = new double[lowest.length];
    Arrays.setAll(point, j -> lowest[j] + place * (centre[j] - lowest[j]));
    return model.inBox(point);
  }

  /**
   * Prices a point down to a depth, and adds the cuts.
   *
   * @return its cost there; infinite if it is infeasible, or seen to cost more than the target
   */
  private double price(double[] point, int finest, double target) {
    if (finest == depths.size() - 1
        && learn(subproblems.probe(point, PROBES, Integer.MAX_VALUE), point)) {
      return Double.POSITIVE_INFINITY;
    }
    double[] shares = new double[subproblems.groups().size()];
    Arrays.setAll(shares, g -> model.share(g, point));
    double cost = Double.POSITIVE_INFINITY;
    for (int step = 0; step <= finest; step++) {
      double[] error = errors[step];
      int[] turnOf = turns(error);
      cost = first.cost(point);
      for (int turn = 0; turn < Math.min(TURNS, shares.length); turn++) {
        int now = turn;
        Round round =
            subproblems.separate(point, depths.get(step), g -> turnOf[g] == now, Integer.MAX_VALUE);
        for (int g = 0; g < shares.length; g++) {
          Optional<Minorant> found =
              round.minorant(g, subproblems.groups().get(g).scenarios().length);
          if (found.isPresent()) {
            error[g] = learn(g, found.get(), point, shares);
          }
        }
        cost += round.exact() ? round.value() : Double.POSITIVE_INFINITY;
        boolean complete = step == finest && turn == Math.min(TURNS, shares.length) - 1;
        if (learn(round, point)
            || !complete && first.cost(point) + Arrays.stream(shares).sum() > target) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    if (finest == depths.size() - 1 && DesignPricer.allows(first, point)) {
      parts.incumbent().offer(point, cost);
    }
    return cost;
  }

  /** The turn of each group: those with the largest errors come first. */
  private static int[] turns(double[] error) {
    int[] order =
        IntStream.range(0, error.length)
            .boxed()
            .sorted(Comparator.comparingDouble(g -> -error[g]))
            .mapToInt(g -> g)
            .toArray();
    int[] turnOf = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      turnOf[order[rank]] = rank * Math.min(TURNS, order.length) / order.length;
    }
    return turnOf;
  }

  /** Keeps a minorant if it raises the group's share at the point, and returns by how much. */
  private double learn(int group, Minorant minorant, double[] point, double[] shares) {
    double value = minorant.at(point);
    double gain = value - shares[group];
    if (gain > 1e-12 * Math.abs(value)) {
      shares[group] = value;
      model.add(group, minorant);
      relaxation.add(parts.master().optimalityCut(group, minorant));
      parts.context().monitor().count("optimalityCuts", 1);
    }
    return Math.max(0, gain);
  }

  /** Keeps the deepest feasibility cuts of a round, and returns whether it was infeasible. */
  private boolean learn(Round round, double[] point) {
    List<Cut> deepest =
        round.feasibilityCuts().stream()
            .sorted(Comparator.comparingDouble(cut -> -cut.violation(point) / cut.norm()))
            .limit(FEASIBILITY_CUTS)
            .toList();
    deepest.forEach(model::add);
    relaxation.addAll(deepest);
    parts.context().monitor().count("feasibilityCuts", deepest.size());
    return round.infeasible();
  }
}
