package org.hedgeway.search.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.hedgeway.core.structure.Cut;

/** The parts of the search space that are not finished, and the least bound of those that are. */
final class Frontier {
  /** The search dives on while the bound is in this lowest share of the open range. */
  private static final double PLUNGE_SHARE = 0.3;

  /** With more open nodes than this, new ones keep no warm start, which is most of their size. */
  private static final int MOST_WARM_STARTS = 30_000;

  private record Waiting(Node node, CompletableFuture<SearchMethod.Judgement> answer) {}

  private final PriorityQueue<Node> open = new PriorityQueue<>(Node.BEST_FIRST);
  private final List<Waiting> waiting = new ArrayList<>();
  private @Nullable Node dive;
  private double closed = Double.POSITIVE_INFINITY;
  private long created;

  /** Queues a region that is entered from wherever the LP then is. */
  void add(int depth, Region region) {
    open.add(new Node(created++, depth, region, WarmStart.NONE));
  }

  /** Queues the children of the node that the LP is at, and dives into the first if it is good. */
  void addChildren(int depth, List<Region> children, WarmStart start, double cutoff) {
    double least = children.stream().mapToDouble(Region::bound).min().orElse(cutoff);
    least = open.isEmpty() ? least : Math.min(least, open.element().bound());
    for (Region child : children) {
      if (child.bound() >= cutoff) {
        close(child.bound());
      } else if (dive == null && !(child.bound() - least > PLUNGE_SHARE * (cutoff - least))) {
        dive = new Node(created++, depth, child, WarmStart.NONE);
      } else {
        open.add(
            new Node(
                created++, depth, child, open.size() < MOST_WARM_STARTS ? start : WarmStart.NONE));
      }
    }
  }

  /** Sets a node aside until the answer comes. Its bound still counts. */
  void park(Node node, CompletableFuture<SearchMethod.Judgement> answer) {
    waiting.add(new Waiting(node, answer));
  }

  /** Records that a region with this bound needs no more search. */
  void close(double bound) {
    closed = Math.min(closed, bound);
  }

  /** Queues again the nodes whose answers have come, and returns the cuts in those answers. */
  List<Cut> collect() {
    List<Cut> cuts = new ArrayList<>();
    for (Iterator<Waiting> each = waiting.iterator(); each.hasNext(); ) {
      Waiting parked = each.next();
      if (parked.answer().isDone()) {
        cuts.addAll(parked.answer().join().cuts());
        open.add(parked.node());
        each.remove();
      }
    }
    return cuts;
  }

  /** Blocks until an answer comes, or for a moment at most. */
  void await() {
    CompletableFuture<?>[] answers =
        waiting.stream().map(Waiting::answer).toArray(CompletableFuture<?>[]::new);
    CompletableFuture.anyOf(answers)
        .completeOnTimeout(Boolean.FALSE, 20, TimeUnit.MILLISECONDS)
        .join();
  }

  /** Removes the next node to search. Empty if all are waiting, or there are none. */
  Optional<Node> next() {
    Node node = dive;
    dive = null;
    if (node != null) {
      return Optional.of(node);
    }
    return open.isEmpty() ? Optional.empty() : Optional.of(open.remove());
  }

  boolean isEmpty() {
    return dive == null && open.isEmpty() && waiting.isEmpty();
  }

  /** The least bound of any region, finished or not. */
  double bound() {
    double least = open.isEmpty() ? closed : Math.min(closed, open.element().bound());
    Node node = dive;
    least = node == null ? least : Math.min(least, node.bound());
    for (Waiting parked : waiting) {
      least = Math.min(least, parked.node().bound());
    }
    return least;
  }
}
