package org.hedgeway.benders.internal.accelerated;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.benders.internal.steps.MasterMip;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.Incumbent;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.search.internal.Region;

/**
 * Fixes the columns that the relaxation has nearly settled, solves the integer master over the rest
 * a few times, and prices its solutions. The no-good cuts of priced designs hold only while it
 * runs, so the master goes on bounding every design.
 */
final class FixAndOptimise {
  private static final int ROUNDS = 5;
  private static final double GAP = 0.001;

  private final Benders.Parts parts;
  private final MasterScenarios scenarios;
  private final Incumbent incumbent;
  private final Monitor monitor;

  /** The designs that have not been priced, and the least cost of those that have. */
  private Region unpriced = Region.ALL;

  private double leastPriced = Double.POSITIVE_INFINITY;

  FixAndOptimise(Benders.Parts parts, MasterScenarios scenarios) {
    this.parts = parts;
    this.scenarios = scenarios;
    incumbent = parts.incumbent();
    monitor = parts.context().monitor();
  }

  /**
   * Searches near a point of the relaxation, until the incumbent is within the gap of the bound.
   *
   * @return what is left to search: not the face, if that is proven to hold nothing better
   */
  Region run(double[] relaxed, double bound) {
    Settings settings = parts.context().settings();
    Face face = Face.settledIn(List.of(relaxed), parts.firstStage());
    for (int round = 0; round < ROUNDS && bound < incumbent.cutoff(); round++) {
      MasterMip.Solved solved =
          new MasterMip(parts, GAP, scenarios::violated)
              .solve(face.region().and(unpriced), settings.get(Switches.HEURISTIC_NODES));
      monitor.count("heuristicRounds", 1);
      List<double[]> pool = solved.pool().reversed();
      boolean all = settings.get(Switches.HEURISTIC) == Switches.Pool.ALL;
      pool.stream().limit(all ? pool.size() : 1).forEach(this::price);
      double faceBound = Math.min(solved.bound(), leastPriced);
      if (faceBound >= incumbent.cutoff()) {
        incumbent.setAside(faceBound);
        monitor.count("heuristicFaceCuts", 1);
        return face.rest();
      }
      if (pool.isEmpty()) {
        break;
      }
    }
    return Region.ALL;
  }

  private void price(double[] point) {
    double[] design = parts.master().design(point);
    List<Cut> cuts = new ArrayList<>();
    double cost = parts.pricer().price(design, cuts, _ -> false);
    parts.master().relaxation().addAll(cuts);
    monitor.count("heuristicDesigns", 1);
    LinearModel first = parts.firstStage();
    int[] free =
        IntStream.range(0, design.length)
            .filter(j -> first.lower()[j] < first.upper()[j])
            .toArray();
    if (Double.isFinite(cost) && free.length == Face.binaries(first).count()) {
      unpriced = unpriced.and(new Face(free, design).rest());
      leastPriced = Math.min(leastPriced, cost);
    }
  }
}
