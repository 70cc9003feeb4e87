package org.hedgeway.decomposition.internal.integer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hedgeway.core.program.VariableBounds;
import org.hedgeway.core.structure.Cut;
import org.hedgeway.engine.Engine;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.SparseMatrix;
import org.hedgeway.engine.Stop;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.BranchAndCut;
import org.hedgeway.search.internal.NodeOrder;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Relaxation;
import org.hedgeway.search.internal.SearchMethod;

/**
 * One MIP in the shared tree, for a limited amount of work. A pivot costs rows times columns, so
 * the search starts again on a smaller model when a solution allows that.
 */
final class SmallMip implements SearchMethod {
  /** What the MIP is, and so how it is searched. */
  enum Style {
    /** The recourse at a design, whose LP is usually tight. */
    RECOURSE,
    /** The same, but only briefly once there is a solution. */
    ROUGH,
    /** Anything else. */
    GENERAL
  }

  /** Rows times columns, beyond which a dense tableau is slower than an engine. */
  private static final long LARGEST = 1_500_000;

  /** Up to this size nodes are so cheap that diving beats strong branching. */
  private static final long LARGEST_FOR_DIVES = 40_000;

  private static final long MOST_WORK = 8_000_000_000L;
  private static final int MOST_NODES = 10_000;
  private static final int FEW_NODES = 500;
  private static final int CANDIDATES = 2;

  /** By what share the optimum is hoped to lie above the LP bound, at most. */
  private static final double HOPE = 0.02;

  /** The search starts again once it can do with less than this share of its columns. */
  private static final double RESTART_SHARE = 0.7;

  /** How far a row may be missed, relative to its terms. */
  private static final double FEASIBILITY = 1e-9;

  private final LinearModel model;

  /** Whether the dense simplex can start: each column has the bound that its cost pushes it to. */
  private final boolean dense;

  private final double gap;
  private final Style style;
  private final boolean wholeOptimum;
  private final List<double[]> solutions = new ArrayList<>();
  private double cost;

  /** The sum of the terms of the best cost, by which its rounding error is judged. */
  private double size;

  /** Dives first look below this cost only, which spares them hopeless branches and columns. */
  private double hope = Double.POSITIVE_INFINITY;

  private int searches;
  private int nodes;
  private long work;
  private Optional<Reduction> smaller = Optional.empty();

  // Of the search at hand. Its bounds and its cutoff lack the constant.
  private Reduction reduction;
  private VariableBounds rows;
  private double[] costs = new double[0];
  private boolean dives;
  private double constant;
  private double rootBound;
  private double[] rootCosts = new double[0];

  SmallMip(LinearModel model, VariableBounds rows, double gap, double known, Style style) {
    this.style = style;
    this.model = model;
    this.rows = rows;
    reduction = new Reduction(model, rows, model.lower().clone(), model.upper().clone());
    this.gap = gap;
    wholeOptimum = rows.size() == 0 && WholeCosts.holdFor(model);
    dense =
        Double.isFinite(model.leastCost())
            && IntStream.range(0, model.columns())
                .allMatch(
                    j -> Double.isFinite(model.lower()[j]) || Double.isFinite(model.upper()[j]));
    cost = known;
    size = Double.isFinite(known) ? Math.abs(known) : 0;
  }

  static boolean suits(LinearModel model) {
    return model.columns() > 0 && (long) model.rows() * model.columns() <= LARGEST;
  }

  ScenarioMip.Answer solve(Engine engine, Stop stop) {
    Reduction whole = reduction;
    double bound = searchWithRestarts(engine, stop);
    if (hope < cost && !stop.requested()) {
      reduction = whole;
      smaller = Optional.empty();
      hope = Double.POSITIVE_INFINITY;
      bound = Math.max(bound, searchWithRestarts(engine, stop));
    }
    if (wholeOptimum && Double.isFinite(bound)) {
      bound = Math.max(bound, Math.ceil(bound - 1e-6 - 1e-9 * Math.abs(bound)));
    }
    return new ScenarioMip.Answer(Math.min(bound, cost), solutions);
  }

  private double searchWithRestarts(Engine engine, Stop stop) {
    double bound = search(engine, stop);
    while (smaller.isPresent() && bound < target() && !stop.requested()) {
      // What a reduction leaves out costs at least the target of its time.
      double leftOut = target();
      reduction = smaller.get();
      smaller = Optional.empty();
      bound = Math.max(bound, Math.min(leftOut, search(engine, stop)));
    }
    return bound;
  }

  /** Searches the reduction until it is done, a much smaller one is due, or the work is spent. */
  private double search(Engine engine, Stop stop) {
    LinearModel reduced = reduction.model();
    rows = reduction.links();
    costs = reduced.costs();
    dives =
        style == Style.ROUGH
            || style == Style.RECOURSE && (long) reduced.rows() * costs.length <= LARGEST_FOR_DIVES;
    constant = reduction.constant();
    try (Relaxation lp = new Relaxation(reduced, reduced.costUnit(), dense, engine, stop)) {
      LpStatus status = lp.solve();
      while (status == LpStatus.OPTIMAL && separate(lp, 0)) {
        status = stop.requested() ? LpStatus.STOPPED : lp.solve();
      }
      if (status != LpStatus.OPTIMAL) {
        return status == LpStatus.INFEASIBLE ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      }
      rootBound = lp.bound();
      rootCosts = IntStream.range(0, lp.columns()).mapToDouble(lp::reducedCost).toArray();
      if (dives && searches++ == 0) {
        hope =
            constant + rootBound + HOPE * Math.abs(constant + rootBound) + reduced.costUnit() / 2;
      }
      reduce();
      Stop enough = Stop.when(() -> smaller.isPresent() || isSpent(lp));
      NodeOrder order = dives ? NodeOrder.DEPTH_FIRST : NodeOrder.BEST_BOUND;
      double bound =
          new BranchAndCut(lp, this, CANDIDATES, order, stop.or(enough))
              .search(Region.ALL.raised(rootBound));
      work += lp.work();
      return constant + bound;
    }
  }

  private boolean isSpent(Relaxation lp) {
    boolean brief =
        !dense || style == Style.ROUGH && Math.min(hope, cost) < Double.POSITIVE_INFINITY;
    return nodes > (brief ? FEW_NODES : MOST_NODES) || work + lp.work() > MOST_WORK;
  }

  /** Asks for a new start if the best cost rules out enough columns. */
  private void reduce() {
    double margin = cutoff() - rootBound;
    if (margin > 0 && Double.isFinite(margin)) {
      Reduction next = reduction.within(margin, rootCosts);
      smaller = Optional.of(next).filter(_ -> next.columns() < RESTART_SHARE * rootCosts.length);
    }
  }

  /** Whether this bound meets the gap, or proves that there is no solution. */
  boolean isProven(double bound) {
    return bound >= withinGap() - 1e-10 * size;
  }

  private double withinGap() {
    return Double.isFinite(cost) ? cost - gap * Math.abs(cost) - 5e-10 * size - 1e-12 : cost;
  }

  /** Solutions from this cost on are of no interest. */
  private double target() {
    double target = Math.min(hope, withinGap());
    return wholeOptimum ? Math.min(target, Math.ceil(cost - 1e-6) - 0.999) : target;
  }

  @Override
  public double cutoff() {
    return target() - constant;
  }

  @Override
  public CompletableFuture<Judgement> judge(double[] point, boolean again) {
    List<Cut> cuts = violatedRows(point);
    double[] solution = reduction.expanded(point);
    if (cuts.isEmpty() && model.cost(solution) < cost && isFeasible(solution)) {
      solutions.add(solution);
      cost = model.cost(solution);
      size = 0;
      for (int j = 0; j < solution.length; j++) {
        size += Math.abs(model.costs()[j] * solution[j]);
      }
      reduce();
    }
    return CompletableFuture.completedFuture(new Judgement(cuts, Double.NEGATIVE_INFINITY));
  }

  /** A dive takes the column whose rounding costs most, and leans towards rounding it up. */
  @Override
  public List<Region> branch(Relaxation lp) {
    double[] point = lp.point();
    int best = -1;
    double highest = 0;
    for (int j = 0; dives && j < point.length; j++) {
      double distance = Math.abs(point[j] - Math.rint(point[j]));
      double score = distance * (Math.abs(costs[j]) + 1e-6);
      if (lp.isInteger(j) && distance > 1e-6 && score > highest) {
        highest = score;
        best = j;
      }
    }
    if (best < 0) {
      return List.of();
    }
    double floor = Math.floor(point[best]);
    Region down = new Region(Box.of(best, Double.NEGATIVE_INFINITY, floor), List.of(), lp.bound());
    Region up =
        new Region(Box.of(best, floor + 1, Double.POSITIVE_INFINITY), List.of(), lp.bound());
    return point[best] - floor > 0.3 ? List.of(up, down) : List.of(down, up);
  }

  @Override
  public boolean separate(Relaxation relaxation, int round) {
    return relaxation.addAll(violatedRows(relaxation.point()));
  }

  @Override
  public void advanced(double bound) {
    nodes++;
  }

  private List<Cut> violatedRows(double[] point) {
    List<Cut> cuts = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      int column = rows.columns()[i];
      int control = rows.controls()[i];
      double factor = rows.factors()[i];
      if (point[column] - factor * point[control] > 1e-6 * (1 + factor)) {
        cuts.add(new Cut(new int[] {column, control}, new double[] {-1, factor}, 0));
      }
    }
    return cuts;
  }

  /** Rounding the integer columns can break a row with large entries. */
  private boolean isFeasible(double[] point) {
    SparseMatrix matrix = model.matrix();
    double largest = 0;
    for (double value : point) {
      largest = Math.max(largest, Math.abs(value));
    }
    for (int i = 0; i < model.rows(); i++) {
      double activity = 0;
      double terms = 1e-4 * largest;
      for (int p = matrix.starts()[i]; p < matrix.starts()[i + 1]; p++) {
        double term = matrix.values()[p] * point[matrix.indices()[p]];
        activity += term;
        terms += Math.abs(term);
      }
      double slack = FEASIBILITY * terms;
      if (activity < model.rowLower()[i] - slack || activity > model.rowUpper()[i] + slack) {
        return false;
      }
    }
    return true;
  }
}
