package org.hedgeway.routing.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Stop;
import org.hedgeway.routing.internal.program.TourCuts;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.formula.FormulaSearch;
import org.hedgeway.search.internal.formula.SparseRelaxation;
import org.hedgeway.search.internal.local.Ball;
import org.hedgeway.search.internal.local.Descent;
import org.hedgeway.search.internal.local.Move;
import org.hedgeway.search.internal.local.NeighbourhoodSolver.Answer;

/**
 * Rei's local-branching descent at a fractional node. It bounds some balls, adds the inequalities
 * that say so, and solves the node once as a MIP. Only proven bounds enter, so any limit is safe.
 */
final class Descents {
  /** Global rows stay in every LP, so descents end once there are so many sets of them. */
  private static final int MOST_KEPT_SYSTEMS = 30;

  private final FormulaSearch search;
  private final TourCuts cuts;
  private final BallSystem system;
  private final Plan plan;
  private final Monitor monitor;
  private final Stop stop;
  private long work;
  private int keptSystems;

  /** The first column w of any descent. */
  private int firstBinary = Integer.MAX_VALUE;

  Descents(
      FormulaSearch search, TourCuts cuts, double[] costs, Plan plan, Monitor monitor, Stop stop) {
    this.search = search;
    this.cuts = cuts;
    this.plan = plan;
    this.monitor = monitor;
    this.stop = stop;
    system = new BallSystem(new Balls(cuts.edges()), costs, plan.printedBoundary());
  }

  /** Whether descents are within their share, beside this much other work. */
  boolean due(long otherWork) {
    return plan.share() > 0
        && keptSystems < MOST_KEPT_SYSTEMS
        && work <= plan.share() * (work + otherWork);
  }

  /** The binary point next to a fractional one. */
  double[] rounded(double[] point) {
    double[] rounded = new double[cuts.edges().count()];
    for (int e = 0; e < rounded.length; e++) {
      rounded[e] = point[e] >= 0.5 ? 1 : 0;
    }
    return rounded;
  }

  /**
   * Descends from the LP's optimum.
   *
   * @param root the region of the whole search
   * @return what now holds for the node: a bound, and the rows that are local to it
   */
  Region descend(SparseRelaxation lp, Region root) {
    Region node = lp.region().raised(lp.bound());
    Region scope = plan.global() ? root.raised(search.rootBound()) : node;
    MasterMip mip = mip(lp);
    Balls balls = system.balls();
    Descent descent =
        new Descent(
                new Descent.Rules(plan.radius(), Move.ALWAYS, radius -> radius + 2, 1, false),
                balls.columns(),
                rounded(lp.point()),
                Double.POSITIVE_INFINITY,
                List.of())
            .run(part -> bound(mip, scope.and(balls.region(part))), plan.depth(), stop);
    work += mip.lp().work();
    monitor.count("descents", 1);
    monitor.count("neighbourhoods", descent.visits().size());
    if (descent.visits().isEmpty()) {
      return Region.ALL;
    }
    List<BallSystem.Level> levels = new ArrayList<>();
    List<Cut> rows = new ArrayList<>();
    for (Descent.Visit visit : descent.visits()) {
      levels.add(new BallSystem.Level(visit.ball(), visit.answer().bound()));
      rows.add(withoutCentre(visit.ball()));
    }
    rows.addAll(system.rows(levels, scope.bound(), binaries(lp, levels.size())));
    if (plan.global()) {
      lp.keep(rows);
      keptSystems++;
    }
    return close(lp, node, new Region(Box.ALL, plan.global() ? List.of() : rows, node.bound()));
  }

  /** The first of so many free columns. A local system takes over those of other branches. */
  private int binaries(SparseRelaxation lp, int count) {
    int first = plan.global() ? lp.columns() : firstBinary;
    for (Cut row : lp.region().rows()) {
      for (int column : row.columns()) {
        first = Math.max(first, column + 1);
      }
    }
    lp.addColumns(Math.max(0, first + count - lp.columns()), 1);
    return first;
  }

  /** The w are continuous in the main tree, which would never run out of new ones to branch on. */
  private MasterMip mip(SparseRelaxation lp) {
    firstBinary = Math.min(firstBinary, lp.columns());
    MasterMip mip = new MasterMip(lp, search::cutoff, plan, stop);
    mip.lp().makeInteger(firstBinary);
    return mip;
  }

  /** Solves the node as a MIP, since the inequalities are weak while their binaries are not. */
  private Region close(SparseRelaxation lp, Region node, Region learnt) {
    MasterMip mip = mip(lp);
    Answer answer = mip.solve(node.and(learnt));
    answer.point().ifPresent(search::judge);
    work += mip.lp().work();
    monitor.count("nodesClosedByDescents", answer.bound() >= search.cutoff() ? 1 : 0);
    // In the LPs below, row (a) would take over theta's reduced cost, which the endings need.
    return (plan.endings() ? Region.ALL : learnt).raised(answer.bound());
  }

  /** Solves a ball's MIP, and again after each separation. Its last solution is the next centre. */
  private Answer bound(MasterMip mip, Region region) {
    Answer answer = mip.solve(region);
    Optional<double[]> last = answer.point();
    double value = answer.cost();
    for (int calls = 0; answer.point().isPresent(); calls++) {
      List<Cut> found = search.judge(answer.point().get()).cuts();
      if (calls == plan.separations() || found.isEmpty()) {
        break;
      }
      mip.lp().keep(found);
      answer = mip.solve(region.raised(answer.bound()));
      last = answer.point().isPresent() ? answer.point() : last;
      value = answer.point().isPresent() ? answer.cost() : value;
    }
    return new Answer(last, value, answer.bound(), answer.finished());
  }

  /** The row {@code Delta >= 1}. A centre that is a tour is priced first, and gets {@code >= 4}. */
  private Cut withoutCentre(Ball ball) {
    double[] centre = new double[cuts.edges().count()];
    ball.ones().stream().forEach(e -> centre[e] = 1);
    boolean tour = Double.isFinite(search.judge(centre).bound());
    return system.balls().outside(ball.withRadius(tour ? 3 : 0));
  }
}
