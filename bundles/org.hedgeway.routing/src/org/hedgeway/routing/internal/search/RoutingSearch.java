package org.hedgeway.routing.internal.search;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.hedgeway.routing.internal.program.TourCuts;
import org.hedgeway.routing.internal.program.TourSearch;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.formula.BestDesign;
import org.hedgeway.search.internal.formula.FormulaSearch;
import org.hedgeway.search.internal.formula.SparseRelaxation;

/** The integer L-shaped search with what routing adds: descents, endings and local search. */
final class RoutingSearch extends FormulaSearch {
  /** A node is split by its ending if that closes this share of its gap. */
  private static final double WORTHWHILE = 0.2;

  private static final int NODES_BETWEEN_LOCAL_SEARCHES = 100;

  /** A search of endings that runs out of steps takes as long as so many nodes. */
  private static final int NODES_PER_LONG_SPLIT = 5;

  private static final int KICKS_PER_PLACE = 3;
  private static final int MOST_KICKS = 300;

  private final TourCuts cuts;
  private final Descents descents;
  private final Optional<Endings> endings;
  private final Stop stop;
  private Optional<TourSearch> localSearch = Optional.empty();
  private Region root = Region.ALL;
  private long splits;
  private long nextLocalSearch;
  private long localSearches;

  RoutingSearch(
      LinearModel first, TourCuts cuts, Plan plan, BestDesign best, Monitor monitor, Stop stop) {
    super(first, cuts, PricedCut.NO_GOOD, best, monitor, stop);
    this.cuts = cuts;
    this.stop = stop;
    descents = new Descents(this, cuts, first.costs(), plan, monitor, stop);
    endings =
        plan.endings() && cuts.most() > 0
            ? Optional.of(new Endings(cuts, lp, stop))
            : Optional.empty();
  }

  /** Has the tree look for better tours near its LPs' optima, ever more rarely. */
  void searchLocally(TourSearch search) {
    localSearch = Optional.of(search);
  }

  /** Searches a part of the tours, and returns a bound on them. */
  double searchWithin(Region region, long mostNodes) {
    root = region;
    return search(region, mostNodes);
  }

  /** Such a cut would take over theta's reduced cost, on which the bound of the endings rests. */
  @Override
  protected boolean boundsRecourse() {
    return endings.isEmpty();
  }

  /** Before a descent, a point that rounds to a tour is cut off by that tour's cut if it can be. */
  @Override
  public boolean separate(SparseRelaxation relaxation, int round) {
    return super.separate(relaxation, round)
        || isDescentDue() && lp.addAll(judge(descents.rounded(lp.point())).cuts());
  }

  @Override
  protected List<Region> split() {
    if (splits++ >= nextLocalSearch && localSearch.isPresent()) {
      improve(localSearch.get());
    }
    Region known = Region.ALL.raised(lp.bound());
    List<Region> children = List.of();
    if (endings.isPresent() && known.bound() < cutoff()) {
      Endings.Split split = endings.get().split(cutoff());
      double gap = Math.min(cutoff() - lp.bound(), cuts.recourse().dearestTrip());
      children =
          split.cutShort() || split.bound() - lp.bound() >= WORTHWHILE * gap
              ? split.children()
              : children;
      known = known.raised(split.bound());
      splits += split.cutShort() ? NODES_PER_LONG_SPLIT : 0;
      monitor.count("nodesClosedByEndings", known.bound() >= cutoff() ? 1 : 0);
    }
    if (known.bound() < cutoff() && isDescentDue()) {
      known = known.and(descents.descend(lp, root));
    }
    if (known.bound() >= cutoff()) {
      return List.of(known);
    }
    monitor.count("endingBranches", children.isEmpty() ? 0 : 1);
    return (children.isEmpty() ? super.split() : children).stream().map(known::and).toList();
  }

  private boolean isDescentDue() {
    return descents.due(lp.work() + (endings.isPresent() ? endings.get().work() : 0));
  }

  private void improve(TourSearch search) {
    nextLocalSearch = splits + NODES_BETWEEN_LOCAL_SEARCHES * (1 + localSearches++ / 8);
    int kicks = Math.min(KICKS_PER_PLACE * cuts.edges().places(), MOST_KICKS);
    double before = best.cost();
    offer(cuts.edges().design(search.improve(search.along(lp.point()), kicks, stop)));
    monitor.count("localSearchTours", best.cost() < before ? 1 : 0);
  }
}
