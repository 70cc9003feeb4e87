package org.hedgeway.benders.internal.accelerated;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hedgeway.benders.internal.steps.LazySearch;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;

/**
 * The one tree of the accelerated method. Only the master's own scenarios see fractional points.
 */
final class IntegerPhase extends LazySearch {
  /** The most rounds of the master's own scenarios at a node. */
  private static final int ROUNDS = 2;

  /** The root's solution is at most this far from the face, so that the other branch moves it. */
  private static final double MOST_DISTANCE = 0.9;

  private final SolveContext context;
  private final MasterScenarios scenarios;
  private Optional<Face> settled;

  /**
   * A search that starts from a known bound.
   *
   * @param settled the columns to branch on at the root
   */
  IntegerPhase(
      Benders.Parts parts, double bound, MasterScenarios scenarios, Optional<Face> settled) {
    super(parts, bound);
    context = parts.context();
    this.scenarios = scenarios;
    this.settled = settled;
  }

  @Override
  public boolean separate(Relaxation relaxation, int round) {
    return round < ROUNDS && relaxation.addAll(scenarios.violated(relaxation.point()));
  }

  /** At the root: first the small problem in which the settled columns stay, then all the rest. */
  @Override
  public List<Region> branch(Relaxation relaxation) {
    Optional<Face> face =
        settled.map(all -> near(all, relaxation.point())).filter(near -> near.columns().length > 0);
    settled = Optional.empty();
    face.ifPresent(near -> context.monitor().count("rootBranchColumns", near.columns().length));
    return face.map(near -> List.of(near.region(), near.rest())).orElse(List.of());
  }

  /** The face less the columns in which the point is furthest from it, until the point is near. */
  private static Face near(Face face, double[] point) {
    IntStream.Builder kept = IntStream.builder();
    double distance = 0;
    for (int j :
        Arrays.stream(face.columns())
            .boxed()
            .sorted(Comparator.comparingDouble(column -> face.distance(column, point)))
            .toList()) {
      distance += face.distance(j, point);
      if (distance <= MOST_DISTANCE) {
        kept.add(j);
      }
    }
    return new Face(kept.build().sorted().toArray(), face.point());
  }

  @Override
  public boolean fixesByReducedCost() {
    return context.settings().get(Switches.REDUCED_COSTS);
  }

  @Override
  public void fixed(int columns) {
    context.monitor().count("reducedCostFixings", columns);
  }
}
