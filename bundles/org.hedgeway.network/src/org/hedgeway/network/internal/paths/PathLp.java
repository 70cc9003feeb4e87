package org.hedgeway.network.internal.paths;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.SolveContext;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.NodeLp;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.sparse.SparseSimplex;
import org.hedgeway.search.internal.sparse.SparseSimplex.End;

/**
 * The strong relaxation, solved by generating paths and rows together. The tree sees the arcs'
 * columns only. Every bound is the Lagrangian one of {@link Pricing}.
 */
final class PathLp implements NodeLp {
  /** With a ray, all costs together weigh this much: they only break ties between paths. */
  private static final double RAY_COSTS = 1e-7;

  /** Pricing ends once it can gain less than this share of the way to the cutoff. */
  private static final double TAIL = 0.01;

  /** A long solve removes idle paths and rows this often. */
  private static final int PURGE_ROUNDS = 4;

  private static final int MOST_ROUNDS = 2000;
  private static final double MOST_PERTURBATION = 1e-6;

  private final PathNetwork network;
  private final Master master;
  private final RowPool pool;
  private final Pricing pricing;
  private final DoubleSupplier cutoff;
  private final Stop stop;
  private final Monitor monitor;
  private double[] lower;
  private double[] upper;
  private double[] point;
  private double[] reducedCosts;
  private double bound;
  private double objective;

  private long paths;
  private long rounds;

  /** An LP with no cutoff, which is always solved to the end. */
  PathLp(PathNetwork network, SolveContext context, int mostCuts) {
    this(network, context, mostCuts, () -> Double.POSITIVE_INFINITY);
  }

  PathLp(PathNetwork network, SolveContext context, int mostCuts, DoubleSupplier cutoff) {
    this.network = network;
    this.cutoff = cutoff;
    stop = context.stop();
    monitor = context.monitor();
    master = new Master(network, Math.min(MOST_PERTURBATION, context.gap() / 100));
    pool = new RowPool(network, master, mostCuts);
    pricing = new Pricing(network);
    lower = network.lower;
    upper = network.upper;
    point = new double[network.arcs()];
    reducedCosts = new double[point.length];
  }

  @Override
  public boolean enter(Region region, Start start) {
    if (!region.rows().isEmpty()) {
      throw new IllegalArgumentException("the path formulation has no local rows");
    }
    if (start instanceof Master.Snapshot snapshot) {
      master.restore(snapshot);
    }
    lower = network.lower.clone();
    upper = network.upper.clone();
    region.box().tighten(lower, upper);
    for (int a = 0; a < lower.length; a++) {
      if (lower[a] > upper[a]) {
        return false;
      }
    }
    return true;
  }

  @Override
  public LpStatus solve() {
    bound = Double.NEGATIVE_INFINITY;
    LpStatus status = generate();
    if (status == LpStatus.FAILED) {
      monitor.count("lpRestarts", 1);
      master.forgetBasis();
      status = generate();
    }
    return status;
  }

  /** Solves the master and adds paths and rows, until there are none or the cutoff is reached. */
  private LpStatus generate() {
    double limit = cutoff.getAsDouble() / network.unit;
    boolean early = true;
    for (int round = 1; round <= MOST_ROUNDS; round++) {
      rounds++;
      double enough = early ? limit + 1e-9 * Math.abs(limit) : Double.POSITIVE_INFINITY;
      End end = master.solve(lower, upper, enough, stop);
      if (end == End.UNFINISHED) {
        break;
      }
      List<Path> found = new ArrayList<>();
      double value = price(found);
      if (value == Double.POSITIVE_INFINITY) {
        return LpStatus.INFEASIBLE;
      }
      if (value > bound) {
        bound = value;
        reducedCosts = pricing.reducedCosts();
      }
      if (bound() >= cutoff.getAsDouble()) {
        return LpStatus.OPTIMAL;
      }
      // Purging only after progress rules out going round in circles.
      boolean fell = end == End.OPTIMAL && master.simplex.objective() < objective - 1e-7;
      if (fell && round % PURGE_ROUNDS == 0) {
        master.purge(lower, upper);
      }
      int added = end == End.OPTIMAL ? read() : 0;
      boolean near = end == End.OPTIMAL && added == 0 && isNear(limit);
      if (near) {
        found.clear();
      }
      add(found);
      if (found.isEmpty() && added == 0) {
        if (end == End.OPTIMAL && pool.addViolatedCuts(point) == 0) {
          master.purge(lower, upper);
          return LpStatus.OPTIMAL;
        }
        if (end == End.INFEASIBLE) {
          break;
        }
        early = end != End.CUTOFF;
      }
    }
    return stop.requested() ? LpStatus.STOPPED : LpStatus.FAILED;
  }

  /** Whether the point is fractional, and more paths would hardly raise the bound. */
  private boolean isNear(double limit) {
    if (limit == Double.POSITIVE_INFINITY
        || objective - bound > TAIL * Math.min(limit - objective, 0.01 * Math.abs(objective))) {
      return false;
    }
    for (double value : point) {
      if (value > 0.01 && value < 0.99) {
        return true;
      }
    }
    return false;
  }

  /** The bound that the simplex's multipliers give, in the network's unit. */
  private double price(List<Path> found) {
    SparseSimplex simplex = master.simplex;
    double weight = simplex.hasRay() ? RAY_COSTS / network.ceiling : 1;
    double value = pricing.price(master.rows, simplex.multipliers(), weight, lower, upper, found);
    if (simplex.hasRay()) {
      return value > 2 * RAY_COSTS ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
    }
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  /** Takes over the simplex's optimum, adds the rows that it violates, and returns their number. */
  private int read() {
    objective = master.simplex.objective();
    for (int a = 0; a < point.length; a++) {
      point[a] = Math.clamp(master.simplex.value(master.design.get(a)), lower[a], upper[a]);
    }
    return pool.addViolated(point);
  }

  private void add(List<Path> found) {
    master.addNew(found);
    paths += found.size();
    for (Path path : found) {
      pool.addRowsOf(path);
    }
  }

  /**
   * What a few pivots add to the objective once an arc is fixed. This is no bound, since the paths
   * that are not in the master could undo it.
   */
  double estimate(int arc, double value, int pivots) {
    double limit = cutoff.getAsDouble() / network.unit;
    double reached = master.simplex.probe(master.design.get(arc), value, pivots, limit);
    return network.unit * (Math.min(reached, limit) - objective);
  }

  /** Pivots without pricing prove nothing, so this is the node's own bound. */
  @Override
  public double probe(Box box, int pivots) {
    return bound();
  }

  @Override
  public Start warmStart() {
    return master.snapshot();
  }

  @Override
  public boolean addAll(List<Cut> cuts) {
    boolean violated = false;
    for (Cut cut : cuts) {
      violated |= add(Row.cut(cut, new int[0], new double[0]));
    }
    return violated;
  }

  /** Adds a globally valid cut, and returns whether it cuts off the last optimum. */
  boolean add(Row cut) {
    return pool.offer(cut, point);
  }

  /** Appends continuous columns in [0, 1] with no cost. The tree cannot search such an LP. */
  void addAuxiliaries(int count) {
    network.addAuxiliaries(count);
    lower = network.lower;
    upper = network.upper;
    point = Arrays.copyOf(point, lower.length);
  }

  long strongRows() {
    return pool.strongRows();
  }

  long droppedCuts() {
    return pool.dropped();
  }

  /** Forgets the cuts on flows that are not in the master, which are long and dear to check. */
  void forgetIdleFlowCuts() {
    pool.forgetIdleFlowCuts();
  }

  /** By flow: the share of its commodity at the last optimum. */
  double[] shares() {
    return pool.shares();
  }

  @Override
  public double[] point() {
    return point;
  }

  @Override
  public double bound() {
    return network.unit * bound;
  }

  @Override
  public double reducedCost(int column) {
    return network.unit * reducedCosts[column];
  }

  @Override
  public double lower(int column) {
    return lower[column];
  }

  @Override
  public double upper(int column) {
    return upper[column];
  }

  @Override
  public boolean isInteger(int column) {
    return true;
  }

  @Override
  public int columns() {
    return point.length;
  }

  /** The arithmetic done so far, in rough operations. It never depends on the clock. */
  long work() {
    return master.work() + pricing.work() + pool.work();
  }

  long pivots() {
    return master.simplex.pivots();
  }

  long paths() {
    return paths;
  }

  long rounds() {
    return rounds;
  }
}
