package org.hedgeway.location.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.hedgeway.core.structure.Heuristic;
import org.hedgeway.location.internal.program.LocationData;
import org.hedgeway.location.internal.program.TotalCapacity;

/** The local search of {@link Interchange}. No design is estimated twice. */
final class SiteSearch implements Heuristic.Session {
  /** A start that costs this share more than the best design is not searched from. */
  private static final double PROMISE = 0.005;

  /** The moves that are estimated from one design, beside two for each open site. */
  private static final int MOVES = 20;

  private final LocationData data;
  private final TotalCapacity capacity;
  private final Moves moves;
  private final Set<BitSet> tried = new HashSet<>();

  /** The sites that some relaxation has used. No other is ever opened. */
  private final BitSet used = new BitSet();

  SiteSearch(LocationData data, TotalCapacity capacity) {
    this.data = data;
    this.capacity = capacity;
    moves = new Moves(data);
  }

  @Override
  public void search(double[] relaxation, Heuristic.Host host) {
    int[] ranked =
        IntStream.range(0, relaxation.length)
            .filter(i -> relaxation[i] > 1e-6)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -relaxation[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    Arrays.stream(ranked).forEach(used::set);
    boolean first = tried.isEmpty();
    BitSet open = new BitSet();
    for (int rank = 0; rank <= ranked.length && !host.exhausted(); rank++) {
      if ((rank == ranked.length || relaxation[ranked[rank]] < 0.5)
          && capacity.holds(design(open))) {
        if (!tried.add((BitSet) open.clone())) {
          return;
        }
        double cost = host.estimate(design(open), Double.POSITIVE_INFINITY);
        if (Double.isFinite(cost)) {
          if (first || cost < host.incumbentCost() + PROMISE * Math.abs(cost)) {
            descend(open, cost, host);
          }
          return;
        }
      }
      if (rank < ranked.length) {
        open.set(ranked[rank]);
      }
    }
  }

  /** Takes the first move that pays, in the order of the moves' bounds, until none does. */
  private void descend(BitSet start, double startCost, Heuristic.Host host) {
    BitSet open = start;
    double cost = startCost;
    for (boolean moved = true; moved; ) {
      moved = false;
      int left = MOVES + 2 * open.cardinality();
      for (Moves.Move move : moves.below(open, used, cost)) {
        if (left == 0 || host.exhausted()) {
          break;
        }
        BitSet next = move.from(open);
        double[] design = design(next);
        if (capacity.holds(design) && tried.add(next)) {
          left--;
          double estimate = host.estimate(design, cost);
          if (estimate < cost) {
            open = next;
            cost = estimate;
            moved = true;
            break;
          }
        }
      }
    }
    if (cost < host.incumbentCost()) {
      host.submit(design(open));
    }
  }

  private double[] design(BitSet open) {
    double[] design = new double[data.sites().size()];
    open.stream().forEach(i -> design[i] = 1);
    return design;
  }
}
