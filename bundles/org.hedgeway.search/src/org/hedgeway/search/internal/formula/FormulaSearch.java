package org.hedgeway.search.internal.formula;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import org.hedgeway.core.solver.Monitor;
import org.hedgeway.core.solver.Outcome;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.BranchAndCut;
import org.hedgeway.search.internal.NodeOrder;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.TreeMethod;

/**
 * One search by the integer L-shaped method of Laporte and Louveaux: minimise {@code c x + theta}
 * with {@code theta >= L}, and price each solution that turns up. A priced solution may be cut off,
 * so the bounds inside the tree speak of the others only.
 */
public class FormulaSearch implements TreeMethod<SparseRelaxation> {
  /** What is learnt from a solution z with the recourse Q. */
  public enum PricedCut {
    /** A row that removes z alone. */
    NO_GOOD,
    /** {@code theta >= Q} at z, and at most {@code theta >= L} at the other solutions. */
    VALUE
  }

  private static final int CANDIDATES = 6;

  protected final SparseRelaxation lp;
  protected final BestDesign best;
  protected final Monitor monitor;
  private final LinearModel first;
  private final FormulaCuts cuts;
  private final PricedCut pricedCut;
  private final Stop stop;
  private DoubleConsumer listener = _ -> {};
  private long nodes;
  private double rootBound = Double.NEGATIVE_INFINITY;
  private double[] rootReducedCosts = new double[0];
  private double cutoffAtRemoval = Double.POSITIVE_INFINITY;

  /** No solution with a column that was removed costs less. */
  private double removedBound = Double.POSITIVE_INFINITY;

  /** A search that tells the monitor its counters. */
  public FormulaSearch(
      LinearModel first,
      FormulaCuts cuts,
      PricedCut pricedCut,
      BestDesign best,
      Monitor monitor,
      Stop stop) {
    this.first = first;
    this.cuts = cuts;
    this.pricedCut = pricedCut;
    this.best = best;
    this.monitor = monitor;
    this.stop = stop;
    int theta = first.columns();
    lp =
        new SparseRelaxation(
            new LinearModel(
                appended(first.costs(), 1),
                appended(first.lower(), cuts.least()),
                appended(first.upper(), cuts.most()),
                Arrays.copyOf(first.integer(), theta + 1),
                first.matrix(),
                first.rowLower(),
                first.rowUpper()),
            best::cutoff,
            stop);
  }

  /** Searches all solutions, and tells the monitor its bounds too. */
  public final Outcome solve() {
    listener = monitor::bound;
    double bound = search(Region.ALL, Long.MAX_VALUE);
    if (bound == Double.POSITIVE_INFINITY) {
      return Outcome.INFEASIBLE;
    }
    monitor.bound(bound);
    return Outcome.FINISHED;
  }

  /** Searches a region for so many nodes at most, and returns a bound on all its solutions. */
  public final double search(Region root, long mostNodes) {
    Stop limit = stop.or(Stop.when(() -> nodes >= mostNodes));
    BranchAndCut tree = new BranchAndCut(lp, this, 1, NodeOrder.BEST_BOUND, limit);
    return overall(tree.search(root.raised(first.leastCost() + cuts.least())));
  }

  /** Prices a solution, and keeps it if it is the best. Returns its recourse. */
  public final double offer(double[] design) {
    double recourse = cuts.recourse(design);
    best.offer(design, first.cost(design) + recourse);
    return recourse;
  }

  /** The bound of the root's LP, once the root has been branched on. */
  public final double rootBound() {
    return rootBound;
  }

  @Override
  public final double cutoff() {
    return best.cutoff();
  }

  @Override
  public final CompletableFuture<Judgement> judge(double[] point, boolean again) {
    return CompletableFuture.completedFuture(judge(point));
  }

  /** The verdict on a binary point, which need not meet the rows. A solution is offered. */
  public final Judgement judge(double[] point) {
    double[] design = Arrays.copyOf(point, first.columns());
    for (int i = 0; i < first.rows(); i++) {
      double activity = first.matrix().dot(i, design);
      double slack = 1e-9 * (1 + Math.abs(activity));
      if (activity < first.rowLower()[i] - slack || activity > first.rowUpper()[i] + slack) {
        return new Judgement(List.of(), Double.POSITIVE_INFINITY);
      }
    }
    List<Cut> broken = counted("feasibilityCuts", cuts.feasibilityCuts(point));
    if (!broken.isEmpty()) {
      return new Judgement(broken, Double.POSITIVE_INFINITY);
    }
    double recourse = offer(design);
    monitor.count("designs", 1);
    Cut exclusion = cuts.exclusion(design);
    Cut cut = pricedCut == PricedCut.NO_GOOD ? exclusion : valueCut(exclusion, design, recourse);
    return new Judgement(List.of(cut), first.cost(design) + recourse);
  }

  /** With the exclusion {@code g x >= b}: {@code theta >= L + (Q - L) (b - g x) / (b - g z)}. */
  private Cut valueCut(Cut exclusion, double[] design, double recourse) {
    double slope = Math.max(0, recourse - cuts.least()) / exclusion.violation(design);
    int size = exclusion.columns().length;
    int[] columns = Arrays.copyOf(exclusion.columns(), size + 1);
    columns[size] = first.columns();
    double[] values = appended(Arrays.stream(exclusion.values()).map(g -> slope * g).toArray(), 1);
    return new Cut(columns, values, cuts.least() + slope * exclusion.lower());
  }

  @Override
  public boolean separate(SparseRelaxation relaxation, int round) {
    return lp.addAll(counted("feasibilityCuts", cuts.feasibilityCuts(lp.point())))
        || boundsRecourse()
            && lp.addAll(counted("optimalityCuts", cuts.optimalityCuts(lp.point())));
  }

  /** Whether fractional points get the family's optimality cuts. */
  protected boolean boundsRecourse() {
    return true;
  }

  @Override
  public final List<Region> branch(SparseRelaxation relaxation) {
    if (nodes == 0) {
      rootBound = lp.bound();
      rootReducedCosts = new double[first.columns()];
      Arrays.setAll(rootReducedCosts, j -> lp.lower(j) < lp.upper(j) ? lp.reducedCost(j) : 0);
      listener.accept(overall(rootBound));
      removeColumns();
    }
    return split();
  }

  @Override
  public final boolean fixesByReducedCost() {
    return lp.isNarrow();
  }

  /** Splits the fractional node that the LP is at. */
  protected List<Region> split() {
    return ColumnBranching.branch(lp, CANDIDATES, cutoff());
  }

  @Override
  public final void advanced(double bound) {
    nodes++;
    monitor.count("nodes", 1);
    if (overall(bound) < Double.POSITIVE_INFINITY) {
      listener.accept(overall(bound));
    }
    if (cutoff() < cutoffAtRemoval && rootReducedCosts.length > 0) {
      removeColumns();
    }
  }

  /** Removes the columns that the root's reduced costs rule out everywhere. */
  private void removeColumns() {
    cutoffAtRemoval = cutoff();
    int[] dear =
        Arrays.stream(lp.live())
            .filter(j -> j < first.columns() && rootReducedCosts[j] > 0)
            .filter(j -> rootBound + rootReducedCosts[j] >= cutoffAtRemoval)
            .toArray();
    for (int j : dear) {
      removedBound = Math.min(removedBound, rootBound + rootReducedCosts[j]);
    }
    lp.remove(dear);
    monitor.count("removedColumns", dear.length);
  }

  private double overall(double treeBound) {
    return Math.min(Math.min(treeBound, removedBound), best.cost());
  }

  private List<Cut> counted(String counter, List<Cut> found) {
    monitor.count(counter, found.size());
    return found;
  }

  private static double[] appended(double[] array, double value) {
    double[] longer = Arrays.copyOf(array, array.length + 1);
    longer[array.length] = value;
    return longer;
  }
}
