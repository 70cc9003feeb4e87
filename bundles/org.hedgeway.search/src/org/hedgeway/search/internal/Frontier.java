package org.hedgeway.search.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.hedgeway.core.structure.Cut;

/** The parts of the search space that are not finished, and the least bound of those that are. */
final class Frontier {
  /** The search dives on while the bound is in this lowest share of the open range. */
  private static final double PLUNGE_SHARE = 0.3;

  /** The memory for open nodes. */
  static final long MOST_BYTES = 512L << 20;

  private record Waiting(Node node, CompletableFuture<TreeMethod.Judgement> answer) {}

  private final NodeOrder order;
  private final long mostBytes;
  private final PriorityQueue<Node> open = new PriorityQueue<>(Node.BEST_FIRST);

  /** The nodes that are searched depth first, before all others. */
  private final Deque<Node> stack = new ArrayDeque<>();

  private final List<Waiting> waiting = new ArrayList<>();
  private double closed = Double.POSITIVE_INFINITY;
  private long created;
  private long bytes;

  /**
   * Once the queue takes half its memory, new nodes keep no warm start. Once it takes all, they are
   * searched depth first, so that it grows no further.
   */
  Frontier(NodeOrder order, long mostBytes) {
    this.order = order;
    this.mostBytes = mostBytes;
  }

  /** Queues a region that is entered from wherever the LP then is. */
  void add(int depth, Region region) {
    Node node = new Node(created++, depth, region, WarmStart.NONE, Step.NONE);
    if (isDepthFirst()) {
      stack.push(node);
    } else {
      queue(node);
    }
  }

  /** Queues the children of the node that the LP is at, and dives into the first if it is good. */
  void addChildren(
      int depth, List<Region> children, List<Step> steps, NodeLp.Start start, double cutoff) {
    double least = children.stream().mapToDouble(Region::bound).min().orElse(cutoff);
    least = open.isEmpty() ? least : Math.min(least, open.element().bound());
    boolean depthFirst = isDepthFirst();
    List<Node> next = new ArrayList<>();
    for (int i = 0; i < children.size(); i++) {
      Region child = children.get(i);
      boolean low = !(child.bound() - least > PLUNGE_SHARE * (cutoff - least));
      if (child.bound() >= cutoff) {
        close(child.bound());
      } else if (depthFirst || next.isEmpty() && low) {
        next.add(
            new Node(
                created++, depth, child, next.isEmpty() ? WarmStart.NONE : start, steps.get(i)));
      } else {
        NodeLp.Start kept = bytes < mostBytes / 2 ? start : WarmStart.NONE;
        queue(new Node(created++, depth, child, kept, steps.get(i)));
      }
    }
    next.reversed().forEach(stack::push);
  }

  private boolean isDepthFirst() {
    return order == NodeOrder.DEPTH_FIRST || bytes >= mostBytes;
  }

  private void queue(Node node) {
    open.add(node);
    bytes += node.bytes();
  }

  /** Sets a node aside until the answer comes. Its bound still counts. */
  void park(Node node, CompletableFuture<TreeMethod.Judgement> answer) {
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
        queue(parked.node());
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
    if (!stack.isEmpty()) {
      return Optional.of(stack.pop());
    }
    if (open.isEmpty()) {
      return Optional.empty();
    }
    bytes -= open.element().bytes();
    return Optional.of(open.remove());
  }

  boolean isEmpty() {
    return stack.isEmpty() && open.isEmpty() && waiting.isEmpty();
  }

  /** The least bound of any region, finished or not. */
  double bound() {
    double least = open.isEmpty() ? closed : Math.min(closed, open.element().bound());
    for (Node node : stack) {
      least = Math.min(least, node.bound());
    }
    for (Waiting parked : waiting) {
      least = Math.min(least, parked.node().bound());
    }
    return least;
  }
}
