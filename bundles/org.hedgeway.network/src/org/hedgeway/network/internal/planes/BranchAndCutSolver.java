package org.hedgeway.network.internal.planes;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.core.option.Option;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.network.internal.single.FixedDesign;
import org.hedgeway.network.internal.single.Incumbent;
import org.hedgeway.network.internal.single.OneScenarioSolver;
import org.hedgeway.search.internal.BranchAndCut;
import org.hedgeway.search.internal.NodeOrder;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;

/** Chouman's branch-and-cut. The defaults are the published method. */
public final class BranchAndCutSolver extends OneScenarioSolver {
  /** Where cuts are separated. */
  enum Cuts {
    /** Both phases at the root, and the first at each node. */
    ADVANCED,
    /** The first phase everywhere. */
    SIMPLE,
    /** Both phases at the root, and no cuts below. */
    ROOT,
    NONE
  }

  /** How a node is split. */
  enum Branching {
    FOUR_WAY,
    TWO_WAY,
    STRONG
  }

  static final Option<Cuts> CUTS =
      Option.choice(
          "branch-and-cut.cuts",
          Cuts.ADVANCED,
          "Sets of nodes at the root and single nodes below it; single nodes everywhere; the root only; or no cuts.");
  static final Option<NodeOrder> ORDER =
      Option.choice("branch-and-cut.order", NodeOrder.DEPTH_FIRST, "Which open node comes next.");
  static final Option<Branching> BRANCHING =
      Option.choice(
          "branch-and-cut.branching",
          Branching.FOUR_WAY,
          "On the two arcs, or the one, with the least fixed cost for each unit of flow; or by strong branching.");
  static final Option<Boolean> PRIORITY =
      Option.flag(
          "branch-and-cut.priority",
          true,
          "Whether to branch first at origins and destinations that lack open capacity.");
  static final Option<Boolean> FIXING =
      Option.flag(
          "branch-and-cut.reduced-cost-fixing",
          false,
          "Whether a node fixes the arcs whose reduced costs reach the cutoff.");
  static final Option<Boolean> HEURISTIC =
      Option.flag(
          "branch-and-cut.heuristic", true, "Whether each node runs the alpha-fixing heuristic.");

  private static final int STRONG_CANDIDATES = 4;

  @Override
  public String id() {
    return "branch-and-cut";
  }

  @Override
  public String description() {
    return "Chouman's depth-first branch-and-cut for a network with one scenario.";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> all =
        new ArrayList<>(List.of(CUTS, ORDER, BRANCHING, PRIORITY, FIXING, HEURISTIC));
    all.addAll(AlphaFixing.OPTIONS);
    all.addAll(LoopOptions.LOOP);
    return all;
  }

  @Override
  public boolean exact() {
    return true;
  }

  @Override
  public void validate(Settings settings) {
    if (settings.get(CUTS) == Cuts.NONE) {
      LoopOptions.rejectLoop(settings, CUTS);
    } else if (settings.get(CUTS) == Cuts.SIMPLE) {
      LoopOptions.rejectSets(settings, CUTS);
    }
    if (!settings.get(HEURISTIC)) {
      LoopOptions.reject(settings, HEURISTIC, "runs no heuristic", AlphaFixing.OPTIONS);
    }
    AlphaFixing.validate(settings);
  }

  @Override
  public List<String> preferredEngines() {
    return List.of("highs");
  }

  @Override
  public Outcome solve(StochasticProgram program, SolveContext context) {
    Incumbent incumbent = new Incumbent(context);
    try (Relaxation lp = ArcLp.of(program, context, false).relaxation();
        FixedDesign flows = new FixedDesign(program, context)) {
      ArcTree method = new ArcTree(program, context, lp, flows, incumbent);
      NodeOrder order = context.settings().get(ORDER);
      return incumbent.conclude(
          new BranchAndCut(lp, method, STRONG_CANDIDATES, order, context.stop())
              .search(Region.ALL));
    }
  }
}
