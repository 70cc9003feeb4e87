package org.hedgeway.network.internal.paths;

import java.util.ArrayList;
import java.util.List;
import org.hedgeway.search.internal.Box;
import org.hedgeway.search.internal.Region;
import org.hedgeway.search.internal.Step;

/**
 * Branches on the arc whose two children promise the largest product of gains. Pseudo-costs, learnt
 * from the children that were solved, rank the arcs; a few pivots try the best of those that have
 * no reliable ones yet (Achterberg, Koch and Martin, "Branching rules revisited").
 */
final class ReliabilityBranching {
  private static final int PIVOTS = 30;

  /** The trials end after this many in a row that found no better arc. */
  private static final int PATIENCE = 6;

  /** A trial counts as this share of a solved child. */
  private static final double TRIAL = 0.5;

  private static final double UP = 0.3;

  private final int reliability;

  // By direction (down, up) and arc; the last place is for all arcs together.
  private final double[][] rates;
  private final double[][] samples;

  private long trials;

  /** Pseudo-costs are trusted once they rest on this many children in each direction. */
  ReliabilityBranching(int arcs, int reliability) {
    this.reliability = reliability;
    rates = new double[2][arcs + 1];
    samples = new double[2][arcs + 1];
  }

  /** Learns from a child's bound, which the caller has capped at the cutoff. */
  void learn(Step step, double bound) {
    learn(step.column(), step.distance(), bound - step.from(), 1);
  }

  /** The children of a fractional optimum, the one to dive into first. */
  List<Region> branch(PathLp lp, boolean careful) {
    double[] point = lp.point();
    double[] promise = new double[point.length];
    List<Integer> arcs = new ArrayList<>();
    for (int a = 0; a < point.length; a++) {
      if (point[a] != Math.rint(point[a])) {
        promise[a] = score(rate(0, a) * point[a], rate(1, a) * (1 - point[a]));
        arcs.add(a);
      }
    }
    arcs.sort((a, b) -> Double.compare(promise[b], promise[a]));
    int best = arcs.getFirst();
    double highest = -1;
    for (int p = 0, idle = 0; p < arcs.size() && idle < PATIENCE && careful; p++, idle++) {
      int a = arcs.get(p);
      double score = promise[a];
      if (Math.min(samples[0][a], samples[1][a]) < reliability) {
        double down = lp.estimate(a, 0, PIVOTS);
        double up = lp.estimate(a, 1, PIVOTS);
        learn(a, -point[a], down, TRIAL);
        learn(a, 1 - point[a], up, TRIAL);
        score = score(down, up);
        trials++;
      }
      if (score > highest) {
        highest = score;
        best = a;
        idle = -1;
      }
    }
    Region closed = new Region(Box.of(best, 0, 0), List.of(), lp.bound());
    Region open = new Region(Box.of(best, 1, 1), List.of(), lp.bound());
    return point[best] > UP ? List.of(open, closed) : List.of(closed, open);
  }

  long trials() {
    return trials;
  }

  private void learn(int arc, double distance, double gain, double weight) {
    if (Double.isFinite(gain) && Math.abs(distance) > 1e-3) {
      int side = distance > 0 ? 1 : 0;
      for (int place : new int[] {arc, rates[side].length - 1}) {
        samples[side][place] += weight;
        rates[side][place] += weight * Math.max(0, gain) / Math.abs(distance);
      }
    }
  }

  private double rate(int side, int arc) {
    int place = samples[side][arc] > 0 ? arc : rates[side].length - 1;
    return samples[side][place] > 0 ? rates[side][place] / samples[side][place] : 1;
  }

  /** The product, in which a gain of nothing still lets the other one count. */
  private static double score(double down, double up) {
    double least = Math.max(0, 1e-3 * Math.max(down, up));
    return Math.max(down, least) * Math.max(up, least);
  }
}
