package org.hedgeway.decomposition.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.decomposition.internal.recourse.Subproblems;

/**
 * Runs the heuristics within a share of the work. Work is counted in arithmetic and not by the
 * clock, so runs can be repeated.
 */
public final class HeuristicRuns implements Heuristic.Host {
  /** Charged for each estimate, beside its subproblems, for each first-stage column. */
  private static final long WORK_PER_COLUMN = 100;

  private final List<Heuristic.Session> sessions = new ArrayList<>();
  private final Master master;
  private final Subproblems subproblems;
  private final Pricer pricer;
  private final Incumbent incumbent;
  private final SolveContext context;
  private long spent;

  /** The part of that which no subproblem has counted. */
  private long own;

  private long mark;
  private long allowance;
  private double bound;

  HeuristicRuns(
      StochasticProgram program,
      SolveContext context,
      Master master,
      Subproblems subproblems,
      Pricer pricer,
      Incumbent incumbent) {
    this.context = context;
    this.master = master;
    this.subproblems = subproblems;
    this.pricer = pricer;
    this.incumbent = incumbent;
    context
        .heuristics()
        .forEach(heuristic -> heuristic.open(program, context).ifPresent(sessions::add));
  }

  /**
   * Searches from a first-stage point, unless the heuristics have had their share of the work.
   *
   * @param provenBound the global bound: once the incumbent is within the gap of it, all is done
   */
  public void run(double[] point, double share, double provenBound) {
    mark = subproblems.work();
    long others = mark + master.relaxation().work() + own - spent;
    if (share == 0 || spent > share * others) {
      return;
    }
    // A search that has begun may overdraw: half a descent is worth nothing.
    allowance = spent + Math.max(others, 20_000_000);
    bound = provenBound;
    long start = System.nanoTime();
    for (Heuristic.Session session : sessions) {
      session.search(point, this);
    }
    charge(0);
    context.monitor().time("heuristics", (System.nanoTime() - start) * 1e-9);
  }

  @Override
  public Optional<double[]> incumbent() {
    return incumbent.design();
  }

  @Override
  public double incumbentCost() {
    return incumbent.cost();
  }

  @Override
  public double estimate(double[] design, double cutoff) {
    double estimate = pricer.estimate(design.clone(), cutoff);
    charge(WORK_PER_COLUMN * design.length);
    return estimate;
  }

  @Override
  public double submit(double[] design) {
    List<Cut> cuts = new ArrayList<>();
    double cost = pricer.price(design.clone(), cuts, lower -> lower >= incumbent.cost());
    master.relaxation().addAll(cuts);
    charge(0);
    return cost;
  }

  @Override
  public void spend(long work) {
    own += work;
    charge(work);
  }

  @Override
  public boolean exhausted() {
    return spent > allowance || bound >= incumbent.cutoff() || context.stop().requested();
  }

  private void charge(long extra) {
    spent += subproblems.work() - mark + extra;
    mark = subproblems.work();
  }
}
