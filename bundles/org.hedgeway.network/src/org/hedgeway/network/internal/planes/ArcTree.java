package org.hedgeway.network.internal.planes;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Separation.Inequality;
import org.hedgeway.network.internal.cuts.Family;
import org.hedgeway.network.internal.planes.BranchAndCutSolver.Branching;
import org.hedgeway.network.internal.planes.BranchAndCutSolver.Cuts;
import org.hedgeway.network.internal.program.NetworkData;
import org.hedgeway.network.internal.single.FixedDesign;
import org.hedgeway.network.internal.single.Incumbent;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;
import org.hedgeway.search.internal.SearchMethod;

/** Chouman's steps at a node of the tree: the heuristic, then the cuts, then the branch. */
final class ArcTree implements SearchMethod {
  private final Settings settings;
  private final Monitor monitor;
  private final Relaxation lp;
  private final FixedDesign flows;
  private final Incumbent incumbent;
  private final AlphaFixing heuristic;
  private final FourWayBranching branching;
  private final CuttingLoop loop;
  private final int arcs;
  private boolean atRoot = true;
  private double[] lastProposal = {};

  ArcTree(
      StochasticProgram program,
      SolveContext context,
      Relaxation lp,
      FixedDesign flows,
      Incumbent incumbent) {
    this.lp = lp;
    this.flows = flows;
    this.incumbent = incumbent;
    settings = context.settings();
    monitor = context.monitor();
    NetworkData network = program.structure(NetworkData.class).orElseThrow();
    arcs = network.arcs().size();
    heuristic = new AlphaFixing(network, settings);
    branching = new FourWayBranching(network);
    loop =
        new CuttingLoop(
            program,
            context,
            new ArcLp(lp),
            EnumSet.of(Family.STRONG, Family.LIFTED_COVER, Family.NCI),
            new Memories());
  }

  /** Feeds the heuristic's memories from the cutting loop. */
  private final class Memories implements CuttingLoop.Observer {
    @Override
    public void solved() {
      remember();
    }

    @Override
    public void found(Inequality inequality) {
      if (inequality.family().equals(Family.LIFTED_COVER.id())) {
        heuristic.remember(inequality.cover());
        monitor.count("rememberedCovers", 1);
      }
    }

    @Override
    public double cutoff() {
      return incumbent.cutoff();
    }
  }

  @Override
  public double cutoff() {
    return incumbent.cutoff();
  }

  @Override
  public CompletableFuture<Judgement> judge(double[] point, boolean again) {
    FixedDesign.Price price = flows.price(Arrays.copyOf(point, arcs));
    monitor.count("integralDesigns", incumbent.offer(price.used(), price.usedCost()) ? 1 : 0);
    return CompletableFuture.completedFuture(new Judgement(List.of(), price.bound()));
  }

  /** The whole loop runs in the first round; the tree then reads its end from the LP. */
  @Override
  public boolean separate(Relaxation relaxation, int round) {
    if (round > 0) {
      return false;
    }
    remember();
    if (settings.get(BranchAndCutSolver.HEURISTIC)) {
      runHeuristic();
    }
    Cuts cuts = settings.get(BranchAndCutSolver.CUTS);
    if (cuts == Cuts.NONE || cuts == Cuts.ROOT && !atRoot) {
      return false;
    }
    if (atRoot) {
      loop.runAtRoot(cuts != Cuts.SIMPLE);
    } else {
      monitor.count("nodesWithCutting", 1);
      loop.runAtNode();
    }
    return true;
  }

  @Override
  public List<Region> branch(Relaxation relaxation) {
    Branching rule = settings.get(BranchAndCutSolver.BRANCHING);
    if (rule == Branching.STRONG) {
      monitor.count("strongBranches", 1);
      return List.of();
    }
    FourWayBranching.Choice choice =
        branching.choose(
            lp.point(),
            this::isFixedOpen,
            rule == Branching.FOUR_WAY ? 2 : 1,
            settings.get(BranchAndCutSolver.PRIORITY));
    monitor.count(choice.arcs().size() == 2 ? "fourWayBranches" : "twoWayBranches", 1);
    monitor.count("priorityBranches", choice.urgent() ? 1 : 0);
    return choice.children();
  }

  @Override
  public boolean fixesByReducedCost() {
    return settings.get(BranchAndCutSolver.FIXING);
  }

  @Override
  public void fixed(int columns) {
    monitor.count("fixedArcs", columns);
  }

  @Override
  public void advanced(double bound) {
    atRoot = false;
    monitor.count("nodes", 1);
    if (Double.isFinite(bound)) {
      monitor.bound(bound);
    }
  }

  private void remember() {
    heuristic.remember(lp.point(), lp::reducedCost);
    monitor.count("rememberedRelaxations", 1);
    if (atRoot) {
      monitor.bound(lp.bound());
    }
  }

  private void runHeuristic() {
    AlphaFixing.Proposal proposal = heuristic.propose(this::isFixedOpen);
    if (Arrays.equals(proposal.design(), lastProposal)) {
      return;
    }
    lastProposal = proposal.design();
    long start = System.nanoTime();
    FixedDesign.Price price = flows.price(proposal.design());
    monitor.time("heuristics", (System.nanoTime() - start) * 1e-9);
    monitor.count("heuristicRuns", 1);
    monitor.count("repairedArcs", proposal.repairs());
    monitor.count("heuristicDesigns", incumbent.offer(price.used(), price.usedCost()) ? 1 : 0);
  }

  private boolean isFixedOpen(int arc) {
    return lp.lower(arc) == 1;
  }
}
