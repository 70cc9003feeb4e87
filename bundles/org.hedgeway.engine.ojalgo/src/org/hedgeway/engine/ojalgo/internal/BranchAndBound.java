package org.hedgeway.engine.ojalgo.internal;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.engine.EngineException;
import org.hedgeway.engine.LinearModel;
import org.hedgeway.engine.LpSolver;
import org.hedgeway.engine.LpStatus;
import org.hedgeway.engine.MipListener;
import org.hedgeway.engine.MipResult;
import org.hedgeway.engine.MipSettings;
import org.hedgeway.engine.Stop;
import org.hedgeway.engine.support.MipSearch;
import org.hedgeway.engine.support.VerifiedLp;

/**
 * A plain branch-and-bound over verified LPs. It dives until a node is settled, then goes on from
 * the lowest bound. ojAlgo's own integer solver is not used: it overruns time limits, depends on
 * the timing of threads, and gives no bound.
 */
final class BranchAndBound implements MipSearch {
  private static final double INTEGRALITY = 1e-9;

  /** A node, as its parent's box with one column narrowed. The root has no parent. */
  private record Node(
      @Nullable Node parent, int column, double lower, double upper, double bound, long order) {}

  @Override
  public MipResult run(
      LinearModel model, MipSettings settings, boolean strict, Stop stop, MipListener listener) {
    return new Tree(model, settings.gap(), listener).search(stop);
  }

  private static final class Tree {
    private final LinearModel model;

    private final double gap;
    private final MipListener listener;
    private final PriorityQueue<Node> open =
        new PriorityQueue<>(Comparator.comparingDouble(Node::bound).thenComparingLong(Node::order));
    private double @Nullable [] best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double prunedBound = Double.POSITIVE_INFINITY;
    private long nodes;

    Tree(LinearModel model, double gap, MipListener listener) {
      this.model = model;
      this.gap = gap;
      this.listener = listener;
    }

    MipResult search(Stop stop) {
      Node node = new Node(null, 0, 0, 0, Double.NEGATIVE_INFINITY, 0);
      while (node != null) {
        listener.progress(bound(node.bound), nodes);
        Node child = null;
        if (!prune(node.bound)) {
          LinearModel box = box(node);
          try (LpSolver lp = VerifiedLp.relaxation(OjalgoSimplex::new, box)) {
            LpStatus status = lp.solve(stop);
            if (status == LpStatus.STOPPED) {
              return result(MipResult.End.STOPPED, bound(node.bound));
            }
            nodes++;
            if (status == LpStatus.UNBOUNDED) {
              return result(MipResult.End.UNBOUNDED, Double.NEGATIVE_INFINITY);
            }
            if (status == LpStatus.OPTIMAL) {
              child = prune(lp.objective()) ? null : branchOrAccept(node, box, lp);
            } else if (status != LpStatus.INFEASIBLE) {
              child = branchBlindly(node, box);
            }
          }
        }
        node = child != null || open.isEmpty() ? child : open.remove();
      }
      return result(
          best == null ? MipResult.End.INFEASIBLE : MipResult.End.OPTIMAL, bound(bestCost));
    }

    private boolean prune(double bound) {
      if (best != null && bestCost - bound <= gap * Math.abs(bestCost)) {
        prunedBound = Math.min(prunedBound, bound);
        return true;
      }
      return false;
    }

    private @Nullable Node branchOrAccept(Node node, LinearModel box, LpSolver lp) {
      double[] x = lp.primal();
      int column = -1;
      double highest = 0;
      for (int j = 0; j < x.length; j++) {
        double fraction = Math.abs(x[j] - Math.rint(x[j]));
        boolean inside = x[j] > box.lower()[j] && x[j] < box.upper()[j];
        // A dear column moves the bound most.
        double score = fraction * (1e-6 + Math.abs(model.costs()[j]));
        if (model.integer()[j] && inside && fraction > INTEGRALITY && score > highest) {
          column = j;
          highest = score;
        }
      }
      if (column >= 0) {
        return branch(node, box, column, x[column], Math.max(node.bound, lp.objective()));
      }
      best = x;
      bestCost = lp.objective();
      listener.solution(x.clone(), bestCost);
      return null;
    }

    /** A node whose LP failed cannot be dropped, but smaller boxes may do better. */
    private Node branchBlindly(Node node, LinearModel box) {
      for (int j = 0; j < box.columns(); j++) {
        double width = box.upper()[j] - box.lower()[j];
        if (model.integer()[j] && width > 0 && Double.isFinite(width)) {
          return branch(node, box, j, box.lower()[j] + Math.floor(width / 2) + 0.25, node.bound);
        }
      }
      throw new EngineException("ojAlgo failed on a linear program. Try another engine.");
    }

    /** Queues one child and returns the one to dive into. */
    private Node branch(Node node, LinearModel box, int column, double value, double bound) {
      Node down = new Node(node, column, box.lower()[column], Math.floor(value), bound, nodes);
      Node up = new Node(node, column, Math.ceil(value), box.upper()[column], bound, nodes);
      // Opening more tends to stay feasible, so the dive for a first solution goes up where it can
      // end.
      boolean upFirst = best == null && Double.isFinite(up.upper) || Math.rint(value) > value;
      open.add(upFirst ? down : up);
      return upFirst ? up : down;
    }

    private LinearModel box(Node leaf) {
      double[] lower = model.lower().clone();
      double[] upper = model.upper().clone();
      Node node = leaf;
      for (Node parent = node.parent; parent != null; node = parent, parent = node.parent) {
        lower[node.column] = Math.max(lower[node.column], node.lower);
        upper[node.column] = Math.min(upper[node.column], node.upper);
      }
      return model.withBounds(lower, upper);
    }

    private double bound(double current) {
      double waiting = open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().bound;
      return Math.min(Math.min(current, waiting), Math.min(prunedBound, bestCost));
    }

    private MipResult result(MipResult.End end, double bound) {
      return new MipResult(end, best, bestCost, bound, nodes);
    }
  }
}
