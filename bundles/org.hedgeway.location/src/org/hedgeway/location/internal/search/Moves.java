package org.hedgeway.location.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hedgeway.core.program.ScenarioTree;
import org.hedgeway.location.internal.program.LocationData;

/**
 * Bounds the cost after every opening, closing and swap at once, by serving the mean demand from
 * the nearest open site with no regard to capacity (Whitaker's fast interchange).
 */
final class Moves {
  /** A site to open and one to close, either of which may be -1. */
  record Move(int opened, int closed, double bound) {
    BitSet from(BitSet open) {
      BitSet next = (BitSet) open.clone();
      IntStream.of(opened, closed).filter(site -> site >= 0).forEach(next::flip);
      return next;
    }
  }

  private final LocationData data;
  private final LocationData.Routes links;
  private final double[] demand;

  /** For each customer, a finite unit cost that stands for having no open site. */
  private final double[] ceiling;

  Moves(LocationData data) {
    this.data = data;
    links = data.links();
    double mass = data.leaves().stream().mapToDouble(ScenarioTree.Node::probability).sum();
    double[] mean = data.mean(IntStream.range(0, data.cases().size()).toArray()).demand();
    demand = Arrays.stream(mean).map(d -> mass * d).toArray();
    double dearest = Arrays.stream(links.cost()).max().orElse(0);
    ceiling =
        data.customers().stream()
            .mapToDouble(c -> c.mayFallShort() ? c.shortfallCost() : dearest)
            .toArray();
  }

  /** The moves whose bound is below a cost, the lowest first. Only candidates are opened. */
  List<Move> below(BitSet open, BitSet candidates, double cost) {
    double[] best = ceiling.clone();
    double[] second = ceiling.clone();
    int[] nearest = new int[demand.length];
    int none = data.sites().size();
    Arrays.fill(nearest, none);
    double base = 0;
    for (int i : open.stream().toArray()) {
      base += fixedCost(i);
      for (int l : links.ofSite()[i]) {
        int j = links.customer()[l];
        second[j] = Math.min(second[j], Math.max(best[j], links.cost()[l]));
        if (links.cost()[l] < best[j]) {
          best[j] = links.cost()[l];
          nearest[j] = i;
        }
      }
    }
    double[] loss = new double[none + 1];
    for (int j = 0; j < demand.length; j++) {
      base += demand[j] * best[j];
      loss[nearest[j]] += demand[j] * (second[j] - best[j]);
    }
    int[] closable = open.stream().filter(i -> data.sites().get(i).lower() == 0).toArray();
    List<Move> moves = new ArrayList<>();
    for (int i : closable) {
      moves.add(new Move(-1, i, base - fixedCost(i) + loss[i]));
    }
    for (int k : candidates.stream().filter(site -> !open.get(site)).toArray()) {
      double added = base + fixedCost(k);
      double[] remaining = loss.clone();
      for (int l : links.ofSite()[k]) {
        int j = links.customer()[l];
        added -= demand[j] * Math.max(0, best[j] - links.cost()[l]);
        remaining[nearest[j]] -=
            demand[j] * Math.max(0, second[j] - Math.max(best[j], links.cost()[l]));
      }
      moves.add(new Move(k, -1, added));
      for (int i : closable) {
        moves.add(new Move(k, i, added - fixedCost(i) + remaining[i]));
      }
    }
    moves.removeIf(move -> move.bound >= cost);
    moves.sort(Comparator.comparingDouble(Move::bound));
    return moves;
  }

  private double fixedCost(int site) {
    return data.sites().get(site).fixedCost();
  }
}
