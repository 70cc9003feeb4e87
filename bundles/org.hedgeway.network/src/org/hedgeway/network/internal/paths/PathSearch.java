package org.hedgeway.network.internal.paths;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.RecourseOracle;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.network.internal.flow.PlainNetwork;
import org.hedgeway.network.internal.paths.BranchAndPriceSolver.Cuts;
import org.hedgeway.network.internal.single.Designs;
import org.hedgeway.network.internal.single.Incumbent;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.BranchAndCut;
import org.hedgeway.search.internal.NodeOrder;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Step;
import org.hedgeway.search.internal.TreeMethod;
import org.hedgeway.search.internal.WarmStart;

/**
 * Branch-and-price as a method for the tree. Effort is shared by counted work, not by the clock.
 */
final class PathSearch implements TreeMethod<PathLp> {
  /** A round of cuts at the root stalls if it closes less than this share of the gap. */
  private static final double LEAST_GAIN = 0.01;

  private static final int MOST_STALLS = 3;

  /** With a smaller gap at the root, the tree is quicker than the search for further cuts. */
  private static final double THOROUGH_GAP = 0.015;

  /**
   * The installed heuristics get this part of the heuristics' share, and neighbourhoods the rest.
   */
  private static final double INSTALLED = 0.25;

  private static final long LEAST_HEURISTIC_WORK = 5_000_000;
  private static final long QUICK_WORK_PER_ARC = 500_000;
  private static final int MOST_CUTS = 1000;

  /** An arc that the volume ascent opens by less than this is closed in the first LP. */
  private static final double UNUSED = 0.02;

  private final SolveContext context;
  private final Monitor monitor;
  private final Incumbent incumbent;
  private final Designs designs;
  private final PathLp lp;
  private final Cutting cutting;
  private final ReliabilityBranching branching;
  private final Neighbourhoods neighbourhoods;
  private final Cuts cuts;
  private final double heuristicShare;
  private boolean atRoot = true;
  private double lastBound = Double.NEGATIVE_INFINITY;
  private int stalls;

  /** The optimum of the node that has just branched; empty if the last node did not. */
  private double[] branchedAt = {};

  PathSearch(
      StochasticProgram program, SolveContext context, Incumbent incumbent, Designs designs) {
    this.context = context;
    this.incumbent = incumbent;
    this.designs = designs;
    monitor = context.monitor();
    Settings settings = context.settings();
    cuts = settings.get(BranchAndPriceSolver.CUTS);
    heuristicShare = settings.get(BranchAndPriceSolver.HEURISTIC_SHARE);
    PathNetwork network = new PathNetwork(program);
    lp = new PathLp(network, context, MOST_CUTS, incumbent::cutoff);
    cutting = new Cutting(program, context, network, lp);
    branching =
        new ReliabilityBranching(network.arcs(), settings.get(BranchAndPriceSolver.RELIABILITY));
    neighbourhoods = new Neighbourhoods(context, lp, incumbent, designs, branching);
  }

  /**
   * Gets a bound and a design from the volume ascent before any LP, and first paths from the LP of
   * the arcs that the ascent uses.
   */
  void startQuickly(StochasticProgram program) {
    LinearModel first = program.firstStage();
    RecourseOracle.Start start =
        program
            .structure(PlainNetwork.class)
            .flatMap(plain -> plain.start(List.of(Designs.SCENARIO), context.stop()))
            .orElseThrow();
    double[] point = start.point();
    RecourseOracle.Minorant recourse = start.minorants().getFirst();
    double probability = program.tree().probability(0);
    double[] costs = new double[point.length];
    Arrays.setAll(costs, a -> first.costs()[a] + probability * recourse.slopes()[a]);
    monitor.bound(probability * recourse.constant() + first.withCosts(costs).leastCost());
    monitor.count("volumeAscents", 1);
    runInstalledHeuristics(point, first.columns() * QUICK_WORK_PER_ARC);
    int[] unused = IntStream.range(0, point.length).filter(a -> point[a] < UNUSED).toArray();
    Box closed = new Box(unused, new double[unused.length], new double[unused.length]);
    if (lp.enter(new Region(closed, List.of(), Double.NEGATIVE_INFINITY), WarmStart.NONE)) {
      lp.solve();
    }
  }

  /** Searches the whole tree, and returns its bound. */
  double run() {
    double bound =
        new BranchAndCut(lp, this, 1, NodeOrder.BEST_BOUND, context.stop()).search(Region.ALL);
    monitor.count("pivots", lp.pivots());
    monitor.count("paths", lp.paths());
    monitor.count("lpSolves", lp.rounds());
    monitor.count("branchingTrials", branching.trials());
    monitor.count("work", lp.work() + designs.work());
    return bound;
  }

  @Override
  public double cutoff() {
    return incumbent.cutoff();
  }

  @Override
  public CompletableFuture<Judgement> judge(double[] point, boolean again) {
    return CompletableFuture.completedFuture(designs.judge(point));
  }

  @Override
  public boolean separate(PathLp relaxation, int round) {
    if (atRoot) {
      monitor.bound(lp.bound());
      if (round == 0) {
        runInstalledHeuristics(lp.point(), lp.work() / 4);
      }
    }
    if (cuts == Cuts.NONE || lp.bound() >= cutoff() || !atRoot && round > 0) {
      return false;
    }
    long start = System.nanoTime();
    boolean bites = atRoot ? separateAtRoot() : cutting.sometimes();
    monitor.time("separation", (System.nanoTime() - start) * 1e-9);
    return bites;
  }

  private boolean separateAtRoot() {
    double gap = Math.min(cutoff() - lp.bound(), 0.1 * Math.abs(lp.bound()));
    stalls = lp.bound() - lastBound > LEAST_GAIN * gap ? 0 : stalls + 1;
    lastBound = lp.bound();
    if (stalls >= MOST_STALLS) {
      return false;
    }
    boolean bites = cutting.quick();
    if (cuts == Cuts.ALL && gap > THOROUGH_GAP * Math.abs(lp.bound())) {
      bites |= cutting.thorough();
    }
    return bites;
  }

  @Override
  public List<Region> branch(PathLp relaxation) {
    if (atRoot) {
      lp.forgetIdleFlowCuts();
    }
    if (atRoot || designs.work() <= INSTALLED * heuristicShare * lp.work()) {
      runInstalledHeuristics(lp.point(), lp.work() / 4);
    }
    branchedAt = lp.point().clone();
    return branching.branch(lp, true);
  }

  @Override
  public void stepped(Step step, double bound) {
    branching.learn(step, Math.min(bound, cutoff()));
  }

  @Override
  public void fixed(int columns) {
    monitor.count("fixedArcs", columns);
  }

  @Override
  public void advanced(double bound) {
    if (atRoot && lp.bound() < cutoff()) {
      // Even a root that was stopped has the bound of its last prices.
      monitor.bound(lp.bound());
    }
    atRoot = false;
    monitor.count("nodes", 1);
    if (Double.isFinite(bound)) {
      monitor.bound(bound);
    }
    if (bound < cutoff()
        && branchedAt.length > 0
        && neighbourhoods.work() < (1 - INSTALLED) * heuristicShare * lp.work()) {
      long start = System.nanoTime();
      neighbourhoods.search(branchedAt);
      monitor.time("heuristics", (System.nanoTime() - start) * 1e-9);
    }
    branchedAt = new double[0];
  }

  private void runInstalledHeuristics(double[] point, long work) {
    if (heuristicShare > 0) {
      long start = System.nanoTime();
      double cost = incumbent.cost();
      designs.search(point, Math.max(work, LEAST_HEURISTIC_WORK));
      monitor.count("heuristicDesigns", incumbent.cost() < cost ? 1 : 0);
      monitor.time("heuristics", (System.nanoTime() - start) * 1e-9);
    }
  }
}
