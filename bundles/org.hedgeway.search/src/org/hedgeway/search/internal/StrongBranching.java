package org.hedgeway.search.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Branching on a column. Pseudo-costs name a few candidates, and a few pivots into each child
 * choose among them by the product of the two gains (Achterberg, Koch and Martin, "Branching rules
 * revisited").
 */
final class StrongBranching {
  /** A value this close to a whole number counts as one. */
  static final double INTEGRALITY = 1e-6;

  private static final int PIVOTS = 25;

  /** The mean gain in the bound for each unit by which a column was moved down or up. */
  private static final class PseudoCost {
    private double down;
    private double up;
    private int samples;

    void learn(double downRate, double upRate) {
      samples++;
      down += (downRate - down) / samples;
      up += (upRate - up) / samples;
    }
  }

  private final NodeLp relaxation;
  private final int candidates;
  private final Map<Integer, PseudoCost> history = new HashMap<>();
  private final PseudoCost average = new PseudoCost();

  StrongBranching(NodeLp relaxation, int candidates) {
    this.relaxation = relaxation;
    this.candidates = candidates;
    average.down = 1;
    average.up = 1;
  }

  static boolean isFractional(double value) {
    return Math.abs(value - Math.rint(value)) > INTEGRALITY;
  }

  /** Two children of a fractional optimum, with verified bounds; the one to dive into first. */
  List<Region> branch(double cutoff) {
    double[] point = relaxation.point();
    double[] promise = new double[point.length];
    List<Integer> columns = new ArrayList<>();
    for (int j = 0; j < point.length; j++) {
      if (relaxation.isInteger(j) && isFractional(point[j])) {
        PseudoCost cost = history.getOrDefault(j, average);
        double fraction = point[j] - Math.floor(point[j]);
        promise[j] = score(cost.down * fraction, cost.up * (1 - fraction));
        columns.add(j);
      }
    }
    columns.sort((a, b) -> Double.compare(promise[b], promise[a]));
    double bound = relaxation.bound();
    double most = Math.min(cutoff - bound, Math.abs(bound) + 1);
    List<Region> best = List.of();
    double highest = -1;
    for (int j : columns.subList(0, Math.min(candidates, columns.size()))) {
      double floor = Math.floor(point[j]);
      double fraction = point[j] - floor;
      Region down = child(Box.of(j, Double.NEGATIVE_INFINITY, floor));
      Region up = child(Box.of(j, floor + 1, Double.POSITIVE_INFINITY));
      double downGain = gain(down, bound, most);
      double upGain = gain(up, bound, most);
      history
          .computeIfAbsent(j, _ -> new PseudoCost())
          .learn(downGain / fraction, upGain / (1 - fraction));
      average.learn(downGain / fraction, upGain / (1 - fraction));
      boolean decided = Math.max(down.bound(), up.bound()) >= cutoff;
      if (decided || score(downGain, upGain) > highest) {
        highest = score(downGain, upGain);
        best = fraction > 0.3 ? List.of(up, down) : List.of(down, up);
      }
      if (decided) {
        break;
      }
    }
    return best;
  }

  private Region child(Box box) {
    return new Region(box, List.of(), relaxation.probe(box, PIVOTS));
  }

  private static double gain(Region child, double bound, double most) {
    double gain = Math.min(child.bound() - bound, most);
    return gain > 0 && Double.isFinite(gain) ? gain : 0;
  }

  /** The product, in which a gain of nothing still lets the other one count. */
  private static double score(double down, double up) {
    double least = 1e-3 * Math.max(down, up);
    return Math.max(down, least) * Math.max(up, least);
  }
}
