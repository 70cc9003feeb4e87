package org.hedgeway.decomposition.internal.dual;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.decomposition.internal.Benders;
import org.hedgeway.decomposition.internal.BendersPlan;
import org.hedgeway.decomposition.internal.BendersSearch;
import org.hedgeway.decomposition.internal.Master;
import org.hedgeway.decomposition.internal.RootLoop;
import org.hedgeway.decomposition.internal.dual.DualPlan.Cuts;
import org.hedgeway.decomposition.internal.integer.IntegerLShaped;
import org.hedgeway.decomposition.internal.integer.IntegerOracle;
import org.hedgeway.decomposition.internal.recourse.OracleChoice;
import org.hedgeway.decomposition.internal.recourse.Round;
import org.hedgeway.decomposition.internal.recourse.ScenarioHierarchy;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;
import org.hedgeway.search.internal.SearchMethod;

/**
 * Benders dual decomposition (Rahmaniani, Ahmed, Crainic, Gendreau and Rei). The root has a phase
 * of classical cuts, one of strengthened cuts and one of Lagrangian cuts. The tree is that of the
 * integer L-shaped method, which makes it exact for integer recourse too.
 */
public final class BendersDual extends IntegerLShaped {
  /** A phase ends when this many rounds have together raised the bound by less than the share. */
  private static final int PATIENCE = 3;

  private static final double LEAST_GAIN = 1e-4;

  private static final int MOST_REPAIRS = 30;

  private final DualPlan dual;
  private final boolean rootOnly;

  /**
   * The method for one solve.
   *
   * @param rootOnly whether to end with the root's bound and design
   */
  public BendersDual(
      SolveContext context, BendersPlan plan, OracleChoice lps, DualPlan dual, boolean rootOnly) {
    super(
        context,
        plan,
        new IntegerOracle.Choice(lps, IntegerOracle.Base.LP, dual.copies().tree(), false),
        new Patience(true, true));
    this.dual = dual;
    this.rootOnly = rootOnly;
  }

  /** The classical baseline ends at the plain LP bound. */
  @Override
  public boolean tightensCuts() {
    return dual.root().cuts() != Cuts.CLASSICAL;
  }

  @Override
  public Region root(Benders.Parts parts, double known) {
    Cuts last = dual.root().cuts();
    try (DualRounds rounds = new DualRounds(parts, dual, oracle(parts.program()))) {
      if (last == Cuts.JOINT_DUAL) {
        return Region.ALL.raised(new JointDual(parts, dual, rounds, known).run());
      }
      // The stabilised loop comes near the LP bound, and plain cuts do the rest.
      double bound = phase(parts, rounds, Cuts.CLASSICAL, new RootLoop(parts, known).run());
      boolean liftable = parts.firstStage().hasIntegers() || parts.program().hasIntegerRecourse();
      for (Cuts kind : List.of(Cuts.STRENGTHENED, Cuts.LAGRANGIAN)) {
        if (liftable && kind.compareTo(last) <= 0) {
          if (kind == Cuts.LAGRANGIAN && dual.root().waitAndSee() && !rounds.isOver(bound)) {
            addWaitAndSeeCuts(parts, rounds);
          }
          bound = phase(parts, rounds, kind, bound);
        }
      }
      return Region.ALL.raised(bound);
    }
  }

  /**
   * With the slopes -f each scenario chooses its own design at the true price. These cuts lift the
   * master to the wait-and-see value in one round, which ascents from the LP's slopes take long to.
   */
  private static void addWaitAndSeeCuts(Benders.Parts parts, DualRounds rounds) {
    ScenarioTree tree = parts.program().tree();
    double[] slopes = Arrays.stream(parts.firstStage().costs()).map(cost -> -cost).toArray();
    List<DualWorker.Request> requests =
        IntStream.range(0, tree.size())
            .filter(s -> tree.probability(s) > 0)
            .mapToObj(s -> new DualWorker.Request(s, Cuts.JOINT_DUAL, slopes))
            .toList();
    rounds.learn(rounds.ask(requests));
    parts.context().monitor().count("waitAndSeeCuts", requests.size());
  }

  /** Adds cuts of one kind at the master's optimum until they stop paying. Returns the bound. */
  private double phase(Benders.Parts parts, DualRounds rounds, Cuts kind, double known) {
    Relaxation relaxation = parts.master().relaxation();
    List<Double> bounds = new ArrayList<>();
    double bound = known;
    while (solveUntilFeasible(parts, kind)) {
      bound = Math.max(bound, relaxation.bound());
      parts.incumbent().bound(bound);
      int done = bounds.size();
      if (rounds.isOver(bound)
          || kind != Cuts.CLASSICAL && done == dual.root().rounds()
          || done >= PATIENCE
              && bound - bounds.get(done - PATIENCE) <= LEAST_GAIN * Math.abs(bound)) {
        break;
      }
      bounds.add(bound);
      if (!separate(parts, rounds, kind, parts.master().design(relaxation.point()))) {
        break;
      }
    }
    return bound;
  }

  /** One round. Returns whether its cuts remove the master's optimum. */
  private static boolean separate(
      Benders.Parts parts, DualRounds rounds, Cuts kind, double[] point) {
    Monitor monitor = parts.context().monitor();
    if (kind == Cuts.CLASSICAL) {
      monitor.count("rootRounds", 1);
      return parts.master().add(parts.subproblems().separate(point, ScenarioHierarchy.SCENARIOS));
    }
    monitor.count(kind == Cuts.LAGRANGIAN ? "lagrangianRounds" : "strengthenedRounds", 1);
    return rounds.learn(
        rounds.ask(
            IntStream.range(0, parts.program().tree().size())
                .mapToObj(s -> new DualWorker.Request(s, kind, point))
                .toList()));
  }

  /**
   * Solves the master, with classical cuts while a scenario's LP is infeasible at its optimum: such
   * a scenario has no optimality cut to lift. Returns whether there is an optimum.
   */
  private boolean solveUntilFeasible(Benders.Parts parts, Cuts kind) {
    Master master = parts.master();
    int most = kind == Cuts.CLASSICAL || dual.copies().liftFeasibility() ? 0 : MOST_REPAIRS;
    for (int repairs = 0; master.relaxation().solve() == LpStatus.OPTIMAL; repairs++) {
      if (repairs == most) {
        return true;
      }
      double[] point = master.design(master.relaxation().point());
      Round round = parts.subproblems().separate(point, ScenarioHierarchy.SCENARIOS);
      if (!round.infeasible() || !master.add(round)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public SearchMethod search(Benders.Parts parts, double bound) {
    if (!rootOnly) {
      return super.search(parts, bound);
    }
    return new BendersSearch(parts, bound) {
      @Override
      public double cutoff() {
        return Double.NEGATIVE_INFINITY;
      }
    };
  }
}
