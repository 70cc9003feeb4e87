package org.hedgeway.search.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.Stop;

/**
 * The tree. A region leaves the search only with a proven bound, and the least of those bounds is
 * the result. So numerical trouble costs time or leaves a gap, but cannot lose the optimum: where
 * the LP fails or the cuts do not bite, the region is split until single points are judged.
 */
public final class BranchAndCut {
  /** A method and the LP that it works on, whose type the tree need not know. */
  private record Hooks<L extends NodeLp>(TreeMethod<L> method, L lp) {
    boolean separate(int round) {
      return method.separate(lp, round);
    }

    boolean price(LpStatus status) {
      return method.price(lp, status);
    }

    List<Region> branch() {
      return method.branch(lp);
    }
  }

  private final NodeLp relaxation;
  private final TreeMethod<?> method;
  private final Hooks<?> hooks;
  private final Stop stop;
  private final StrongBranching branching;
  private final Frontier frontier;

  /** A best-bound search that tries this many candidates in strong branching, 1 at least. */
  public BranchAndCut(Relaxation relaxation, SearchMethod method, int candidates, Stop stop) {
    this(relaxation, method, candidates, NodeOrder.BEST_BOUND, stop);
  }

  /** A search over any LP, in the given order. */
  public <L extends NodeLp> BranchAndCut(
      L relaxation, TreeMethod<L> method, int candidates, NodeOrder order, Stop stop) {
    hooks = new Hooks<>(method, relaxation);
    frontier = new Frontier(order, Frontier.MOST_BYTES);
    this.relaxation = relaxation;
    this.method = method;
    this.stop = stop;
    branching = new StrongBranching(relaxation, candidates);
  }

  /**
   * Searches a region until nothing below the cutoff is left, or until the stop.
   *
   * @return a bound on the cost of its solutions; infinite if it is proven to have none
   */
  public double search(Region root) {
    frontier.add(0, root);
    while (!frontier.isEmpty() && !stop.requested()) {
      relaxation.addAll(frontier.collect());
      Optional<Node> next = frontier.next();
      if (next.isEmpty()) {
        frontier.await();
      } else if (next.get().bound() >= method.cutoff()) {
        frontier.close(next.get().bound());
      } else {
        visit(next.get());
        method.advanced(frontier.bound());
      }
    }
    return frontier.bound();
  }

  private void visit(Node node) {
    if (!relaxation.enter(node.region(), node.start())) {
      return;
    }
    Region region = node.region();
    Step step = node.step();
    double[] judged = new double[0];
    for (int round = 0; ; ) {
      LpStatus status = solve();
      if (step.column() >= 0 && (status == LpStatus.OPTIMAL || status == LpStatus.INFEASIBLE)) {
        method.stepped(
            step, status == LpStatus.OPTIMAL ? relaxation.bound() : Double.POSITIVE_INFINITY);
      }
      step = Step.NONE;
      if (status == LpStatus.INFEASIBLE) {
        return;
      }
      region = status == LpStatus.OPTIMAL ? region.raised(relaxation.bound()) : region;
      if (region.bound() >= method.cutoff()) {
        frontier.close(region.bound());
        return;
      }
      if (status == LpStatus.STOPPED || stop.requested()) {
        frontier.add(node.depth(), region);
        return;
      }
      if (status == LpStatus.FAILED) {
        splitBlindly(node.depth(), region);
        return;
      }
      double[] point = relaxation.point();
      if (isFractional(point)) {
        if (hooks.separate(round++)) {
          continue;
        }
        branch(node.depth(), region);
        return;
      }
      boolean again = sameIntegers(point, judged);
      CompletableFuture<TreeMethod.Judgement> answer = method.judge(rounded(point), again);
      if (!answer.isDone()) {
        frontier.park(
            new Node(node.id(), node.depth(), region, relaxation.warmStart(), step), answer);
        return;
      }
      boolean cutOff = relaxation.addAll(answer.join().cuts());
      if (!cutOff || again && samePoint(point, judged)) {
        splitAt(node.depth(), region, point, answer.join().bound());
        return;
      }
      judged = point;
    }
  }

  /** Solves the relaxation over all the columns that the method can price out. */
  private LpStatus solve() {
    LpStatus status = relaxation.solve();
    while ((status == LpStatus.OPTIMAL || status == LpStatus.INFEASIBLE) && hooks.price(status)) {
      status = stop.requested() ? LpStatus.STOPPED : relaxation.solve();
    }
    return status;
  }

  private void branch(int depth, Region region) {
    NodeLp.Start start = relaxation.warmStart();
    List<Region> parts = hooks.branch();
    double cutoff = method.cutoff();
    if (region.bound() >= cutoff) {
      frontier.close(region.bound());
      return;
    }
    Region rest = region.and(new Region(fixByReducedCost(cutoff), List.of(), region.bound()));
    parts = parts.isEmpty() ? branching.branch(cutoff) : parts;
    List<Step> steps =
        parts.stream()
            .map(part -> Step.into(part.box(), relaxation.point(), relaxation.bound()))
            .toList();
    frontier.addChildren(depth + 1, parts.stream().map(rest::and).toList(), steps, start, cutoff);
  }

  /** Moving a column one step off its bound adds its reduced cost to the bound, at least. */
  private Box fixByReducedCost(double cutoff) {
    if (!method.fixesByReducedCost()) {
      return Box.ALL;
    }
    int[] columns = new int[relaxation.columns()];
    double[] values = new double[columns.length];
    int count = 0;
    for (int j = 0; j < columns.length; j++) {
      double reduced = relaxation.reducedCost(j);
      double moved = relaxation.bound() + Math.abs(reduced);
      double resting = reduced > 0 ? relaxation.lower(j) : relaxation.upper(j);
      if (isFree(j) && reduced != 0 && moved >= cutoff && Double.isFinite(resting)) {
        frontier.close(moved);
        columns[count] = j;
        values[count++] = resting;
      }
    }
    method.fixed(count);
    double[] fixed = Arrays.copyOf(values, count);
    return new Box(Arrays.copyOf(columns, count), fixed, fixed);
  }

  /** Ends a node at an integer point that no cut removes. The verdict bounds that point alone. */
  private void splitAt(int depth, Region region, double[] point, double verdict) {
    int column = -1;
    for (int j = 0; j < point.length; j++) {
      if (isFree(j) && (column < 0 || offset(point[j]) > offset(point[column]))) {
        column = j;
      }
    }
    double cutoff = method.cutoff();
    if (column < 0 || region.bound() >= cutoff) {
      frontier.close(column < 0 ? region.raised(verdict).bound() : region.bound());
      return;
    }
    Region rest = region.and(new Region(fixByReducedCost(cutoff), List.of(), region.bound()));
    split(depth, rest, column, Math.rint(point[column]));
  }

  /** Goes on without an LP: halves the region, or judges its only integer values. */
  private void splitBlindly(int depth, Region region) {
    double[] corner = new double[relaxation.columns()];
    for (int j = 0; j < corner.length; j++) {
      corner[j] = Math.clamp(0, relaxation.lower(j), relaxation.upper(j));
      if (isFree(j)) {
        split(depth, region, j, corner[j]);
        return;
      }
    }
    if (region.rows().stream().allMatch(row -> row.violation(corner) <= 0)) {
      TreeMethod.Judgement verdict = method.judge(corner, true).join();
      relaxation.addAll(verdict.cuts());
      frontier.close(region.raised(verdict.bound()).bound());
    } else {
      frontier.close(region.bound());
    }
  }

  private void split(int depth, Region region, int column, double value) {
    double last = value < relaxation.upper(column) ? value : value - 1;
    frontier.add(
        depth + 1,
        region.and(
            new Region(Box.of(column, Double.NEGATIVE_INFINITY, last), List.of(), region.bound())));
    frontier.add(
        depth + 1,
        region.and(
            new Region(
                Box.of(column, last + 1, Double.POSITIVE_INFINITY), List.of(), region.bound())));
  }

  private boolean isFree(int column) {
    return relaxation.isInteger(column) && relaxation.lower(column) < relaxation.upper(column);
  }

  private boolean isFractional(double[] point) {
    for (int j = 0; j < point.length; j++) {
      if (relaxation.isInteger(j) && StrongBranching.isFractional(point[j])) {
        return true;
      }
    }
    return false;
  }

  private double[] rounded(double[] point) {
    double[] whole = point.clone();
    for (int j = 0; j < whole.length; j++) {
      whole[j] = relaxation.isInteger(j) ? Math.rint(whole[j]) + 0.0 : whole[j];
    }
    return whole;
  }

  private boolean sameIntegers(double[] a, double[] b) {
    return a.length == b.length
        && IntStream.range(0, a.length)
            .allMatch(j -> !relaxation.isInteger(j) || Math.abs(a[j] - b[j]) < 0.5);
  }

  private static boolean samePoint(double[] a, double[] b) {
    return IntStream.range(0, a.length)
        .allMatch(j -> Math.abs(a[j] - b[j]) <= 1e-9 * (1 + Math.abs(a[j])));
  }

  private static double offset(double value) {
    return Math.abs(value - Math.rint(value));
  }
}
