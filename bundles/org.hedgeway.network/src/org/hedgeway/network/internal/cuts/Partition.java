package org.hedgeway.network.internal.cuts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A partition of the nodes, whose parts give cutsets. It starts as the singletons. */
final class Partition {
  private final Cutsets cutsets;
  private final IntUnaryOperator draw;

  /** A part is replaced, never changed, so that callers may keep it. */
  private List<BitSet> parts;

  /**
   * The singletons.
   *
   * @param draw picks a number from 0 to below its argument
   */
  Partition(Cutsets cutsets, IntUnaryOperator draw) {
    this.cutsets = cutsets;
    this.draw = draw;
    parts = cutsets.connected(1);
  }

  /** CreateMultiSet: grows parts of this size along the arcs that are most open. */
  List<BitSet> create(double[] point, int size) {
    parts = new ArrayList<>();
    BitSet free = cutsets.complement(new BitSet());
    while (!free.isEmpty()) {
      BitSet part = new BitSet();
      do {
        int linked = mostOpen(part, free, point);
        int node =
            linked >= 0 ? linked : free.stream().toArray()[draw.applyAsInt(free.cardinality())];
        part.set(node);
        free.clear(node);
      } while (part.cardinality() < size && !free.isEmpty());
      parts.add(part);
    }
    return List.copyOf(parts);
  }

  /** The free node that the most open arc joins to the part, or -1. */
  private int mostOpen(BitSet part, BitSet free, double[] point) {
    int best = -1;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = part.nextSetBit(0); i >= 0; i = part.nextSetBit(i + 1)) {
      for (int e : cutsets.links(i)) {
        double open = point[cutsets.graph().arc()[e]];
        if (open > most && free.get(cutsets.across(e, i))) {
          most = open;
          best = cutsets.across(e, i);
        }
      }
    }
    return best;
  }

  /**
   * MultiAddDrop: the first part takes the neighbour that makes its cutset tightest, then the part
   * that lost it does so, until an earlier part loses a node. No node moves twice, or the second
   * move would often undo the first.
   */
  List<BitSet> perturb(double[] point) {
    BitSet moved = new BitSet();
    for (int taker = 0; taker < parts.size(); ) {
      int node = tightest(parts.get(taker), moved, point);
      if (node < 0) {
        break;
      }
      moved.set(node);
      int giver = 0;
      while (!parts.get(giver).get(node)) {
        giver++;
      }
      BitSet rest = (BitSet) parts.get(giver).clone();
      rest.clear(node);
      parts.set(giver, rest);
      parts.set(taker, Cutsets.with(parts.get(taker), node));
      taker = giver > taker ? giver : parts.size();
    }
    parts.removeIf(BitSet::isEmpty);
    return List.copyOf(parts);
  }

  private int tightest(BitSet part, BitSet moved, double[] point) {
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int node : cutsets.neighbours(part).stream().toArray()) {
      BitSet larger = Cutsets.with(part, node);
      double ratio = cutsets.cover(larger, point);
      if (ratio < least && !moved.get(node) && larger.cardinality() < cutsets.graph().nodes()) {
        least = ratio;
        best = node;
      }
    }
    return best;
  }
}
