package org.hedgeway.routing.internal.search;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.Recommendation;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.routing.internal.program.TourCuts;
import org.hedgeway.routing.internal.program.TourSearch;
import org.hedgeway.search.internal.formula.BestDesign;

/** The integer L-shaped method with local-branching inequalities, for routing. */
public final class LocalBranchingSolver extends RoutingSolver {
  @Override
  public String id() {
    return "routing-local-branching";
  }

  @Override
  public String description() {
    return "Branch-and-cut for one vehicle with uncertain demands, with local-branching descents.";
  }

  @Override
  public List<Option<?>> options() {
    return Plan.OPTIONS;
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Optional<Recommendation> recommendation(StochasticProgram program) {
    return Optional.of(new Recommendation(90, "it was made for the tour of one vehicle"));
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Settings settings = context.settings();
    TourCuts cuts = program.structure(TourCuts.class).orElseThrow();
    BestDesign best = BestDesign.of(context);
    RoutingSearch search =
        new RoutingSearch(
            program.firstStage(), cuts, Plan.of(settings), best, context.monitor(), context.stop());
    if (settings.get(Plan.LOCAL_SEARCH)) {
      TourSearch tours = new TourSearch(cuts.recourse().data(), context.seed());
      search.offer(cuts.edges().design(tours.first(context.stop())));
      if (settings.get(Plan.PRESET) == Plan.Preset.FAST) {
        search.searchLocally(tours);
      }
    }
    if (!Plan.preset(settings, Plan.SUBSETS, false) || !Subsets.suits(cuts.recourse())) {
      return search.solve();
    }
    Subsets.solve(cuts.recourse(), context.stop())
        .ifPresent(tour -> {
          search.offer(cuts.edges().design(tour));
          context.monitor().bound(best.cost());
          context.monitor().count("subsets", 1L << tour.length);
        });
    return Outcome.FINISHED;
  }
}
