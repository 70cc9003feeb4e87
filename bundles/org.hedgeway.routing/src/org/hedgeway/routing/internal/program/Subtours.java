package org.hedgeway.routing.internal.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hedgeway.core.structure.Cut;

/**
 * Exact separation of {@code x(edges leaving S) >= 2} at a point that meets the degree rows. A cut
 * is written as {@code x(edges inside S) <= |S| - 1}, for the smaller side.
 */
final class Subtours {
  private static final double ZERO = 1e-9;
  private static final double VIOLATION = 1e-4;

  private Subtours() {}

  static List<Cut> separate(Edges edges, double[] point) {
    int[] support = new int[edges.count()];
    int size = 0;
    for (int e = 0; e < support.length; e++) {
      if (point[e] > ZERO) {
        support[size++] = e;
      }
    }
    support = Arrays.copyOf(support, size);
    List<BitSet> sets = components(edges, point, support, ZERO);
    if (sets.size() == 1) {
      // A path of whole edges can be shrunk: some most violated set does not divide it.
      sets = lightCuts(edges, point, support, components(edges, point, support, 1 - ZERO));
    }
    Set<BitSet> sides = new LinkedHashSet<>();
    for (BitSet set : sets) {
      int twice = 2 * set.cardinality();
      if (twice > edges.places() || twice == edges.places() && set.get(0)) {
        set.flip(0, edges.places());
      }
      sides.add(set);
    }
    List<Cut> cuts = new ArrayList<>();
    for (BitSet side : sides) {
      int[] columns = Edges.inside(side.stream().toArray());
      double[] values = new double[columns.length];
      Arrays.fill(values, -1);
      cuts.add(new Cut(columns, values, 1 - side.cardinality()));
    }
    return cuts;
  }

  /** The sets of places that the edges above a value connect. */
  private static List<BitSet> components(Edges edges, double[] point, int[] support, double least) {
    int[] parent = new int[edges.places()];
    Arrays.setAll(parent, i -> i);
    for (int e : support) {
      if (point[e] > least) {
        parent[root(parent, edges.low(e))] = root(parent, edges.high(e));
      }
    }
    List<BitSet> sets = new ArrayList<>();
    int[] number = new int[parent.length];
    for (int i = 0; i < parent.length; i++) {
      int root = root(parent, i);
      if (number[root] == 0) {
        sets.add(new BitSet());
        number[root] = sets.size();
      }
      sets.get(number[root] - 1).set(i);
    }
    return sets;
  }

  private static int root(int[] parent, int place) {
    int i = place;
    while (parent[i] != i) {
      parent[i] = parent[parent[i]];
      i = parent[i];
    }
    return i;
  }

  /**
   * Stoer and Wagner's minimum cut on the groups, keeping the cut of each phase that is violated.
   */
  private static List<BitSet> lightCuts(
      Edges edges, double[] point, int[] support, List<BitSet> groups) {
    int[] group = new int[edges.places()];
    for (int g = 0; g < groups.size(); g++) {
      for (int i = groups.get(g).nextSetBit(0); i >= 0; i = groups.get(g).nextSetBit(i + 1)) {
        group[i] = g;
      }
    }
    double[][] weight = new double[groups.size()][groups.size()];
    for (int e : support) {
      weight[group[edges.low(e)]][group[edges.high(e)]] += point[e];
      weight[group[edges.high(e)]][group[edges.low(e)]] += point[e];
    }
    int[] order = new int[groups.size()];
    Arrays.setAll(order, g -> g);
    List<BitSet> found = new ArrayList<>();
    for (int left = order.length; left > 1; left--) {
      double cut = orderByAdjacency(weight, order, left);
      int last = order[left - 1];
      int before = order[left - 2];
      if (cut < 2 - VIOLATION) {
        found.add((BitSet) groups.get(last).clone());
      }
      groups.get(before).or(groups.get(last));
      for (int g = 0; g < order.length; g++) {
        weight[before][g] += weight[last][g];
        weight[g][before] = weight[before][g];
      }
    }
    return found;
  }

  /** Puts next whichever is most tied to those before it, and returns the last one's ties. */
  private static double orderByAdjacency(double[][] weight, int[] order, int count) {
    double[] tied = new double[weight.length];
    for (int k = 1; k < count; k++) {
      double[] added = weight[order[k - 1]];
      int best = k;
      for (int p = k; p < count; p++) {
        tied[order[p]] += added[order[p]];
        best = tied[order[p]] > tied[order[best]] ? p : best;
      }
      int next = order[best];
      order[best] = order[k];
      order[k] = next;
    }
    return tied[order[count - 1]];
  }
}
