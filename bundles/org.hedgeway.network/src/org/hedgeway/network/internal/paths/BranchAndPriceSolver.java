package org.hedgeway.network.internal.paths;

import java.util.List;
import java.util.Optional;
import org.hedgeway.core.Extension;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.Recommendation;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.network.internal.flow.PlainNetwork;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.single.Designs;
import org.hedgeway.network.internal.single.Incumbent;
import org.hedgeway.network.internal.single.OneScenarioSolver;

/** Our fastest solver for a plain network with one scenario. */
public final class BranchAndPriceSolver extends OneScenarioSolver {
  /** The cuts beyond the strong inequalities. */
  enum Cuts {
    ALL,
    DESIGN,
    NONE
  }

  private static final Option<Integer> QUICK_START =
      Option.integer(
          "branch-and-price.quick-start",
          100_000,
          0,
          Integer.MAX_VALUE,
          "With this many flows (arcs times commodities) or more, a volume ascent comes before the first LP.");
  static final Option<Cuts> CUTS =
      Option.choice(
          "branch-and-price.cuts",
          Cuts.ALL,
          "Beside the strong inequalities: rounded cutsets at each node and all kinds of cuts at the root; only the former; or none.");
  static final Option<Integer> RELIABILITY =
      Option.integer(
          "branch-and-price.reliability",
          2,
          0,
          1000,
          "An arc is tried before branching until its pseudo-costs rest on this many nodes. 0 never tries.");
  static final Option<Double> HEURISTIC_SHARE =
      Option.number(
          "branch-and-price.heuristic-share",
          0.1,
          0,
          1,
          "The heuristics' share of the work in the tree. 0 turns them off.");

  /** Any solver proves a network with fewer flows at once. */
  private static final int FEWEST_FLOWS = 500;

  @Override
  public String id() {
    return "branch-and-price";
  }

  @Override
  public String description() {
    return "Branch-and-cut on the paths of a network with one scenario, which are generated on demand.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(QUICK_START, CUTS, RELIABILITY, HEURISTIC_SHARE);
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public Optional<String> refusal(StochasticProgram program) {
    return super.refusal(program)
        .or(() ->
            program.structure(PlainNetwork.class).isPresent()
                ? Optional.empty()
                : Optional.of("it has balances, a capacity by commodity or a negative unit cost"));
  }

  @Override
  public Optional<Recommendation> recommendation(StochasticProgram program) {
    return flows(program) < FEWEST_FLOWS
        ? Optional.empty()
        : Optional.of(new Recommendation(95, "it was made for a network with one scenario"));
  }

  @Override
  public boolean uses(Extension part) {
    return super.uses(part) || part instanceof Heuristic;
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("scip");
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Incumbent incumbent = new Incumbent(context);
    try (Designs designs = new Designs(program, context, incumbent)) {
      if (designs.judge(program.firstStage().upper()).bound() == Double.POSITIVE_INFINITY) {
        return Outcome.INFEASIBLE;
      }
      PathSearch search = new PathSearch(program, context, incumbent, designs);
      if (flows(program) >= context.settings().get(QUICK_START)) {
        search.startQuickly(program);
      }
      return incumbent.conclude(search.run());
    }
  }

  private static long flows(StochasticProgram program) {
    NetworkData network = program.structure(NetworkData.class).orElseThrow();
    return (long) network.arcs().size() * network.commodities().size();
  }
}
