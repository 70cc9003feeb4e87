package org.hedgeway.network.internal.generate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Random points in a square, and arcs that lead from each to every other. Nodes count from 0. */
final class Topology {
  /** An ordered pair of different nodes. */
  record Pair(int from, int to) implements Comparable<Pair> {
    @Override
    public int compareTo(Pair other) {
      return from != other.from ? from - other.from : to - other.to;
    }
  }

  private static final int SIDE = 1000;

  /** An arc is the shortest of this many random pairs. */
  private static final int DRAWS = 3;

  private final Random random;
  private final int[] x;
  private final int[] y;
  private final List<Pair> arcs;
  private final List<List<Integer>> leaving = new ArrayList<>();

  /** There are at least as many arcs as nodes, and at most one for each ordered pair. */
  Topology(int nodes, int arcCount, Random random) {
    this.random = random;
    x = new int[nodes];
    y = new int[nodes];
    for (int i = 0; i < nodes; i++) {
      x[i] = random.nextInt(SIDE);
      y[i] = random.nextInt(SIDE);
      leaving.add(new ArrayList<>());
    }
    arcs = extend(ring(), arcCount, DRAWS);
    for (int a = 0; a < arcs.size(); a++) {
      leaving.get(arcs.get(a).from).add(a);
    }
  }

  int x(int node) {
    return x[node];
  }

  int y(int node) {
    return y[node];
  }

  List<Pair> arcs() {
    return arcs;
  }

  double length(Pair pair) {
    return StrictMath.hypot(x[pair.from] - x[pair.to], y[pair.from] - y[pair.to]);
  }

  /** Different pairs, all equally likely. */
  List<Pair> pairs(int count) {
    return extend(new TreeSet<>(), count, 1);
  }

  /** The arcs of a path with the fewest arcs. */
  List<Integer> path(Pair ends) {
    int[] entering = new int[x.length];
    Arrays.fill(entering, -1);
    Queue<Integer> reached = new ArrayDeque<>(List.of(ends.from));
    while (entering[ends.to] < 0) {
      for (int a : leaving.get(reached.remove())) {
        int next = arcs.get(a).to;
        if (entering[next] < 0) {
          entering[next] = a;
          reached.add(next);
        }
      }
    }
    List<Integer> path = new ArrayList<>();
    for (int node = ends.to; node != ends.from; node = arcs.get(entering[node]).from) {
      path.add(entering[node]);
    }
    return path;
  }

  /** A cycle through all nodes, around the middle of the square. */
  private Set<Pair> ring() {
    List<Integer> order = new ArrayList<>(IntStream.range(0, x.length).boxed().toList());
    order.sort(Comparator.comparingDouble(i -> StrictMath.atan2(y[i] - SIDE / 2, x[i] - SIDE / 2)));
    Set<Pair> ring = new TreeSet<>();
    for (int i = 0; i < order.size(); i++) {
      ring.add(new Pair(order.get(i), order.get((i + 1) % order.size())));
    }
    return ring;
  }

  /** Adds pairs up to a count, each the shortest new one of some draws. */
  private List<Pair> extend(Set<Pair> pairs, int count, int draws) {
    while (pairs.size() < count) {
      Pair best = null;
      for (int draw = 0; draw < draws; draw++) {
        int from = random.nextInt(x.length);
        Pair pair = new Pair(from, (from + 1 + random.nextInt(x.length - 1)) % x.length);
        if (!pairs.contains(pair) && (best == null || length(pair) < length(best))) {
          best = pair;
        }
      }
      if (best != null) {
        pairs.add(best);
      }
    }
    return List.copyOf(pairs);
  }
}
